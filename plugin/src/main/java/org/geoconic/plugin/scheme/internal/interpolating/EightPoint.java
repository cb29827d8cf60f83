package org.geoconic.plugin.scheme.internal.interpolating;

import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.plugin.scheme.Arguments;
import org.geoconic.plugin.scheme.Family;
import org.geoconic.plugin.scheme.Parameter;
import org.geoconic.plugin.scheme.Range;
import org.geoconic.plugin.scheme.internal.Knots;

/** Section 3.2, equation 7: a blend of four quartics. */
public final class EightPoint extends MaskScheme {
  public EightPoint() {
    super(
        "eight-point",
        Family.INTERPOLATING,
        "C3",
        "A blend of quartics, very nearly C4",
        Knots.SPACING,
        tension("0.0038", Range.closed(0.0016, 0.0084)),
        Parameter.number(
            "e", "where the auxiliary points lie in their intervals", "1/4", Range.FRACTION),
        PREPARE,
        PREPARE_INSERTION);
  }

  /** Returns the new point between nodes 3 and 4 of eight. */
  static Vector2D apply(Nodes p, double w, double e) {
    Nodes.Node left = p.part(0, 4).node(e * p.t(2) + (1 - e) * p.t(3));
    Nodes.Node right = p.part(3, 7).node((1 - e) * p.t(4) + e * p.t(5));
    Nodes inner = p.part(2, 5);
    Vector2D auxiliary = inner.after(left).middle().lerp(inner.before(right).middle(), 0.5);
    Vector2D plain = p.part(1, 5).middle().lerp(p.part(2, 6).middle(), 0.5);
    double omega = (6 - 3 * e - 256 * w * e - 512 * w) / (3 * (2 - e));
    return auxiliary.lerp(plain, omega);
  }

  @Override
  <P> InsertionRule<P> rule(Arguments arguments) {
    double w = arguments.number("w");
    double e = arguments.number("e");
    return s -> s.place(0.5, apply(s.nodes(-3, 4), w, e));
  }
}
