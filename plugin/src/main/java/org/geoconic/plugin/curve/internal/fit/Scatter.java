package org.geoconic.plugin.curve.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.Surface;

/**
 * The noise in the points, and the test that tells it from shape.
 *
 * @param tolerance the distance to keep
 * @param deviation the noise's standard deviation, or 0 if the points are to be taken as they are
 */
record Scatter(double tolerance, double deviation) {
  private static final int FEWEST_POINTS = 40;
  private static final int PROBES = 400;

  /** The median of the measure below, in standard deviations of normal noise. */
  private static final double MEDIAN = 0.6745 * Math.sqrt(3);

  /** In tolerances: larger wiggles are shape, and points further apart each count. */
  private static final double LARGEST = 0.5;

  /** So many points cannot be followed by few control points, so more of them counts as noise. */
  private static final int MANY_POINTS = 500;

  private static final double LARGEST_AMONG_MANY = 2;

  private static final double DENSE = 6;

  /** A mean miss means nothing below so many of its standard deviations, or so many tolerances. */
  private static final double SIGNIFICANT = 4.5;

  private static final double SLIGHT = 0.25;

  /** In tolerances: a lone miss beyond the noise is worth reaching for up to here. */
  private static final double STRAY = 1.5;

  static <P> Scatter of(Surface<P> surface, List<P> points, List<Vector3D> at, double tolerance) {
    if (points.size() < FEWEST_POINTS) {
      return new Scatter(tolerance, 0);
    }
    // Neighbours lie equally far beside their chords on a smooth curve, so the difference is noise.
    IntToDoubleFunction wiggle =
        i -> {
          Vector3D normal = surface.normal(points.get(i));
          return Math.abs(beside(at, i, normal) - beside(at, i + 1, normal));
        };
    double deviation = median(at.size(), wiggle) / MEDIAN;
    double spacing = median(at.size(), i -> at.get(i).distance(at.get(i + 1)));
    double largest = points.size() < MANY_POINTS ? LARGEST : LARGEST_AMONG_MANY;
    boolean noisy = deviation <= largest * tolerance && spacing <= DENSE * tolerance;
    return new Scatter(tolerance, noisy ? deviation : 0);
  }

  /** Returns the size of the smallest thing that the points can be said to show. */
  double grain() {
    return Math.max(tolerance, 4 * deviation);
  }

  /**
   * Tells whether the signed misses of consecutive points are only noise: with lone strays set
   * aside, no run of them lies to one side by more than chance would have it.
   */
  boolean explains(double[] misses) {
    int count = misses.length;
    if (deviation == 0 || count < 3) {
      return false;
    }
    double[] sums = new double[count + 1];
    for (int i = 0; i < count; i++) {
      double miss = Math.abs(misses[i]);
      if (miss > Math.max(0.9 * tolerance, SIGNIFICANT * deviation) && miss < STRAY * tolerance) {
        return false;
      }
      int k = Math.max(1, Math.min(count - 2, i));
      double low = Math.min(misses[k - 1], misses[k + 1]);
      double high = Math.max(misses[k - 1], misses[k + 1]);
      sums[i + 1] = sums[i] + Math.max(low, Math.min(high, misses[k]));
    }
    for (int run = 1; run <= count; run *= 2) {
      double chance = Math.max(SLIGHT * tolerance, SIGNIFICANT * deviation / Math.sqrt(run));
      for (int i = run; i <= count; i++) {
        if (Math.abs(sums[i] - sums[i - run]) > run * chance) {
          return false;
        }
      }
    }
    return true;
  }

  private static double beside(List<Vector3D> at, int i, Vector3D normal) {
    Vector3D left = normal.cross(at.get(i - 2).vectorTo(at.get(i + 2))).normalizeOrNull();
    return left == null
        ? 0
        : left.dot(
            at.get(i).subtract(at.get(i - 2)).add(-0.5, at.get(i - 2).vectorTo(at.get(i + 2))));
  }

  private static double median(int points, IntToDoubleFunction measure) {
    int stride = 1 + points / PROBES;
    double[] values =
        IntStream.iterate(2, i -> i < points - 3, i -> i + stride).mapToDouble(measure).toArray();
    Arrays.sort(values);
    return values[values.length / 2];
  }
}
