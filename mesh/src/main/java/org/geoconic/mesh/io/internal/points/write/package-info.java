/** Writes curves and fields. */
@NullMarked
package org.geoconic.mesh.io.internal.points.write;

import org.jspecify.annotations.NullMarked;
