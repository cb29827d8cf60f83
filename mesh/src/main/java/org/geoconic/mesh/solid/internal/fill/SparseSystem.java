package org.geoconic.mesh.solid.internal.fill;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.IntList;

/**
 * A symmetric positive definite matrix, factored as L D L' a row at a time. Its unknowns are points
 * in space, which are ordered by nested dissection (George, 1973) to keep L sparse.
 */
final class SparseSystem {
  private static final int SMALLEST_DISSECTED = 16;

  private final List<Map<Integer, Double>> matrix;
  private final List<Vector3D> places;
  private final int[] order;
  private final int[] ranks;
  private final int[] parents;
  private final int[] lengths;
  private final int[][] rows;
  private final double[][] columns;
  private final double[] diagonal;

  /** Takes the entries of each row by their columns, and where each unknown is. */
  SparseSystem(List<Map<Integer, Double>> matrix, List<Vector3D> places) {
    int size = matrix.size();
    this.matrix = matrix;
    this.places = places;
    var dissected = new IntList();
    dissect(IntStream.range(0, size).boxed().toList(), dissected);
    this.order = dissected.toArray();
    this.ranks = new int[size];
    IntStream.range(0, size).forEach(rank -> ranks[order[rank]] = rank);
    this.parents = new int[size];
    this.lengths = new int[size];
    this.rows = new int[size][4];
    this.columns = new double[size][4];
    this.diagonal = new double[size];
    factor();
  }

  double[] solve(double[] rightSide) {
    double[] x = Arrays.stream(order).mapToDouble(i -> rightSide[i]).toArray();
    for (int j = 0; j < x.length; j++) {
      subtractColumn(j, x[j], x);
    }
    for (int j = x.length - 1; j >= 0; j--) {
      x[j] /= diagonal[j];
      for (int i = 0; i < lengths[j]; i++) {
        x[j] -= columns[j][i] * x[rows[j][i]];
      }
    }
    return Arrays.stream(ranks).mapToDouble(rank -> x[rank]).toArray();
  }

  /** Lists two halves that have no entry in common, and then the unknowns between them. */
  private void dissect(List<Integer> part, IntList listed) {
    if (part.size() < SMALLEST_DISSECTED) {
      part.forEach(listed::add);
      return;
    }
    Vector3D box = Bounds3D.from(part.stream().map(places::get).toList()).getDiagonal();
    int axis = box.getX() > Math.max(box.getY(), box.getZ()) ? 0 : box.getY() > box.getZ() ? 1 : 2;
    List<Integer> sorted =
        part.stream()
            .sorted(Comparator.comparingDouble(i -> places.get(i).toArray()[axis]))
            .toList();
    List<Integer> first = sorted.subList(0, part.size() / 2);
    List<Integer> second = sorted.subList(part.size() / 2, part.size());
    var touched = new BitSet();
    first.forEach(i -> matrix.get(i).keySet().forEach(touched::set));
    dissect(first, listed);
    dissect(second.stream().filter(i -> !touched.get(i)).toList(), listed);
    second.stream().filter(touched::get).forEach(listed::add);
  }

  private void factor() {
    Arrays.fill(parents, NONE);
    double[] work = new double[order.length];
    var pattern = new BitSet();
    for (int row = 0; row < order.length; row++) {
      Cancellation.check();
      for (var entry : matrix.get(order[row]).entrySet()) {
        int column = ranks[entry.getKey()];
        if (column <= row) {
          work[column] = entry.getValue();
        }
        // The row of L has an entry at each ancestor in the elimination tree.
        for (int j = column; j < row && !pattern.get(j); j = parents[j]) {
          pattern.set(j);
          parents[j] = parents[j] == NONE ? row : parents[j];
        }
      }
      diagonal[row] = work[row];
      work[row] = 0;
      for (int j = pattern.nextSetBit(0); j >= 0; j = pattern.nextSetBit(j + 1)) {
        subtractColumn(j, work[j], work);
        diagonal[row] -= work[j] * work[j] / diagonal[j];
        append(j, row, work[j] / diagonal[j]);
        work[j] = 0;
      }
      pattern.clear();
    }
  }

  private void subtractColumn(int column, double factor, double[] from) {
    int[] at = rows[column];
    double[] values = columns[column];
    for (int i = 0, end = lengths[column]; i < end; i++) {
      from[at[i]] -= factor * values[i];
    }
  }

  private void append(int column, int row, double value) {
    if (lengths[column] == rows[column].length) {
      rows[column] = Arrays.copyOf(rows[column], 2 * lengths[column]);
      columns[column] = Arrays.copyOf(columns[column], 2 * lengths[column]);
    }
    rows[column][lengths[column]] = row;
    columns[column][lengths[column]++] = value;
  }
}
