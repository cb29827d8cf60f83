/**
 * Cuts a mesh exactly along polylines, and takes out the regions between them.
 *
 * <p>{@link org.geoconic.mesh.cut.Cut} works in four steps. It snaps the polylines' points to the
 * edges and vertices that they nearly hit, which fixes where each edge is split. It then treats
 * each crossed face on its own, on an integer lattice of barycentric coordinates where every
 * predicate is exact: the segments are split until none cross, and become edges of a constrained
 * Delaunay triangulation. The new triangles are joined by index, never by position, and a flood
 * fill that stops at the polylines finds the regions.
 *
 * <p>Any choice of regions comes out as a {@link org.geoconic.mesh.cut.Piece}, which a {@link
 * org.geoconic.mesh.cut.Finishing} may slit, cap or thicken.
 */
@NullMarked
package org.geoconic.mesh.cut;

import org.jspecify.annotations.NullMarked;
