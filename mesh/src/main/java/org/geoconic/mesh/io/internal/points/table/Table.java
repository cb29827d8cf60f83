package org.geoconic.mesh.io.internal.points.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.points.Remarks;

/**
 * A text table in its parts.
 *
 * @param comments the lines that begin with {@code #}
 * @param titles the rows before the first that looks like data, among them any header
 * @param body the other rows, none of them empty
 */
record Table(List<TableLine> comments, List<TableRow> titles, List<TableRow> body) {
  private static final Pattern LIKE_DATA =
      Pattern.compile("(?is)(#.|[vf]-?\\d|[-+]?[.,]?\\d|nan$).*");
  private static final Pattern SUMMARY = Pattern.compile("(?i)(grand )?(total|sum|mean|average):?");
  private static final Pattern COMMENT_SIGN = Pattern.compile("(?i)^\\s*#+ *(columns *[=:])?");

  /** How many lines above the data a header is looked for. */
  private static final int HEADER_REACH = 1000;

  /** How pandas heads a table whose columns have no names. */
  private static final List<String> NUMBERED_COLUMNS = List.of("", "0", "1", "2");

  static Table of(String text, Remarks remarks) throws IOException {
    var comments = new ArrayList<TableLine>();
    var rows = new ArrayList<TableRow>();
    List<TableRow> all = TableLine.all(text).stream().map(TableRow::ofPoint).toList();
    Optional<TableRow> typical =
        all.stream().filter(row -> !row.source().startsWithHash() && row.isPoint()).findFirst();
    for (TableRow row : all) {
      if (row.source().startsWithHash() && !hasHashLabel(row, typical, remarks)) {
        comments.add(row.source());
      } else if (SUMMARY.matcher(row.cell(0)).matches() && row.isPoint()) {
        throw row.error(
            FileErrors.quote(row.cell(0))
                + " looks like a summary, not a point; remove or rename it");
      } else if (row.size() > 0) {
        rows.add(row);
      }
    }
    if (rows.size() > 1 && rows.get(0).cells().equals(NUMBERED_COLUMNS) && countsUp(rows, 1)) {
      rows.set(0, rows.get(0).with(List.of("", "x", "y", "z")));
    }
    int first = 0;
    while (first < rows.size() && !rows.get(first).isPoint()) {
      first++;
    }
    return new Table(comments, rows.subList(0, first), rows.subList(first, rows.size()));
  }

  /** Tells whether the first column of the rows from one on counts up by one, as an index does. */
  static boolean countsUp(List<TableRow> rows, int from) {
    String start = rows.get(from).cell(0);
    return start.matches("\\d{1,9}")
        && IntStream.range(from, rows.size())
            .allMatch(i -> rows.get(i).cell(0).equals("" + (Integer.parseInt(start) + i - from)));
  }

  /**
   * Finds the header: a title, or else a comment above the data, as NumPy and 3D Slicer write it.
   *
   * @param names tells whether a header names the columns that are wanted
   */
  Optional<Header> header(Predicate<Header> names) {
    return lastFew(titles).stream()
        .map(Header::new)
        .filter(names)
        .findFirst()
        .or(() -> commentedHeaders().stream().filter(names).reduce((earlier, later) -> later));
  }

  /** Returns the rows below a header, split as it is, without repeats of it. */
  List<TableRow> below(Header header) {
    var rows = new ArrayList<TableRow>();
    for (List<TableRow> part : List.of(titles, body)) {
      part.stream()
          .filter(row -> row.source().number() > header.row().source().number())
          .map(row -> row.under(header.row()))
          .filter(row -> !row.cells().equals(header.row().cells()))
          .forEach(rows::add);
    }
    return rows;
  }

  /** Returns the data. A first row that resembles it is kept, so that a slip in it is reported. */
  List<TableRow> withoutTitles() {
    var rows = new ArrayList<TableRow>();
    titles.stream().dropWhile(row -> !LIKE_DATA.matcher(row.cell(0)).matches()).forEach(rows::add);
    rows.addAll(body);
    return rows;
  }

  String commentText() {
    return String.join("\n", comments.stream().map(TableLine::text).toList());
  }

  private List<Header> commentedHeaders() {
    var headers = new ArrayList<Header>();
    int start = body.isEmpty() ? 0 : body.get(0).source().number();
    for (TableLine comment : lastFew(comments.stream().filter(c -> c.number() < start).toList())) {
      String text = COMMENT_SIGN.matcher(comment.text()).replaceFirst("");
      var header = new Header(TableRow.ofPoint(TableLine.of(comment.number(), text)));
      boolean declared = comment.text().matches("(?is)\\s*# *columns *[=:].*");
      boolean last =
          titles.isEmpty() || titles.get(titles.size() - 1).source().number() < comment.number();
      if (declared || (last && header.row().size() == body.get(0).size() && header.isTerse())) {
        headers.add(header);
      }
    }
    return headers;
  }

  private static <T> List<T> lastFew(List<T> lines) {
    return lines.subList(Math.max(0, lines.size() - HEADER_REACH), lines.size());
  }

  /**
   * Tells a row such as {@code #11,0,0,0} from a comment. Beside rows that begin with a number, it
   * is a row that was commented out.
   */
  private static boolean hasHashLabel(TableRow row, Optional<TableRow> typical, Remarks remarks) {
    String label = row.cell(0);
    boolean quoted = row.source().text().stripLeading().startsWith("\"");
    long fewest = Math.min(3, typical.map(TableRow::numberCount).orElse(3L));
    boolean alike = typical.stream().allMatch(other -> other.separator() == row.separator());
    if (row.numberCount() < Math.max(2, fewest)
        || !alike
        || (!quoted && !label.matches("(?s)#[^\\s#].*"))) {
      return false;
    }
    if (typical.isPresent() && !startsWithLabel(typical.get())) {
      remarks.skip("the row on " + row.place() + ", which is commented out");
      return false;
    }
    if (!quoted && typical.isPresent() && !label.matches("(?s)#\\d.*")) {
      remarks.doubt(
          "%s: %s is read as a label; to comment a row out, put a space after the #"
              .formatted(row.place(), FileErrors.quote(label)));
    }
    return true;
  }

  private static boolean startsWithLabel(TableRow row) {
    return !Decimals.isNumber(row.cell(0)) && row.numberCount() >= 2;
  }
}
