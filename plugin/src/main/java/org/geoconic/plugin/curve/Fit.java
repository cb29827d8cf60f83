package org.geoconic.plugin.curve;

import java.util.ArrayList;
import java.util.List;
import org.geoconic.geodesic.Surface;
import org.geoconic.mesh.internal.Rounding;
import org.geoconic.plugin.curve.internal.fit.FittedSpline;
import org.geoconic.plugin.curve.internal.fit.Fitter;
import org.geoconic.plugin.scheme.Range;

/**
 * A conic spline of few control points in place of a freehand stroke, or of many noisy points. It
 * is an ordinary curve: its {@link #points} and {@link #style} build it again. Immutable.
 *
 * <p>Corners become sharp points. Spikes, tiny loops, the overlap of a closed stroke's ends and
 * stray points of dense noise are {@linkplain #leftOut left out}.
 *
 * @param <P> a point on the surface
 */
public final class Fit<P> {
  private static final int MAX_POINTS = Curves.MAX_VERTICES;

  private final FittedSpline<P> spline;
  private final List<String> warnings;

  private Fit(FittedSpline<P> spline, int given, double tolerance) {
    this.spline = spline;
    List<String> all = new ArrayList<>();
    if (spline.unreached() > tolerance) {
      all.add(
          "the fit is not within %s: a point is %s from the curve"
              .formatted(Rounding.text(tolerance, 6), Rounding.text(spline.unreached(), 3)));
    }
    if (!spline.leftOut().isEmpty()) {
      all.add(
          "the fit left out %s of %s points as noise; the farthest point is %s from the curve"
              .formatted(spline.leftOut().size(), given, Rounding.text(spline.distance(), 3)));
    }
    all.addAll(spline.curve().warnings());
    this.warnings = List.copyOf(all);
  }

  /**
   * Fits an open curve, whose ends are the very first and last points.
   *
   * @param points two or more, in order along the curve
   * @param tolerance the distance in space that the curve may be from them
   * @throws IllegalArgumentException if the tolerance is not above 0, or the points are too few,
   *     more than {@link Curves#MAX_VERTICES} or all at one place
   * @throws org.geoconic.mesh.NoAnswerException if no path joins two consecutive points
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public static <P> Fit<P> open(Surface<P> surface, List<P> points, double tolerance) {
    return of(surface, points, false, tolerance);
  }

  /** Fits a loop to three or more points, as {@link #open} does. The last may repeat the first. */
  public static <P> Fit<P> closed(Surface<P> surface, List<P> points, double tolerance) {
    return of(surface, points, true, tolerance);
  }

  /** Fits an {@link #open} or a {@link #closed} curve. */
  public static <P> Fit<P> of(
      Surface<P> surface, List<P> points, boolean closed, double tolerance) {
    if (!Range.POSITIVE.contains(tolerance)) {
      throw new IllegalArgumentException(
          "the tolerance of a fit must be a number above 0, not " + tolerance);
    }
    int fewest = closed ? 3 : 2;
    if (points.size() < fewest || points.size() > MAX_POINTS) {
      throw new IllegalArgumentException(
          "fitting %s curve takes from %s to %s points, not %s"
              .formatted(closed ? "a closed" : "an open", fewest, MAX_POINTS, points.size()));
    }
    return new Fit<>(
        Fitter.fit(surface, List.copyOf(points), closed, tolerance), points.size(), tolerance);
  }

  /** Returns the curve. */
  public Curve<P> curve() {
    return spline.curve();
  }

  /** Returns the control points. */
  public List<P> points() {
    return curve().controlPoints();
  }

  /** Returns the style, with the weights, joins and corners that were found. */
  public CurveStyle style() {
    return curve().style();
  }

  /** Returns the distance in space from the curve to the farthest given point, left out or not. */
  public double distance() {
    return spline.distance();
  }

  /** Returns the points, counted from 0, that lie beyond the tolerance and were taken for noise. */
  public List<Integer> leftOut() {
    return spline.leftOut();
  }

  /** Returns a line if the tolerance was missed, one if points were left out, and the curve's. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return "Fit[%s, distance %s]".formatted(Rounding.count(points().size(), "point"), distance());
  }
}
