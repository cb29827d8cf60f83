package org.geoconic.geodesic.internal.intrinsic;

import java.util.Arrays;

/**
 * A binary heap of numbered items. Each entry is one long: the item in the low bits, below the
 * leading bits of its key, which order as the key does. Keys keep about seven digits.
 */
public final class MinHeap {
  static final int MAX_ITEM = (1 << 28) - 1;

  /** Entries start at 1. */
  private long[] entries = new long[256];

  private int size;

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  /** Returns the memory that it holds. */
  public long bytes() {
    return 8L * entries.length;
  }

  /** Adds an item with a key that is not negative. */
  public void add(double key, int item) {
    if (size + 3 > entries.length) {
      entries = Arrays.copyOf(entries, 2 * entries.length);
    }
    rise(++size, (Double.doubleToRawLongBits(key) & ~MAX_ITEM) | item);
  }

  /** Returns the least key, rounded down. */
  public double leastKey() {
    return Double.longBitsToDouble(entries[1] & ~MAX_ITEM);
  }

  public int remove() {
    long[] heap = entries;
    int item = (int) heap[1] & MAX_ITEM;
    long last = heap[size];
    heap[size--] = Long.MAX_VALUE;
    // The hole sinks to the bottom without a branch to mispredict; the last entry rarely rises far.
    int hole = 1;
    for (int child = 2; child <= size; child = 2 * hole) {
      child += (int) ((heap[child + 1] - heap[child]) >>> 63);
      heap[hole] = heap[child];
      hole = child;
    }
    if (size > 0) {
      rise(hole, last);
    }
    return item;
  }

  private void rise(int from, long entry) {
    int hole = from;
    for (; hole > 1 && entry < entries[hole >> 1]; hole >>= 1) {
      entries[hole] = entries[hole >> 1];
    }
    entries[hole] = entry;
  }
}
