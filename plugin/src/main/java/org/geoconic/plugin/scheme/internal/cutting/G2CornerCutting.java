package org.geoconic.plugin.scheme.internal.cutting;

import java.util.List;
import org.geoconic.plugin.scheme.Arguments;
import org.geoconic.plugin.scheme.Family;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Scheme;
import org.geoconic.plugin.scheme.Stage;

/** The {@link GammaSpline} with its defaults. */
public final class G2CornerCutting extends Scheme {
  public G2CornerCutting() {
    super(
        "g2-corner-cutting",
        Family.CORNER_CUTTING,
        "C2",
        "A cubic B-spline that touches every edge at its middle",
        CornerCutting.ENDS);
  }

  @Override
  public <P> List<Stage<P>> start(Polygon<P> control, Arguments arguments) {
    var gammaSpline = new GammaSpline();
    return gammaSpline.start(
        control, Arguments.of(gammaSpline).with("ends", arguments.text("ends")));
  }
}
