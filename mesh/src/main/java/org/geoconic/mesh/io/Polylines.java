package org.geoconic.mesh.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.geoconic.mesh.io.internal.FileNames;
import org.geoconic.mesh.io.internal.StagedFile;
import org.geoconic.mesh.io.internal.points.PolylineJson;
import org.geoconic.mesh.io.internal.points.PolylineText;
import org.geoconic.mesh.io.internal.text.Printer;

/**
 * Writes curves, in the format that the extension names: OBJ lines, PLY edges, VTK, CSV, JSON, DXF
 * polylines or 3D Slicer markups ({@code .mrk.json}). All are text, and hold doubles exactly.
 */
public final class Polylines {
  /** {@code mrk.json} must be tried before {@code json}. */
  private enum Format {
    CSV("csv"),
    DXF("dxf"),
    MARKUPS("mrk.json"),
    JSON("json"),
    OBJ("obj"),
    PLY("ply"),
    VTK("vtk");

    final String extension;

    Format(String extension) {
      this.extension = extension;
    }
  }

  private Polylines() {}

  /**
   * Writes curves to one file, whole or not at all.
   *
   * @throws IOException if the extension is unknown, or the file cannot be written
   */
  public static void write(List<Polyline> curves, Path file) throws IOException {
    AtomicFiles.write(file, content(curves, file));
  }

  /** Adds a file of curves to a batch. */
  public static void write(List<Polyline> curves, Path file, AtomicFiles.Batch batch)
      throws IOException {
    batch.write(file, content(curves, file));
  }

  /** Returns the extensions, in lower case and without the first dot. */
  public static List<String> extensions() {
    return Arrays.stream(Format.values()).map(format -> format.extension).sorted().toList();
  }

  /** Tells whether a file's extension names a curve format. */
  public static boolean supports(Path file) {
    return format(file).isPresent();
  }

  private static Optional<Format> format(Path file) {
    return Arrays.stream(Format.values())
        .filter(format -> FileNames.hasExtension(file, format.extension))
        .findFirst();
  }

  private static AtomicFiles.Content content(List<Polyline> curves, Path file) throws IOException {
    Format format =
        format(file).orElseThrow(() -> StagedFile.unknownExtension(file, "curves", extensions()));
    return stream -> {
      try (var out = new Printer(stream)) {
        switch (format) {
          case CSV -> PolylineText.csv(curves, out);
          case DXF -> PolylineText.dxf(curves, out);
          case MARKUPS -> PolylineJson.markups(curves, out);
          case JSON -> PolylineJson.plain(curves, out);
          case OBJ -> PolylineText.obj(curves, out);
          case PLY -> PolylineText.ply(curves, out);
          case VTK -> PolylineText.vtk(curves, out);
        }
      }
    };
  }
}
