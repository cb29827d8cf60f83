package org.geoconic.geodesic;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.apache.commons.geometry.spherical.twod.Point2S;

/**
 * The unit sphere. Tangent vectors are in east and north, where north is toward +z. Antipodes,
 * which every great circle joins, are joined by heading east.
 */
public final class Sphere implements Surface<Point2S> {
  /** The one sphere. */
  public static final Sphere UNIT = new Sphere();

  /** A chord of this many radians strays from the sphere by 5e-5. */
  private static final double POLYLINE_STEP = 0.02;

  private Sphere() {}

  /**
   * Returns the point in a direction from the centre. Unlike {@link Point2S#from}, it keeps full
   * precision near the poles.
   *
   * @throws IllegalArgumentException if the direction is zero or not finite
   */
  public Point2S nearest(Vector3D direction) {
    if (direction.normalizeOrNull() == null) {
      throw new IllegalArgumentException("no one point of the sphere is nearest to " + direction);
    }
    double x = direction.getX();
    double y = direction.getY();
    return Point2S.of(Math.atan2(y, x), Math.atan2(Math.hypot(x, y), direction.getZ()));
  }

  @Override
  public Geodesic<Point2S> geodesic(Point2S from, Point2S to) {
    Vector3D chord = to.getVector().subtract(from.getVector());
    Vector3D sum = to.getVector().add(from.getVector());
    double angle = 2 * Math.atan2(chord.norm(), sum.norm());
    // The shorter of the two has the smaller rounding error, and both have the same tangent part.
    Vector3D heading = inSpace(from, inFrame(from, angle < Math.PI / 2 ? chord : sum));
    return new GreatCircleArc(
        from, to, heading.norm() > 1e-15 ? heading.normalize() : east(from), angle);
  }

  @Override
  public Geodesic<Point2S> straighten(List<Geodesic<Point2S>> route) {
    Legs.requireMeeting(this, route, 0);
    return geodesic(route.get(0).start(), route.get(route.size() - 1).end());
  }

  @Override
  public Trace<Point2S> exp(Point2S base, Vector2D tangent) {
    Vector3D heading = tangent.norm() == 0 ? east(base) : inSpace(base, tangent).normalize();
    double angle = tangent.norm();
    return new Trace<>(new GreatCircleArc(base, walk(base, heading, angle), heading, angle), false);
  }

  @Override
  public Vector2D tangentToFrame(Point2S base, Vector3D vector) {
    return inFrame(base, Tangents.finite(vector));
  }

  @Override
  public Vector3D tangentToSpace(Point2S base, Vector2D tangent) {
    return inSpace(base, Tangents.finite(tangent));
  }

  @Override
  public Vector3D position(Point2S point) {
    return point.getVector();
  }

  @Override
  public Vector3D normal(Point2S point) {
    return point.getVector();
  }

  private static Vector3D east(Point2S point) {
    return Vector3D.of(-Math.sin(point.getAzimuth()), Math.cos(point.getAzimuth()), 0);
  }

  private static Vector2D inFrame(Point2S base, Vector3D vector) {
    Vector3D east = east(base);
    return Vector2D.of(vector.dot(east), vector.dot(base.getVector().cross(east)));
  }

  private static Vector3D inSpace(Point2S base, Vector2D tangent) {
    Vector3D east = east(base);
    return east.multiply(tangent.getX()).add(tangent.getY(), base.getVector().cross(east));
  }

  /** Part of a great circle, which may be longer than half a turn. */
  private record GreatCircleArc(Point2S start, Point2S end, Vector3D heading, double length)
      implements Geodesic<Point2S> {
    GreatCircleArc {
      if (!Double.isFinite(length)) {
        throw new IllegalArgumentException("the arc from " + start + " is not finite");
      }
    }

    @Override
    public Point2S at(double t) {
      return t == 0 ? start : t == 1 ? end : walk(start, heading, t * length);
    }

    @Override
    public Geodesic<Point2S> slice(double from, double to) {
      double angle = from * length;
      Vector3D ahead = heading.multiply(Math.cos(angle)).add(-Math.sin(angle), start.getVector());
      return new GreatCircleArc(
          at(from), at(to), to < from ? ahead.negate() : ahead, Math.abs(to - from) * length);
    }

    @Override
    public Vector2D velocity() {
      return inFrame(start, heading).multiply(length);
    }

    @Override
    public List<Point2S> polyline() {
      int steps = Math.max(1, (int) Math.ceil(length / POLYLINE_STEP));
      return IntStream.rangeClosed(0, steps).mapToObj(i -> at((double) i / steps)).toList();
    }
  }

  private static Point2S walk(Point2S start, Vector3D heading, double angle) {
    return angle == 0
        ? start
        : UNIT.nearest(start.getVector().multiply(Math.cos(angle)).add(Math.sin(angle), heading));
  }
}
