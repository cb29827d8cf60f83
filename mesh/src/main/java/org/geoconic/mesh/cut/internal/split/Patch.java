package org.geoconic.mesh.cut.internal.split;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.lattice.Edge;
import org.geoconic.mesh.internal.lattice.LatticeNode;
import org.geoconic.mesh.internal.lattice.Triangulation.Triangle;

/**
 * The triangles that replace one face.
 *
 * @param positions where each node lies in space
 * @param cuts the edges that curves run along, each with the numbers of those curves
 */
record Patch(
    List<LatticeNode> nodes,
    List<Vector3D> positions,
    List<Triangle> triangles,
    Map<Edge, Set<Integer>> cuts) {

  /** Returns the same triangles for a duplicate face, whose corners 1 and 2 are these of ours. */
  Patch seenFrom(int second, int third) {
    boolean mirrored = (second + 1) % 3 != third;
    return new Patch(
        nodes.stream()
            .map(node -> new LatticeNode(node.weight(second), node.weight(third)))
            .toList(),
        positions,
        triangles.stream().map(t -> mirrored ? new Triangle(t.a(), t.c(), t.b()) : t).toList(),
        Map.of());
  }
}
