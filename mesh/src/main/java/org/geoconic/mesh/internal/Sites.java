package org.geoconic.mesh.internal;

import java.util.Arrays;
import java.util.BitSet;

/** Finds vertices that share a position. Each is named by the first one there: its site. */
final class Sites {
  private Sites() {}

  /** Returns the site of every vertex. */
  static int[] of(double[] xyz) {
    int[] sites = new int[xyz.length / 3];
    int[] table = emptyTable(sites.length);
    int mask = table.length - 1;
    for (int v = 0; v < sites.length; v++) {
      int slot = hash(xyz[3 * v], xyz[3 * v + 1], xyz[3 * v + 2]) & mask;
      while (table[slot] >= 0 && !coincide(xyz, v, table[slot])) {
        slot = (slot + 1) & mask;
      }
      if (table[slot] < 0) {
        table[slot] = v;
      }
      sites[v] = table[slot];
    }
    return sites;
  }

  /**
   * Moves each loose site onto the nearest earlier unmoved one within the tolerance. No vertex
   * moves further than that, however the near misses chain. Returns how many sites moved.
   */
  static int weld(double[] xyz, int[] sites, BitSet loose, double tolerance) {
    int[] cells = emptyTable(loose.cardinality());
    int[] nextInCell = new int[sites.length];
    int mask = cells.length - 1;
    int moved = 0;
    for (int v = loose.nextSetBit(0); v >= 0; v = loose.nextSetBit(v + 1)) {
      double x = Math.floor(xyz[3 * v] / tolerance);
      double y = Math.floor(xyz[3 * v + 1] / tolerance);
      double z = Math.floor(xyz[3 * v + 2] / tolerance);
      double best = tolerance * tolerance;
      for (int around = 0; around < 27; around++) {
        int dx = around % 3 - 1;
        int dy = around / 3 % 3 - 1;
        int dz = around / 9 - 1;
        for (int w = cells[hash(x + dx, y + dy, z + dz) & mask]; w >= 0; w = nextInCell[w]) {
          double distance = squaredDistance(xyz, v, w);
          if (distance <= best) {
            best = distance;
            sites[v] = w;
          }
        }
      }
      if (sites[v] == v) {
        int slot = hash(x, y, z) & mask;
        nextInCell[v] = cells[slot];
        cells[slot] = v;
      } else {
        moved++;
      }
    }
    for (int v = 0; v < sites.length; v++) {
      sites[v] = sites[sites[v]];
      System.arraycopy(xyz, 3 * sites[v], xyz, 3 * v, 3);
    }
    return moved;
  }

  private static int[] emptyTable(int entries) {
    int[] table = new int[Integer.highestOneBit(entries + entries / 2 + 1) * 2];
    Arrays.fill(table, -1);
    return table;
  }

  private static boolean coincide(double[] xyz, int v, int w) {
    return xyz[3 * v] == xyz[3 * w]
        && xyz[3 * v + 1] == xyz[3 * w + 1]
        && xyz[3 * v + 2] == xyz[3 * w + 2];
  }

  private static double squaredDistance(double[] xyz, int v, int w) {
    double x = xyz[3 * v] - xyz[3 * w];
    double y = xyz[3 * v + 1] - xyz[3 * w + 1];
    double z = xyz[3 * v + 2] - xyz[3 * w + 2];
    return x * x + y * y + z * z;
  }

  private static int hash(double x, double y, double z) {
    return (int) (mix(mix(mix(0, x), y), z) >>> 32);
  }

  private static long mix(long seed, double value) {
    // Adding 0.0 turns -0.0 into 0.0. The shift spreads a float's bits, which all sit at the top.
    long bits = seed ^ Double.doubleToRawLongBits(value + 0.0);
    return (bits ^ (bits >>> 31)) * 0x9E3779B97F4A7C15L;
  }
}
