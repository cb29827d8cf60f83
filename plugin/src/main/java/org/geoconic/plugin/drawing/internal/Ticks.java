package org.geoconic.plugin.drawing.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.geoconic.mesh.internal.Rounding;

/** Round numbers within a range, for the marks of an axis or a colour bar. Immutable. */
public final class Ticks {
  private final double step;
  private final List<Double> values;

  private Ticks(double step, List<Double> values) {
    this.step = step;
    this.values = values;
  }

  /**
   * Chooses the finest round step that divides a range into no more than so many parts.
   *
   * @throws IllegalArgumentException unless the range is finite and in order, and parts is positive
   */
  public static Ticks between(double min, double max, int parts) {
    if (!(min <= max && Double.isFinite(max - min) && parts > 0)) {
      throw new IllegalArgumentException(
          "cannot divide the range from %s to %s into %s parts".formatted(min, max, parts));
    }
    double rough = (max - min) / parts;
    if (rough < Double.MIN_NORMAL) {
      return new Ticks(1, List.of(min));
    }
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double ratio = rough / power;
    double step = power * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
    double first = Math.ceil(min / step);
    return new Ticks(
        step,
        IntStream.rangeClosed(0, parts)
            .mapToObj(i -> (first + i) * step)
            .filter(value -> value <= max + 1e-9 * step)
            .toList());
  }

  /** Returns the step: 1, 2 or 5 times a power of ten. */
  public double step() {
    return step;
  }

  /** Returns the step's multiples within the range, in order; an empty range gives its value. */
  public List<Double> values() {
    return values;
  }

  /** Writes a mark's value briefly, the same in every locale, as in 0.25, 1200 or 5e-9. */
  public static String label(double value) {
    return Rounding.text(value, 9);
  }
}
