package org.geoconic.plugin.scheme.internal.cutting;

import org.geoconic.plugin.scheme.Arguments;
import org.geoconic.plugin.scheme.Parameter;
import org.geoconic.plugin.scheme.Per;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Range;

/** The {@link GammaSpline} with a rational weight at each corner. */
public final class RationalG2 extends GammaSpline {
  public RationalG2() {
    super(
        "rational-g2",
        "Rational cubic pieces, with a pull at each corner too",
        ALPHA,
        BETA,
        GAMMA,
        Parameter.list("r", "pull toward the corner after an edge", "1", Range.POSITIVE, Per.JOINT),
        CornerCutting.ENDS);
  }

  @Override
  double[] rs(Polygon<?> control, Arguments arguments) {
    return arguments.list("r", control);
  }
}
