package org.geoconic.mesh.solid.internal.check;

import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.solid.internal.exact.Soup;

/**
 * The nodes whose faces, seen along their mean normal, all face the eye and go round just once,
 * with room to spare for rounding to floats. No two faces of such a fan cross, and none is flat.
 * That settles most of the pairs that a mesh has, at the cost of one determinant for each corner.
 */
final class PlainFans {
  /** More than rounding to floats can change an edge by, as a share of the largest coordinate. */
  private static final double ROUNDING = 0x1p-21;

  private final Soup triangles;
  private final boolean[] plain;

  /** From the node to each neighbour in turn, and to the first again. */
  private final double[] spokes = new double[3 * 64];

  PlainFans(Topology topology, Soup triangles) {
    this.triangles = triangles;
    this.plain = new boolean[topology.nodeCount()];
    for (int node = 0; node < plain.length; node++) {
      Cancellation.check(node);
      int count = gatherSpokes(topology, node);
      plain[node] = count > 0 && goesRoundOnce(node, count);
    }
  }

  /** Tells whether two faces, or one given twice, are part of one plain fan. */
  boolean hasBoth(int first, int second) {
    for (int i = 3 * first; i < 3 * first + 3; i++) {
      int node = triangles.point(i);
      if (triangles.uses(second, node) && plain[node]) {
        return true;
      }
    }
    return false;
  }

  /** Returns the number of a closed fan's faces, or 0 if it is open or has too many. */
  private int gatherSpokes(Topology topology, int node) {
    int start = topology.fanStart(node);
    int h = start;
    for (int at = 0; h != Topology.NONE && at < spokes.length; at += 3) {
      int neighbor = triangles.point(Topology.next(h));
      for (int axis = 0; axis < 3; axis++) {
        spokes[at + axis] = triangles.coordinate(neighbor, axis) - triangles.coordinate(node, axis);
      }
      if (at > 0 && h == start) {
        return at / 3;
      }
      h = topology.nextInFan(h);
    }
    return 0;
  }

  private boolean goesRoundOnce(int node, int count) {
    double x = 0;
    double y = 0;
    double z = 0;
    double reach = 0;
    for (int a = 0; a < 3 * count; a += 3) {
      x += cross(a, a + 3, 1, 2);
      y += cross(a, a + 3, 2, 0);
      z += cross(a, a + 3, 0, 1);
      reach = Math.max(reach, size(spokes[a], spokes[a + 1], spokes[a + 2]));
    }
    double far =
        size(
            triangles.coordinate(node, 0),
            triangles.coordinate(node, 1),
            triangles.coordinate(node, 2));
    double slack = ROUNDING * (far + reach) + Float.MIN_NORMAL;
    double least = size(x, y, z) * slack * (2 * reach + slack);
    int halfTurns = 0;
    boolean ahead = true;
    for (int a = 0; a < 3 * count; a += 3) {
      if (!(turn(a, a + 3, x, y, z) > least && far + reach < Float.MAX_VALUE)) {
        return false;
      }
      boolean wasAhead = ahead;
      ahead = turn(0, a + 3, x, y, z) >= 0;
      halfTurns += ahead == wasAhead ? 0 : 1;
    }
    return halfTurns == 2;
  }

  private double turn(int a, int b, double x, double y, double z) {
    return x * cross(a, b, 1, 2) + y * cross(a, b, 2, 0) + z * cross(a, b, 0, 1);
  }

  private double cross(int a, int b, int i, int j) {
    return spokes[a + i] * spokes[b + j] - spokes[a + j] * spokes[b + i];
  }

  private static double size(double x, double y, double z) {
    return Math.abs(x) + Math.abs(y) + Math.abs(z);
  }
}
