package org.geoconic.mesh.io.internal.points.write;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.geoconic.mesh.CoordinateFrame;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.internal.text.Printer;

/** The text formats of a value for each vertex. */
public final class FieldText {
  private static final double MISSING = -1;

  private FieldText() {}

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

  public static void ply(TriangleMesh mesh, String name, double[] values, Printer out)
      throws IOException {
    out.line("ply").line("format ascii 1.0");
    PolylineText.tags("comment", mesh.metadata(), out);
    out.line("element vertex " + values.length);
    for (String property : List.of("x", "y", "z", name)) {
      out.word("property double").line(property);
    }
    out.line("element face " + mesh.faceCount());
    out.line("property list uchar int vertex_indices").line("end_header");
    for (int vertex = 0; vertex < values.length; vertex++) {
      out.vector(mesh.vertex(vertex)).number(orMissing(values[vertex])).endLine();
    }
    writeFaces(mesh, out);
  }

  public static void vtk(TriangleMesh mesh, String name, double[] values, Printer out)
      throws IOException {
    PolylineText.vtkHeader("A field on a mesh", mesh.metadata(), out);
    out.word("POINTS").integer(values.length).line("double");
    for (int vertex = 0; vertex < values.length; vertex++) {
      out.vector(mesh.vertex(vertex)).endLine();
    }
    out.word("POLYGONS").integer(mesh.faceCount()).integer(4L * mesh.faceCount()).endLine();
    writeFaces(mesh, out);
    out.line("POINT_DATA " + values.length);
    out.line("SCALARS " + name + " double 1").line("LOOKUP_TABLE default");
    for (double value : values) {
      out.number(orMissing(value)).endLine();
    }
  }

  private static void writeFaces(TriangleMesh mesh, Printer out) throws IOException {
    for (int face = 0; face < mesh.faceCount(); face++) {
      out.integer(3);
      for (int corner = 0; corner < 3; corner++) {
        out.integer(mesh.corner(face, corner));
      }
      out.endLine();
    }
  }

  private static double orMissing(double value) {
    return Double.isFinite(value) ? value : MISSING;
  }
}
