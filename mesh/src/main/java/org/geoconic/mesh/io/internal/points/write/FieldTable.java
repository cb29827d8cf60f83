package org.geoconic.mesh.io.internal.points.write;

import java.io.IOException;
import java.util.Optional;
import org.geoconic.mesh.CoordinateFrame;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.internal.text.Printer;

/** A value for each vertex, as a table. */
public final class FieldTable {
  private FieldTable() {}

  public static void csv(TriangleMesh mesh, String name, double[] values, Printer out)
      throws IOException {
    Optional<CoordinateFrame> frame = mesh.metadata().frame();
    String last = frame.map(known -> "," + known).orElse("");
    out.line("vertex,x,y,z," + name + (frame.isPresent() ? ",frame" : ""));
    for (int vertex = 0; vertex < values.length; vertex++) {
      String value = Double.isFinite(values[vertex]) ? Printer.format(values[vertex]) : "";
      out.line(
          vertex + "," + PolylineText.commaSeparated(mesh.vertex(vertex)) + "," + value + last);
    }
  }
}
