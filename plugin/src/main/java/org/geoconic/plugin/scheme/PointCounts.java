package org.geoconic.plugin.scheme;

/**
 * The numbers of control points that a scheme takes: minimum, minimum + step, and so on.
 *
 * @param minimum the fewest, 2 or more
 * @param step 1, or 2 where points come in pairs
 */
public record PointCounts(int minimum, int step) {
  /** Checks that the minimum makes an edge and that the step is positive. */
  public PointCounts {
    if (minimum < 2 || step < 1) {
      throw new IllegalArgumentException(
          "the minimum must be at least 2 and the step at least 1, not %s and %s"
              .formatted(minimum, step));
    }
  }

  /** Returns every count from a minimum up. */
  public static PointCounts atLeast(int minimum) {
    return new PointCounts(minimum, 1);
  }

  /** Returns the counts that make a whole number of arcs with two edges each. */
  public static PointCounts wholeArcs(boolean closed) {
    return new PointCounts(closed ? 4 : 3, 2);
  }

  /** Tells whether the scheme takes that many points. */
  public boolean allows(int count) {
    return count >= minimum && (count - minimum) % step == 0;
  }

  /** Returns the counts in words: "at least 3" or "3, 5, 7, ...". */
  @Override
  public String toString() {
    return step == 1
        ? "at least " + minimum
        : "%s, %s, %s, ...".formatted(minimum, minimum + step, minimum + 2 * step);
  }
}
