package org.geoconic.geodesic;

import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/** The plane z = 0. Tangent vectors are in x and y. */
public final class Plane implements Surface<Vector2D> {
  /** The one plane. */
  public static final Plane XY = new Plane();

  private Plane() {}

  @Override
  public Geodesic<Vector2D> geodesic(Vector2D from, Vector2D to) {
    return new Straight(from, to);
  }

  @Override
  public Geodesic<Vector2D> straighten(List<Geodesic<Vector2D>> route) {
    Legs.requireMeeting(this, route, 0);
    return geodesic(route.get(0).start(), route.get(route.size() - 1).end());
  }

  @Override
  public Trace<Vector2D> exp(Vector2D base, Vector2D tangent) {
    return new Trace<>(new Straight(base, base.add(tangent)), false);
  }

  @Override
  public Vector2D tangentToFrame(Vector2D base, Vector3D vector) {
    return Vector2D.of(Tangents.finite(vector).getX(), vector.getY());
  }

  @Override
  public Vector3D tangentToSpace(Vector2D base, Vector2D tangent) {
    return position(Tangents.finite(tangent));
  }

  @Override
  public Vector3D position(Vector2D point) {
    return Vector3D.of(point.getX(), point.getY(), 0);
  }

  @Override
  public Vector3D normal(Vector2D point) {
    return Vector3D.Unit.PLUS_Z;
  }

  private record Straight(Vector2D start, Vector2D end) implements Geodesic<Vector2D> {
    Straight {
      if (!start.isFinite() || !end.isFinite()) {
        throw new IllegalArgumentException("points must be finite, not " + start + " and " + end);
      }
    }

    @Override
    public double length() {
      return start.distance(end);
    }

    @Override
    public Vector2D at(double t) {
      return t == 0 ? start : t == 1 ? end : start.add(t, velocity());
    }

    @Override
    public Geodesic<Vector2D> slice(double from, double to) {
      return new Straight(at(from), at(to));
    }

    @Override
    public Vector2D velocity() {
      return end.subtract(start);
    }

    @Override
    public List<Vector2D> polyline() {
      return List.of(start, end);
    }
  }
}
