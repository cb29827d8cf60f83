package org.geoconic.plugin.scheme.internal.interpolating;

import org.geoconic.plugin.scheme.Arguments;
import org.geoconic.plugin.scheme.Family;
import org.geoconic.plugin.scheme.Range;
import org.geoconic.plugin.scheme.internal.Knots;

/** Section 3.3: the eight-point rule, with its outermost points taken from two quartics. */
public final class TenPoint extends MaskScheme {
  public TenPoint() {
    super(
        "ten-point",
        Family.INTERPOLATING,
        "C4",
        "The smoothest blend of quartics",
        Knots.SPACING,
        tension("0.0014", Range.closed(0.0005, 0.0016)),
        PREPARE,
        PREPARE_INSERTION);
  }

  @Override
  <P> InsertionRule<P> rule(Arguments arguments) {
    double w = arguments.number("w");
    double e = (5 - 2048 * w) / (5 + 6144 * w);
    return s -> {
      Nodes.Node left = s.nodes(-4, 0).node(e * s.t(-3) + (1 - e) * s.t(-2));
      Nodes.Node right = s.nodes(1, 5).node((1 - e) * s.t(3) + e * s.t(4));
      Nodes eight = s.nodes(-2, 3).after(left).before(right);
      return s.place(0.5, EightPoint.apply(eight, 2 * w + 5.0 / 2048, 0.5));
    };
  }
}
