package org.geoconic.plugin.scheme.internal.fair;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geoconic.plugin.scheme.Arguments;
import org.geoconic.plugin.scheme.Family;
import org.geoconic.plugin.scheme.Parameter;
import org.geoconic.plugin.scheme.PointCounts;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Scheme;
import org.geoconic.plugin.scheme.Spot;
import org.geoconic.plugin.scheme.Stage;
import org.geoconic.plugin.scheme.internal.Intervals;
import org.geoconic.plugin.scheme.internal.Knots;

/** The curve of least bending: on the plane, the natural or periodic cubic spline. */
public final class Fair extends Scheme {
  /** Time is then nearly arc length, and acceleration nearly curvature. */
  private static final String CHORDAL = "chordal";

  public Fair() {
    super(
        "fair",
        Family.INTERPOLATING,
        "C2",
        "The curve of least bending; the one to pass through clicks",
        Parameter.choice("knots", Knots.SPACING.description(), CHORDAL, "centripetal", "uniform"));
  }

  /** Returns level 0 with the default parameters. */
  public static <P> List<Stage<P>> through(Polygon<P> control) {
    return through(control, CHORDAL);
  }

  /**
   * Returns level 0 of a fair curve that passes near some vertices and through the others.
   *
   * @param give for each vertex, the length over which the polygon is smoothed there, or 0 to keep
   *     it
   * @param edge the length of a control edge; a much shorter side is split fewer times
   */
  public static <P> List<Stage<P>> near(Polygon<P> guide, double[] give, double edge) {
    int[] kept = Knots.distinctVertices(guide);
    if (kept.length < 3 || DoubleStream.of(give).allMatch(length -> length == 0)) {
      return through(guide);
    }
    Polygon<P> p = guide.through(IntStream.of(kept).mapToObj(guide::vertex).toList());
    double[] lengths = intervals(p, CHORDAL);
    double[] springs = new double[kept.length];
    Arrays.setAll(
        springs,
        i -> {
          double length = give[kept[i]];
          return length == 0 || !p.hasSide(i - 1) || !p.hasSide(i)
              ? FlatSpline.PINNED
              : Math.min(lengths[i], p.side(i - 1).length()) / Math.pow(length, 4);
        });
    var spline = new FlatSpline(UnrolledSide.of(p), lengths, springs);
    List<Spot<P>> spots =
        IntStream.range(0, kept.length)
            .mapToObj(i -> p.hasSide(i) ? Walks.from(p, i, 0, spline.shift(i)) : p.vertex(i))
            .toList();
    return Knots.withoutRepeats(
        p.through(spots),
        smoothed -> {
          double[] intervals = intervals(smoothed, CHORDAL);
          double longest = DoubleStream.of(intervals).reduce(edge, Math::max);
          return List.of(FairStage.through(smoothed, intervals, longest));
        });
  }

  @Override
  public PointCounts pointCounts(Arguments arguments, boolean closed) {
    return PointCounts.atLeast(closed ? 3 : 2);
  }

  @Override
  public <P> List<Stage<P>> start(Polygon<P> control, Arguments arguments) {
    return through(control, arguments.text("knots"));
  }

  private static <P> List<Stage<P>> through(Polygon<P> control, String knots) {
    return Knots.withoutRepeats(
        control, p -> List.of(FairStage.through(p, intervals(p, knots), 0)));
  }

  private static double[] intervals(Polygon<?> p, String knots) {
    Intervals measured = Knots.measure(p, knots);
    return IntStream.range(0, p.sideCount()).mapToDouble(measured::get).toArray();
  }
}
