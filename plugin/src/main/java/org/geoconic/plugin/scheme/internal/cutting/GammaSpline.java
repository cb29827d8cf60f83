package org.geoconic.plugin.scheme.internal.cutting;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.geoconic.plugin.scheme.Arguments;
import org.geoconic.plugin.scheme.Family;
import org.geoconic.plugin.scheme.Parameter;
import org.geoconic.plugin.scheme.Per;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Range;
import org.geoconic.plugin.scheme.Scheme;
import org.geoconic.plugin.scheme.Stage;

/** Cubic pieces with equal curvature where they meet, shaped by three numbers on each edge. */
public class GammaSpline extends Scheme {
  static final Parameter ALPHA =
      Parameter.list(
          "alpha", "the first cut from an edge's start", "1/6", Range.FRACTION, Per.EDGE);
  static final Parameter BETA =
      Parameter.list("beta", "the first cut from an edge's end", "1/6", Range.FRACTION, Per.EDGE);
  static final Parameter GAMMA =
      Parameter.list("gamma", "where the curve touches an edge", "1/2", Range.FRACTION, Per.EDGE);

  public GammaSpline() {
    this(
        "gamma-spline",
        "Cubic pieces, shaped edge by edge",
        ALPHA,
        BETA,
        GAMMA,
        CornerCutting.ENDS);
  }

  GammaSpline(String name, String summary, Parameter... parameters) {
    super(name, Family.CORNER_CUTTING, "G2", summary, parameters);
  }

  @Override
  public <P> List<Stage<P>> start(Polygon<P> control, Arguments arguments) {
    double[] alpha = arguments.list("alpha", control);
    double[] beta = arguments.list("beta", control);
    double[] gamma = arguments.list("gamma", control);
    List<G2Cuts.Edge> edges = new ArrayList<>();
    for (int m = 0; m < control.sideCount(); m++) {
      CornerCutting.requireMiddle(this, alpha[m], beta[m]);
      edges.add(new G2Cuts.Edge(alpha[m], beta[m], gamma[m]));
    }
    var cuts =
        G2Cuts.of(edges, rs(control, arguments), CornerCutting.isClamped(control, arguments));
    return List.of(new CornerCutting<>(control, cuts));
  }

  /** Returns the rational weight of each joint; 1 makes its pieces polynomial. */
  double[] rs(Polygon<?> control, Arguments arguments) {
    int joints = Per.JOINT.count(control.vertexCount(), control.isClosed());
    return DoubleStream.generate(() -> 1).limit(joints).toArray();
  }
}
