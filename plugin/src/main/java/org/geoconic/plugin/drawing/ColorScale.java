package org.geoconic.plugin.drawing;

/**
 * The range of numbers that {@link Palette#ramp} stands for, as a colour bar shows it.
 *
 * @param min the number at the light end
 * @param max the number at the dark end
 */
public record ColorScale(double min, double max) {
  /**
   * Checks the range.
   *
   * @throws IllegalArgumentException unless it is finite and in order
   */
  public ColorScale {
    if (!(min <= max && Double.isFinite(max - min))) {
      throw new IllegalArgumentException(
          "colours cannot span the range from %s to %s".formatted(min, max));
    }
  }

  /** Returns where a value lies between {@link #min}, at 0, and {@link #max}, at 1. */
  public double fraction(double value) {
    return max > min ? (value - min) / (max - min) : 0;
  }

  /** Returns a value's colour, or {@link Palette#MISSING} if it is not finite. */
  public int color(double value) {
    return Double.isFinite(value) ? Palette.ramp(fraction(value)) : Palette.MISSING;
  }
}
