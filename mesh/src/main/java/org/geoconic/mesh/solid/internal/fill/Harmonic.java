package org.geoconic.mesh.solid.internal.fill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.geoconic.mesh.internal.Lazy;
import org.geoconic.mesh.internal.SparseCholesky;

/** Spreads numbers from a patch's rims over it. On a flat patch, a linear field stays linear. */
final class Harmonic implements Consumer<double[]> {
  private final HolePatch patch;
  private final int[] numbers;
  private final int[] inner;
  private final Lazy<SparseCholesky> system = new Lazy<>(this::factor);

  /** Takes the number that each of the patch's vertices has in the filled mesh. */
  Harmonic(HolePatch patch, int[] numbers) {
    this.patch = patch;
    this.numbers = numbers;
    this.inner = patch.innerVertices();
  }

  @Override
  public void accept(double[] values) {
    var range =
        Arrays.stream(numbers, 0, patch.rimSize()).mapToDouble(v -> values[v]).summaryStatistics();
    double[] pulls = new double[inner.length];
    for (int rim = 0; rim < patch.rimSize(); rim++) {
      for (var entry : new Laplacian(patch.mesh(), rim).weights().entrySet()) {
        if (!patch.isOnRim(entry.getKey())) {
          pulls[index(entry.getKey())] += entry.getValue() * values[numbers[rim]];
        }
      }
    }
    double[] solved = system.get().solve(pulls);
    // A gap in the data would spread over the whole patch, so the nearest values stay instead.
    if (Double.isFinite(range.getSum()) && Arrays.stream(solved).allMatch(Double::isFinite)) {
      for (int i = 0; i < inner.length; i++) {
        values[numbers[inner[i]]] = Math.max(range.getMin(), Math.min(range.getMax(), solved[i]));
      }
    }
  }

  private SparseCholesky factor() {
    List<Map<Integer, Double>> matrix = new ArrayList<>();
    for (int vertex : inner) {
      var row = new HashMap<Integer, Double>();
      for (var entry : new Laplacian(patch.mesh(), vertex).weights().entrySet()) {
        if (!patch.isOnRim(entry.getKey())) {
          row.put(index(entry.getKey()), -entry.getValue());
        }
      }
      matrix.add(row);
    }
    return SparseSystem.factor(matrix, patch.mesh(), inner);
  }

  private int index(int vertex) {
    return Arrays.binarySearch(inner, vertex);
  }
}
