package org.geoconic.plugin.scheme;

import java.math.BigDecimal;

/** Numbers as parameters spell them, in any locale and without loss. */
final class NumberSpelling {
  private NumberSpelling() {}

  /** Reads a decimal or a fraction such as 1/16; anything else is NaN, which no range contains. */
  static double parse(String text) {
    int slash = text.indexOf('/');
    return slash < 0
        ? decimal(text)
        : decimal(text.substring(0, slash)) / decimal(text.substring(slash + 1));
  }

  static String format(double value) {
    double size = Math.abs(value);
    return value == 0 || (size > 1e-7 && size < 1e15)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  private static double decimal(String text) {
    try {
      return new BigDecimal(text.strip()).doubleValue();
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
