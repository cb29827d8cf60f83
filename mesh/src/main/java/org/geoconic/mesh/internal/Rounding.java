package org.geoconic.mesh.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as people read them, the same in every locale. */
public final class Rounding {
  /** From this power of ten on, a label is shorter with an exponent. */
  private static final int LARGEST_PLAIN = 6;

  private static final int SMALLEST_PLAIN = -4;

  private Rounding() {}

  /** Rounds a finite value to so many significant digits, and drops trailing zeros. */
  public static BigDecimal decimal(double value, int digits) {
    return new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
  }

  /** Writes a value briefly with at most so many significant digits, as in 0.25, 1200 or 5e-9. */
  public static String text(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = decimal(value, digits);
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= SMALLEST_PLAIN && exponent < LARGEST_PLAIN
        ? rounded.toPlainString()
        : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  /** Writes "1 curve" or "2 curves". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
