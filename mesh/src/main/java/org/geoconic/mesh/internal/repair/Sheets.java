package org.geoconic.mesh.internal.repair;

import static org.geoconic.mesh.internal.repair.Sites.position;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Topology;

/** Decides which of the faces round a non-manifold edge continue each other. */
final class Sheets {
  /** Makes two halfedges twins. */
  interface Joiner {
    void join(int first, int second);
  }

  /** A face seen along the edge: the angle that it leaves at, and which way it winds. */
  private record Wing(int halfedge, double angle, boolean forward) {}

  /**
   * Where solids touch, two faces leave at one angle but for rounding. Turning each by this much
   * into its own solid puts them in the right order.
   */
  private static final double NUDGE = 1e-4;

  private Sheets() {}

  /**
   * Of three faces, joins the two that are most nearly flat, which leaves a fin on its own. Of
   * more, joins those that enclose solid between them, which keeps touching solids closed.
   */
  static void pair(double[] xyz, int[] corners, int[] sites, List<Integer> edge, Joiner joiner) {
    List<Wing> wings = wings(xyz, corners, sites, edge);
    if (wings.size() == 3) {
      joinFlattest(wings, joiner);
      return;
    }
    var open = new ArrayDeque<Wing>();
    var unmatched = new ArrayDeque<Wing>();
    for (Wing wing : wings) {
      // A backward face has its normal toward smaller angles, so solid begins after it.
      if (!wing.forward()) {
        open.push(wing);
      } else if (open.isEmpty()) {
        unmatched.add(wing);
      } else {
        joiner.join(open.pop().halfedge(), wing.halfedge());
      }
    }
    while (!open.isEmpty() && !unmatched.isEmpty()) {
      joiner.join(open.pop().halfedge(), unmatched.remove().halfedge());
    }
    var sameWay = open.isEmpty() ? unmatched : open;
    while (sameWay.size() >= 2) {
      joiner.join(sameWay.remove().halfedge(), sameWay.remove().halfedge());
    }
  }

  private static void joinFlattest(List<Wing> wings, Joiner joiner) {
    int best = 0;
    for (int i = 1; i < 3; i++) {
      if (bend(wings.get(i), wings.get((i + 1) % 3))
          < bend(wings.get(best), wings.get((best + 1) % 3))) {
        best = i;
      }
    }
    joiner.join(wings.get(best).halfedge(), wings.get((best + 1) % 3).halfedge());
  }

  /** Faces that wind against each other rank after all that agree. */
  private static double bend(Wing a, Wing b) {
    return StrictMath.cos(a.angle() - b.angle()) + (a.forward() == b.forward() ? 3 : 0);
  }

  private static List<Wing> wings(double[] xyz, int[] corners, int[] sites, List<Integer> edge) {
    int first = edge.get(0);
    Vector3D tail = position(xyz, corners[first]);
    Vector3D axis = position(xyz, corners[Topology.next(first)]).subtract(tail).normalize();
    Vector3D east = axis.orthogonal();
    Vector3D north = axis.cross(east);
    var wings = new ArrayList<Wing>();
    for (int h : edge) {
      Vector3D out = position(xyz, corners[Topology.previous(h)]).subtract(tail);
      boolean forward = sites[corners[h]] == sites[corners[first]];
      double angle = StrictMath.atan2(out.dot(north), out.dot(east)) + (forward ? -NUDGE : NUDGE);
      wings.add(new Wing(h, Math.IEEEremainder(angle, 2 * Math.PI), forward));
    }
    wings.sort(Comparator.comparingDouble(Wing::angle));
    return wings;
  }
}
