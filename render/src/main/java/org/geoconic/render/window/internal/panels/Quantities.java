package org.geoconic.render.window.internal.panels;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geoconic.mesh.internal.Rounding;
import org.geoconic.plugin.editor.Editor;
import org.geoconic.plugin.editor.Notice;

/** Numbers as the panels show them and as users type them. */
final class Quantities {
  /** The significant digits of a length or an area. */
  private static final int DIGITS = 5;

  private static final String DECIMAL = "(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][-+]?\\d+)?";
  private static final Pattern NUMBER =
      Pattern.compile("([-+]?" + DECIMAL + ")(?:/(" + DECIMAL + "))?");

  private Quantities() {}

  static String text(double value) {
    return Rounding.text(value, DIGITS);
  }

  static String text(double value, String unit) {
    return (text(value) + " " + unit).strip();
  }

  static String text(List<Double> values) {
    return values.stream().map(Quantities::text).collect(Collectors.joining(", "));
  }

  /** Reads a number or a fraction, which the mesh's unit may follow. */
  static double number(String text, String unit) {
    String bare = text.strip().replace('−', '-');
    if (bare.endsWith(unit)) {
      bare = bare.substring(0, bare.length() - unit.length()).strip();
    }
    Matcher parts = NUMBER.matcher(bare);
    double value = Double.NaN;
    if (parts.matches()) {
      double divisor = parts.group(2) == null ? 1 : Double.parseDouble(parts.group(2));
      value = Double.parseDouble(parts.group(1)) / divisor;
    }
    if (!Double.isFinite(value)) {
      throw new NumberFormatException("'" + text.strip() + "' is not a number such as 1.5 or 3/2");
    }
    return value;
  }

  /** Reads numbers between commas. A blank text has none. */
  static double[] numbers(String text, String unit) {
    return text.isBlank()
        ? new double[0]
        : Stream.of(text.split(",", -1)).mapToDouble(part -> number(part, unit)).toArray();
  }

  /** Makes a field show what is wrong with a number as the editor's notice. */
  static Consumer<String> reporting(Editor editor, Consumer<String> accept) {
    return text -> {
      try {
        accept.accept(text);
      } catch (NumberFormatException e) {
        editor.tell(new Notice(Notice.Severity.ERROR, String.valueOf(e.getMessage())));
      }
    };
  }
}
