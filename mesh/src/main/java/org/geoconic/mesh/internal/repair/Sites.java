package org.geoconic.mesh.internal.repair;

import static org.geoconic.mesh.internal.DistinctPoints.hash;

import java.util.Arrays;
import java.util.BitSet;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.DistinctPoints;
import org.geoconic.mesh.internal.IntList;

/** Finds vertices that share a position. Each is named by the first one there: its site. */
final class Sites {
  /** Any smaller, and cell numbers overflow, which puts all vertices in one cell. */
  private static final double SMALLEST_CELL = 1e-150;

  private Sites() {}

  /** Returns the site of every vertex. */
  static int[] of(double[] xyz) {
    int[] sites = new int[xyz.length / 3];
    var points = new DistinctPoints(sites.length);
    var firsts = new IntList();
    for (int v = 0; v < sites.length; v++) {
      int point = points.number(xyz[3 * v], xyz[3 * v + 1], xyz[3 * v + 2]);
      if (point == firsts.size()) {
        firsts.add(v);
      }
      sites[v] = firsts.get(point);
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

  private static int[] emptyTable(int entries) {
    int[] table = new int[Integer.highestOneBit(entries + entries / 2 + 1) * 2];
    Arrays.fill(table, -1);
    return table;
  }

  private static double squaredDistance(double[] xyz, int v, int w) {
    double x = xyz[3 * v] - xyz[3 * w];
    double y = xyz[3 * v + 1] - xyz[3 * w + 1];
    double z = xyz[3 * v + 2] - xyz[3 * w + 2];
    return x * x + y * y + z * z;
  }
}
