package org.geoconic.mesh.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.mesh.TJunctions;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.UnpackedFile;

/**
 * Reads and writes meshes: OBJ, STL, PLY, OFF, glTF, GLB, VTK, VTP, VTU, 3MF, a zip archive with
 * one of these, and any {@link MeshFormat} that is plugged in, each also gzipped.
 *
 * <p>Vertices keep the file's numbers; those of an STL file are its distinct positions in order of
 * first appearance. Polygons become triangles, in order, and {@link
 * org.geoconic.mesh.Attributes#sourceFace} gives the file's face for each.
 */
public final class Meshes {
  /** The share of the time that parsing takes; joining the triangles takes the rest. */
  private static final double PARSING_SHARE = 0.6;

  private Meshes() {}

  /** Reads a mesh with {@link ReadOptions#DEFAULT}. */
  public static TriangleMesh read(Path file) throws IOException {
    return read(file, ReadOptions.DEFAULT);
  }

  /**
   * Reads a mesh. Its content decides the format where the extension is missing or wrong.
   *
   * @throws IOException if the file is missing, broken, past a limit, too large for the heap or
   *     without triangles, or needs a repair that was refused
   */
  public static TriangleMesh read(Path file, ReadOptions options) throws IOException {
    try {
      TriangleMesh mesh =
          TJunctions.join(parse(file, options).repair(options.repair()).build(), options.repair());
      options.progress().accept(1);
      return mesh;
    } catch (IOException | IllegalArgumentException e) {
      throw FileErrors.inFile(file, e);
    } catch (OutOfMemoryError e) {
      throw FileErrors.outOfMemory(file, e);
    }
  }

  /** Writes a mesh with {@link WriteOptions#DEFAULT}, and returns the warnings. */
  public static List<String> write(TriangleMesh mesh, Path file) throws IOException {
    return write(mesh, file, WriteOptions.DEFAULT);
  }

  /**
   * Writes a mesh in the format that the extension names, together with its material and image
   * files or not at all. Those never replace a file that holds something else.
   *
   * @return a line for each warning, such as the one that names all that the format cannot hold
   * @throws IOException if the extension is unknown, or a file cannot be written
   */
  public static List<String> write(TriangleMesh mesh, Path file, WriteOptions options)
      throws IOException {
    try (var batch = AtomicFiles.batch()) {
      List<String> warnings = write(mesh, file, options, batch);
      batch.commit();
      return warnings;
    }
  }

  /** Adds a mesh to a batch. The caller sees the warnings before any file has changed. */
  public static List<String> write(
      TriangleMesh mesh, Path file, WriteOptions options, AtomicFiles.Batch batch)
      throws IOException {
    var warnings = new ArrayList<String>();
    MeshFormat format = FormatRegistry.forWriting(file, warnings::add);
    batch.write(
        file,
        out -> {
          var output = new MeshOutput(file, out, options, batch, warnings);
          format.write(mesh, output);
          output.reportLeftOut(format);
        });
    return List.copyOf(warnings);
  }

  /** Returns the extensions of all formats, in lower case and without the dot. */
  public static List<String> extensions() {
    return FormatRegistry.extensions();
  }

  /** Tells whether a file's extension names a mesh format. */
  public static boolean supports(Path file) {
    return FormatRegistry.byExtension(file).isPresent();
  }

  private static MeshBuilder parse(Path file, ReadOptions options) throws IOException {
    DoubleConsumer progress = options.progress();
    try (var source =
        UnpackedFile.open(file, fraction -> progress.accept(PARSING_SHARE * fraction))) {
      var input = new MeshInput(file, source, options.warnings());
      MeshBuilder builder = input.parse();
      input.reportSkipped();
      return builder;
    }
  }
}
