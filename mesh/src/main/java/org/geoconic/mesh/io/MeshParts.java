package org.geoconic.mesh.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.geoconic.mesh.io.internal.FileNames;
import org.geoconic.mesh.io.internal.StagedFile;
import org.geoconic.mesh.io.internal.threemf.ThreeMfFormat;

/**
 * Writes several meshes as the named objects of one 3MF file, which a slicer opens as separate
 * parts. Each object is manifold and has its own vertices, so solids that touch stay apart. {@link
 * Meshes#read} gives one mesh with a group for each.
 *
 * <p>The file has the unit and the frame of the first part that knows them, and the other parts are
 * converted. Where none knows its unit, that is the millimetre.
 */
public final class MeshParts {
  private static final String EXTENSION = "3mf";

  private MeshParts() {}

  /** Tells whether a file's extension names a format that holds parts. */
  public static boolean supports(Path file) {
    return FileNames.hasExtension(file, EXTENSION);
  }

  /**
   * Writes the file whole or not at all.
   *
   * @return a line for each warning, such as that a part is not closed
   * @throws IllegalArgumentException if there are no parts
   * @throws IOException if the extension is not supported, or the file cannot be written
   */
  public static List<String> write(List<NamedMesh> parts, Path file) throws IOException {
    try (var batch = AtomicFiles.batch()) {
      List<String> warnings = write(parts, file, batch);
      batch.commit();
      return warnings;
    }
  }

  /** Adds the file to a batch. The caller sees the warnings before any file has changed. */
  public static List<String> write(List<NamedMesh> parts, Path file, AtomicFiles.Batch batch)
      throws IOException {
    if (parts.isEmpty()) {
      throw new IllegalArgumentException("there are no parts to write");
    }
    if (!supports(file)) {
      throw StagedFile.unknownExtension(file, "several parts", List.of(EXTENSION));
    }
    var format = new ThreeMfFormat();
    var warnings = new ArrayList<String>();
    batch.write(
        file,
        out -> {
          var output = new MeshOutput(file, out, WriteOptions.DEFAULT, batch, warnings);
          format.write(parts, output);
          output.reportLeftOut(format);
        });
    return List.copyOf(warnings);
  }
}
