package org.geoconic.mesh.io.internal.points.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.points.PointWord;

/**
 * One line of a table, split into cells.
 *
 * @param separator a semicolon, tab, comma or space
 * @param cells trimmed and unquoted, without the empty ones at the end
 */
record TableRow(TableLine source, char separator, List<String> cells) {
  private static final Pattern NAMED_POINT = Pattern.compile("[vV]\\d+|[fF]\\d+:.*");
  private static final Pattern FACE_START = Pattern.compile("[fF]\\d+: *[-+.\\d][^,]*");
  private static final Pattern BLANKS_AT_COMMA = Pattern.compile("(?<! ) *+([,:]) *+");
  private static final Pattern WORD_THEN_COMMA =
      Pattern.compile("(?s)(?:[vV]\\d+|\"_*\"|[fF]\\d+:[^, ]*,[^, ]*,[^, ]*),.*");
  private static final Map<Character, CSVFormat> FORMATS =
      Map.of(',', format(','), ';', format(';'), '\t', format('\t'), ' ', format(' '));

  /** Splits a line of one point: commas separate, unless something stronger does. */
  static TableRow ofPoint(TableLine line) {
    String text = line.uncommented();
    String bare = TableLine.masked(text);
    char separator = firstOf(";\t,", bare);
    return split(line, text, separator == '\t' && bare.contains(",\t") ? ',' : separator);
  }

  /** Splits a line of two points: here spaces go before commas, which each point may hold. */
  static TableRow ofPair(TableLine line) {
    String tight = BLANKS_AT_COMMA.matcher(line.uncommented()).replaceAll("$1").strip();
    String bare = TableLine.masked(tight);
    char separator = firstOf(WORD_THEN_COMMA.matcher(bare).matches() ? ";\t," : ";\t ,", bare);
    // People line up columns with runs of tabs and spaces.
    return separator == '\t'
        ? split(line, tight.replace('\t', ' '), ' ')
        : split(line, tight, separator);
  }

  /** Tells whether a cell names a vertex or a place on a triangle. */
  static boolean isNamedPoint(String cell) {
    return NAMED_POINT.matcher(cell).matches();
  }

  /** Tells whether one cell holds a whole point. */
  static boolean isWholePoint(String cell) {
    return isNamedPoint(cell) || new PointWord(cell, "", "").position().isPresent();
  }

  /** Returns a cell that holds a whole point as the command line spells it. */
  static String tidy(String cell) {
    return isNamedPoint(cell)
        ? cell.replace(" ", "").toLowerCase(Locale.ROOT)
        : cell.replace(", ", ",");
  }

  /**
   * Splits again as the header is split, if that fits: a note may hold another separator, and a
   * label a {@code #}.
   */
  TableRow under(TableRow header) {
    TableRow cut =
        separator == header.separator
            ? this
            : split(source, source.uncommented(), header.separator);
    if (source.hasComment() && header.separator != ' ') {
      TableRow whole = split(source, source.text(), header.separator);
      int last = Math.max(0, cut.size() - 1);
      String before = cut.cell(last);
      boolean followsData =
          !before.equals(whole.cell(last))
              && (Decimals.isNumber(before)
                  || (isWholePoint(before) && whole.size() - cut.size() < 3));
      if (!followsData && whole.size() <= header.size() && whole.isPoint()) {
        return whole;
      }
    }
    boolean fits = cut.size() == header.size() || (cut.size() < header.size() && cut.isPoint());
    boolean weaker = header.separator == ' ' && separator != ' ';
    return fits && (!weaker || cut.numberCount() > numberCount()) ? cut : this;
  }

  /** Tells whether the row has a named point or some numbers, as no title does. */
  boolean isPoint() {
    return cells.stream().anyMatch(TableRow::isNamedPoint) || numberCount() >= 2;
  }

  long numberCount() {
    return cells.stream().filter(Decimals::isNumber).count();
  }

  int size() {
    return cells.size();
  }

  /** Returns a cell, or "" if the row has no such column. */
  String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  TableRow with(List<String> others) {
    return new TableRow(source, separator, others);
  }

  /** Returns the cells from one column up to another. */
  TableRow slice(int from, int to) {
    return with(cells.subList(Math.min(from, size()), Math.min(to, size())));
  }

  String place() {
    return "line " + source.number();
  }

  String quoted() {
    return FileErrors.quote(source.text().strip());
  }

  IOException error(String problem) {
    return new IOException(place() + ": " + problem);
  }

  private static char firstOf(String separators, String text) {
    for (int i = 0; i < separators.length(); i++) {
      if (text.strip().indexOf(separators.charAt(i)) >= 0) {
        return separators.charAt(i);
      }
    }
    return ' ';
  }

  private static CSVFormat format(char separator) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(separator)
        .setIgnoreSurroundingSpaces(true)
        .setTrailingData(true)
        .setLenientEof(true)
        .get();
  }

  private static TableRow split(TableLine line, String text, char separator) {
    var cells = new ArrayList<String>();
    try (var parser = CSVParser.parse(text, FORMATS.get(separator))) {
      parser.forEach(record -> record.forEach(cell -> cells.add(cell.strip())));
    } catch (IOException e) {
      throw new UncheckedIOException("a lenient parser of a string cannot fail", e);
    }
    if (separator == ' ') {
      cells.removeIf(String::isEmpty);
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return new TableRow(line, separator, joinFacePoints(cells));
  }

  /** The weights of {@code f12:0.2,0.3,0.5} are one cell, though a separator runs through them. */
  private static List<String> joinFacePoints(List<String> cells) {
    var joined = new ArrayList<String>(cells.size());
    int i = 0;
    while (i < cells.size()) {
      int span = i + 2 < cells.size() && FACE_START.matcher(cells.get(i)).matches() ? 3 : 1;
      joined.add(String.join(",", cells.subList(i, i + span)));
      i += span;
    }
    return joined;
  }
}
