package org.geoconic.plugin.scheme.internal.interpolating;

import java.util.List;
import org.geoconic.mesh.internal.Parallel;
import org.geoconic.plugin.scheme.Arguments;
import org.geoconic.plugin.scheme.Family;
import org.geoconic.plugin.scheme.Parameter;
import org.geoconic.plugin.scheme.PointCounts;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Range;
import org.geoconic.plugin.scheme.Scheme;
import org.geoconic.plugin.scheme.Spot;
import org.geoconic.plugin.scheme.Stage;
import org.geoconic.plugin.scheme.internal.Knots;
import org.geoconic.plugin.scheme.internal.Reflection;

/**
 * Our reconstruction: the uniform four-point rule, while old points shed some fourth difference.
 */
public final class RelaxedFourPoint extends Scheme {
  public RelaxedFourPoint() {
    super(
        "relaxed-four-point",
        Family.COMPARISON,
        "C3",
        "Passes close to the points, more smoothly (our reconstruction)",
        Parameter.number(
            "relax", "how far old points give way", "3/128", Range.closed(0, 1.0 / 32)));
  }

  @Override
  public PointCounts pointCounts(Arguments arguments, boolean closed) {
    return PointCounts.atLeast(closed ? 3 : 2);
  }

  @Override
  public <P> List<Stage<P>> start(Polygon<P> control, Arguments arguments) {
    return Knots.withoutRepeats(control, p -> List.of(new Level<>(p, arguments.number("relax"))));
  }

  private record Level<P>(Polygon<P> polygon, double relax) implements Stage<P> {
    @Override
    public List<Stage<P>> refine() {
      List<Spot<P>> spots =
          Parallel.gather(
              polygon.vertexCount(),
              (q, i) -> {
                q.add(
                    polygon.hasSide(i - 1) && polygon.hasSide(i) ? relaxed(i) : polygon.vertex(i));
                if (polygon.hasSide(i)) {
                  q.add(FourPoint.apply(polygon, i, -1.0 / 16, 9.0 / 16, 9.0 / 16, -1.0 / 16));
                }
              });
      return List.of(new Level<>(polygon.through(spots), relax));
    }

    private Spot<P> relaxed(int i) {
      Spot<P> before = Reflection.toward(polygon, i - 1, -1, -1.0 / 3);
      Spot<P> after = Reflection.toward(polygon, i + 1, 1, -1.0 / 3);
      return polygon.average(polygon.vertex(i), polygon.average(before, after, 0.5), 6 * relax);
    }
  }
}
