package org.geoconic.mesh.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.FileNames;
import org.geoconic.mesh.io.internal.StagedFile;
import org.geoconic.mesh.io.internal.points.PointWord;
import org.geoconic.mesh.io.internal.points.WrittenCurve;
import org.geoconic.mesh.io.internal.points.read.CurveFiles;
import org.geoconic.mesh.io.internal.points.write.PolylineJson;
import org.geoconic.mesh.io.internal.points.write.PolylineTable;
import org.geoconic.mesh.io.internal.points.write.PolylineText;
import org.geoconic.mesh.io.internal.text.Printer;

/**
 * Reads and writes curves. They are written in the format that the extension names: OBJ lines, PLY
 * edges, VTK, CSV, JSON, DXF polylines or 3D Slicer markups ({@code .mrk.json}). All are text, and
 * hold doubles exactly.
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
   * Reads the curves of any file that {@link #write} makes, as other programs write them too, and
   * of VTP, {@code .fcsv}, {@code .pp} and {@code .pts} files. A curve without a name is called
   * {@code curve-1}, {@code curve-2} and so on.
   *
   * @param into the frame and the unit to convert to, where the file says its own; a frame that is
   *     not known is taken to be LPS
   * @param warnings hears what was skipped, and what was doubtful
   * @throws IOException if the file is bad, has no points, or gives one without coordinates
   */
  public static List<Polyline> read(Path file, Metadata into, Consumer<String> warnings)
      throws IOException {
    var curves = new ArrayList<Polyline>();
    for (WrittenCurve written : CurveFiles.curves(file, warnings)) {
      WrittenCurve curve = written.inFrameOf(into).inUnitOf(into);
      var points = new ArrayList<Vector3D>();
      for (PointWord word : curve.points(curve.isClosed())) {
        points.add(CurveFiles.parse(file, word, text -> position(word)));
      }
      String name = curve.name().isEmpty() ? WrittenCurve.defaultName(curves.size()) : curve.name();
      curves.add(new Polyline(name, points, curve.isClosed()));
    }
    return List.copyOf(curves);
  }

  /**
   * Writes curves to one file, whole or not at all, with their names, frame and unit.
   *
   * @param metadata that of the mesh that the curves lie on, or {@link Metadata#NONE}
   * @throws IOException if the extension is unknown, or the file cannot be written
   */
  public static void write(List<Polyline> curves, Metadata metadata, Path file) throws IOException {
    AtomicFiles.write(file, content(curves, metadata, file));
  }

  /** Adds a file of curves to a batch, with their names, frame and unit. */
  public static void write(
      List<Polyline> curves, Metadata metadata, Path file, AtomicFiles.Batch batch)
      throws IOException {
    batch.write(file, content(curves, metadata, file));
  }

  /**
   * Writes curves to one file, whole or not at all. No frame is said, and in CSV and VTK the curves
   * go by number alone.
   *
   * @throws IOException if the extension is unknown, or the file cannot be written
   */
  public static void write(List<Polyline> curves, Path file) throws IOException {
    write(numberedIfPlain(curves, file), Metadata.NONE, file);
  }

  /** Adds a file of curves to a batch. */
  public static void write(List<Polyline> curves, Path file, AtomicFiles.Batch batch)
      throws IOException {
    write(numberedIfPlain(curves, file), Metadata.NONE, file, batch);
  }

  /**
   * Adds a CSV file to a batch, with one row for each point and further numbers on each row. A
   * column {@code closed} tells the loops, if there are any.
   *
   * @param columns the headings of the further numbers
   * @param values for each curve and each of its points, a number for each column
   * @throws IllegalArgumentException if a number is missing
   */
  public static void writeTable(
      List<Polyline> curves,
      Metadata metadata,
      List<String> columns,
      List<double[][]> values,
      Path file,
      AtomicFiles.Batch batch)
      throws IOException {
    for (int i = 0; i < curves.size(); i++) {
      if (i >= values.size()
          || values.get(i).length < curves.get(i).points().size()
          || Arrays.stream(values.get(i)).anyMatch(row -> row.length != columns.size())) {
        throw new IllegalArgumentException(
            "curve %s needs %s numbers for each point".formatted(i, columns.size()));
      }
    }
    batch.write(
        file,
        stream -> {
          try (var out = new Printer(stream)) {
            PolylineTable.withValues(curves, metadata, columns, values, out);
          }
        });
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

  private static Vector3D position(PointWord word) {
    return word.position()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "expected coordinates, but found " + FileErrors.quote(word.text())));
  }

  private static List<Polyline> numberedIfPlain(List<Polyline> curves, Path file) {
    if (format(file).filter(format -> format == Format.CSV || format == Format.VTK).isEmpty()) {
      return curves;
    }
    return IntStream.range(0, curves.size())
        .mapToObj(
            i ->
                new Polyline(
                    WrittenCurve.defaultName(i), curves.get(i).points(), curves.get(i).closed()))
        .toList();
  }

  private static AtomicFiles.Content content(List<Polyline> curves, Metadata metadata, Path file)
      throws IOException {
    Format format =
        format(file).orElseThrow(() -> StagedFile.unknownExtension(file, "curves", extensions()));
    return stream -> {
      try (var out = new Printer(stream)) {
        switch (format) {
          case CSV -> PolylineTable.plain(curves, metadata, out);
          case DXF -> PolylineText.dxf(curves, metadata, out);
          case MARKUPS -> PolylineJson.markups(curves, metadata, out);
          case JSON -> PolylineJson.plain(curves, metadata, out);
          case OBJ -> PolylineText.obj(curves, metadata, out);
          case PLY -> PolylineText.ply(curves, metadata, out);
          case VTK -> PolylineText.vtk(curves, metadata, out);
        }
      }
    };
  }
}
