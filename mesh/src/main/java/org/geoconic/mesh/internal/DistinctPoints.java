package org.geoconic.mesh.internal;

/** Numbers positions from 0, in the order that they first appear. */
public final class DistinctPoints {
  private final DoubleList xyz = new DoubleList();

  /**
   * Each slot has a position's hash in its upper half and its number plus 1 in its lower. With the
   * hash at hand, neither a collision nor growing has to fetch a position from far-off memory.
   */
  private long[] slots;

  /** Starts with room for this many positions, and grows past it. */
  public DistinctPoints(int expected) {
    slots = new long[4 * Integer.highestOneBit(expected - expected / 4 + 2)];
    xyz.expect(3 * expected);
  }

  /** Returns the number of a position, which is the next one if the position is new. */
  public int number(double x, double y, double z) {
    int hash = hash(x, y, z);
    int mask = slots.length - 1;
    int slot = hash & mask;
    for (; slots[slot] != 0; slot = (slot + 1) & mask) {
      int known = (int) slots[slot] - 1;
      if ((int) (slots[slot] >>> 32) == hash && isAt(known, x, y, z)) {
        return known;
      }
    }
    int added = xyz.size() / 3;
    slots[slot] = ((long) hash << 32) | (added + 1);
    xyz.add(x);
    xyz.add(y);
    xyz.add(z);
    if (added > slots.length / 3 * 2) {
      grow();
    }
    return added;
  }

  public static int hash(double x, double y, double z) {
    return (int) (mix(mix(mix(0, x), y), z) >>> 32);
  }

  private static long mix(long seed, double value) {
    // Adding 0.0 turns -0.0 into 0.0. The shifts spread a float's bits, which all sit at the top.
    long bits = seed ^ Double.doubleToRawLongBits(value + 0.0);
    bits = (bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L;
    return (bits ^ (bits >>> 29)) * 0xBF58476D1CE4E5B9L;
  }

  private boolean isAt(int point, double x, double y, double z) {
    return xyz.get(3 * point) == x && xyz.get(3 * point + 1) == y && xyz.get(3 * point + 2) == z;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    int mask = slots.length - 1;
    for (long entry : old) {
      if (entry != 0) {
        int slot = (int) (entry >>> 32) & mask;
        while (slots[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        slots[slot] = entry;
      }
    }
  }
}
