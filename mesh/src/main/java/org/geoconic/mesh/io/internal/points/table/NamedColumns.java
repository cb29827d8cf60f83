package org.geoconic.mesh.io.internal.points.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geoconic.mesh.CoordinateFrame;
import org.geoconic.mesh.LengthUnit;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.io.internal.points.CurveNames;
import org.geoconic.mesh.io.internal.points.PointWord;
import org.geoconic.mesh.io.internal.points.Remarks;
import org.geoconic.mesh.io.internal.points.WrittenCurve;
import org.geoconic.mesh.io.internal.points.WrittenCurve.Closure;
import org.geoconic.mesh.io.internal.text.HeaderTags;

/** Reads the rows under a header that names the axes. */
final class NamedColumns {
  private static final Pattern UNITS = Pattern.compile("[(\\[]?(-|[mcuµ]?m|in|ft|px)[)\\]]?");
  private static final Pattern NO = Pattern.compile("(?i)0(\\.0*)?|false|no|undefined");
  private static final Pattern YES = Pattern.compile("(?i)1(\\.0*)?|true|yes");

  private final Header header;
  private final String axes;
  private final int[] columns;
  private final int label;
  private final int defined;
  private final int curve;
  private final int curveName;
  private final Metadata metadata;
  private final Remarks remarks;
  private final Decimals numbers = new Decimals();

  NamedColumns(Header header, Metadata metadata, Remarks remarks) {
    this.header = header;
    this.axes = axes(header).orElseThrow();
    this.columns = header.axes(axes);
    this.label = header.find("label|name|landmark");
    this.defined = header.find("defined");
    this.curveName = header.find(CurveNames.CSV_COLUMN);
    int number = header.find("(curve|polyline|contour|loop)[ _]?(id|index|number|no)?");
    this.curve = number == Header.NONE ? curveName : number;
    this.metadata = metadata;
    this.remarks = remarks;
  }

  static boolean fit(Header header) {
    return axes(header).isPresent();
  }

  /** Returns a curve for each value in the curve column; an empty cell repeats the one above. */
  List<WrittenCurve> curves(List<TableRow> all) throws IOException {
    Optional<LengthUnit> unit = unit(all, header, columns[0]);
    Map<String, List<TableRow>> groups = new LinkedHashMap<>();
    String key = "";
    for (TableRow row : data(all, header, columns[0])) {
      key = row.cell(curve).isEmpty() ? key : row.cell(curve);
      if (NO.matcher(row.cell(defined)).matches()) {
        remarks.skipUnplaced(row.place(), row.cell(label));
      } else {
        groups.computeIfAbsent(key, first -> new ArrayList<>()).add(row);
      }
    }
    var curves = new ArrayList<WrittenCurve>();
    for (var group : groups.entrySet()) {
      var words = new ArrayList<PointWord>();
      for (TableRow row : group.getValue()) {
        words.add(new PointWord(numbers.point(row, columns), row.place(), row.cell(label)));
      }
      TableRow first = group.getValue().get(0);
      Metadata framed = frame(first).map(metadata::withFrame).orElse(metadata);
      curves.add(
          new WrittenCurve(
              name(group.getKey(), first),
              words,
              closure(first),
              unit.map(framed::withUnit).orElse(framed)));
    }
    numbers.checkUnambiguous();
    return curves;
  }

  /** Returns the unit in the heading of x, or in a row of units below it. */
  static Optional<LengthUnit> unit(List<TableRow> rows, Header header, int x) {
    return hasUnits(rows, x)
        ? HeaderTags.unit(rows.get(0).cell(x).replace('µ', 'u').replaceAll("\\W", ""))
        : header.unit(x);
  }

  /**
   * Drops a row of units, and the row names that R writes under no heading. Refuses cells that fit
   * no column.
   */
  static List<TableRow> data(List<TableRow> all, Header header, int x) throws IOException {
    List<TableRow> rows = all.subList(hasUnits(all, x) ? 1 : 0, all.size());
    int width = header.row().size();
    if (!rows.isEmpty() && rows.stream().allMatch(row -> row.size() == width + 1)) {
      if (rows.stream().allMatch(NamedColumns::startsWithRowName)) {
        return rows.stream().map(row -> row.slice(1, row.size())).toList();
      }
      if (rows.size() > 1 && header.find(Header.IDENTIFIER) != 0 && Table.countsUp(rows, 0)) {
        throw rows.get(0)
            .error("the first column looks like an index, but has no heading; add one");
      }
    }
    for (TableRow row : rows) {
      if (row.separator() == ',' && row.size() > width && row.numberCount() == row.size()) {
        throw row.error(
            "there are %s numbers under %s headings; with decimal commas, separate by semicolons"
                .formatted(row.size(), width));
      }
    }
    return rows;
  }

  private static boolean hasUnits(List<TableRow> rows, int x) {
    return !rows.isEmpty()
        && UNITS.matcher(rows.get(0).cell(x)).matches()
        && !rows.get(0).isPoint();
  }

  private static boolean startsWithRowName(TableRow row) {
    return row.source().text().startsWith("\"")
        && row.source().text().chars().filter(c -> c == '"').count() == 2
        && row.numberCount() >= row.size() - 1;
  }

  private static Optional<String> axes(Header header) {
    return Stream.of("xyz", "lps", "ras", "xy")
        .filter(letters -> header.axes(letters).length > 0)
        .findFirst();
  }

  private String name(String key, TableRow first) {
    if (curveName != Header.NONE) {
      return CurveNames.inCell(first.cell(curveName));
    }
    return Decimals.isNumber(key) ? "" : key;
  }

  private Closure closure(TableRow first) {
    String cell = first.cell(header.find("closed"));
    return NO.matcher(cell).matches()
        ? Closure.OPEN
        : Closure.closedIf(YES.matcher(cell).matches());
  }

  private Optional<CoordinateFrame> frame(TableRow first) {
    String cell = first.cell(header.find("frame|space|coordinate[ _]?system"));
    return Stream.of(axes, cell)
        .map(name -> name.toUpperCase(Locale.ROOT))
        .filter(name -> name.equals("RAS") || name.equals("LPS"))
        .map(CoordinateFrame::valueOf)
        .findFirst();
  }
}
