package org.geoconic.mesh.io.internal.points.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.geoconic.mesh.io.internal.points.CurveNames;
import org.geoconic.mesh.io.internal.points.WrittenLabels;
import org.geoconic.mesh.io.internal.points.WrittenLabels.Entry;

/** A legend as a table: a number, a name and a colour in each row. */
public final class LegendTable {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setQuoteMode(QuoteMode.NON_NUMERIC).get();
  private static final int NONE = -1;

  private LegendTable() {}

  public static String write(List<Entry> entries) {
    var text = new StringBuilder("number,name,color\n");
    for (Entry entry : entries) {
      text.append(FORMAT.format(entry.number(), CurveNames.cell(entry.name()), entry.color()));
      text.append('\n');
    }
    return text.toString();
  }

  /** Without a header, the columns are the number, the name, and a colour or its three parts. */
  public static List<Entry> read(String text) throws IOException {
    List<TableRow> rows =
        TableLine.all(text).stream()
            .filter(
                line -> !line.startsWithHash() || line.text().matches("#\\p{XDigit}{6,8}[,;\t].*"))
            // Here a # begins a colour, or is part of a name.
            .map(
                line ->
                    TableRow.ofPoint(
                        new TableLine(line.number(), line.text(), line.text().length())))
            .filter(row -> row.size() > 0)
            .toList();
    TableRow header =
        rows.stream()
            .filter(row -> row.numberCount() == 0 && numberColumn(row) != NONE)
            .filter(row -> column(row, ".*name.*|colou?r") != NONE)
            .findFirst()
            .orElse(null);
    int number = header == null ? 0 : numberColumn(header);
    int name = header == null ? 1 : column(header, ".*name.*");
    int color = header == null ? 2 : column(header, ".*colou?r.*|hex|r|red");
    List<Entry> entries = new ArrayList<>();
    for (TableRow given :
        rows.subList(header == null ? 0 : rows.indexOf(header) + 1, rows.size())) {
      TableRow row = header == null ? given : given.under(header);
      entries.add(
          new Entry(
              WrittenLabels.label(row.cell(number), row.place()),
              CurveNames.inCell(row.cell(name)),
              color(row, color),
              row.place()));
    }
    return entries;
  }

  /** 3D Slicer and FreeSurfer write red, green and blue as numbers up to 255. */
  private static String color(TableRow row, int column) {
    int[] parts =
        IntStream.range(column, column == NONE ? column : column + 3)
            .map(i -> WrittenLabels.whole(row.cell(i)).orElse(NONE))
            .filter(part -> part >= 0 && part <= 255)
            .toArray();
    return parts.length == 3
        ? String.format(Locale.ROOT, "#%02x%02x%02x", parts[0], parts[1], parts[2])
        : row.cell(column);
  }

  private static int numberColumn(TableRow header) {
    int own = column(header, "number|label.?(value|id|number)?|region");
    return own != NONE ? own : column(header, "id|index|value|no\\.?|class");
  }

  private static int column(TableRow header, String heading) {
    return IntStream.range(0, header.size())
        .filter(i -> header.cell(i).toLowerCase(Locale.ROOT).matches(heading))
        .findFirst()
        .orElse(NONE);
  }
}
