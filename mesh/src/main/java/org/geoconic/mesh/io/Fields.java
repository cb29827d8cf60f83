package org.geoconic.mesh.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.FileNames;
import org.geoconic.mesh.io.internal.StagedFile;
import org.geoconic.mesh.io.internal.points.write.FieldText;
import org.geoconic.mesh.io.internal.text.Printer;

/**
 * Writes a value for each vertex of a mesh, such as a distance, as CSV, PLY or VTK text. A value
 * that is not finite is an empty cell in CSV. In PLY and VTK, whose readers take only numbers, it
 * is -1.
 */
public final class Fields {
  private static final List<String> EXTENSIONS = List.of("csv", "ply", "vtk");
  private static final Set<String> OTHER_COLUMNS = Set.of("vertex", "x", "y", "z");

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
      throw new IllegalArgumentException(FileErrors.quote(name) + " cannot name a field");
    }
    if (values.length != mesh.vertexCount()) {
      throw new IllegalArgumentException(
          "the field has %s values for %s vertices".formatted(values.length, mesh.vertexCount()));
    }
    if (!supports(file)) {
      throw StagedFile.unknownExtension(file, "a field", EXTENSIONS);
    }
    return stream -> {
      try (var out = new Printer(stream)) {
        if (FileNames.hasExtension(file, "csv")) {
          FieldText.csv(mesh, name, values, out);
        } else if (FileNames.hasExtension(file, "ply")) {
          FieldText.ply(mesh, name, values, out);
        } else {
          FieldText.vtk(mesh, name, values, out);
        }
      }
    };
  }
}
