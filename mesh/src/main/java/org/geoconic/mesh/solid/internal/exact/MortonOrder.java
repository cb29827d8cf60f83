package org.geoconic.mesh.solid.internal.exact;

import java.util.Arrays;

/** Sorts faces along a Z-order curve, in linear time (Morton, 1966). */
final class MortonOrder {
  private static final int BITS = 10;
  private static final int CELLS = 1 << BITS;

  /** Fewer keys than this are sorted by comparing. */
  private static final int FEW = 512;

  private MortonOrder() {}

  /**
   * Puts the cell of each face of a range in the upper half of its key, and sorts the range. The
   * cells are cubes that just cover the faces' centres.
   *
   * @param keys a face's number in the lower half of each
   */
  static void sort(Triangles triangles, long[] keys, int from, int to) {
    double[] low = new double[3];
    double width = Double.MIN_NORMAL;
    double[] high = new double[3];
    Arrays.fill(low, Double.POSITIVE_INFINITY);
    Arrays.fill(high, Double.NEGATIVE_INFINITY);
    for (int i = from; i < to; i++) {
      for (int axis = 0; axis < 3; axis++) {
        double value = place(triangles, (int) keys[i], axis);
        low[axis] = value < low[axis] ? value : low[axis];
        high[axis] = value > high[axis] ? value : high[axis];
      }
    }
    for (int axis = 0; axis < 3; axis++) {
      width = Math.max(width, high[axis] - low[axis]);
    }
    for (int i = from; i < to; i++) {
      long cell = 0;
      for (int axis = 0; axis < 3; axis++) {
        double share = (place(triangles, (int) keys[i], axis) - low[axis]) / width;
        cell |= spread((int) (share * (CELLS - 1))) << axis;
      }
      keys[i] = (cell << 32) | (int) keys[i];
    }
    if (to - from < FEW) {
      Arrays.sort(keys, from, to);
    } else {
      radixSort(keys, from, to);
    }
  }

  private static double place(Triangles triangles, int face, int axis) {
    return triangles.coordinate(triangles.point(3 * face), axis)
        + triangles.coordinate(triangles.point(3 * face + 1), axis)
        + triangles.coordinate(triangles.point(3 * face + 2), axis);
  }

  /** Puts two zeros between each two bits. */
  private static long spread(int value) {
    long bits = (value | (value << 16)) & 0x030000FF;
    bits = (bits | (bits << 8)) & 0x0300F00F;
    bits = (bits | (bits << 4)) & 0x030C30C3;
    return (bits | (bits << 2)) & 0x09249249;
  }

  private static void radixSort(long[] keys, int from, int to) {
    long[] sorted = new long[to - from];
    for (int shift = 32; shift < 32 + 3 * BITS; shift += BITS) {
      int[] starts = new int[CELLS + 1];
      for (int i = from; i < to; i++) {
        starts[(int) ((keys[i] >>> shift) % CELLS) + 1]++;
      }
      for (int digit = 0; digit < CELLS; digit++) {
        starts[digit + 1] += starts[digit];
      }
      for (int i = from; i < to; i++) {
        sorted[starts[(int) ((keys[i] >>> shift) % CELLS)]++] = keys[i];
      }
      System.arraycopy(sorted, 0, keys, from, sorted.length);
    }
  }
}
