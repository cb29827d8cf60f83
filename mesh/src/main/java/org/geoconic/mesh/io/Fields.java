package org.geoconic.mesh.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.geoconic.mesh.Attributes;
import org.geoconic.mesh.Channel.Domain;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.mesh.RealChannel;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.FileNames;
import org.geoconic.mesh.io.internal.StagedFile;
import org.geoconic.mesh.io.internal.points.write.FieldTable;
import org.geoconic.mesh.io.internal.text.Printer;

/**
 * Writes a value for each vertex of a mesh, such as a distance, as CSV, or as PLY, VTK or VTP text
 * in which the mesh has one more channel. Its colours and other channels go with it, but not its
 * normals, UVs or materials. A value that is not finite is an empty cell in CSV. In the others,
 * some of whose readers take only numbers, it is -1.
 */
public final class Fields {
  private static final List<String> EXTENSIONS = List.of("csv", "ply", "vtk", "vtp");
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
    try (var batch = AtomicFiles.batch()) {
      write(mesh, name, values, file, batch);
      batch.commit();
    }
  }

  /** Adds the file of a field to a batch. */
  public static void write(
      TriangleMesh mesh, String name, double[] values, Path file, AtomicFiles.Batch batch)
      throws IOException {
    write(mesh, name, values, file, batch, warning -> {});
  }

  /** Adds the file of a field to a batch; {@code warnings} hears what the format cannot hold. */
  public static void write(
      TriangleMesh mesh,
      String name,
      double[] values,
      Path file,
      AtomicFiles.Batch batch,
      Consumer<String> warnings)
      throws IOException {
    check(mesh, name, values, file);
    if (FileNames.hasExtension(file, "csv")) {
      batch.write(
          file,
          stream -> {
            try (var out = new Printer(stream)) {
              FieldTable.csv(mesh, name, values, out);
            }
          });
      return;
    }
    double[] finite = Arrays.stream(values).map(v -> Double.isFinite(v) ? v : MISSING).toArray();
    TriangleMesh carrier =
        undressed(mesh)
            .withoutChannel(Domain.VERTEX, name)
            .withChannel(RealChannel.of(name, Domain.VERTEX, finite));
    WriteOptions asText = WriteOptions.DEFAULT.withEncoding(WriteOptions.Encoding.TEXT);
    Meshes.write(carrier, file, asText, batch).forEach(warnings);
  }

  /** Returns the extensions, in lower case and without the dot. */
  public static List<String> extensions() {
    return EXTENSIONS;
  }

  /** Tells whether a file's extension names a format for fields. */
  public static boolean supports(Path file) {
    return EXTENSIONS.stream().anyMatch(extension -> FileNames.hasExtension(file, extension));
  }

  private static void check(TriangleMesh mesh, String name, double[] values, Path file)
      throws IOException {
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
  }

  /** A seam would add vertices, and a texture files, that a reader of a field does not expect. */
  private static TriangleMesh undressed(TriangleMesh mesh) {
    Attributes attributes = mesh.attributes();
    if (!attributes.hasUvs() && !attributes.hasNormals() && attributes.materials().isEmpty()) {
      return mesh;
    }
    double[] positions =
        IntStream.range(0, mesh.vertexCount())
            .mapToObj(mesh::vertex)
            .flatMapToDouble(position -> Arrays.stream(position.toArray()))
            .toArray();
    int[] corners =
        IntStream.range(0, 3 * mesh.faceCount()).map(i -> mesh.corner(i / 3, i % 3)).toArray();
    MeshBuilder plain = TriangleMesh.builder(positions, corners).metadata(mesh.metadata());
    mesh.channels().forEach(plain::channel);
    if (attributes.hasVertexColors()) {
      plain.vertexColors(
          IntStream.range(0, mesh.vertexCount()).map(attributes::vertexColor).toArray());
    }
    if (attributes.hasFaceColors()) {
      plain.faceColors(IntStream.range(0, mesh.faceCount()).map(attributes::faceColor).toArray());
    }
    return plain.build();
  }
}
