package org.geoconic.mesh.io.internal.points.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.geoconic.mesh.io.internal.points.PointWord;

/** Reads rows that no header explains: a named point, or two or three numbers, beside labels. */
final class BareRows {
  private static final Pattern SPACED_DECIMAL_COMMAS =
      Pattern.compile("[-+]?\\d+(,\\d+)?( +[-+]?\\d+(,\\d+)?){1,2}");

  private BareRows() {}

  static List<PointWord> points(List<TableRow> rows) throws IOException {
    int margin =
        rows.stream()
            .mapToInt(row -> (int) row.cells().stream().takeWhile(String::isEmpty).count())
            .min()
            .orElse(0);
    var numbers = new Decimals();
    var words = new ArrayList<PointWord>();
    for (TableRow row : rows) {
      words.add(point(row.slice(margin, row.size()), numbers));
    }
    numbers.checkUnambiguous();
    return words;
  }

  /** Drops the numbers under headings such as {@code id}, though the other headings say nothing. */
  static List<TableRow> withoutIdentifiers(Table table, List<TableRow> rows) {
    Optional<Header> header = table.header(each -> hasIdentifiers(each, table.body()));
    if (header.isEmpty()) {
      return rows;
    }
    List<Integer> identifiers = header.get().all(Header.IDENTIFIER).boxed().toList();
    return table.below(header.get()).stream()
        .map(
            row ->
                row.with(
                    IntStream.range(0, row.size())
                        .filter(i -> !identifiers.contains(i) || !Decimals.isNumber(row.cell(i)))
                        .mapToObj(row::cell)
                        .toList()))
        .toList();
  }

  private static boolean hasIdentifiers(Header header, List<TableRow> body) {
    long count = header.all(Header.IDENTIFIER).count();
    return count > 0
        && count < header.row().size()
        && !body.isEmpty()
        && body.get(0).separator() == header.row().separator()
        && body.get(0).under(header.row()).size() == header.row().size();
  }

  private static PointWord point(TableRow row, Decimals numbers) throws IOException {
    if (row.separator() == ','
        && SPACED_DECIMAL_COMMAS.matcher(row.source().uncommented().strip()).matches()) {
      throw row.error(
          row.quoted()
              + " may be one point with decimal commas, or several; write one point a line, with decimal points");
    }
    int[] numeric =
        IntStream.range(0, row.size()).filter(i -> Decimals.isNumber(row.cell(i))).toArray();
    List<String> named = row.cells().stream().filter(TableRow::isNamedPoint).toList();
    boolean spatial = numeric.length == 3 && numeric[2] - numeric[0] == 2;
    // With fewer cells, a word is more likely a mistyped coordinate than a label.
    boolean planar = row.size() == 3 && numeric.length == 2 && row.cell(0).matches("[vV]\\d+");
    if (spatial || planar) {
      String label = row.cell(numeric[0] > 0 ? 0 : numeric.length);
      return new PointWord(numbers.point(row, numeric), row.place(), label);
    }
    if (named.size() > 1) {
      throw row.error("there are " + named.size() + " points on this line; write one a line");
    }
    if (named.size() == 1 && numeric.length < 3) {
      return new PointWord(TableRow.tidy(named.get(0)), row.place(), "");
    }
    if (row.size() == 1) {
      return new PointWord(TableRow.tidy(row.cell(0)), row.place(), "");
    }
    int first = row.size() == 4 && numeric.length < 3 && !Decimals.isNumber(row.cell(0)) ? 1 : 0;
    if (row.size() - first > 3) {
      throw row.error(
          "cannot tell which of the %s columns are coordinates; add a header that names x, y and z"
              .formatted(row.size()));
    }
    int[] columns = IntStream.range(first, row.size()).toArray();
    return new PointWord(numbers.point(row, columns), row.place(), "");
  }
}
