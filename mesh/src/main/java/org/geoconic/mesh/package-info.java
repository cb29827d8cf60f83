/**
 * An immutable triangle mesh, points on it, and picking.
 *
 * <p>Vertices and triangles keep the numbers that they were given, counted from 0, whatever repair
 * does. Triangles wind counter-clockwise seen from outside. Geometry is {@code double}, in the
 * mesh's own units, and tolerances scale with its size.
 */
@NullMarked
package org.geoconic.mesh;

import org.jspecify.annotations.NullMarked;
