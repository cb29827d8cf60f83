package org.geoconic.mesh.solid.internal.fill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.solid.internal.remesh.EditableMesh;

/**
 * Bends a patch as a thin plate that is clamped to the surface round it. It minimises the squared
 * Laplacian of the position over the patch and its rims, with the weights of the present shape.
 */
final class Fairing {
  private final HolePatch patch;
  private final EditableMesh mesh;
  private final int[] inner;
  private final List<Map<Integer, Double>> matrix = new ArrayList<>();
  private final double[][] forces;

  private Fairing(HolePatch patch) {
    this.patch = patch;
    this.mesh = patch.mesh();
    this.inner = patch.innerVertices();
    this.forces = new double[3][inner.length];
    Arrays.stream(inner).forEach(vertex -> matrix.add(new HashMap<>()));
  }

  /** Moves the inner vertices by a share of the way to the fair shape. */
  static void apply(HolePatch patch, double share) {
    new Fairing(patch).move(share);
  }

  private void move(double share) {
    Arrays.stream(inner).forEach(vertex -> add(new Laplacian(mesh, vertex)));
    IntStream.range(0, patch.rimSize()).forEach(this::addRimVertex);
    var system = SparseSystem.factor(matrix, mesh, inner);
    double[][] steps = Arrays.stream(forces).map(system::solve).toArray(double[][]::new);
    if (Arrays.stream(steps).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
      for (int i = 0; i < inner.length; i++) {
        Vector3D step = Vector3D.of(steps[0][i], steps[1][i], steps[2][i]);
        mesh.move(inner[i], mesh.position(inner[i]).add(share, step));
      }
    }
  }

  private void addRimVertex(int vertex) {
    Vector3D[] spokes = patch.spokes(vertex);
    Vector3D last = spokes[spokes.length - 1];
    // Where another hole touches this one, faces do not go all round and have no curvature.
    if (Arrays.stream(mesh.neighbors(vertex))
        .noneMatch(v -> mesh.position(v).distance(last) == 0)) {
      return;
    }
    var laplacian = new Laplacian(mesh, vertex);
    for (int i = 1; i < spokes.length; i++) {
      laplacian.addTriangle(Laplacian.OUTSIDE, spokes[i - 1], Laplacian.OUTSIDE, spokes[i]);
    }
    add(laplacian);
  }

  private void add(Laplacian laplacian) {
    var free = new HashMap<Integer, Double>();
    for (var entry : laplacian.weights().entrySet()) {
      int index = Arrays.binarySearch(inner, entry.getKey());
      if (index >= 0) {
        free.put(index, entry.getValue());
      }
    }
    double[] curvature = laplacian.ofPosition().toArray();
    free.forEach(
        (row, weight) -> {
          double scaled = weight / laplacian.area();
          free.forEach((column, w) -> matrix.get(row).merge(column, scaled * w, Double::sum));
          for (int axis = 0; axis < 3; axis++) {
            forces[axis][row] -= scaled * curvature[axis];
          }
        });
  }
}
