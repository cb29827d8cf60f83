package org.geoconic.mesh.internal;

import java.util.Arrays;

/** Sorts things along a Z-shaped curve through space, in linear time (Morton, 1966). */
public final class MortonOrder {
  /** Gives one coordinate of a numbered thing. */
  public interface Places {
    double of(int item, int axis);
  }

  private static final int BITS = 10;
  private static final int CELLS = 1 << BITS;

  /** Fewer keys than this are sorted by comparing. */
  private static final int FEW = 512;

  private MortonOrder() {}

  /** Returns a mesh's nodes in this order, which keeps a search over them in the cache. */
  public static int[] ofNodes(Topology topology) {
    long[] keys = new long[topology.nodeCount()];
    int[] vertices = new int[keys.length];
    for (int node = 0; node < keys.length; node++) {
      keys[node] = node;
      vertices[node] = topology.vertex(topology.fanStart(node));
    }
    sort((node, axis) -> topology.coordinate(vertices[node], axis), keys, 0, keys.length);
    int[] order = new int[keys.length];
    for (int i = 0; i < keys.length; i++) {
      order[i] = (int) keys[i];
    }
    return order;
  }

  /**
   * Puts the cell of each item of a range in the upper half of its key, and sorts the range. The
   * cells are cubes that just cover the items.
   *
   * @param keys an item's number in the lower half of each
   */
  public static void sort(Places places, long[] keys, int from, int to) {
    double[] low = new double[3];
    double width = 0;
    double[] high = new double[3];
    Arrays.fill(low, Double.POSITIVE_INFINITY);
    Arrays.fill(high, Double.NEGATIVE_INFINITY);
    for (int i = from; i < to; i++) {
      for (int axis = 0; axis < 3; axis++) {
        double value = places.of((int) keys[i], axis);
        low[axis] = value < low[axis] ? value : low[axis];
        high[axis] = value > high[axis] ? value : high[axis];
      }
    }
    for (int axis = 0; axis < 3; axis++) {
      width = Math.max(width, high[axis] - low[axis]);
    }
    double scale = width > 0 ? (CELLS - 1) / width : 0;
    for (int i = from; i < to; i++) {
      long cell = 0;
      for (int axis = 0; axis < 3; axis++) {
        cell |= spread((int) ((places.of((int) keys[i], axis) - low[axis]) * scale)) << axis;
      }
      keys[i] = (cell << 32) | (int) keys[i];
    }
    if (to - from < FEW) {
      Arrays.sort(keys, from, to);
    } else {
      radixSort(keys, from, to);
    }
  }

  /** Puts two zeros between each two bits. */
  private static long spread(int value) {
    long bits = (value | (value << 16)) & 0x030000FF;
    bits = (bits | (bits << 8)) & 0x0300F00F;
    bits = (bits | (bits << 4)) & 0x030C30C3;
    return (bits | (bits << 2)) & 0x09249249;
  }

  private static void radixSort(long[] keys, int from, int to) {
    long[] spare = Arrays.copyOfRange(keys, from, to);
    sortByDigit(spare, 0, keys, from, spare.length, 32);
    sortByDigit(keys, from, spare, 0, spare.length, 32 + BITS);
    sortByDigit(spare, 0, keys, from, spare.length, 32 + 2 * BITS);
  }

  private static void sortByDigit(
      long[] keys, int from, long[] sorted, int at, int count, int shift) {
    int[] starts = new int[CELLS + 1];
    starts[0] = at;
    for (int i = from; i < from + count; i++) {
      starts[((int) (keys[i] >>> shift) & (CELLS - 1)) + 1]++;
    }
    for (int digit = 0; digit < CELLS; digit++) {
      starts[digit + 1] += starts[digit];
    }
    for (int i = from; i < from + count; i++) {
      sorted[starts[(int) (keys[i] >>> shift) & (CELLS - 1)]++] = keys[i];
    }
  }
}
