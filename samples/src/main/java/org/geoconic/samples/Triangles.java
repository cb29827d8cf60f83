package org.geoconic.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.TriangleMesh;

/** A mesh in the making. */
final class Triangles {
  private final List<Vector3D> vertices = new ArrayList<>();
  private final IntStream.Builder corners = IntStream.builder();

  int vertex(Vector3D position) {
    vertices.add(position);
    return vertices.size() - 1;
  }

  void triangle(int a, int b, int c) {
    corners.add(a).add(b).add(c);
  }

  /** Adds a counter-clockwise quadrilateral, split along its shorter diagonal. */
  void quad(int a, int b, int c, int d) {
    if (vertices.get(a).distanceSq(vertices.get(c))
        <= vertices.get(b).distanceSq(vertices.get(d))) {
      triangle(a, b, c);
      triangle(a, c, d);
    } else {
      triangle(b, c, d);
      triangle(b, d, a);
    }
  }

  TriangleMesh build() {
    return TriangleMesh.of(
        vertices.stream().flatMapToDouble(v -> Arrays.stream(v.toArray())).toArray(),
        corners.build().toArray());
  }
}
