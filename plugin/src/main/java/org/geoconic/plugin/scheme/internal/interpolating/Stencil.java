package org.geoconic.plugin.scheme.internal.interpolating;

import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Spot;
import org.geoconic.plugin.scheme.internal.Intervals;

/**
 * The points and knots round one edge, unrolled into the plane. The edge runs from p(0) at the
 * origin to p(1) on the x axis, and from t(0) = 0 to t(1) = 1. Past an open end the points are
 * reflected through it.
 */
final class Stencil<P> {
  /** The most edges on either side that any rule reads. */
  private static final int REACH = 5;

  final Polygon<P> polygon;
  final Intervals intervals;
  final int edge;
  private final Vector2D[] points = new Vector2D[2 * REACH + 2];
  private final double[] knots = new double[2 * REACH + 2];
  private double unrolledLength;

  Stencil(Polygon<P> polygon, Intervals intervals, int edge) {
    this.polygon = polygon;
    this.intervals = intervals;
    this.edge = edge;
    points[REACH] = Vector2D.ZERO;
    double heading = 0;
    for (int j = 0; j <= REACH; j++) {
      knots[REACH + j + 1] = t(j) + h(j);
      points[REACH + j + 1] = points[REACH + j].add(step(j, heading));
      heading += polygon.turn(edge + j + 1);
    }
    heading = 0;
    for (int j = -1; j >= -REACH; j--) {
      heading -= polygon.turn(edge + j + 1);
      knots[REACH + j] = t(j + 1) - h(j);
      points[REACH + j] = points[REACH + j + 1].subtract(step(j, heading));
    }
  }

  /** Returns a point, or its ghost beyond an open end. */
  Vector2D p(int j) {
    int end = polygon.isClosed() ? j : Math.max(-edge, Math.min(polygon.sideCount() - edge, j));
    return end == j ? points[REACH + j] : p(end).multiply(2).subtract(p(2 * end - j));
  }

  double t(int j) {
    return knots[REACH + j];
  }

  /** Returns the interval from t(j) to t(j + 1). */
  double h(int j) {
    return intervals.get(edge + j) / intervals.get(edge);
  }

  /** Returns the points p(first) to p(last) at their knots. */
  Nodes nodes(int first, int last) {
    return new Nodes(
        IntStream.rangeClosed(first, last).mapToObj(j -> new Nodes.Node(t(j), p(j))).toList());
  }

  /** Carries a point of the plane to the surface, by a walk from a fraction u along the edge. */
  Spot<P> place(double u, Vector2D point) {
    Vector2D step = point.subtract(p(1).multiply(u));
    // Three clicks almost on top of each other can ask for a walk of any length.
    double excess = step.norm() / unrolledLength;
    return polygon.beside(edge, u, excess > 1 ? step.multiply(1 / excess) : step);
  }

  private Vector2D step(int j, double heading) {
    double length = polygon.hasSide(edge + j) ? polygon.side(edge + j).length() : 0;
    unrolledLength += length;
    return Vector2D.of(length * Math.cos(heading), length * Math.sin(heading));
  }
}
