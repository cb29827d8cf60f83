package org.geoconic.plugin.scheme.internal.cutting;

import java.util.Arrays;
import java.util.List;
import org.geoconic.plugin.scheme.Arguments;
import org.geoconic.plugin.scheme.Family;
import org.geoconic.plugin.scheme.Parameter;
import org.geoconic.plugin.scheme.Per;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Range;
import org.geoconic.plugin.scheme.Scheme;
import org.geoconic.plugin.scheme.Stage;

/**
 * Equations 17 to 21 of Karčiauskas and Peters, "Curvature of approximating curve subdivision
 * schemes".
 */
public final class RationalQuadratic extends Scheme {
  public RationalQuadratic() {
    super(
        "rational-quadratic",
        Family.CORNER_CUTTING,
        "G1",
        "Conic pieces by corner cutting; it can draw circles",
        Parameter.list("weights", "pull toward each point", "1", Range.POSITIVE, Per.POINT),
        Parameter.list(
            "betas", "the ratio of speeds across an edge", "1", Range.POSITIVE, Per.EDGE),
        CornerCutting.ENDS);
  }

  @Override
  public <P> List<Stage<P>> start(Polygon<P> control, Arguments arguments) {
    var cuts =
        new WeightedCuts(
            arguments.list("weights", control),
            arguments.list("betas", control),
            CornerCutting.isClamped(control, arguments));
    return List.of(new CornerCutting<>(control, cuts));
  }

  /** A weight w for each point and a speed ratio c for each edge. */
  private static final class WeightedCuts implements CutRatios {
    private final double[] w;
    private final double[] c;
    private final boolean clamped;

    WeightedCuts(double[] w, double[] c, boolean clamped) {
      this.w = w;
      this.c = c;
      this.clamped = clamped;
    }

    @Override
    public Cut of(int i, int edgeCount) {
      double next = w[(i + 1) % w.length];
      double nu = next / (c[i] * w[i] + next);
      if (clamped && (i == 0 || i == edgeCount - 1)) {
        nu = i == 0 ? 0 : 1;
      }
      return new Cut(nu / (1 + w[i]), (1 - nu) / (1 + next));
    }

    @Override
    public CutRatios next() {
      double[] newW = new double[2 * c.length];
      Arrays.setAll(newW, i -> Math.sqrt((1 + w[(i + 1) / 2 % w.length]) / 2));
      boolean closed = w.length == c.length;
      double[] newC = new double[closed ? newW.length : newW.length - 1];
      Arrays.setAll(newC, i -> i % 2 == 0 ? c[i / 2] * newW[i] / newW[i + 1] : 1);
      return new WeightedCuts(newW, newC, clamped);
    }
  }
}
