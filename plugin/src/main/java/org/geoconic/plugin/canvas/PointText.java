package org.geoconic.plugin.canvas;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * The numbers in a written point.
 *
 * @param text the point as it was written
 * @param expected the forms that the surface takes, for error messages
 */
record PointText(String text, String expected) {
  /** Stricter than {@link Double#parseDouble}, which also takes "NaN", "1d" and hexadecimal. */
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

  private static final int LONGEST_QUOTE = 80;

  /** Writes numbers so that they read back exactly. */
  static String join(double... numbers) {
    return Arrays.stream(numbers)
        .mapToObj(Double::toString)
        .map(number -> number.endsWith(".0") ? number.substring(0, number.length() - 2) : number)
        .collect(Collectors.joining(","));
  }

  /** Reads the text as x,y,z, or as x,y where z may be left out. */
  Vector3D position(boolean zIsOptional) {
    boolean planar = zIsOptional && text.indexOf(',') == text.lastIndexOf(',');
    return Vector3D.of(Arrays.copyOf(numbers(text, planar ? 2 : 3), 3));
  }

  /** Reads a part of the text as so many finite numbers with commas between them. */
  double[] numbers(String part, int count) {
    String[] words = part.split(",", -1);
    if (words.length != count) {
      throw refusal("write " + expected);
    }
    double[] numbers = new double[count];
    for (int i = 0; i < count; i++) {
      // Text that is copied from a page may have a typographic minus.
      String word = words[i].strip().replace('\u2212', '-');
      numbers[i] = DECIMAL.matcher(word).matches() ? Double.parseDouble(word) : Double.NaN;
      if (!Double.isFinite(numbers[i])) {
        throw refusal(quote(word) + " is not a finite number; write " + expected);
      }
    }
    return numbers;
  }

  /** Reads the number of a vertex or a triangle. */
  int index(String digits) {
    try {
      return Integer.parseInt(digits);
    } catch (NumberFormatException tooLarge) {
      throw refusal("its number is out of range");
    }
  }

  private IllegalArgumentException refusal(String reason) {
    return new IllegalArgumentException(quote(text) + " is not a point: " + reason);
  }

  private static String quote(String words) {
    boolean fits = words.length() <= LONGEST_QUOTE;
    return "'" + (fits ? words : words.substring(0, LONGEST_QUOTE) + "...") + "'";
  }
}
