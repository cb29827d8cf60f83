package org.geoconic.render.window.internal.panels;

import java.math.BigDecimal;
import java.math.MathContext;
import org.geoconic.plugin.drawing.internal.Ticks;

/** Readouts as the panels show them, the same in every locale. */
final class Readouts {
  private Readouts() {}

  /** Writes a length or an area with five digits. */
  static String measure(double value) {
    return Ticks.label(rounded(value, 5));
  }

  static double rounded(double value, int digits) {
    return new BigDecimal(value, new MathContext(digits)).doubleValue();
  }

  static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
