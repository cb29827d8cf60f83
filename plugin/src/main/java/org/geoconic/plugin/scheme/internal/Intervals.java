package org.geoconic.plugin.scheme.internal;

import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

/** The knot intervals of a polygon's edges. They wrap if it is closed, and mirror at open ends. */
public final class Intervals {
  private final double[] values;
  private final boolean closed;

  /** Takes over the array. */
  public Intervals(double[] values, boolean closed) {
    this.values = values;
    this.closed = closed;
  }

  /** Returns the interval of an edge, or of a ghost edge beyond an end. */
  public double get(int edge) {
    int n = values.length;
    int i = Math.floorMod(edge, closed ? n : 2 * n);
    return values[i < n ? i : 2 * n - 1 - i];
  }

  /** Returns the fraction at which to split an interval so that neighbours grow more alike. */
  public double equalizing(int edge) {
    double before = Math.sqrt(get(edge - 1) + get(edge));
    double after = Math.sqrt(get(edge) + get(edge + 1));
    return before / (before + after);
  }

  /** Returns the intervals after each has been split in two at its fraction. */
  public Intervals split(IntToDoubleFunction fraction) {
    double[] parts = new double[2 * values.length];
    for (int i = 0; i < values.length; i++) {
      double e = fraction.applyAsDouble(i);
      parts[2 * i] = e * values[i];
      parts[2 * i + 1] = (1 - e) * values[i];
    }
    return new Intervals(parts, closed);
  }

  /** Tells whether all are equal. */
  public boolean isUniform() {
    return DoubleStream.of(values).allMatch(value -> value == values[0]);
  }
}
