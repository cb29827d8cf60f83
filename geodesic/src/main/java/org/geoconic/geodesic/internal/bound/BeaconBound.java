package org.geoconic.geodesic.internal.bound;

import static org.geoconic.mesh.internal.Topology.NONE;
import static org.geoconic.mesh.internal.Topology.next;
import static org.geoconic.mesh.internal.Topology.previous;

import java.util.Arrays;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.internal.intrinsic.FacePoint;
import org.geoconic.geodesic.internal.intrinsic.IntrinsicMesh;
import org.geoconic.geodesic.internal.intrinsic.Planar;

/** Bounds from below the distance from any node to one goal, by {@link Beacons}. */
public final class BeaconBound implements LowerBound {
  /** Steps given up for rounding: of the values at both ends, and of the way to the goal. */
  private static final int SLACK = 3;

  /** The nodes this many faces from the goal's own tell what the fields are there. */
  private static final int RINGS = 4;

  private final IntrinsicMesh mesh;
  private final Beacons beacons;

  /** The range that each field's value at the goal must lie in, judged from the nodes round it. */
  private final int[] lows;

  private final int[] highs;

  public BeaconBound(IntrinsicMesh mesh, Beacons beacons, FacePoint goal) {
    this.mesh = mesh;
    this.beacons = beacons;
    this.lows = new int[beacons.count()];
    this.highs = new int[beacons.count()];
    Arrays.fill(highs, Integer.MAX_VALUE);
    for (int h = 3 * goal.face(); h < 3 * goal.face() + 3; h++) {
      narrow(mesh.node(h), goal.distanceToTail(mesh, h));
      if (goal.corner() == NONE) {
        double span = mesh.length(h);
        look(mesh.twin(h), 0, span, span - goal.x(mesh, h), -goal.y(mesh, h), RINGS);
      }
    }
  }

  @Override
  public double from(int node) {
    int gap = SLACK;
    for (int k = 0; k < lows.length; k++) {
      int value = beacons.value(node, k);
      gap = Math.max(gap, Math.max(lows[k] - value, value - highs[k]));
    }
    return (gap - SLACK) * beacons.step();
  }

  /** Estimates the bound at any point, by a blend that proves nothing. */
  public double near(FacePoint point) {
    double blend = 0;
    for (int h = 3 * point.face(); h < 3 * point.face() + 3; h++) {
      blend += point.weight(h) * from(mesh.node(h));
    }
    return blend;
  }

  private void narrow(int node, double way) {
    int steps = (int) Math.min(Integer.MAX_VALUE / 2.0, way / beacons.step());
    for (int k = 0; k < lows.length; k++) {
      lows[k] = Math.max(lows[k], beacons.value(node, k) - steps);
      highs[k] = Math.min(highs[k], beacons.value(node, k) + steps);
    }
  }

  /** Narrows by the nodes that the goal, at x, y below a halfedge, sees through a stretch of it. */
  private void look(int h, double from, double to, double x, double y, int rings) {
    if (h == NONE || rings == 0 || !(from < to && y < 0)) {
      return;
    }
    var apex = Vector2D.of(mesh.apexX(h), mesh.apexY(h));
    double split = Planar.crossing(x, y, apex.getX(), apex.getY());
    if (from <= split && split <= to) {
      narrow(mesh.node(previous(h)), Planar.norm(apex.getX() - x, apex.getY() - y));
    }
    var goal = Vector2D.of(x, y);
    if (from < split) {
      var left = new Side(previous(h), Vector2D.ZERO, mesh.cos(h), mesh.sin(h));
      lookOver(left, from, Math.min(to, split), goal, rings - 1);
    }
    if (split < to) {
      var right = new Side(next(h), apex, mesh.cos(next(h)), -mesh.sin(next(h)));
      lookOver(right, Math.max(from, split), to, goal, rings - 1);
    }
  }

  private void lookOver(Side side, double from, double to, Vector2D goal, int rings) {
    double x = side.x(goal.getX(), goal.getY());
    double y = side.y(goal.getX(), goal.getY());
    double low = Math.max(Planar.crossing(x, y, side.x(from, 0), side.y(from, 0)), 0);
    double high = Planar.crossing(x, y, side.x(to, 0), side.y(to, 0));
    look(mesh.twin(side.halfedge), low, Math.min(high, mesh.length(side.halfedge)), x, y, rings);
  }

  /** A far side of a face, with the origin and axis of the frame beyond it. */
  private record Side(int halfedge, Vector2D origin, double cos, double sin) {
    double x(double x, double y) {
      return (x - origin.getX()) * cos + (y - origin.getY()) * sin;
    }

    double y(double x, double y) {
      return (y - origin.getY()) * cos - (x - origin.getX()) * sin;
    }
  }
}
