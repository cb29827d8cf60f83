/** Tells the formats of points and curves apart, and reads the simpler ones. */
@NullMarked
package org.geoconic.mesh.io.internal.points.read;

import org.jspecify.annotations.NullMarked;
