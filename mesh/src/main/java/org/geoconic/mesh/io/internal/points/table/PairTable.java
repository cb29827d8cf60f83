package org.geoconic.mesh.io.internal.points.table;

import static org.geoconic.mesh.io.internal.points.table.TableRow.isWholePoint;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.geoconic.mesh.LengthUnit;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.points.PointWord;
import org.geoconic.mesh.io.internal.points.Remarks;
import org.geoconic.mesh.io.internal.points.WrittenCurve;
import org.geoconic.mesh.io.internal.points.WrittenCurve.Closure;
import org.geoconic.mesh.io.internal.text.HeaderTags;

/** Finds the two ends of a path on each row of a table. */
public final class PairTable {
  private static final String START = "from|start|source|src|begin|origin";
  private static final String END = "to|end|target|dst|dest|destination|stop";
  private static final Pattern NAMES_END =
      Pattern.compile("(.*[^a-z])?(" + END + ")([^a-z].*)?|(" + END + ")[xyz]");

  private PairTable() {}

  /** Returns the ends of all pairs in turn, as one list. */
  public static WrittenCurve ends(String text, Remarks remarks) throws IOException {
    Table table = Table.of(text, remarks);
    Metadata metadata = HeaderTags.read(table.commentText());
    Optional<Header> axes = table.header(header -> !coordinateColumns(header).isEmpty());
    Optional<Header> ends = table.header(h -> h.find(START) >= 0 && h.find(END) >= 0);
    var words = new ArrayList<PointWord>();
    if (axes.isPresent()) {
      Optional<LengthUnit> unit = addCoordinates(table, axes.get(), words);
      metadata = unit.isPresent() ? metadata.withUnit(unit.get()) : metadata;
    } else if (ends.isPresent()) {
      addNamed(table, ends.get(), words);
    } else {
      addBare(table, words, remarks);
    }
    return new WrittenCurve("", words, Closure.OPEN, metadata);
  }

  /** Returns the unit that the header names. */
  private static Optional<LengthUnit> addCoordinates(
      Table table, Header header, List<PointWord> words) throws IOException {
    var numbers = new Decimals();
    List<int[]> ends = coordinateColumns(header);
    int label = header.find("label|name");
    if (ends.get(0).length == 2 && header.mentioning("z").count() == 1) {
      throw header.row().error("the header has a z for only one of the two points");
    }
    List<TableRow> rows = table.below(header);
    for (TableRow row : NamedColumns.data(rows, header, ends.get(0)[0])) {
      for (int[] columns : ends) {
        words.add(new PointWord(numbers.point(row, columns), row.place(), row.cell(label)));
      }
    }
    numbers.checkUnambiguous();
    return NamedColumns.unit(rows, header, ends.get(0)[0]);
  }

  /**
   * Finds headings such as {@code x1}, {@code from_x} and {@code ax}: the start's, and the end's.
   */
  private static List<int[]> coordinateColumns(Header header) {
    int[] x = twoColumns(header, "x");
    int[] y = twoColumns(header, "y");
    int[] z = twoColumns(header, "z");
    if (x.length < 2 || y.length < 2) {
      return List.of();
    }
    return IntStream.of(0, 1)
        .mapToObj(i -> z.length < 2 ? new int[] {x[i], y[i]} : new int[] {x[i], y[i], z[i]})
        .toList();
  }

  private static int[] twoColumns(Header header, String axis) {
    int[] words = header.mentioning(axis).limit(2).toArray();
    String affix = "([abpqse]|" + START + "|" + END + ")";
    int[] two =
        words.length == 2
            ? words
            : header.all(affix + axis + "|" + axis + affix).limit(2).toArray();
    return two.length == 2 && endComesFirst(header.name(two[0]), header.name(two[1]))
        ? new int[] {two[1], two[0]}
        : two;
  }

  private static boolean endComesFirst(String first, String second) {
    String firstNumber = first.replaceAll("\\D", "");
    String secondNumber = second.replaceAll("\\D", "");
    return NAMES_END.matcher(first).matches()
        || (!secondNumber.isEmpty() && firstNumber.compareTo(secondNumber) > 0);
  }

  private static void addNamed(Table table, Header header, List<PointWord> words)
      throws IOException {
    int from = header.find(START);
    int to = header.find(END);
    for (TableRow row : table.below(header)) {
      if (row.size() <= header.row().size()
          && isWholePoint(row.cell(from))
          && isWholePoint(row.cell(to))) {
        words.add(new PointWord(TableRow.tidy(row.cell(from)), row.place(), ""));
        words.add(new PointWord(TableRow.tidy(row.cell(to)), row.place(), ""));
      } else {
        // Coordinates without quotes spread over several cells.
        TableRow spread = TableRow.ofPair(row.source());
        List<PointWord> pair = leadingPair(spread.slice(Math.min(from, to), spread.size()));
        words.add(pair.get(from < to ? 0 : 1));
        words.add(pair.get(from < to ? 1 : 0));
      }
    }
  }

  private static void addBare(Table table, List<PointWord> words, Remarks remarks)
      throws IOException {
    List<TableRow> written = table.withoutTitles();
    List<TableRow> rows = BareRows.withoutIdentifiers(table, written);
    if (rows.equals(written)) {
      rows = rows.stream().map(row -> TableRow.ofPair(row.source())).toList();
      if (!rows.isEmpty() && rows.stream().allMatch(r -> r.size() == 7 && r.numberCount() == 7)) {
        if (rows.size() > 1 && Table.countsUp(rows, 0)) {
          throw rows.get(0)
              .error(
                  "the first column looks like an index; add a header such as id,x1,y1,z1,x2,y2,z2");
        }
        remarks.skip("the last of the 7 columns, which have no header");
      }
    }
    for (TableRow row : rows) {
      words.addAll(leadingPair(startsWithLabel(row) ? row.slice(1, row.size()) : row));
    }
  }

  private static boolean startsWithLabel(TableRow row) {
    boolean sixNumbers = row.size() >= 7 && row.slice(1, 7).numberCount() == 6;
    boolean twoPoints = isWholePoint(row.cell(1)) && isWholePoint(row.cell(2));
    return (sixNumbers && !Decimals.isNumber(row.cell(0)))
        || (twoPoints && !isWholePoint(row.cell(0)));
  }

  private static List<PointWord> leadingPair(TableRow row) throws IOException {
    var pair = new ArrayList<PointWord>();
    for (int column = 0; pair.size() < 2; ) {
      if (column == row.size()) {
        throw row.error(
            "expected two points, but found only "
                + FileErrors.quote(String.join(",", row.cells())));
      }
      boolean bare =
          IntStream.range(column, column + 3).allMatch(i -> Decimals.isPlain(row.cell(i)));
      int next = column + (bare ? 3 : 1);
      String point = String.join(",", row.cells().subList(column, next));
      pair.add(new PointWord(TableRow.tidy(point), row.place(), ""));
      column = next;
    }
    return pair;
  }
}
