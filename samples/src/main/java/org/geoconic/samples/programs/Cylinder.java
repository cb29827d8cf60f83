package org.geoconic.samples.programs;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.Geodesic;
import org.geoconic.geodesic.Surface;
import org.geoconic.geodesic.Trace;
import org.geoconic.plugin.curve.Curves;

/**
 * A surface of one's own: the endless cylinder of radius 1 about the z axis. A point is an angle
 * and a height, and a geodesic is a helix.
 */
public final class Cylinder implements Surface<Vector2D> {
  /** Makes the cylinder. */
  public Cylinder() {}

  /** Prints the length of a wavy loop round the cylinder. */
  public static void main(String[] args) {
    var points =
        List.of(Vector2D.of(0, 1), Vector2D.of(1.5, -1), Vector2D.of(3, 1), Vector2D.of(-1.5, -1));
    var loop = Curves.on(new Cylinder()).through(points).scheme("six-point").closed().build();
    System.out.println(loop.length());
  }

  @Override
  public Geodesic<Vector2D> geodesic(Vector2D from, Vector2D to) {
    double turn = Math.IEEEremainder(to.getX() - from.getX(), 2 * Math.PI);
    return new Helix(from, to, Vector2D.of(turn, to.getY() - from.getY()));
  }

  @Override
  public Trace<Vector2D> exp(Vector2D base, Vector2D tangent) {
    return new Trace<>(new Helix(base, base.add(tangent), tangent), false);
  }

  @Override
  public Vector3D position(Vector2D point) {
    return Vector3D.of(Math.cos(point.getX()), Math.sin(point.getX()), point.getY());
  }

  @Override
  public Vector3D normal(Vector2D point) {
    return Vector3D.of(Math.cos(point.getX()), Math.sin(point.getX()), 0);
  }

  private record Helix(Vector2D start, Vector2D end, Vector2D velocity)
      implements Geodesic<Vector2D> {
    @Override
    public double length() {
      return velocity.norm();
    }

    @Override
    public Vector2D at(double t) {
      return t == 1 ? end : start.add(t, velocity);
    }

    @Override
    public Geodesic<Vector2D> slice(double from, double to) {
      return new Helix(at(from), at(to), velocity.multiply(to - from));
    }

    @Override
    public List<Vector2D> polyline() {
      int steps = 1 + (int) (50 * Math.abs(velocity.getX()));
      return IntStream.rangeClosed(0, steps).mapToObj(i -> at((double) i / steps)).toList();
    }
  }
}
