package org.geoconic.plugin.scheme.internal.interpolating;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/** A Bézier segment, in the plane, of the Catmull-Rom splines of sections 4.3 and 6.1. */
final class CatmullRomSpan {
  private Vector2D[] points;

  private CatmullRomSpan(Vector2D... points) {
    this.points = points;
  }

  /**
   * Returns the segment over the stencil's edge of the spline with that many continuous
   * derivatives.
   */
  static CatmullRomSpan interlaced(Stencil<?> s, int smoothness) {
    int first = 1 - smoothness;
    List<CatmullRomSpan> spline =
        IntStream.range(first, smoothness).mapToObj(j -> cubic(s, j)).toList();
    for (int k = 2; k <= smoothness; k++) {
      for (CatmullRomSpan segment : spline) {
        segment.elevateTo(2 * k);
      }
      for (int i = 1; i < spline.size(); i++) {
        smooth(spline.get(i - 1), spline.get(i), k, s.h(first + i) / s.h(first + i - 1));
      }
    }
    return spline.get(-first);
  }

  int degree() {
    return points.length - 1;
  }

  Vector2D point(int i) {
    return points[i];
  }

  Vector2D at(double u) {
    Vector2D[] row = points.clone();
    for (int size = degree(); size > 0; size--) {
      for (int i = 0; i < size; i++) {
        row[i] = row[i].lerp(row[i + 1], u);
      }
    }
    return row[0];
  }

  private static CatmullRomSpan cubic(Stencil<?> s, int j) {
    double third = s.h(j) / 3;
    return new CatmullRomSpan(
        s.p(j),
        s.p(j).add(third, slope(s, j)),
        s.p(j + 1).add(-third, slope(s, j + 1)),
        s.p(j + 1));
  }

  /** The derivative of the parabola through p(j) and its neighbours. */
  private static Vector2D slope(Stencil<?> s, int j) {
    Vector2D before = s.p(j).subtract(s.p(j - 1)).multiply(1 / s.h(j - 1));
    Vector2D after = s.p(j + 1).subtract(s.p(j)).multiply(1 / s.h(j));
    return before.lerp(after, s.h(j - 1) / (s.h(j - 1) + s.h(j)));
  }

  private void elevateTo(int degree) {
    for (int n = degree() + 1; n <= degree; n++) {
      Vector2D[] raised = Arrays.copyOf(points, n + 1);
      raised[n] = points[n - 1];
      for (int i = 1; i < n; i++) {
        raised[i] = points[i].lerp(points[i - 1], (double) i / n);
      }
      points = raised;
    }
  }

  /** Makes a joint C^k by moving the point k - 1 steps to either side, which neither move reads. */
  private static void smooth(CatmullRomSpan left, CatmullRomSpan right, int k, double beta) {
    IntFunction<Vector2D> before = i -> left.points[left.degree() - i];
    IntFunction<Vector2D> after = i -> right.points[i];
    right.points[k - 1] = moved(before, after, k, beta);
    left.points[left.degree() - k + 1] = moved(after, before, k, 1 / beta);
  }

  /** Returns r(k - 1), where p and r count the points of two segments away from their joint. */
  private static Vector2D moved(IntFunction<Vector2D> p, IntFunction<Vector2D> r, int k, double b) {
    double s = 1 + b;
    Vector2D outer = r.apply(k).add(-Math.pow(-b, k), p.apply(k)).multiply(1 / (k * s));
    return switch (k) {
      case 2 -> outer.add(s / 2, r.apply(0));
      case 3 -> outer.add(-b * s / 3, p.apply(1)).add(2 * s / 3, r.apply(1));
      case 4 ->
          outer.add(b * b * s / 2, p.apply(2)).add(-s * s * s / 4, r.apply(0)).add(s, r.apply(2));
      default ->
          outer
              .add(-3 * b * b * b * s / 5, p.apply(3))
              .add(2 * b * b * s * s / 5, p.apply(2))
              .add(-3 * s * s / 5, r.apply(2))
              .add(7 * s / 5, r.apply(3));
    };
  }
}
