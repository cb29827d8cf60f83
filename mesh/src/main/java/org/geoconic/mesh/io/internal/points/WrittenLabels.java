package org.geoconic.mesh.io.internal.points;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geoconic.mesh.Channel;
import org.geoconic.mesh.io.internal.FileErrors;

/**
 * The content of a file of labels.
 *
 * @param numbers one for each face or vertex, in order
 * @param domain which of those, if a header says
 * @param names of the numbers that the file names
 */
public record WrittenLabels(
    List<Integer> numbers, Optional<Channel.Domain> domain, Map<Integer, String> names) {
  /** One row of a legend, at a place in its file. The name and the colour may be empty. */
  public record Entry(int number, String name, String color, String place) {}

  private static final int LONGEST_NUMBER = 40;

  /** Returns labels with no header. */
  public static WrittenLabels bare(List<Integer> numbers) {
    return new WrittenLabels(numbers, Optional.empty(), Map.of());
  }

  /** Reads a whole number, also as programs write reals: 3.0, 3,0 or 3.000e+00. */
  public static Optional<Integer> whole(String text) {
    try {
      return text.length() > LONGEST_NUMBER
          ? Optional.empty()
          : Optional.of(new BigDecimal(text.replace(',', '.')).intValueExact());
    } catch (NumberFormatException | ArithmeticException notWhole) {
      return Optional.empty();
    }
  }

  /** Reads a whole number, or refuses the text and names its place. */
  public static int label(String text, String place) throws IOException {
    return whole(text)
        .orElseThrow(
            () ->
                new IOException(
                    "%s: expected a whole number of 32 bits, but found %s"
                        .formatted(place, text.isEmpty() ? "nothing" : FileErrors.quote(text))));
  }
}
