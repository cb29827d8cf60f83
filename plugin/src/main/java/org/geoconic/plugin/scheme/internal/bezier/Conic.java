package org.geoconic.plugin.scheme.internal.bezier;

import java.util.ArrayList;
import java.util.List;
import org.geoconic.plugin.scheme.Arguments;
import org.geoconic.plugin.scheme.ConicArc;
import org.geoconic.plugin.scheme.Family;
import org.geoconic.plugin.scheme.Parameter;
import org.geoconic.plugin.scheme.Per;
import org.geoconic.plugin.scheme.PointCounts;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Range;
import org.geoconic.plugin.scheme.Scheme;
import org.geoconic.plugin.scheme.Stage;

/** Arc i has the control points 2i, 2i + 1 and 2i + 2. */
public class Conic extends Scheme {
  static final String WEIGHTS = "pull toward the corner: below 1 ellipse, above 1 hyperbola";

  static final Parameter ARC_WEIGHTS =
      Parameter.list("weights", WEIGHTS, "1", Range.POSITIVE, Per.ARC);

  public Conic() {
    this("conic", "Conic arcs through every other point, split at their shoulders", ARC_WEIGHTS);
  }

  Conic(String name, String summary, Parameter... parameters) {
    super(name, Family.BEZIER, "C0", summary, parameters);
  }

  @Override
  public PointCounts pointCounts(Arguments arguments, boolean closed) {
    return PointCounts.wholeArcs(closed);
  }

  @Override
  public <P> List<Stage<P>> start(Polygon<P> control, Arguments arguments) {
    return List.copyOf(conicArcs(control, arguments));
  }

  @Override
  public <P> List<ConicArc<P>> conicArcs(Polygon<P> p, Arguments arguments) {
    double[] weights = arguments.list("weights", p);
    List<ConicArc<P>> arcs = new ArrayList<>();
    for (int i = 0; i < weights.length; i++) {
      var corners = List.of(p.vertex(2 * i), p.vertex(2 * i + 1), p.vertex(2 * i + 2));
      arcs.add(new ConicArc<>(p.piece(corners), weights[i]));
    }
    return arcs;
  }
}
