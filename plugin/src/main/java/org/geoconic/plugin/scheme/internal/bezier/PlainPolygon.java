package org.geoconic.plugin.scheme.internal.bezier;

import java.util.List;
import org.geoconic.plugin.scheme.Arguments;
import org.geoconic.plugin.scheme.Family;
import org.geoconic.plugin.scheme.PointCounts;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Scheme;
import org.geoconic.plugin.scheme.Stage;

/** The control polygon as it is. */
public final class PlainPolygon extends Scheme {
  public PlainPolygon() {
    super("polygon", Family.BEZIER, "C0", "Shortest paths from point to point");
  }

  @Override
  public boolean isInterpolating() {
    return true;
  }

  @Override
  public PointCounts pointCounts(Arguments arguments, boolean closed) {
    return PointCounts.atLeast(closed ? 3 : 2);
  }

  @Override
  public <P> List<Stage<P>> start(Polygon<P> control, Arguments arguments) {
    return List.of(Stage.finished(control));
  }
}
