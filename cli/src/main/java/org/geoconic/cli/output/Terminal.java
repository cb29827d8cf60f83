package org.geoconic.cli.output;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.geoconic.mesh.internal.Rounding;

/** Where a command talks: results on standard output, everything else on standard error. */
public final class Terminal {
  private static final int SHOWN_DIGITS = 9;

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean showsProgress;
  private final List<String> held = new ArrayList<>();

  public Terminal(PrintWriter out, PrintWriter err, boolean showsProgress) {
    this.out = out;
    this.err = err;
    this.showsProgress = showsProgress;
  }

  /** Writes a measure for people; {@code --json} has all its digits. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = Rounding.decimal(value, SHOWN_DIGITS);
    return Math.abs(value) >= 1 && Math.abs(value) < 1e15
        ? rounded.toPlainString()
        : rounded.toString();
  }

  /** Returns standard output. */
  public PrintWriter out() {
    return out;
  }

  /** Prints a line of the result. */
  public void say(String line) {
    out.println(line);
  }

  /** Prints rows of the result in columns. */
  public void table(List<List<String>> rows) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    for (List<String> row : rows) {
      var line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        line.append(oneLine(row.get(i))).append(" ".repeat(widths[i] + 2 - row.get(i).length()));
      }
      say(line.toString().stripTrailing());
    }
  }

  /** Keeps a warning until the command has succeeded, so that a failure stays a single line. */
  public void warn(String warning) {
    if (!held.contains(warning)) {
      held.add(warning);
    }
  }

  /** Prints one line on standard error now. */
  public void note(String message) {
    err.println("geoconic: " + oneLine(message));
    err.flush();
  }

  /** Starts a progress bar, which appears only on a terminal and only if the work takes long. */
  public ProgressLine progress(String task) {
    return new ProgressLine(task, showsProgress ? err : null);
  }

  /** Prints the warnings and flushes the result. */
  public void finish() throws IOException {
    out.flush(); // or a warning would land inside the last line on a terminal
    held.forEach(warning -> note("warning: " + warning));
    if (out.checkError()) {
      throw new IOException("cannot write to standard output");
    }
  }

  /** Names in files can hold line breaks and escape sequences. */
  private static String oneLine(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
