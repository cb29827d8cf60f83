package org.geoconic.plugin.scheme.internal;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.geoconic.geodesic.Geodesic;
import org.geoconic.plugin.scheme.Parameter;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Spot;
import org.geoconic.plugin.scheme.Stage;

/** The first knot intervals of a control polygon, measured once. */
public final class Knots {
  public static final Parameter SPACING =
      Parameter.choice(
          "knots", "how edge lengths set the knot intervals", "centripetal", "uniform", "chordal");

  /** An edge shorter than this share of the polygon is a point that was clicked twice. */
  private static final double SAME_POINT = 1e-10;

  private Knots() {}

  public static Intervals measure(Polygon<?> p, String spacing) {
    DoubleUnaryOperator interval =
        switch (spacing) {
          case "centripetal" -> Math::sqrt;
          case "chordal" -> length -> length;
          default -> length -> 1;
        };
    return new Intervals(
        p.sides().stream().mapToDouble(Geodesic::length).map(interval).toArray(), p.isClosed());
  }

  /** Returns the vertices, leaving out all but the last of those that repeat a point. */
  public static int[] distinctVertices(Polygon<?> p) {
    double least = SAME_POINT * p.length();
    return IntStream.range(0, p.vertexCount())
        .filter(i -> !p.hasSide(i) || p.side(i).length() > least)
        .toArray();
  }

  /** Starts a scheme on the polygon without its repeated points, whose intervals would be 0. */
  public static <P> List<Stage<P>> withoutRepeats(
      Polygon<P> p, Function<Polygon<P>, List<Stage<P>>> start) {
    List<Spot<P>> kept = IntStream.of(distinctVertices(p)).mapToObj(p::vertex).toList();
    return kept.size() < 2 ? List.of(Stage.finished(p)) : start.apply(p.through(kept));
  }
}
