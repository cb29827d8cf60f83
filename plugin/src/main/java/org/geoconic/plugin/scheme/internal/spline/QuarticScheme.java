package org.geoconic.plugin.scheme.internal.spline;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.geoconic.plugin.scheme.Arguments;
import org.geoconic.plugin.scheme.Family;
import org.geoconic.plugin.scheme.Parameter;
import org.geoconic.plugin.scheme.PointCounts;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Scheme;
import org.geoconic.plugin.scheme.Spot;

/** A quartic spline with double knots, whose polygon alternates knot points and span points. */
abstract class QuarticScheme extends Scheme {
  static final Parameter LAYOUT =
      Parameter.choice(
          "layout", "all points are knot points, or every other one", "vertices", "alternating");

  QuarticScheme(String name, String summary, Parameter... parameters) {
    super(name, Family.SPLINE, "C2", summary, parameters);
  }

  @Override
  public PointCounts pointCounts(Arguments arguments, boolean closed) {
    return alternates(arguments) ? PointCounts.wholeArcs(closed) : PointCounts.atLeast(3);
  }

  /** Returns the control polygon with a span point on each edge, unless it has them already. */
  static <P> Polygon<P> alternating(
      Polygon<P> p, Arguments arguments, IntFunction<Spot<P>> spanPoint) {
    if (alternates(arguments)) {
      return p;
    }
    int count = p.vertexCount() + p.sideCount();
    return p.through(
        IntStream.range(0, count)
            .mapToObj(i -> i % 2 == 0 ? p.vertex(i / 2) : spanPoint.apply(i / 2))
            .toList());
  }

  private static boolean alternates(Arguments arguments) {
    return arguments.text("layout").equals("alternating");
  }
}
