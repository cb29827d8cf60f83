package org.geoconic.plugin.drawing;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.drawing.internal.Ticks;

/**
 * A number for each vertex, shown through {@link Palette#ramp} with isolines at the multiples of a
 * round step. A triangle with a value that is not finite is not covered. Immutable.
 */
public final class ScalarField {
  private static final int MOST_ISOLINES = 30;

  private final double[] values;
  private final ColorScale scale;
  private final boolean hasIsolines;
  private final double isolineStep;

  private ScalarField(double[] values, boolean hasIsolines, int isolines) {
    DoubleSummaryStatistics finite =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    double min = finite.getCount() == 0 ? 0 : finite.getMin();
    double max = finite.getCount() == 0 ? 0 : finite.getMax();
    this.values = values;
    this.scale = new ColorScale(min, max);
    this.hasIsolines = hasIsolines;
    this.isolineStep =
        isolines > 0 && max > min
            ? (max - min) / (isolines + 1.0)
            : Ticks.between(min, max, MOST_ISOLINES).step();
  }

  /** Copies one value for each vertex. */
  public static ScalarField of(double[] values) {
    return new ScalarField(values.clone(), true, 0);
  }

  /**
   * Replaces the round step by the one that divides the range into one part more than the count. A
   * field that starts at 0, as a distance does, then has that many isolines.
   *
   * @throws IllegalArgumentException if the count is not positive
   */
  public ScalarField withIsolines(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("there must be at least 1 isoline, not " + count);
    }
    return new ScalarField(values, true, count);
  }

  /** Shows the colours alone, as suits measured data that is too rough for isolines. */
  public ScalarField withoutIsolines() {
    return new ScalarField(values, false, 0);
  }

  /** Tells whether isolines are shown. */
  public boolean hasIsolines() {
    return hasIsolines;
  }

  /** Returns the range from {@link #min} to {@link #max}. */
  public ColorScale scale() {
    return scale;
  }

  /** Returns the number of values. */
  public int size() {
    return values.length;
  }

  /** Returns a vertex's value. */
  public double value(int vertex) {
    return values[vertex];
  }

  /** Tells whether all three values of a triangle are finite, so that the field shows on it. */
  public boolean covers(TriangleMesh mesh, int face) {
    return Double.isFinite(values[mesh.corner(face, 0)])
        && Double.isFinite(values[mesh.corner(face, 1)])
        && Double.isFinite(values[mesh.corner(face, 2)]);
  }

  /** Returns the least finite value, or 0 if there is none. */
  public double min() {
    return scale.min();
  }

  /** Returns the greatest finite value, or 0 if there is none. */
  public double max() {
    return scale.max();
  }

  /** Returns where a value lies between {@link #min}, at 0, and {@link #max}, at 1. */
  public double fraction(double value) {
    return scale.fraction(value);
  }

  /** Returns the step between isolines; by default 1, 2 or 5 times a power of ten. */
  public double isolineStep() {
    return isolineStep;
  }
}
