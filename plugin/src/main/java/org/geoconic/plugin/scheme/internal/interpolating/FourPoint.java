package org.geoconic.plugin.scheme.internal.interpolating;

import java.util.function.IntToDoubleFunction;
import org.geoconic.plugin.scheme.Arguments;
import org.geoconic.plugin.scheme.Family;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Range;
import org.geoconic.plugin.scheme.Spot;
import org.geoconic.plugin.scheme.internal.Knots;
import org.geoconic.plugin.scheme.internal.Reflection;

/** Moves the edge's midpoint 16 w of the way to the cubic through four points. */
public final class FourPoint extends MaskScheme {
  public FourPoint() {
    super(
        "four-point",
        Family.INTERPOLATING,
        "C1",
        "The classic of Dyn, Levin and Gregory, on any knots",
        Knots.SPACING,
        tension("1/16", Range.closed(0, 1.0 / 8)),
        PREPARE,
        PREPARE_INSERTION);
  }

  /** Applies the mask (c0, c1, c2, c3) round edge i, as three averages. */
  static <P> Spot<P> apply(Polygon<P> p, int i, double c0, double c1, double c2, double c3) {
    return p.average(
        Reflection.toward(p, i, -1, c0 / (c0 + c1)),
        Reflection.toward(p, i + 1, 1, c3 / (c2 + c3)),
        c2 + c3);
  }

  @Override
  <P> InsertionRule<P> rule(Arguments arguments) {
    double blend = 16 * arguments.number("w");
    return s -> {
      Nodes cubic = s.nodes(-1, 2);
      IntToDoubleFunction c = j -> blend * cubic.weight(j, 0.5);
      double midpoint = (1 - blend) / 2;
      return apply(
          s.polygon,
          s.edge,
          c.applyAsDouble(0),
          c.applyAsDouble(1) + midpoint,
          c.applyAsDouble(2) + midpoint,
          c.applyAsDouble(3));
    };
  }
}
