package org.geoconic.testing;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.TriangleMesh;

/** Measures meshes from their triangles alone, without the adjacency that repair works out. */
public final class Measure {
  private Measure() {}

  /** The length of the edges that one triangle has, going by vertex numbers. */
  public static double border(TriangleMesh mesh) {
    return edges(mesh, vertex -> vertex, mesh::vertex, uses -> uses == 1);
  }

  /** The length of the edges that just so many triangles have, going by positions. */
  public static double weldedEdges(TriangleMesh mesh, int triangles) {
    return edges(mesh, mesh::vertex, position -> position, uses -> uses == triangles);
  }

  /** The volume that a closed mesh encloses, negative if it is inside out. */
  public static double volume(TriangleMesh mesh) {
    return IntStream.range(0, mesh.faceCount())
        .mapToDouble(f -> mesh.vertex(mesh.corner(f, 0)).dot(mesh.normal(f)) * mesh.area(f) / 3)
        .sum();
  }

  private static <K> double edges(
      TriangleMesh mesh, IntFunction<K> key, Function<K, Vector3D> position, IntPredicate counts) {
    Map<Set<K>, Integer> uses = new HashMap<>();
    for (int i = 0; i < 3 * mesh.faceCount(); i++) {
      K tail = key.apply(mesh.corner(i / 3, i % 3));
      K head = key.apply(mesh.corner(i / 3, (i + 1) % 3));
      if (!tail.equals(head)) {
        uses.merge(Set.of(tail, head), 1, Integer::sum);
      }
    }
    return uses.entrySet().stream()
        .filter(edge -> counts.test(edge.getValue()))
        .map(edge -> edge.getKey().stream().map(position).toList())
        .mapToDouble(ends -> ends.get(0).distance(ends.get(1)))
        .sum();
  }
}
