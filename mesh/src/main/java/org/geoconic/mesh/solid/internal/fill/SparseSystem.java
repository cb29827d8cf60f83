package org.geoconic.mesh.solid.internal.fill;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.geoconic.mesh.internal.DoubleList;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.internal.SparseCholesky;
import org.geoconic.mesh.solid.internal.remesh.EditableMesh;

/** Factors a matrix over a patch's inner vertices. */
final class SparseSystem {
  private SparseSystem() {}

  /** Takes the entries of each row by their columns, and the vertex of each row. */
  static SparseCholesky factor(
      List<Map<Integer, Double>> matrix, EditableMesh mesh, int[] vertices) {
    int[] starts = new int[vertices.length + 1];
    var columns = new IntList();
    var values = new DoubleList();
    double[] diagonal = new double[vertices.length];
    for (int row = 0; row < vertices.length; row++) {
      for (var entry : matrix.get(row).entrySet()) {
        if (entry.getKey() == row) {
          diagonal[row] = entry.getValue();
        } else {
          columns.add(entry.getKey());
          values.add(entry.getValue());
        }
      }
      starts[row + 1] = columns.size();
    }
    return new SparseCholesky(
        new SparseCholesky.Rows(starts, columns.toArray(), values.toArray(), diagonal),
        Arrays.stream(vertices)
            .mapToObj(mesh::position)
            .flatMapToDouble(point -> Arrays.stream(point.toArray()))
            .toArray());
  }
}
