package org.geoconic.plugin.scheme.internal.interpolating;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.geoconic.geodesic.Geodesic;
import org.geoconic.plugin.scheme.Parameter;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Spot;
import org.geoconic.plugin.scheme.Stage;
import org.geoconic.plugin.scheme.internal.Intervals;

/** The first knot intervals of a control polygon, measured once. */
final class Knots {
  static final Parameter SPACING =
      Parameter.choice(
          "knots", "how edge lengths set the knot intervals", "centripetal", "uniform", "chordal");

  /** An edge shorter than this share of the polygon is a point that was clicked twice. */
  private static final double SAME_POINT = 1e-10;

  private Knots() {}

  static Intervals measure(Polygon<?> p, String spacing) {
    DoubleUnaryOperator interval =
        switch (spacing) {
          case "centripetal" -> Math::sqrt;
          case "chordal" -> length -> length;
          default -> length -> 1;
        };
    return new Intervals(
        p.sides().stream().mapToDouble(Geodesic::length).map(interval).toArray(), p.isClosed());
  }

  /** Starts a scheme on the polygon without its repeated points, whose intervals would be 0. */
  static <P> List<Stage<P>> withoutRepeats(
      Polygon<P> p, Function<Polygon<P>, List<Stage<P>>> start) {
    double least = SAME_POINT * p.length();
    List<Spot<P>> kept =
        IntStream.range(0, p.vertexCount())
            .filter(i -> !p.hasSide(i) || p.side(i).length() > least)
            .mapToObj(p::vertex)
            .toList();
    return kept.size() < 2 ? List.of(Stage.finished(p)) : start.apply(p.through(kept));
  }
}
