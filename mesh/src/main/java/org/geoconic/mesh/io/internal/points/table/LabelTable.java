package org.geoconic.mesh.io.internal.points.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.geoconic.mesh.Channel.Domain;
import org.geoconic.mesh.io.internal.points.CurveNames;
import org.geoconic.mesh.io.internal.points.WrittenLabels;

/** Finds the labels in a table, under any title and header and beside any other columns. */
public final class LabelTable {
  private static final int NONE = -1;
  private static final Pattern ONE_NUMBER = Pattern.compile("[-+.\\deE]++");
  private static final Pattern LABEL =
      Pattern.compile(".*(label|region|class|segment|tooth|fdi|part|pred).*");
  private static final Pattern FACE = Pattern.compile(".*(face|triangle|cell|polygon).*");
  private static final Pattern VERTEX = Pattern.compile(".*(vert|point|node).*");
  private static final Pattern NAME = Pattern.compile(".*name.*");

  private final List<String> headings;
  private final List<TableRow> body;

  private LabelTable(List<String> headings, List<TableRow> body) {
    this.headings = headings;
    this.body = body;
  }

  public static WrittenLabels read(String text) throws IOException {
    List<TableRow> rows = new ArrayList<>();
    for (TableLine line : TableLine.all(text)) {
      TableRow row =
          ONE_NUMBER.matcher(line.text()).matches()
              ? new TableRow(line, ' ', List.of(line.text()))
              : TableRow.ofPoint(line);
      if (row.size() > 0) {
        rows.add(row);
      }
    }
    List<TableRow> data =
        rows.stream()
            .filter(row -> !row.source().startsWithHash() && row.numberCount() > 0)
            .toList();
    if (data.isEmpty()) {
      throw new IOException("the file has no labels, which are whole numbers");
    }
    TableRow usual = data.get(data.size() / 2);
    int start =
        rows.indexOf(data.stream().filter(row -> isLike(usual, row)).findFirst().orElse(usual));
    List<TableRow> body =
        rows.stream().skip(start).filter(row -> !row.source().startsWithHash()).toList();
    if (body.size() == 1) {
      return WrittenLabels.bare(numbers(body.get(0)));
    }
    if (start == 0) {
      return new LabelTable(List.of(), body).labels();
    }
    TableRow header = headerOf(rows.get(start - 1));
    List<String> headings = header.cells().stream().map(h -> h.toLowerCase(Locale.ROOT)).toList();
    if (usual.size() == 1) {
      return new LabelTable(List.of(String.join(" ", headings)), body).labels();
    }
    return header.size() < usual.size()
        ? new LabelTable(List.of(), body).labels()
        : new LabelTable(headings, body.stream().map(row -> row.under(header)).toList()).labels();
  }

  /** A title may hold a number, but not wherever the data do. */
  private static boolean isLike(TableRow usual, TableRow row) {
    return IntStream.range(0, usual.size())
        .allMatch(i -> !Decimals.isNumber(usual.cell(i)) || Decimals.isNumber(row.cell(i)));
  }

  /** NumPy writes the header as a comment. */
  private static TableRow headerOf(TableRow row) {
    TableLine line = row.source();
    return line.startsWithHash()
        ? TableRow.ofPoint(TableLine.of(line.number(), line.text().replaceFirst("# *", "")))
        : row;
  }

  private static List<Integer> numbers(TableRow row) throws IOException {
    List<Integer> numbers = new ArrayList<>();
    for (String cell : row.cells()) {
      numbers.add(WrittenLabels.label(cell, row.place()));
    }
    return numbers;
  }

  private WrittenLabels labels() throws IOException {
    int width = body.get(body.size() / 2).size();
    int counter =
        IntStream.range(0, width > 1 ? width : 0)
            .filter(i -> headed(LABEL, NONE).noneMatch(k -> k == i) && counts(i))
            .findFirst()
            .orElse(NONE);
    int column = labelColumn(width, counter);
    int namer = headed(NAME, column).findFirst().orElse(NONE);
    int first = counter == NONE ? 0 : wholes(counter).min().orElse(0);
    Integer[] numbers = new Integer[body.size()];
    Map<Integer, String> names = new HashMap<>();
    for (int i = 0; i < numbers.length; i++) {
      TableRow row = body.get(i);
      if (width == 1 && row.size() > 1 && row.numberCount() > 1) {
        throw row.error("expected one label, but found " + row.quoted());
      }
      int label = WrittenLabels.label(row.cell(column), row.place());
      int place = counter == NONE ? i : WrittenLabels.label(row.cell(counter), row.place()) - first;
      numbers[place] = label;
      if (!row.cell(namer).isEmpty()) {
        names.putIfAbsent(label, CurveNames.inCell(row.cell(namer)));
      }
    }
    boolean faces = headed(FACE, NONE).findAny().isPresent();
    boolean vertices = headed(VERTEX, NONE).findAny().isPresent();
    return new WrittenLabels(
        List.of(numbers),
        faces == vertices ? Optional.empty() : Optional.of(faces ? Domain.FACE : Domain.VERTEX),
        names);
  }

  /** Tells whether a column numbers the rows from 0 or 1, in any order. */
  private boolean counts(int column) {
    var seen = new BitSet();
    wholes(column).filter(i -> i >= 0 && i <= body.size()).forEach(seen::set);
    return seen.cardinality() == body.size() && !(seen.get(0) && seen.get(body.size()));
  }

  private int labelColumn(int width, int counter) throws IOException {
    if (width == 1) {
      return 0;
    }
    int[] numeric =
        IntStream.range(0, width)
            .filter(i -> i != counter && 10 * wholes(i).count() > 9L * body.size())
            .toArray();
    int[] named =
        headed(LABEL, counter).filter(i -> IntStream.of(numeric).anyMatch(k -> k == i)).toArray();
    int[] varying = IntStream.of(numeric).filter(i -> wholes(i).distinct().count() > 1).toArray();
    int[] candidates = named.length > 0 ? named : numeric.length > 1 ? varying : numeric;
    if (candidates.length != 1) {
      throw body.get(0)
          .error(
              "cannot tell which of the %s columns holds the labels; head just that one 'label'"
                  .formatted(width));
    }
    int column = candidates[0];
    // An index with a gap or a repeat would put labels on the wrong faces.
    boolean indexed =
        column != 0
            && !headings.isEmpty()
            && headings.get(0).matches("(face|vertex)?[ _]?(id|index)?");
    if (counter == NONE && indexed && wholes(0).findAny().isPresent()) {
      throw new IOException(
          "the first column must count the %s rows from 0 or 1, with no gap or repeat"
              .formatted(body.size()));
    }
    return column;
  }

  private IntStream wholes(int column) {
    return body.stream()
        .flatMap(row -> WrittenLabels.whole(row.cell(column)).stream())
        .mapToInt(i -> i);
  }

  private IntStream headed(Pattern heading, int except) {
    return IntStream.range(0, headings.size())
        .filter(i -> i != except && heading.matcher(headings.get(i)).matches());
  }
}
