package org.geoconic.plugin.scheme.internal.interpolating;

import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.plugin.scheme.Arguments;
import org.geoconic.plugin.scheme.Family;
import org.geoconic.plugin.scheme.Parameter;
import org.geoconic.plugin.scheme.Range;
import org.geoconic.plugin.scheme.Spot;
import org.geoconic.plugin.scheme.internal.Intervals;
import org.geoconic.plugin.scheme.internal.Knots;

/** Section 4.1: goes 192 w of the way from the C1 Catmull-Rom spline to the C2 one. */
public final class CatmullRomSixPoint extends MaskScheme {
  public CatmullRomSixPoint() {
    super(
        "catmull-rom-six-point",
        Family.INTERPOLATING,
        "C2",
        "Stays close to very uneven points",
        Knots.SPACING,
        tension("3/256", new Range(0, false, 0.042, true)),
        Parameter.choice("insertion", "where new knots go", "midpoint", "equalizing"));
  }

  /** Returns the rule for another scheme's {@code prepare} steps. */
  static <P> InsertionRule<P> preparation(Arguments arguments) {
    return new Blend<>(3.0 / 256, arguments.text("insertion").equals("equalizing"));
  }

  @Override
  <P> InsertionRule<P> rule(Arguments arguments) {
    return new Blend<>(arguments.number("w"), arguments.text("insertion").equals("equalizing"));
  }

  private record Blend<P>(double w, boolean equalizing) implements InsertionRule<P> {
    @Override
    public Spot<P> insert(Stencil<P> s) {
      double u = fraction(s.intervals, s.edge);
      Vector2D c1 = CatmullRomSpan.interlaced(s, 1).at(u);
      Vector2D c2 = CatmullRomSpan.interlaced(s, 2).at(u);
      return s.place(u, c1.lerp(c2, 192 * w));
    }

    @Override
    public double fraction(Intervals intervals, int edge) {
      return equalizing ? intervals.equalizing(edge) : 0.5;
    }
  }
}
