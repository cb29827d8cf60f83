package org.geoconic.plugin.scheme.internal.cutting;

import java.util.List;
import org.geoconic.plugin.scheme.Arguments;
import org.geoconic.plugin.scheme.Family;
import org.geoconic.plugin.scheme.Parameter;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Range;
import org.geoconic.plugin.scheme.Scheme;
import org.geoconic.plugin.scheme.Stage;

/** Cuts the same two shares from every edge. */
public final class DeRham extends Scheme {
  public DeRham() {
    super(
        "de-rham",
        Family.CORNER_CUTTING,
        "C1",
        "Any fixed cut ratios; large ones leave corners",
        Parameter.number("alpha", "the share cut from an edge's start", "1/3", Range.FRACTION),
        Parameter.number("beta", "the share cut from an edge's end", "1/3", Range.FRACTION),
        CornerCutting.ENDS);
  }

  @Override
  public <P> List<Stage<P>> start(Polygon<P> control, Arguments arguments) {
    double alpha = arguments.number("alpha");
    double beta = arguments.number("beta");
    CornerCutting.requireMiddle(this, alpha, beta);
    var cuts = new FixedCuts(alpha, beta, CornerCutting.isClamped(control, arguments));
    return List.of(new CornerCutting<>(control, cuts));
  }
}
