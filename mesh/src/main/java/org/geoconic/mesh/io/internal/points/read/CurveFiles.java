package org.geoconic.mesh.io.internal.points.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.FileNames;
import org.geoconic.mesh.io.internal.Limits;
import org.geoconic.mesh.io.internal.UnpackedFile;
import org.geoconic.mesh.io.internal.ply.PlyEdges;
import org.geoconic.mesh.io.internal.points.PointWord;
import org.geoconic.mesh.io.internal.points.Remarks;
import org.geoconic.mesh.io.internal.points.WrittenCurve;
import org.geoconic.mesh.io.internal.points.dxf.DxfReader;
import org.geoconic.mesh.io.internal.points.table.PairTable;
import org.geoconic.mesh.io.internal.points.table.PointTable;
import org.geoconic.mesh.io.internal.text.Encodings;
import org.geoconic.mesh.io.internal.vtk.VtkFiles;

/** Reads any file of points or curves. Its content picks the format. */
public final class CurveFiles {
  private static final int HEAD = 1 << 16;
  private static final Pattern PLY = Pattern.compile("(?i)\\s*+ply\\s++(format|comment)");
  private static final Pattern JSON = Pattern.compile("\\s*+(\\{\\s*+(\"|\\}|$)|\\[\\s*+[\\[{])");
  private static final Pattern XML = Pattern.compile("\\s*+<(\\?xml|!DOCTYPE|!--|PickedPoints)");
  private static final Pattern OTHER_MESH =
      Pattern.compile("\\s*+(solid\\b[^\\n\\r]*+\\s++facet|[CN]?OFF\\s++[#\\d])");

  private interface Parser {
    List<WrittenCurve> curves(byte[] content, Remarks remarks) throws IOException;
  }

  private CurveFiles() {}

  /**
   * Returns one or more curves, each with points. Errors and warnings name the file.
   *
   * @param warnings hears what was skipped, and what was doubtful
   */
  public static List<WrittenCurve> curves(Path file, Consumer<String> warnings) throws IOException {
    return read(file, (content, remarks) -> parse(content, file, remarks), warnings);
  }

  /** Returns the start and the end of each pair in turn. */
  public static WrittenCurve pairs(Path file, Consumer<String> warnings) throws IOException {
    return read(
            file, (content, remarks) -> List.of(PairTable.ends(text(content), remarks)), warnings)
        .get(0);
  }

  /** Parses a point of a file, and names both if the parser refuses it. */
  public static <P> P parse(Path file, PointWord word, Function<String, ? extends P> parser)
      throws IOException {
    try {
      return parser.apply(word.text());
    } catch (IllegalArgumentException e) {
      throw FileErrors.inFile(file, new IOException(word.place() + ": " + FileErrors.reason(e), e));
    }
  }

  private static List<WrittenCurve> read(Path file, Parser parser, Consumer<String> warnings)
      throws IOException {
    var remarks = new Remarks();
    try {
      List<WrittenCurve> curves =
          parser.curves(content(file), remarks).stream().filter(c -> !c.words().isEmpty()).toList();
      if (curves.isEmpty()) {
        List<String> reasons = remarks.warnings();
        throw new IOException(
            "the file has no points"
                + (reasons.isEmpty() ? "" : "; " + String.join("; ", reasons)));
      }
      remarks.warnings().forEach(text -> warnings.accept(FileErrors.oneLine(file + ": " + text)));
      return curves;
    } catch (IOException e) {
      throw FileErrors.inFile(file, e);
    } catch (OutOfMemoryError e) {
      throw FileErrors.outOfMemory(file, e);
    }
  }

  private static List<WrittenCurve> parse(byte[] content, Path file, Remarks remarks)
      throws IOException {
    byte[] head = Arrays.copyOf(content, Math.min(content.length, HEAD));
    String start = Encodings.decode(head, 0, head.length);
    if (PLY.matcher(start).lookingAt()) {
      return PlyEdges.curves(new ByteArrayInputStream(content), remarks);
    } else if (VtkFiles.recognizes(head)) {
      return VtkLines.curves(
          VtkFiles.read(new ByteArrayInputStream(content), remarks::skip), remarks);
    } else if (DxfReader.recognizes(start)) {
      return DxfReader.curves(content, remarks);
    } else if (XML.matcher(start).lookingAt()) {
      return PickedPoints.curves(text(content), remarks);
    } else if (JSON.matcher(start).lookingAt()) {
      return JsonCurves.curves(text(content), remarks);
    } else if (OTHER_MESH.matcher(start).lookingAt() || FileNames.hasExtension(file, "stl")) {
      throw new IOException("this is a mesh, with no lines to read as curves");
    }
    String text = text(content);
    if (ObjLines.recognizes(text, FileNames.hasExtension(file, "obj"))) {
      return ObjLines.curves(content, remarks);
    }
    return PointTable.curves(text, extension(file), remarks);
  }

  private static String extension(Path file) {
    return FileNames.hasExtension(file, "fcsv")
        ? "fcsv"
        : FileNames.hasExtension(file, "pts") ? "pts" : "";
  }

  static byte[] content(Path file) throws IOException {
    try (var source = UnpackedFile.open(file, fraction -> {})) {
      boolean fits = source.size().orElse(0) <= Limits.POINT_FILE;
      byte[] bytes = Encodings.narrow(source.stream()).readNBytes(fits ? Limits.POINT_FILE + 1 : 0);
      if (!fits || bytes.length > Limits.POINT_FILE) {
        throw new IOException("larger than the limit of " + Limits.POINT_FILE + " bytes");
      }
      return bytes;
    }
  }

  static String text(byte[] content) throws IOException {
    String text = Encodings.decode(content, 0, content.length);
    if (text.indexOf(0) >= 0) {
      throw new IOException("this is not text; save a workbook as CSV");
    }
    return text;
  }
}
