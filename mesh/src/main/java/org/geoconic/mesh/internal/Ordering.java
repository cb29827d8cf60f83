package org.geoconic.mesh.internal;

import java.util.Arrays;

/** Sorts numbered items by a key, without boxing. */
public final class Ordering {
  private Ordering() {}

  /** Returns the items from the least key up. Keys keep seven digits, and ties go by number. */
  public static int[] ascending(double[] keys) {
    long[] packed = new long[keys.length];
    for (int item = 0; item < keys.length; item++) {
      int bits = Float.floatToIntBits((float) keys[item]);
      packed[item] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << 32 | item;
    }
    Arrays.sort(packed);
    int[] items = new int[keys.length];
    Arrays.setAll(items, rank -> (int) packed[rank]);
    return items;
  }
}
