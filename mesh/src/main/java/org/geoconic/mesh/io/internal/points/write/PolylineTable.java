package org.geoconic.mesh.io.internal.points.write;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.io.Polyline;
import org.geoconic.mesh.io.internal.points.CurveNames;
import org.geoconic.mesh.io.internal.text.Printer;

/** Curves as CSV. The last columns are each there only if they have something to say. */
public final class PolylineTable {
  private final boolean saysClosed;
  private final boolean saysNames;
  private final String frame;

  private PolylineTable(List<Polyline> curves, Metadata metadata, boolean saysClosed) {
    this.saysClosed = saysClosed;
    this.saysNames = curves.stream().anyMatch(c -> !c.name().matches("((curve|path)-\\d+)?"));
    this.frame = metadata.frame().map(Enum::name).orElse("");
  }

  /** Writes the points; a closed curve has its first one again. */
  public static void plain(List<Polyline> curves, Metadata metadata, Printer out)
      throws IOException {
    boolean misleading = curves.stream().anyMatch(PolylineTable::looksClosed);
    var table = new PolylineTable(curves, metadata, misleading);
    out.line("x,y,z,curve" + table.headings());
    for (int i = 0; i < curves.size(); i++) {
      String cells = "," + i + table.cells(curves.get(i));
      for (Vector3D point : PolylineText.walk(curves.get(i))) {
        out.line(PolylineText.commaSeparated(point) + cells);
      }
    }
  }

  /** Writes each point once, with its numbers. */
  public static void withValues(
      List<Polyline> curves,
      Metadata metadata,
      List<String> columns,
      List<double[][]> values,
      Printer out)
      throws IOException {
    var table =
        new PolylineTable(
            curves, metadata, curves.stream().anyMatch(c -> c.closed() || looksClosed(c)));
    var headings = new ArrayList<>(List.of("x", "y", "z", "curve"));
    columns.forEach(column -> headings.add(CurveNames.cell(column)));
    out.line(CSVFormat.DEFAULT.format(headings.toArray()) + table.headings());
    for (int i = 0; i < curves.size(); i++) {
      List<Vector3D> points = curves.get(i).points();
      String cells = table.cells(curves.get(i));
      for (int point = 0; point < points.size(); point++) {
        var row = new StringBuilder(PolylineText.commaSeparated(points.get(point)) + "," + i);
        for (int column = 0; column < columns.size(); column++) {
          row.append(',').append(Printer.format(values.get(i)[point][column]));
        }
        out.line(row + cells);
      }
    }
  }

  private static boolean looksClosed(Polyline curve) {
    List<Vector3D> points = curve.points();
    return !curve.closed()
        && points.size() > 3
        && points.get(0).equals(points.get(points.size() - 1));
  }

  private String headings() {
    return row("closed", CurveNames.CSV_COLUMN, "frame");
  }

  private String cells(Polyline curve) {
    String name = CSVFormat.DEFAULT.format(CurveNames.cell(curve.name()));
    return row(curve.closed() ? "1" : "0", name, frame);
  }

  private String row(String closed, String name, String last) {
    return (saysClosed ? "," + closed : "")
        + (saysNames ? "," + name : "")
        + (frame.isEmpty() ? "" : "," + last);
  }
}
