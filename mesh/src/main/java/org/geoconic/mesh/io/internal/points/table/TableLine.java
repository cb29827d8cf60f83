package org.geoconic.mesh.io.internal.points.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geoconic.mesh.internal.Cancellation;

/**
 * The text of one row, which is several lines if a quoted cell has line breaks. People mix
 * separators and add comments, so each row is found here before a CSV parser splits it.
 *
 * @param number the line on which it starts, from 1
 * @param commentStart where a comment after the cells begins, or the text's length
 */
record TableLine(int number, String text, int commentStart) {
  private static final int LONGEST = 1 << 20;
  private static final Pattern ODD_SPACE = Pattern.compile("[\\p{Zs}\\x1A\\uFEFF\\u200B]");
  private static final Pattern BRACKETED = Pattern.compile("\\s*+[(\\[]([^(]*)[)\\]],?\\s*");
  private static final Pattern QUOTED =
      Pattern.compile("(?<![^,;\\t ])\"[^\"]*+(?:\"\"[^\"]*+)*+\"");
  private static final Pattern OPENING_QUOTE = Pattern.compile("(?:^|[,;\\t]) *+\"");
  private static final Pattern SEPARATOR = Pattern.compile("[,;\\t]");

  /** A spreadsheet's error, such as #REF!, is a cell; so is a heading # before x. */
  private static final String HASH =
      "#(?![,;\\t]x[,;\\t]|div/0!|n/a\\b|name\\?|(?:num|ref|value)!)";

  private static final Pattern LEADING_HASH = Pattern.compile("(?i)\\s*+\"?" + HASH);
  private static final Pattern LATER_HASH = Pattern.compile("(?i)\\s" + HASH);

  /** Divides a text into its rows, and drops blank ones. */
  static List<TableLine> all(String text) throws IOException {
    var all = new ArrayList<TableLine>();
    int number = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      Cancellation.check();
      int first = ++number;
      var row = new StringBuilder(plain(lines.next(), first));
      boolean open = opensQuote(of(first, row.toString()));
      while (open) {
        if (!lines.hasNext() || row.length() > LONGEST) {
          throw new IOException(
              "line " + first + ": a quotation mark opens a cell that never ends");
        }
        String more = plain(lines.next(), ++number);
        row.append('\n').append(more);
        open = endsInQuote('"' + more);
      }
      if (!row.toString().isBlank()) {
        all.add(of(first, row.toString()));
      }
    }
    return all;
  }

  static TableLine of(int number, String text) {
    return new TableLine(number, text, commentStart(text));
  }

  /** Blanks out what stands between quotation marks. */
  static String masked(String text) {
    return text.indexOf('"') < 0
        ? text
        : QUOTED
            .matcher(text)
            .replaceAll(cell -> '"' + "_".repeat(cell.group().length() - 2) + '"');
  }

  /** Tells whether the row begins with a {@code #}, as a comment does and a label may. */
  boolean startsWithHash() {
    return LEADING_HASH.matcher(text).lookingAt();
  }

  boolean hasComment() {
    return commentStart < text.length();
  }

  /** Returns the cells' text, without brackets round it all. */
  String uncommented() {
    String cells = text.substring(0, commentStart);
    Matcher tuple = BRACKETED.matcher(cells);
    return tuple.matches() ? tuple.group(1) : cells;
  }

  private static String plain(String line, int number) throws IOException {
    if (line.length() > LONGEST) {
      throw new IOException(
          "line " + number + ": it is longer than the limit of " + LONGEST + " characters");
    }
    return ODD_SPACE.matcher(line).replaceAll(" ").replace('\u2212', '-');
  }

  private static boolean opensQuote(TableLine line) {
    return line.text.indexOf('"') >= 0
        && !line.text.stripLeading().startsWith("#")
        && endsInQuote(line.text.substring(0, line.commentStart));
  }

  private static boolean endsInQuote(String text) {
    String closed = QUOTED.matcher(text).replaceAll("_");
    return OPENING_QUOTE.matcher(closed).find();
  }

  /** In {@code Tooth #11,0,0,0} the point comes after the {@code #}, which is thus no comment. */
  private static int commentStart(String text) {
    if (text.indexOf('#') < 0) {
      return text.length();
    }
    String bare = masked(text);
    Matcher hash = LATER_HASH.matcher(bare);
    int from = 0;
    int before = 0;
    int after = dataWords(text);
    while (hash.find()) {
      int passed = dataWords(text.substring(from, hash.start()));
      before += passed;
      after -= passed;
      from = hash.start();
      boolean spaced = bare.startsWith("# ", from + 1);
      boolean inLabel =
          before < 2 && after >= 2 && (!spaced || (before == 0 && SEPARATOR.matcher(bare).find()));
      if (!inLabel) {
        return from;
      }
    }
    return text.length();
  }

  private static int dataWords(String text) {
    return Arrays.stream(text.split("[\\s,;\"()\\[\\]]+"))
        .mapToInt(word -> TableRow.isNamedPoint(word) ? 2 : Decimals.isNumber(word) ? 1 : 0)
        .sum();
  }
}
