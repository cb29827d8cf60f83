/** Files of points, curves and fields. */
@NullMarked
package org.geoconic.mesh.io.internal.points;

import org.jspecify.annotations.NullMarked;
