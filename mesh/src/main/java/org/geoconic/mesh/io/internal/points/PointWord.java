package org.geoconic.mesh.io.internal.points;

/** A point as the command line spells it, and where its file has it. */
public record PointWord(String text, String place) {
  /** Changes the sign of a number without rounding it, to go between RAS and LPS. */
  static String negate(String number) {
    return number.startsWith("-") ? number.substring(1) : "-" + number.replaceFirst("^\\+", "");
  }
}
