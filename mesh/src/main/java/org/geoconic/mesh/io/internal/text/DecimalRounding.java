package org.geoconic.mesh.io.internal.text;

/** Turns digits that were already scanned into the nearest double, in the usual cases. */
final class DecimalRounding {
  /** So many digits fit a long. */
  static final int MOST_DIGITS = 18;

  /** All that a double holds exactly. */
  private static final double[] POWERS_OF_TEN = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  /** Far more than the relative error of a correction. */
  private static final double DOUBT = 1e-9;

  private DecimalRounding() {}

  /** Returns digits / 10^decimals, correctly rounded, or NaN where a full parser must decide. */
  static double of(long digits, int decimals) {
    if (decimals >= POWERS_OF_TEN.length) {
      return Double.NaN;
    }
    double power = POWERS_OF_TEN[decimals];
    double rounded = (double) digits;
    double quotient = rounded / power;
    if (digits <= 1L << 53) {
      // Both numbers are exact as doubles, so the one division rounds correctly.
      return quotient;
    }
    double product = quotient * power;
    double remainder = (rounded - product) - productError(quotient, power, product);
    double correction = (remainder + (double) (digits - (long) rounded)) / power;
    double value = quotient + correction * (1 - DOUBT);
    return value == quotient + correction * (1 + DOUBT) ? value : Double.NaN;
  }

  /** Dekker's exact product. {@link Math#fma} is very slow on a processor that lacks it. */
  private static double productError(double a, double b, double product) {
    double aHigh = upperHalf(a);
    double bHigh = upperHalf(b);
    double aLow = a - aHigh;
    double bLow = b - bHigh;
    return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
  }

  private static double upperHalf(double value) {
    double scaled = value * (0x1p27 + 1);
    return scaled - (scaled - value);
  }
}
