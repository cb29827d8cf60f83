package org.geoconic.plugin.scheme.internal.bezier;

import java.util.List;
import org.geoconic.plugin.scheme.Arguments;
import org.geoconic.plugin.scheme.Family;
import org.geoconic.plugin.scheme.Parameter;
import org.geoconic.plugin.scheme.PointCounts;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Range;
import org.geoconic.plugin.scheme.Scheme;
import org.geoconic.plugin.scheme.Stage;

/** One Bézier curve, whose degree is the number of edges. */
public final class Bezier extends Scheme {
  static final Parameter SPLIT =
      Parameter.number("t", "the parameter at which each piece is split", "1/2", Range.FRACTION);

  /** A split holds half the square of the degree in geodesics. */
  private static final int MAX_DEGREE = 500;

  public Bezier() {
    super(
        "bezier",
        Family.BEZIER,
        "C∞",
        "One Bézier curve of any degree; a loop has one corner",
        SPLIT);
  }

  @Override
  public PointCounts pointCounts(Arguments arguments, boolean closed) {
    return PointCounts.atLeast(closed ? 3 : 2);
  }

  @Override
  public <P> List<Stage<P>> start(Polygon<P> p, Arguments arguments) {
    if (p.sideCount() > MAX_DEGREE) {
      throw new IllegalArgumentException(
          "bezier takes at most %s edges, not %s; use a spline"
              .formatted(MAX_DEGREE, p.sideCount()));
    }
    return List.of(new BezierPiece<>(p.between(0, p.sideCount()), arguments.number("t")));
  }
}
