package org.geoconic.plugin.scheme.internal.spline;

import java.util.List;
import org.geoconic.mesh.internal.Parallel;
import org.geoconic.plugin.scheme.Arguments;
import org.geoconic.plugin.scheme.Parameter;
import org.geoconic.plugin.scheme.Per;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Range;
import org.geoconic.plugin.scheme.Spot;
import org.geoconic.plugin.scheme.Stage;
import org.geoconic.plugin.scheme.internal.Intervals;
import org.geoconic.plugin.scheme.internal.Reflection;

/** Equation 13: the knot points lie on the curve and never move. */
public final class QuarticInterpolating extends QuarticScheme {
  /** The rule prolongs an edge by half this ratio, and a walk on a mesh must end soon. */
  private static final int MAX_RATIO = 1000;

  public QuarticInterpolating() {
    super(
        "quartic-interpolating",
        "A quartic spline through its knot points",
        LAYOUT,
        intervals(Per.EDGE).when("layout", "alternating", intervals(Per.ARC)));
  }

  @Override
  public boolean isInterpolating() {
    return true;
  }

  @Override
  public <P> List<Stage<P>> start(Polygon<P> p, Arguments arguments) {
    Polygon<P> list =
        alternating(p, arguments, i -> p.average(ahead(p, i, 1), ahead(p, i + 1, -1), 0.5));
    var d = new Intervals(arguments.list("intervals", p), p.isClosed());
    for (int i = 0; i < list.sideCount() / 2; i++) {
      if (Math.max(d.get(i), d.get(i + 1)) > MAX_RATIO * Math.min(d.get(i), d.get(i + 1))) {
        throw new IllegalArgumentException(
            "neighbouring intervals of %s must be within a factor of %s, not %s and %s"
                .formatted(this, MAX_RATIO, d.get(i), d.get(i + 1)));
      }
    }
    return List.of(new Level<>(list, d));
  }

  private static Parameter intervals(Per per) {
    return Parameter.list("intervals", "the knot interval of a span", "1", Range.POSITIVE, per);
  }

  /** Prolongs the edge that arrives at vertex i by a sixth, which reproduces cubics. */
  private static <P> Spot<P> ahead(Polygon<P> p, int i, int direction) {
    return Reflection.toward(p, i, -direction, -1.0 / 6);
  }

  private record Level<P>(Polygon<P> polygon, Intervals d) implements Stage<P> {
    /** The new span point beside a knot point, and that half's vote for the new knot point. */
    private record Half<P>(Spot<P> spanPoint, Spot<P> middle) {}

    @Override
    public List<Stage<P>> refine() {
      List<Spot<P>> spots =
          Parallel.gather(
              polygon.sideCount() / 2,
              (q, i) -> {
                Half<P> left = half(2 * i, 1, d.get(i) / d.get(i - 1));
                Half<P> right = half(2 * i + 2, -1, d.get(i) / d.get(i + 1));
                q.add(polygon.vertex(2 * i));
                q.add(left.spanPoint);
                q.add(polygon.average(left.middle, right.middle, 0.5));
                q.add(right.spanPoint);
              });
      if (!polygon.isClosed()) {
        spots.add(polygon.vertex(polygon.sideCount()));
      }
      return List.of(new Level<>(polygon.through(spots), d.split(i -> 0.5)));
    }

    @Override
    public int curvatureStride() {
      return 2;
    }

    private Half<P> half(int a, int direction, double beta) {
      if (!polygon.hasSide(a - 1) || !polygon.hasSide(a)) {
        return new Half<>(toward(a, direction, 0.5), toward(a, direction, 5.0 / 8));
      }
      Spot<P> x = toward(a, -direction, -beta / 2);
      double u = (2 + beta) / (2 + 2 * beta);
      return new Half<>(
          polygon.average(x, toward(a, direction, 0.5), u),
          polygon.average(x, toward(a, direction, 0.5 + 1 / (8 * u)), u));
    }

    private Spot<P> toward(int i, int direction, double t) {
      return Reflection.toward(polygon, i, direction, t);
    }
  }
}
