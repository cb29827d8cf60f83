package org.geoconic.plugin.scheme;

/**
 * The finite numbers between two bounds.
 *
 * @param min the lower bound
 * @param includesMin whether the lower bound is allowed
 * @param max the upper bound, which may be infinite
 * @param includesMax whether the upper bound is allowed
 */
public record Range(double min, boolean includesMin, double max, boolean includesMax) {
  /** Greater than 0. */
  public static final Range POSITIVE = new Range(0, false, Double.POSITIVE_INFINITY, false);

  /** Strictly between 0 and 1. */
  public static final Range FRACTION = new Range(0, false, 1, false);

  /** Returns the range that includes both bounds. */
  public static Range closed(double min, double max) {
    return new Range(min, true, max, true);
  }

  /** Tells whether a number is in the range. */
  public boolean contains(double value) {
    return Double.isFinite(value)
        && (includesMin ? value >= min : value > min)
        && (includesMax ? value <= max : value < max);
  }

  /** Returns the range in words, such as "from 1 to 5" or "above 0". */
  @Override
  public String toString() {
    if (includesMin && includesMax) {
      return "from " + NumberSpelling.format(min) + " to " + NumberSpelling.format(max);
    }
    String lower = (includesMin ? "at least " : "above ") + NumberSpelling.format(min);
    String upper = (includesMax ? " and at most " : " and below ") + NumberSpelling.format(max);
    return Double.isInfinite(max) ? lower : lower + upper;
  }
}
