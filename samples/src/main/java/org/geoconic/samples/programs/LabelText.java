package org.geoconic.samples.programs;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Labels as a file holds them: one number a line. */
final class LabelText {
  private LabelText() {}

  static String of(int[] labels) {
    return Arrays.stream(labels).mapToObj(label -> label + "\n").collect(Collectors.joining());
  }
}
