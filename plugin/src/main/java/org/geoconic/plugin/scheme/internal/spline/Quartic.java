package org.geoconic.plugin.scheme.internal.spline;

import java.util.List;
import org.geoconic.mesh.internal.Parallel;
import org.geoconic.plugin.scheme.Arguments;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Spot;
import org.geoconic.plugin.scheme.Stage;
import org.geoconic.plugin.scheme.internal.Reflection;

/** Equation 11: uniform knots, each span's midpoint inserted twice. */
public final class Quartic extends QuarticScheme {
  public Quartic() {
    super("quartic", "A quartic spline with double knots", LAYOUT);
  }

  @Override
  public <P> List<Stage<P>> start(Polygon<P> control, Arguments arguments) {
    return List.of(new Level<>(alternating(control, arguments, i -> control.along(i, 0.5))));
  }

  private record Level<P>(Polygon<P> polygon) implements Stage<P> {
    @Override
    public List<Stage<P>> refine() {
      List<Spot<P>> spots =
          Parallel.gather(
              (polygon.sideCount() + 1) / 2,
              (q, i) -> {
                int a = 2 * i;
                q.add(isInner(a) ? blend(a, 3.0 / 8) : polygon.vertex(a));
                q.add(side(a, 1));
                q.add(blend(a + 1, 1.0 / 4));
                q.add(side(a + 2, -1));
              });
      if (!polygon.isClosed()) {
        spots.add(polygon.vertex(polygon.sideCount()));
      }
      return List.of(new Level<>(polygon.through(spots)));
    }

    @Override
    public int curvatureStride() {
      return 2;
    }

    /** The mask (s, 2 - 2s, s) / 2. */
    private Spot<P> blend(int i, double s) {
      return polygon.average(toward(i, -1, s), toward(i, 1, s), 0.5);
    }

    /** The mask (1, 6, 9) / 16, with the 9 in the given direction from the knot point a. */
    private Spot<P> side(int a, int direction) {
      return isInner(a)
          ? polygon.average(toward(a, -direction, 0.25), toward(a, direction, 0.75), 0.75)
          : toward(a, direction, 0.5);
    }

    private Spot<P> toward(int i, int direction, double t) {
      return Reflection.toward(polygon, i, direction, t);
    }

    private boolean isInner(int i) {
      return polygon.hasSide(i - 1) && polygon.hasSide(i);
    }
  }
}
