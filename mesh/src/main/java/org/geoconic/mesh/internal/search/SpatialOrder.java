package org.geoconic.mesh.internal.search;

import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.geoconic.mesh.internal.Parallel;
import org.geoconic.mesh.internal.Topology;

/** Orders faces so that every aligned run of them is compact in space, as in a k-d tree. */
final class SpatialOrder {
  /** A face's centre and its number stand together, so that a swap touches two places only. */
  private static final int STRIDE = 4;

  private static final int FACE = 3;

  /** Work on more faces than this is shared among threads. */
  static final int WORTH_SHARING = 100_000;

  /** The centres are floats that are not negative, and those order as their bits do. */
  private final int[] entries;

  private final int offset;
  private final int longestRun;

  private SpatialOrder(int count, int offset, int longestRun) {
    this.entries = new int[STRIDE * count];
    this.offset = offset;
    this.longestRun = longestRun;
  }

  /**
   * Orders a range of faces so that each half, recursively, is one box, down to runs of a length.
   * Ordering those runs later gives what ordering all at once would have.
   */
  static void sort(Topology topology, Bounds3D box, int[] faces, int from, int to, int longestRun) {
    var order = new SpatialOrder(to - from, from, longestRun);
    double[] low = box.getMin().toArray();
    double scale = 1 / box.getDiagonal().norm();
    Parallel.ranges(
        to - from,
        (first, end) -> {
          for (int i = first; i < end; i++) {
            order.enter(topology, i, faces[from + i], low, scale);
          }
        });
    order.split(0, to - from, Parallel.THREADS);
    for (int i = 0; i < to - from; i++) {
      faces[from + i] = order.entries[STRIDE * i + FACE];
    }
  }

  private void enter(Topology topology, int index, int face, double[] low, double scale) {
    for (int axis = 0; axis < 3; axis++) {
      double sum = 0;
      for (int corner = 0; corner < 3; corner++) {
        sum += topology.coordinate(topology.vertex(3 * face + corner), axis) - low[axis];
      }
      entries[STRIDE * index + axis] = Float.floatToRawIntBits((float) (sum * scale));
    }
    entries[STRIDE * index + FACE] = face;
  }

  private void split(int from, int to, int threads) {
    if (to - from <= longestRun) {
      return;
    }
    int middle = (from + to) >>> 1;
    select(widestAxis(from, to), from, to - 1, middle);
    if (threads > 1 && to - from > WORTH_SHARING) {
      Parallel.run(
          2, half -> split(half == 0 ? from : middle, half == 0 ? middle : to, threads / 2));
    } else {
      split(from, middle, 1);
      split(middle, to, 1);
    }
  }

  private int widestAxis(int from, int to) {
    int step = 1 + (to - from) / 64;
    int widest = 0;
    float width = -1;
    for (int axis = 0; axis < 3; axis++) {
      int low = key(from, axis);
      int high = low;
      for (int i = from; i < to; i += step) {
        low = Math.min(low, key(i, axis));
        high = Math.max(high, key(i, axis));
      }
      float extent = Float.intBitsToFloat(high) - Float.intBitsToFloat(low);
      if (extent > width) {
        width = extent;
        widest = axis;
      }
    }
    return widest;
  }

  /** Hoare's selection. A scrambled pivot keeps the regular orders of grids from being slow. */
  private void select(int axis, int low, int high, int rank) {
    while (low < high) {
      int scrambled = (31 * (offset + low) + offset + high) * 0x9E3779B9;
      int pivot = key(low + Math.floorMod(scrambled, high - low + 1), axis);
      int i = low;
      int j = high;
      while (i <= j) {
        while (key(i, axis) < pivot) {
          i++;
        }
        while (key(j, axis) > pivot) {
          j--;
        }
        if (i <= j) {
          swap(STRIDE * i++, STRIDE * j--);
        }
      }
      low = j < rank ? i : low;
      high = rank < i ? j : high;
    }
  }

  private int key(int index, int axis) {
    return entries[STRIDE * index + axis];
  }

  private void swap(int first, int second) {
    for (int k = 0; k < STRIDE; k++) {
      int kept = entries[first + k];
      entries[first + k] = entries[second + k];
      entries[second + k] = kept;
    }
  }
}
