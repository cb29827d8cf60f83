package org.geoconic.mesh.internal;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A symmetric positive definite matrix, factored as L D L' a row at a time. Its unknowns are points
 * in space, which are ordered by nested dissection (George, 1973) to keep L sparse. Immutable.
 */
public final class SparseCholesky {
  private static final int SMALLEST_DISSECTED = 8;

  private final int[] order;
  private final int[] ranks;
  private final int[] columnStarts;
  private final int[] rows;
  private final double[] entries;
  private final double[] pivots;

  /**
   * A symmetric matrix by its rows.
   *
   * @param starts where each row starts in the next two arrays, and where the last ends
   * @param columns the column of each entry off the diagonal; one that repeats is added up
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Rows(int[] starts, int[] columns, double[] values, double[] diagonal) {}

  /** Factors a matrix, given x, y and z of each unknown. */
  public SparseCholesky(Rows matrix, double[] places) {
    int size = matrix.diagonal.length;
    this.order = IntStream.range(0, size).toArray();
    dissect(matrix, places, 0, size, new boolean[size]);
    this.ranks = new int[size];
    for (int rank = 0; rank < size; rank++) {
      ranks[order[rank]] = rank;
    }
    this.columnStarts = new int[size + 1];
    int[] parents = analyse(matrix);
    this.rows = new int[columnStarts[size]];
    this.entries = new double[rows.length];
    this.pivots = new double[size];
    factor(matrix, parents);
  }

  public double[] solve(double[] rightSide) {
    double[] x = new double[order.length];
    Arrays.setAll(x, rank -> rightSide[order[rank]]);
    for (int j = 0; j < x.length; j++) {
      if (x[j] != 0) {
        subtractColumn(j, columnStarts[j + 1], x[j], x);
      }
    }
    double[] solution = new double[x.length];
    for (int j = x.length - 1; j >= 0; j--) {
      double sum = x[j] / pivots[j];
      for (int i = columnStarts[j]; i < columnStarts[j + 1]; i++) {
        sum -= entries[i] * x[rows[i]];
      }
      x[j] = sum;
      solution[order[j]] = sum;
    }
    return solution;
  }

  /** Orders two halves that have no entry in common, and then the unknowns between them. */
  private void dissect(Rows matrix, double[] places, int from, int to, boolean[] inFirstHalf) {
    if (to - from < SMALLEST_DISSECTED) {
      return;
    }
    sortAlongWidestAxis(places, from, to);
    int middle = (from + to) >>> 1;
    for (int i = from; i < middle; i++) {
      inFirstHalf[order[i]] = true;
    }
    int end = to;
    for (int i = to - 1; i >= middle; i--) {
      int unknown = order[i];
      for (int k = matrix.starts[unknown]; k < matrix.starts[unknown + 1]; k++) {
        if (inFirstHalf[matrix.columns[k]]) {
          order[i] = order[--end];
          order[end] = unknown;
          break;
        }
      }
    }
    for (int i = from; i < middle; i++) {
      inFirstHalf[order[i]] = false;
    }
    dissect(matrix, places, from, middle, inFirstHalf);
    dissect(matrix, places, middle, end, inFirstHalf);
  }

  private void sortAlongWidestAxis(double[] places, int from, int to) {
    int widest = 0;
    double width = 0;
    double origin = 0;
    for (int axis = 0; axis < 3; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int i = from; i < to; i++) {
        low = Math.min(low, places[3 * order[i] + axis]);
        high = Math.max(high, places[3 * order[i] + axis]);
      }
      if (high - low > width) {
        widest = axis;
        width = high - low;
        origin = low;
      }
    }
    double[] keys = new double[to - from];
    for (int i = from; i < to; i++) {
      keys[i - from] = (places[3 * order[i] + widest] - origin) / width;
    }
    int[] before = Arrays.copyOfRange(order, from, to);
    int[] sorted = Ordering.ascending(keys);
    for (int i = from; i < to; i++) {
      order[i] = before[sorted[i - from]];
    }
  }

  /** Counts the entries of each column of L, and returns the elimination tree. */
  private int[] analyse(Rows matrix) {
    int[] parents = new int[order.length];
    int[] lastRow = new int[order.length];
    for (int row = 0; row < order.length; row++) {
      Cancellation.check(row);
      parents[row] = NONE;
      lastRow[row] = row;
      for (int k = matrix.starts[order[row]]; k < matrix.starts[order[row] + 1]; k++) {
        for (int j = ranks[matrix.columns[k]]; j < row && lastRow[j] != row; j = parents[j]) {
          parents[j] = parents[j] == NONE ? row : parents[j];
          lastRow[j] = row;
          columnStarts[j + 1]++;
        }
      }
    }
    for (int j = 0; j < order.length; j++) {
      columnStarts[j + 1] = Math.addExact(columnStarts[j + 1], columnStarts[j]);
    }
    return parents;
  }

  private void factor(Rows matrix, int[] parents) {
    int size = order.length;
    int[] ends = Arrays.copyOf(columnStarts, size);
    int[] lastRow = new int[size];
    int[] pattern = new int[size];
    double[] work = new double[size];
    for (int row = 0; row < size; row++) {
      Cancellation.check();
      lastRow[row] = row;
      int first = size;
      for (int k = matrix.starts[order[row]]; k < matrix.starts[order[row] + 1]; k++) {
        int column = ranks[matrix.columns[k]];
        if (column < row) {
          work[column] += matrix.values[k];
          // The row of L has an entry at each ancestor in the tree; descendants go first.
          int count = 0;
          for (int j = column; lastRow[j] != row; j = parents[j]) {
            pattern[count++] = j;
            lastRow[j] = row;
          }
          first -= count;
          System.arraycopy(pattern, 0, pattern, first, count);
        }
      }
      double pivot = matrix.diagonal[order[row]];
      for (int i = first; i < size; i++) {
        int j = pattern[i];
        subtractColumn(j, ends[j], work[j], work);
        double entry = work[j] / pivots[j];
        pivot -= entry * work[j];
        rows[ends[j]] = row;
        entries[ends[j]++] = entry;
        work[j] = 0;
      }
      pivots[row] = pivot;
    }
  }

  private void subtractColumn(int column, int end, double factor, double[] from) {
    for (int i = columnStarts[column]; i < end; i++) {
      from[rows[i]] -= factor * entries[i];
    }
  }
}
