package org.geoconic.plugin.curve.internal.fit;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.Geodesic;
import org.geoconic.geodesic.Surface;

/**
 * One arc as it lies on the surface, beside its model in the plane. The model has the control point
 * at the origin, and the edge before it along x.
 */
final class FitArc<P> {
  /** A point of the arc, to check that the points pass there. */
  record Probe<P>(P point, int segment) {}

  /** A side of the refined polygon may stray from the limit by this share of the tolerance. */
  private static final double ACCURACY = 1.0 / 24;

  private static final int MAX_LEVELS = 12;
  private static final int PROBE_LEVELS = 3;

  final double turn;
  final Vector2D ahead;
  final SpaceLine line;
  final List<Probe<P>> probes = new ArrayList<>();

  private final Surface<P> surface;
  private final double tolerance;
  private final double back;
  private final double forth;
  private final Vector3D apex;
  private final List<Vector3D> positions = new ArrayList<>();

  /** Each vertex's barycentric weights on the arc's start and end. */
  private final List<Vector2D> shares = new ArrayList<>();

  FitArc(Course<P> course, FitNode<P> before, FitNode<P> node) {
    Geodesic<P> in = before.edge().slice(before.join(), 1);
    Geodesic<P> out = node.edge().slice(0, node.join());
    this.surface = course.surface;
    this.tolerance = course.tolerance();
    this.turn = Unrolled.turn(in, out);
    this.ahead = Vector2D.of(Math.cos(turn), Math.sin(turn));
    this.back = in.length();
    this.forth = out.length();
    this.apex = surface.position(out.start());
    positions.add(surface.position(in.start()));
    shares.add(Vector2D.Unit.PLUS_X);
    refine(in, out, Vector2D.Unit.PLUS_X, Vector2D.ZERO, Vector2D.Unit.PLUS_Y, node.weight(), 0);
    this.line = new SpaceLine(positions, false);
  }

  /** Returns the share of each side, from the arc's ends, at which a split cuts the corner. */
  static double pull(double weight) {
    return weight / (1 + weight);
  }

  /** Returns the weight of both halves of a split arc. */
  static double halfWeight(double weight) {
    return Math.sqrt((1 + weight) / 2);
  }

  /** Returns the geodesic that cuts the corner, whose middle is the arc's shoulder. */
  static <P> Geodesic<P> cut(Surface<P> surface, Geodesic<P> in, Geodesic<P> out, double weight) {
    return surface.straighten(List.of(in.slice(pull(weight), 1), out.slice(0, 1 - pull(weight))));
  }

  /** Returns how far the arc passes from its control point. */
  double rounding() {
    return line.nearest(apex, 0).distance();
  }

  Vector2D shares(SpaceLine.Foot foot) {
    return shares.get(foot.segment()).add(foot.fraction(), shareStep(foot.segment()));
  }

  /** Returns a segment of the line as the model has it. */
  Vector2D flatStep(int segment) {
    return flat(shareStep(segment));
  }

  Vector2D flat(Vector2D share) {
    return Vector2D.of(
        forth * ahead.getX() * share.getY() - back * share.getX(),
        forth * ahead.getY() * share.getY());
  }

  private Vector2D shareStep(int segment) {
    return shares.get(segment + 1).subtract(shares.get(segment));
  }

  private void refine(
      Geodesic<P> in, Geodesic<P> out, Vector2D a, Vector2D b, Vector2D c, double w, int level) {
    // On a curved surface even an arc that is straight in the model is split once, to see.
    if (w == FitNode.SHARP
        || level == MAX_LEVELS
        || (level > 0 && height(a, b, c) / (1 + w) <= ACCURACY * tolerance)) {
      add(in, a, b, level == 0);
      add(out, b, c, level == 0);
      return;
    }
    Geodesic<P> cut = cut(surface, in, out, w);
    Vector2D left = a.lerp(b, pull(w));
    Vector2D right = c.lerp(b, pull(w));
    Vector2D shoulder = left.lerp(right, 0.5);
    refine(in.slice(0, pull(w)), cut.slice(0, 0.5), a, left, shoulder, halfWeight(w), level + 1);
    if (level < PROBE_LEVELS) {
      probes.add(new Probe<>(cut.at(0.5), positions.size() - 2));
    }
    refine(
        cut.slice(0.5, 1), out.slice(1 - pull(w), 1), shoulder, right, c, halfWeight(w), level + 1);
    if (level == 0) {
      probes.add(new Probe<>(out.end(), positions.size() - 2));
    }
  }

  private double height(Vector2D a, Vector2D b, Vector2D c) {
    Vector2D in = flat(b.subtract(a));
    Vector2D out = flat(c.subtract(b));
    double chord = in.add(out).norm();
    return chord == 0 ? in.norm() : Math.abs(in.signedArea(out)) / chord;
  }

  private void add(Geodesic<P> side, Vector2D from, Vector2D to, boolean probed) {
    List<P> points = side.polyline();
    Vector2D step = to.subtract(from);
    double walked = 0;
    for (int i = 1; i < points.size(); i++) {
      Vector3D position = surface.position(points.get(i));
      double length = Math.sqrt(position.distanceSq(positions.get(positions.size() - 1)));
      walked += length;
      // A segment as short as rounding error has no direction.
      if (length > 1e-9 * side.length() || positions.size() == 1) {
        positions.add(position);
        shares.add(from.add(walked < side.length() ? walked / side.length() : 1, step));
      }
      if (probed && (i == points.size() / 2 || i == points.size() - 1)) {
        probes.add(new Probe<>(points.get(i), positions.size() - 2));
      }
    }
  }
}
