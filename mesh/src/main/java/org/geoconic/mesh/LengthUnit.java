package org.geoconic.mesh;

/** The length that a coordinate of 1 stands for. */
public enum LengthUnit {
  /** A thousandth of a millimetre. */
  MICROMETER("um", 1),

  /** The usual unit of scans and prints. */
  MILLIMETER("mm", 1_000),

  /** Ten millimetres. */
  CENTIMETER("cm", 10_000),

  /** The unit of glTF. */
  METER("m", 1_000_000),

  /** 25.4 millimetres. */
  INCH("in", 25_400),

  /** Twelve inches. */
  FOOT("ft", 304_800);

  private final String symbol;
  private final double micrometers;

  LengthUnit(String symbol, double micrometers) {
    this.symbol = symbol;
    this.micrometers = micrometers;
  }

  /** Returns the abbreviation in ASCII, such as {@code mm}. */
  public String symbol() {
    return symbol;
  }

  /** Returns how many of another unit make one of this: 25.4 for an inch in millimetres. */
  public double in(LengthUnit other) {
    return micrometers / other.micrometers;
  }
}
