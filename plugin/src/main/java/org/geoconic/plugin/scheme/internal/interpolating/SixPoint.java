package org.geoconic.plugin.scheme.internal.interpolating;

import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.plugin.scheme.Arguments;
import org.geoconic.plugin.scheme.Family;
import org.geoconic.plugin.scheme.Range;
import org.geoconic.plugin.scheme.internal.Knots;

/** Section 3.1: a blend of the three cubics that pass through the edge's ends. */
public final class SixPoint extends MaskScheme {
  public SixPoint() {
    super(
        "six-point",
        Family.INTERPOLATING,
        "C3",
        "A blend of three cubics; a point moves only the curve near it",
        Knots.SPACING,
        tension("5/384", Range.closed(0.01, 0.03)),
        PREPARE,
        PREPARE_INSERTION);
  }

  @Override
  <P> InsertionRule<P> rule(Arguments arguments) {
    double omega = 16 - 1152 * arguments.number("w");
    return s -> {
      Vector2D a = s.nodes(-2, 1).middle();
      Vector2D b = s.nodes(-1, 2).middle();
      Vector2D c = s.nodes(0, 3).middle();
      Vector2D q =
          b.add(lambda(s.h(-1), omega), a.subtract(b)).add(lambda(s.h(1), omega), c.subtract(b));
      return s.place(0.5, q);
    };
  }

  private static double lambda(double ratio, double omega) {
    return (omega * (1 + 4 * ratio) / 8 + (1 - omega) * (1 + 3 * ratio) / 6) / (1 + 2 * ratio);
  }
}
