package org.geoconic.plugin.curve;

import java.util.List;
import java.util.Objects;

/** What a curve is shown as: the part of a {@link CurveStyle} that leaves its own shape alone. */
record Showing(String name, boolean hidden, List<Double> offsets) {
  static final Showing PLAIN = new Showing("", false, List.of(0.0));

  Showing {
    Objects.requireNonNull(name);
    if (offsets.isEmpty() || offsets.size() > CurveStyle.MAX_OFFSETS) {
      throw new IllegalArgumentException(
          "a curve takes from 1 to %s offsets, not %s"
              .formatted(CurveStyle.MAX_OFFSETS, offsets.size()));
    }
    // Adding 0 turns -0 into 0.
    offsets = offsets.stream().map(distance -> requireOffset(distance) + 0.0).toList();
    if (offsets.stream().distinct().count() < offsets.size()) {
      throw new IllegalArgumentException("the offsets " + offsets + " repeat a distance");
    }
  }

  static double requireOffset(double distance) {
    if (!Double.isFinite(distance)) {
      throw new IllegalArgumentException("an offset must be a finite number, not " + distance);
    }
    return distance;
  }

  String describe() {
    return (offsets.equals(PLAIN.offsets) ? "" : ", offsets " + offsets)
        + (name.isEmpty() ? "" : ", named '" + name + "'")
        + (hidden ? ", hidden" : "");
  }
}
