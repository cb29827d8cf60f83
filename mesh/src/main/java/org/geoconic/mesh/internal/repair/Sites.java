package org.geoconic.mesh.internal.repair;

import static org.geoconic.mesh.internal.DistinctPoints.hash;

import java.util.Arrays;
import java.util.BitSet;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Finds vertices that share a position. Each is named by the first one there: its site. */
final class Sites {
  /** Any smaller, and cell numbers overflow, which puts all vertices in one cell. */
  private static final double SMALLEST_CELL = 1e-150;

  private Sites() {}

  /** Returns the site of every vertex. */
  static int[] of(double[] xyz) {
    int[] sites = new int[xyz.length / 3];
    for (int v = 0; v < sites.length; v++) {
      sites[v] = hash(xyz[3 * v], xyz[3 * v + 1], xyz[3 * v + 2]);
    }
    // A slot holds a vertex plus 1, and in the bits that are left as much of its hash as fits.
    int[] slots = new int[tableSize(sites.length)];
    int mask = slots.length - 1;
    for (int v = 0; v < sites.length; v++) {
      int mark = sites[v] & ~mask;
      int slot = sites[v] & mask;
      while (slots[slot] != 0
          && ((slots[slot] & ~mask) != mark || !coincide(xyz, v, (slots[slot] & mask) - 1))) {
        slot = (slot + 1) & mask;
      }
      if (slots[slot] == 0) {
        slots[slot] = mark | (v + 1);
      }
      sites[v] = (slots[slot] & mask) - 1;
    }
    return sites;
  }

  /** Tells whether any two vertices share a site. */
  static boolean areShared(int[] sites) {
    for (int v = 0; v < sites.length; v++) {
      if (sites[v] != v) {
        return true;
      }
    }
    return false;
  }

  /**
   * Moves each loose site onto the nearest earlier unmoved one within the tolerance. No vertex
   * moves further than that, however the near misses chain. Returns how many sites moved.
   */
  static int weld(double[] xyz, int[] sites, BitSet loose, double tolerance) {
    int[] cells = new int[tableSize(loose.cardinality())];
    Arrays.fill(cells, -1);
    int[] nextInCell = new int[sites.length];
    int mask = cells.length - 1;
    double cell = Math.max(tolerance, SMALLEST_CELL);
    int moved = 0;
    for (int v = loose.nextSetBit(0); v >= 0; v = loose.nextSetBit(v + 1)) {
      double x = Math.floor(xyz[3 * v] / cell);
      double y = Math.floor(xyz[3 * v + 1] / cell);
      double z = Math.floor(xyz[3 * v + 2] / cell);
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

  static Vector3D position(double[] xyz, int vertex) {
    return Vector3D.of(xyz[3 * vertex], xyz[3 * vertex + 1], xyz[3 * vertex + 2]);
  }

  private static int tableSize(int entries) {
    return Integer.highestOneBit(entries + entries / 2 + 1) * 2;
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
}
