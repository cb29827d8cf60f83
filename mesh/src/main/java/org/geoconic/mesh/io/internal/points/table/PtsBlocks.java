package org.geoconic.mesh.io.internal.points.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.io.internal.points.Remarks;
import org.geoconic.mesh.io.internal.points.WrittenCurve;
import org.geoconic.mesh.io.internal.points.WrittenCurve.Closure;
import org.jspecify.annotations.Nullable;

/**
 * Reads the tables that go by the name {@code .pts}: dental margin lines between {@code BEGIN_0}
 * and {@code END_0}, and lists that follow their count, from scanners and landmark editors.
 */
final class PtsBlocks {
  private static final Pattern BEGIN = Pattern.compile("(?i)BEGIN(?:[_ ](.*))?|\\{");
  private static final Pattern END = Pattern.compile("(?i)END(?:[_ ].*)?|\\}");
  private static final Pattern COUNT = Pattern.compile("(?i)(?:n_points *: *)?(\\d{1,9})");

  /** The Landmark editor calls the points of its first curve C000-000, C000-001 and so on. */
  private static final Pattern CURVE_POINT = Pattern.compile("([CP]\\d+)-\\d+");

  private final Metadata metadata;
  private final Remarks remarks;
  private final List<WrittenCurve> curves = new ArrayList<>();
  private final List<TableRow> block = new ArrayList<>();
  private String name = "";
  private @Nullable TableRow begun;
  private @Nullable TableRow counted;

  private PtsBlocks(Metadata metadata, Remarks remarks) {
    this.metadata = metadata;
    this.remarks = remarks;
  }

  static boolean fit(Table table, String extension) {
    return table.titles().stream()
        .map(PtsBlocks::text)
        .anyMatch(
            text ->
                BEGIN.matcher(text).matches()
                    || (extension.equals("pts") && COUNT.matcher(text).matches()));
  }

  static List<WrittenCurve> curves(Table table, Metadata metadata, Remarks remarks)
      throws IOException {
    var blocks = new PtsBlocks(metadata, remarks);
    for (TableRow row : Stream.concat(table.titles().stream(), table.body().stream()).toList()) {
      blocks.take(row);
    }
    if (blocks.begun != null) {
      throw blocks.begun.error(blocks.begun.quoted() + " has no end; the file may be truncated");
    }
    blocks.finish();
    return blocks.curves;
  }

  private void take(TableRow row) throws IOException {
    Matcher begin = BEGIN.matcher(text(row));
    if (begin.matches()) {
      finishUnlessEmpty();
      begun = row;
      name = begin.group(1) == null || begin.group(1).matches("\\d+") ? "" : begin.group(1);
    } else if (END.matcher(text(row)).matches()) {
      finish();
      begun = null;
    } else if (COUNT.matcher(text(row)).matches() && (begun == null || block.isEmpty())) {
      finishUnlessEmpty();
      counted = row;
    } else if (row.isPoint() || begun != null || counted != null || !curves.isEmpty()) {
      block.add(row);
    }
  }

  private void finishUnlessEmpty() throws IOException {
    if (!block.isEmpty()) {
      finish();
    }
  }

  private void finish() throws IOException {
    if (counted != null) {
      int count = Integer.parseInt(text(counted).replaceAll("\\D", ""));
      if (count != block.size()) {
        throw counted.error(
            "%s points are announced, but %s follow".formatted(count, block.size()));
      }
    }
    List<TableRow> rows = coordinatesOnly();
    for (int from = 0, to = 0; from < rows.size(); from = to) {
      String group = group(rows.get(from));
      while (to < rows.size() && group(rows.get(to)).equals(group)) {
        to++;
      }
      curves.add(
          new WrittenCurve(
              group, BareRows.points(rows.subList(from, to)), Closure.UNSAID, metadata));
    }
    block.clear();
    counted = null;
    name = "";
  }

  /** Scanners put intensity, colour or a normal after x, y and z; others put an index before. */
  private List<TableRow> coordinatesOnly() {
    if (block.isEmpty() || !block.stream().allMatch(PtsBlocks::hasSurplusNumbers)) {
      return block;
    }
    int first = block.size() > 1 && Table.countsUp(block, 0) ? 1 : 0;
    if (first == 1) {
      remarks.doubt(block.get(0).place() + ": the first column counts up, and is read as an index");
    }
    if (block.get(0).size() > first + 3) {
      remarks.skip("the numbers after x, y and z");
    }
    return block.stream().map(row -> row.slice(first, first + 3)).toList();
  }

  private static boolean hasSurplusNumbers(TableRow row) {
    return row.size() > 3 && row.numberCount() == row.size() && row.separator() != ',';
  }

  private String group(TableRow row) {
    Matcher point = CURVE_POINT.matcher(row.cell(0));
    return point.matches() ? point.group(1) : name;
  }

  private static String text(TableRow row) {
    return String.join(" ", row.cells());
  }
}
