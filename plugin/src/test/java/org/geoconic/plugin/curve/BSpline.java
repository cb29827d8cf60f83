package org.geoconic.plugin.curve;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/** A closed B-spline by the Cox-de Boor recurrence: an oracle that shares no code with a scheme. */
final class BSpline {
  private final int degree;
  private final List<Vector2D> points;
  private final double[] intervals;

  /** The basis function of point i begins at knot i - shift, and knot 0 is at 0. */
  private final int shift;

  BSpline(int degree, List<Vector2D> points, int shift, double... intervals) {
    this.degree = degree;
    this.points = points;
    this.shift = shift;
    this.intervals = intervals;
  }

  static BSpline uniform(int degree, List<Vector2D> points, int shift) {
    return new BSpline(degree, points, shift, 1);
  }

  /**
   * The same curve has these points for any other knots that include its own: its blossom's values.
   */
  Vector2D blossom(double... arguments) {
    double middle = DoubleStream.of(arguments).average().orElseThrow();
    int span = -4 * degree;
    while (knot(span + 1) <= middle) {
      span++;
    }
    Vector2D[] d = new Vector2D[degree + 1];
    for (int j = 0; j <= degree; j++) {
      d[j] = points.get(Math.floorMod(span - degree + j + shift, points.size()));
    }
    for (int r = 1; r <= degree; r++) {
      for (int j = degree; j >= r; j--) {
        double left = knot(span - degree + j);
        d[j] = d[j - 1].lerp(d[j], (arguments[r - 1] - left) / (knot(span + 1 + j - r) - left));
      }
    }
    return d[degree];
  }

  Vector2D at(double t) {
    return blossom(DoubleStream.generate(() -> t).limit(degree).toArray());
  }

  double knot(int i) {
    int n = intervals.length;
    return Math.floorDiv(i, n) * DoubleStream.of(intervals).sum()
        + Arrays.stream(intervals, 0, Math.floorMod(i, n)).sum();
  }

  /** The parameter a fraction of the way from one distinct knot to another, every stride knots. */
  double parameter(double span, int stride) {
    int i = (int) Math.floor(span);
    return knot(stride * i) + (span - i) * (knot(stride * (i + 1)) - knot(stride * i));
  }
}
