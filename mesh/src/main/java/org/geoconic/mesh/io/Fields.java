package org.geoconic.mesh.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.internal.FileNames;
import org.geoconic.mesh.io.internal.Messages;
import org.geoconic.mesh.io.internal.Printer;

/**
 * Writes a value for each vertex of a mesh, such as a distance, as CSV, PLY or VTK text. A value
 * that is not finite is an empty cell in CSV. In PLY and VTK, whose readers take only numbers, it
 * is -1.
 */
public final class Fields {
  private static final List<String> EXTENSIONS = List.of("csv", "ply", "vtk");
  private static final Set<String> OTHER_COLUMNS = Set.of("vertex", "x", "y", "z");
  private static final double MISSING = -1;

  private Fields() {}

  /**
   * Writes a field in the format that the extension names, whole or not at all.
   *
   * @param name the column's name: a letter, then letters, digits and underscores
   * @throws IllegalArgumentException if the name is unfit, or there is not one value a vertex
   * @throws IOException if the extension is unknown, or the file cannot be written
   */
  public static void write(TriangleMesh mesh, String name, double[] values, Path file)
      throws IOException {
    AtomicFiles.write(file, content(mesh, name, values, file));
  }

  /** Adds the file of a field to a batch. */
  public static void write(
      TriangleMesh mesh, String name, double[] values, Path file, AtomicFiles.Batch batch)
      throws IOException {
    batch.write(file, content(mesh, name, values, file));
  }

  /** Returns the extensions, in lower case and without the dot. */
  public static List<String> extensions() {
    return EXTENSIONS;
  }

  /** Tells whether a file's extension names a format for fields. */
  public static boolean supports(Path file) {
    return EXTENSIONS.stream().anyMatch(extension -> FileNames.hasExtension(file, extension));
  }

  private static AtomicFiles.Content content(
      TriangleMesh mesh, String name, double[] values, Path file) throws IOException {
    if (!name.matches("[A-Za-z]\\w*") || OTHER_COLUMNS.contains(name)) {
      throw new IllegalArgumentException(Messages.quote(name) + " cannot name a field");
    }
    if (values.length != mesh.vertexCount()) {
      throw new IllegalArgumentException(
          "the field has %s values for %s vertices".formatted(values.length, mesh.vertexCount()));
    }
    if (!supports(file)) {
      throw Formats.unknownExtension(file, "a field", EXTENSIONS);
    }
    return stream -> {
      try (var out = new Printer(stream)) {
        if (FileNames.hasExtension(file, "csv")) {
          writeCsv(mesh, name, values, out);
        } else if (FileNames.hasExtension(file, "ply")) {
          writePly(mesh, name, values, out);
        } else {
          writeVtk(mesh, name, values, out);
        }
      }
    };
  }

  private static void writeCsv(TriangleMesh mesh, String name, double[] values, Printer out)
      throws IOException {
    out.line("vertex,x,y,z," + name);
    for (int vertex = 0; vertex < values.length; vertex++) {
      String value = Double.isFinite(values[vertex]) ? Printer.format(values[vertex]) : "";
      out.line(vertex + "," + PolylineText.commaSeparated(mesh.vertex(vertex)) + "," + value);
    }
  }

  private static void writePly(TriangleMesh mesh, String name, double[] values, Printer out)
      throws IOException {
    out.line("ply").line("format ascii 1.0").line("element vertex " + values.length);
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

  private static void writeVtk(TriangleMesh mesh, String name, double[] values, Printer out)
      throws IOException {
    PolylineText.vtkHeader("A field on a mesh", values.length, out);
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
