package org.geoconic.mesh.io.internal.points;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.io.internal.FileErrors;

/** Finds the points in a table, under any title and header and beside any other columns. */
public final class PointTable {
  private static final Pattern NAMED_POINT = Pattern.compile("[vV]\\d+|[fF]\\d+:.*");
  private static final Pattern LIKE_DATA =
      Pattern.compile("(?is)(#|[vf]-?\\d|[-+]?[.,]?\\d|nan$).*");
  private static final Pattern ODD_SPACE = Pattern.compile("[\\p{Zs}\\x1A\\uFEFF\\u200B]");
  private static final Pattern COMMENT =
      Pattern.compile(
          "(?is)(^\"?|\\s)#(?![,;\\t]x[,;\\t]|div/0!|n/a\\b|name\\?|(?:num|ref|value)!).*");
  private static final Pattern SUMMARY = Pattern.compile("(?i)(grand )?(total|sum|mean|average):?");
  private static final Pattern BRACKETED = Pattern.compile("\\s*[(\\[](.*)[)\\]],?\\s*");
  private static final Pattern COMMENTED_HEADER =
      Pattern.compile(
          "(?i)^#(?: *columns *=| +(?=(?:id|index|label|name)[ ,;\\t]+x[ ,;\\t]+y[ ,;\\t]+z\\s*$))");
  private static final Pattern SLICER_RAS = Pattern.compile("(?m)^# *CoordinateSystem *= *(RAS|0)");

  private interface Splitter {
    TableRow split(int line, String text) throws IOException;
  }

  private PointTable() {}

  /** Returns one point for each row. */
  public static List<PointWord> points(String text) throws IOException {
    List<TableRow> rows = rows(text, TableRow::ofPoint);
    for (int i = 0; i < rows.size() && !isPoint(rows.get(i)); i++) {
      List<TableRow> body = rows.subList(i + 1, rows.size());
      for (String axes : List.of("xyz", "lps", "ras", "xy")) {
        int[] columns = columns(rows.get(i), axes);
        if (columns.length == axes.length()) {
          boolean ras = axes.equals("ras") || SLICER_RAS.matcher(text).find();
          return underHeader(rows.get(i), body, columns, ras);
        }
      }
    }
    var numbers = new Decimals();
    var words = new ArrayList<PointWord>();
    List<TableRow> body = withoutTitles(rows);
    int margin =
        body.stream()
            .mapToInt(row -> (int) row.cells().stream().takeWhile(String::isEmpty).count())
            .min()
            .orElse(0);
    for (TableRow row : body) {
      words.add(new PointWord(withoutHeader(row, margin, numbers), row.place()));
    }
    numbers.checkUnambiguous();
    return words;
  }

  /** Returns two points for each row. */
  public static List<PointWord> pairs(String text) throws IOException {
    var words = new ArrayList<PointWord>();
    for (TableRow row : withoutTitles(rows(text, TableRow::ofPair))) {
      List<String> cells = row.cells();
      int first = pointWidth(row, 0);
      int second = pointWidth(row, first);
      for (List<String> end :
          List.of(cells.subList(0, first), cells.subList(first, first + second))) {
        words.add(new PointWord(tidy(String.join(",", end)), row.place()));
      }
    }
    return words;
  }

  /** Returns how many cells the point in a column takes: three if they are bare coordinates. */
  private static int pointWidth(TableRow row, int column) throws IOException {
    if (column == row.cells().size()) {
      throw row.error(
          "expected two points, but found only " + FileErrors.quote(String.join(",", row.cells())));
    }
    return IntStream.range(column, column + 3).allMatch(i -> Decimals.isPlain(row.cell(i))) ? 3 : 1;
  }

  private static List<TableRow> rows(String text, Splitter splitter) throws IOException {
    var rows = new ArrayList<TableRow>();
    int number = 0;
    for (var lines = text.lines().iterator(); lines.hasNext(); ) {
      Cancellation.check();
      String line = ODD_SPACE.matcher(lines.next()).replaceAll(" ").replace('\u2212', '-');
      line = COMMENT.matcher(COMMENTED_HEADER.matcher(line).replaceFirst("")).replaceFirst("");
      var bracketed = BRACKETED.matcher(line);
      boolean tuple = bracketed.matches() && bracketed.group(1).indexOf('(') < 0;
      TableRow row = splitter.split(++number, tuple ? bracketed.group(1) : line);
      if (SUMMARY.matcher(row.cell(0)).matches() && isPoint(row)) {
        throw row.error(
            FileErrors.quote(row.cell(0))
                + " looks like a summary, not a point; remove or rename it");
      }
      if (!row.cells().isEmpty()) {
        rows.add(row);
      }
    }
    return rows;
  }

  /** A first row that resembles data is kept, so that a slip in it is reported and not lost. */
  private static List<TableRow> withoutTitles(List<TableRow> rows) {
    int first = 0;
    while (first < rows.size() && isTitle(rows.get(first))) {
      first++;
    }
    return rows.subList(first, rows.size());
  }

  private static boolean isTitle(TableRow row) {
    return !LIKE_DATA.matcher(row.cell(0)).matches() && !isPoint(row);
  }

  private static boolean isPoint(TableRow row) {
    return row.cells().stream().anyMatch(cell -> NAMED_POINT.matcher(cell).matches())
        || row.cells().stream().filter(Decimals::isNumber).count() >= 2;
  }

  /** Finds headings such as {@code X}, {@code x (mm)}, {@code pos_x} and {@code Position X}. */
  private static int[] columns(TableRow header, String axes) {
    List<String> names =
        header.cells().stream()
            .map(cell -> cell.toLowerCase(Locale.ROOT))
            .filter(cell -> header.separator() != ' ' || !cell.matches("[(\\[].*"))
            .toList();
    return axes.chars()
        .flatMap(
            axis -> {
              String letter = Character.toString(axis);
              return IntStream.concat(
                      IntStream.range(0, names.size()).filter(i -> names.get(i).equals(letter)),
                      IntStream.range(0, names.size())
                          .filter(i -> List.of(names.get(i).split("[^\\p{L}']+")).contains(letter)))
                  .limit(1);
            })
        .distinct()
        .toArray();
  }

  private static List<PointWord> underHeader(
      TableRow header, List<TableRow> body, int[] columns, boolean ras) throws IOException {
    var numbers = new Decimals();
    var words = new ArrayList<PointWord>();
    for (int i = 0; i < body.size(); i++) {
      TableRow row = body.get(i).under(header);
      boolean units = i == 0 && row.cell(columns[0]).matches("[(\\[]?(-|[mcuµ]?m|in|ft|px)[)\\]]?");
      if (units || row.cells().equals(header.cells())) {
        continue;
      }
      if (row.separator() == ','
          && row.cells().size() > header.cells().size()
          && row.cells().stream().allMatch(Decimals::isNumber)) {
        throw row.error(
            "there are %s numbers under %s headings; with decimal commas, separate by semicolons"
                .formatted(row.cells().size(), header.cells().size()));
      }
      var coordinates = new ArrayList<String>();
      for (int column : columns) {
        String number = numbers.plain(row.cell(column), row);
        coordinates.add(ras && coordinates.size() < 2 ? PointWord.negate(number) : number);
      }
      words.add(new PointWord(String.join(",", coordinates), row.place()));
    }
    numbers.checkUnambiguous();
    return words;
  }

  /** Takes a named point, or two or three numbers; a label may stand before or after. */
  private static String withoutHeader(TableRow row, int margin, Decimals numbers)
      throws IOException {
    List<String> cells = row.cells().subList(margin, row.cells().size());
    List<String> named =
        cells.stream().filter(cell -> NAMED_POINT.matcher(cell).matches()).toList();
    if (named.size() > 1) {
      throw row.error("there are " + named.size() + " points on this line; write one a line");
    }
    if (named.size() == 1 || cells.size() == 1) {
      return tidy(named.isEmpty() ? cells.get(0) : named.get(0));
    }
    // With fewer cells, a word is more likely a mistyped coordinate than a label.
    if (cells.size() == 4 && !LIKE_DATA.matcher(cells.get(0)).matches()) {
      cells = cells.subList(1, 4);
    } else if (cells.size() == 4 && !LIKE_DATA.matcher(cells.get(3)).matches()) {
      cells = cells.subList(0, 3);
    }
    if (cells.size() > 3) {
      throw row.error(
          "cannot tell which of the %s columns are coordinates; add a header that names x, y and z"
              .formatted(cells.size()));
    }
    var coordinates = new ArrayList<String>();
    for (String cell : cells) {
      coordinates.add(numbers.plain(cell, row));
    }
    return String.join(",", coordinates);
  }

  private static String tidy(String word) {
    return NAMED_POINT.matcher(word).matches()
        ? word.replace(" ", "").toLowerCase(Locale.ROOT)
        : word.replace(", ", ",");
  }
}
