package org.geoconic.mesh.io.internal.points;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.geoconic.mesh.io.internal.FileErrors;

/**
 * One line of a table that a person or a spreadsheet wrote.
 *
 * @param separator a semicolon, tab, comma or space
 * @param cells trimmed and unquoted, without the empty ones at the end
 */
record TableRow(int line, String text, char separator, List<String> cells) {
  private static final Pattern FACE_START = Pattern.compile("[fF]\\d+:[^,]*");
  private static final Pattern BLANKS_AT_COMMA = Pattern.compile("(?<! ) *+([,:]) *+");
  private static final Pattern SPACED_DECIMAL_COMMAS =
      Pattern.compile("[-+]?\\d+(,\\d+)?( +[-+]?\\d+(,\\d+)?){1,2}");

  /** Splits a line of one point: commas separate, unless something stronger does. */
  static TableRow ofPoint(int line, String text) throws IOException {
    String bare = outsideQuotes(text);
    char separator = firstOf(";\t,", bare);
    if (separator == '\t' && bare.contains(",\t")) {
      separator = ',';
    }
    if (separator == ',' && SPACED_DECIMAL_COMMAS.matcher(bare.strip()).matches()) {
      throw new IOException(
          "line %s: %s may be one point with decimal commas, or several; write one point a line, with decimal points"
              .formatted(line, FileErrors.quote(text.strip())));
    }
    return new TableRow(line, text, separator, split(text, separator));
  }

  /** Splits a line of two points: here spaces go before commas, which each point may hold. */
  static TableRow ofPair(int line, String text) {
    String tight = BLANKS_AT_COMMA.matcher(text).replaceAll("$1").strip();
    String bare = outsideQuotes(tight);
    boolean wordThenComma = bare.matches("(?s)(?:[vV]\\d+|\"\"|[fF]\\d+:[^, ]*,[^, ]*,[^, ]*),.*");
    char separator = firstOf(wordThenComma ? ";\t," : ";\t ,", bare);
    // People line up columns with runs of tabs and spaces.
    return separator == '\t'
        ? new TableRow(line, text, ' ', split(tight.replace('\t', ' '), ' '))
        : new TableRow(line, text, separator, split(tight, separator));
  }

  /** Splits again as the header is split, if that fits: a note may hold another separator. */
  TableRow under(TableRow header) {
    if (separator == header.separator) {
      return this;
    }
    List<String> others = split(text, header.separator);
    return others.size() == header.cells.size()
        ? new TableRow(line, text, header.separator, others)
        : this;
  }

  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  String place() {
    return "line " + line;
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

  private static String outsideQuotes(String text) {
    return text.indexOf('"') < 0 ? text : text.replaceAll("\"[^\"]*\"", "\"\"");
  }

  private static List<String> split(String text, char separator) {
    var cells = new ArrayList<String>();
    var cell = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || (text.charAt(i) == separator && !quoted)) {
        if (separator != ' ' || !cell.toString().isBlank()) {
          cells.add(cell.toString().strip());
        }
        cell.setLength(0);
      } else if (text.charAt(i) == '"') {
        quoted = !quoted;
      } else {
        cell.append(text.charAt(i));
      }
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return joinFacePoints(cells);
  }

  /** The weights of {@code f12:0.2,0.3,0.5} are one cell, though a separator runs through them. */
  private static List<String> joinFacePoints(List<String> cells) {
    var joined = new ArrayList<String>();
    int i = 0;
    while (i < cells.size()) {
      int span = i + 2 < cells.size() && FACE_START.matcher(cells.get(i)).matches() ? 3 : 1;
      joined.add(String.join(",", cells.subList(i, i + span)));
      i += span;
    }
    return joined;
  }
}
