package org.geoconic.plugin.scheme.internal.cutting;

import java.util.List;
import org.geoconic.plugin.scheme.Arguments;
import org.geoconic.plugin.scheme.Family;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Scheme;
import org.geoconic.plugin.scheme.Stage;

/** Cuts a quarter from both ends of every edge. */
public final class Chaikin extends Scheme {
  public Chaikin() {
    super("chaikin", Family.CORNER_CUTTING, "C1", "The quadratic B-spline", CornerCutting.ENDS);
  }

  @Override
  public <P> List<Stage<P>> start(Polygon<P> control, Arguments arguments) {
    var cuts = new FixedCuts(0.25, 0.25, CornerCutting.isClamped(control, arguments));
    return List.of(new CornerCutting<>(control, cuts));
  }
}
