/**
 * An immutable triangle mesh, points on it, and picking.
 *
 * <p>Vertices and triangles keep the numbers that they were given, counted from 0, whatever repair
 * does. Triangles wind counter-clockwise seen from outside. Geometry is {@code double}, in the
 * mesh's own units, and tolerances scale with its size.
 *
 * <p>Beside its shape, a mesh has {@link org.geoconic.mesh.Attributes} for its looks, named {@link
 * org.geoconic.mesh.Channel}s of data, {@link org.geoconic.mesh.Metadata} about the whole, and a
 * {@link org.geoconic.mesh.Provenance} that leads back through any cuts. {@link
 * org.geoconic.mesh.Adjacency} gives its edges and neighbours.
 */
@NullMarked
package org.geoconic.mesh;

import org.jspecify.annotations.NullMarked;
