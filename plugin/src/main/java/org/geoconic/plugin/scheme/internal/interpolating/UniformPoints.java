package org.geoconic.plugin.scheme.internal.interpolating;

import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.plugin.scheme.Arguments;
import org.geoconic.plugin.scheme.Family;
import org.geoconic.plugin.scheme.Parameter;
import org.geoconic.plugin.scheme.Range;

/** Table 1: symmetric masks of 2n points with a tension w, and no knots. */
public final class UniformPoints extends MaskScheme {
  public UniformPoints() {
    super(
        "uniform-2n-point",
        Family.INTERPOLATING,
        "C3",
        "Fixed masks of 4, 6, 8 or 10 points; n sets the smoothness",
        Parameter.integer("n", "half the number of points in the mask", 3, 2, 5),
        tension("5/384", Range.closed(0, 1.0 / 8))
            .when("n", "2", tension("1/16", Range.closed(0, 1.0 / 8)))
            .when("n", "3", tension("5/384", new Range(0, false, 0.042, true)))
            .when("n", "4", tension("0.0038", Range.closed(0.0016, 0.0084)))
            .when("n", "5", tension("0.0014", Range.closed(0.0005, 0.0016))));
  }

  @Override
  <P> InsertionRule<P> rule(Arguments arguments) {
    int n = (int) arguments.number("n");
    double[] half = halfMask(n, arguments.number("w"));
    return s -> {
      Vector2D q = Vector2D.ZERO;
      for (int k = 0; k < n; k++) {
        q = q.add(half[k], s.p(k - n + 1).add(s.p(n - k)));
      }
      return s.place(0.5, q);
    };
  }

  /** Outermost weight first. */
  private static double[] halfMask(int n, double w) {
    return switch (n) {
      case 2 -> new double[] {-w, w + 1.0 / 2};
      case 3 -> new double[] {w, -3 * w - 1.0 / 16, 2 * w + 9.0 / 16};
      case 4 -> new double[] {-w, 5 * w + 3.0 / 256, -9 * w - 25.0 / 256, 5 * w + 75.0 / 128};
      default ->
          new double[] {
            w,
            -7 * w - 5.0 / 2048,
            20 * w + 49.0 / 2048,
            -28 * w - 245.0 / 2048,
            14 * w + 1225.0 / 2048
          };
    };
  }
}
