package org.geoconic.plugin.curve;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.geoconic.plugin.scheme.Range;

/** When refinement stops: the part of a {@link CurveStyle} that {@link Refiner} reads. */
record Stopping(OptionalInt levels, OptionalDouble tolerance, boolean denseLimit) {
  static final Stopping DEFAULT = new Stopping(OptionalInt.empty(), OptionalDouble.empty(), true);

  Stopping {
    if (levels.orElse(0) < 0 || levels.orElse(0) > CurveStyle.MAX_LEVELS) {
      throw new IllegalArgumentException(
          "levels must be from 0 to %s, not %s"
              .formatted(CurveStyle.MAX_LEVELS, levels.getAsInt()));
    }
    if (!Range.POSITIVE.contains(tolerance.orElse(1))) {
      throw new IllegalArgumentException(
          "the tolerance must be a number above 0, not " + tolerance.getAsDouble());
    }
  }

  String describe() {
    return (levels.isPresent() ? ", " + levels.getAsInt() + " levels" : "")
        + (tolerance.isPresent() ? ", tolerance " + tolerance.getAsDouble() : "");
  }
}
