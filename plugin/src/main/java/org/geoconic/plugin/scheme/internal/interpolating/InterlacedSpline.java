package org.geoconic.plugin.scheme.internal.interpolating;

import java.util.ArrayList;
import java.util.List;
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
import org.geoconic.plugin.scheme.internal.bezier.BezierPiece;

/**
 * One Bézier {@link CatmullRomSpan} for each edge, sampled by halving. Halving is continuous in the
 * control points on any surface, whereas evaluating each sample afresh can jump from one to the
 * next.
 */
public class InterlacedSpline extends Scheme {
  public InterlacedSpline() {
    this("interlaced-spline", "A Catmull-Rom spline of any smoothness up to C5");
  }

  InterlacedSpline(String name, String summary) {
    super(
        name,
        Family.INTERPOLATING,
        "C3",
        summary,
        Knots.SPACING,
        Parameter.integer("smoothness", "the number of continuous derivatives", 3, 1, 5));
  }

  @Override
  public PointCounts pointCounts(Arguments arguments, boolean closed) {
    return PointCounts.atLeast(closed ? 3 : 2);
  }

  @Override
  public <P> List<Stage<P>> start(Polygon<P> control, Arguments arguments) {
    int smoothness = (int) arguments.number("smoothness");
    return Knots.withoutRepeats(
        control,
        p -> {
          Intervals h = Knots.measure(p, arguments.text("knots"));
          return IntStream.range(0, p.sideCount())
              .mapToObj(i -> bezier(new Stencil<>(p, h, i), smoothness))
              .flatMap(bezier -> levelZero(bezier).stream())
              .map(Chord::of)
              .toList();
        });
  }

  /** Returns the parts of a segment that become the edges of level 0. */
  <P> List<Polygon<P>> levelZero(Polygon<P> bezier) {
    return List.of(bezier);
  }

  /** Places each point from the nearer end, so that neighbouring segments share their tangent. */
  private static <P> Polygon<P> bezier(Stencil<P> s, int smoothness) {
    CatmullRomSpan segment = CatmullRomSpan.interlaced(s, smoothness);
    int degree = segment.degree();
    List<Spot<P>> spots = new ArrayList<>(List.of(s.polygon.vertex(s.edge)));
    for (int i = 1; i < degree; i++) {
      spots.add(s.place(2 * i < degree ? 0 : 2 * i > degree ? 1 : 0.5, segment.point(i)));
    }
    spots.add(s.polygon.vertex(s.edge + 1));
    return s.polygon.piece(spots);
  }

  /** A Bézier curve that is shown by its chord, so that every vertex lies on the spline. */
  private record Chord<P>(Polygon<P> polygon, Polygon<P> bezier) implements Stage<P> {
    static <P> Stage<P> of(Polygon<P> bezier) {
      return new Chord<>(
          bezier.piece(List.of(bezier.vertex(0), bezier.vertex(bezier.sideCount()))), bezier);
    }

    @Override
    public List<Stage<P>> refine() {
      return BezierPiece.split(bezier, 0.5).stream().map(Chord::of).toList();
    }

    /** A chord is within n (n - 1) / 8 times the largest second difference of the curve. */
    @Override
    public double error() {
      int n = bezier.sideCount();
      return bezier.roughness() * n * (n - 1) / 2;
    }
  }
}
