package org.geoconic.plugin.scheme.internal.spline;

import java.util.ArrayList;
import java.util.List;
import org.geoconic.plugin.scheme.Arguments;
import org.geoconic.plugin.scheme.Family;
import org.geoconic.plugin.scheme.Parameter;
import org.geoconic.plugin.scheme.Per;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Range;
import org.geoconic.plugin.scheme.Scheme;
import org.geoconic.plugin.scheme.Spot;
import org.geoconic.plugin.scheme.Stage;
import org.geoconic.plugin.scheme.internal.Intervals;

/** Equations 2 to 5: one new knot in every interval of a non-uniform cubic B-spline. */
public final class CubicBSpline extends Scheme {
  public CubicBSpline() {
    super(
        "cubic-bspline",
        Family.SPLINE,
        "C2",
        "The cubic B-spline, on any knots",
        Parameter.list("intervals", "the knot interval of an edge", "1", Range.POSITIVE, Per.EDGE),
        Parameter.choice("knots", "where new knots go", "midpoint", "equalizing"));
  }

  @Override
  public <P> List<Stage<P>> start(Polygon<P> control, Arguments arguments) {
    var d = new Intervals(arguments.list("intervals", control), control.isClosed());
    return List.of(new Level<>(control, d, arguments.text("knots").equals("equalizing"), 0));
  }

  private record Level<P>(Polygon<P> polygon, Intervals d, boolean equalizing, int level)
      implements Stage<P> {
    @Override
    public List<Stage<P>> refine() {
      List<Spot<P>> q = new ArrayList<>();
      for (int i = 0; i < polygon.vertexCount(); i++) {
        q.add(polygon.hasSide(i - 1) && polygon.hasSide(i) ? vertexPoint(i) : polygon.vertex(i));
        if (polygon.hasSide(i)) {
          q.add(edgePoint(i));
        }
      }
      return List.of(new Level<>(polygon.through(q), d.split(this::e), equalizing, level + 1));
    }

    /** Midpoint knots keep their uneven ratios, which leave spikes in the polygon's curvature. */
    @Override
    public int curvatureStride() {
      return equalizing || d.isUniform() ? 1 : Math.min(8, 1 << level);
    }

    private double e(int i) {
      return equalizing ? d.equalizing(i) : 0.5;
    }

    private Spot<P> edgePoint(int i) {
      return polygon.along(
          i, (d.get(i - 1) + e(i) * d.get(i)) / (d.get(i - 1) + d.get(i) + d.get(i + 1)));
    }

    private Spot<P> vertexPoint(int i) {
      double mu = (1 - e(i)) * d.get(i) / (d.get(i - 1) + d.get(i));
      double nu = e(i - 1) * d.get(i - 1) / (d.get(i - 1) + d.get(i));
      double s = mu + nu;
      Spot<P> p = polygon.vertex(i);
      return polygon.average(
          polygon.average(p, edgePoint(i - 1), s), polygon.average(p, edgePoint(i), s), nu / s);
    }
  }
}
