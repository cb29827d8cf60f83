package org.geoconic.mesh.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.Limits;
import org.geoconic.mesh.io.internal.UnpackedFile;
import org.geoconic.mesh.io.internal.points.PointTable;
import org.geoconic.mesh.io.internal.points.PointWord;
import org.geoconic.mesh.io.internal.points.SlicerMarkups;
import org.geoconic.mesh.io.internal.text.Encodings;

/**
 * Reads points from text or CSV, as a person or a spreadsheet saves it, and from 3D Slicer markups.
 *
 * <p>Each point goes to the caller's parser as one word: {@code v123}, {@code f12:0.2,0.3,0.5},
 * {@code x,y,z} or {@code x,y}. An {@link IllegalArgumentException} from the parser comes back as
 * an {@link IOException} that names the file and the line.
 */
public final class PointFiles {
  /** The two ends of a path. */
  public record Pair<P>(P from, P to) {}

  private PointFiles() {}

  /**
   * Reads one point a line, or the control points of all markups.
   *
   * @throws IOException if the file is missing, has no points, or has a bad or ambiguous line
   */
  public static <P> List<P> read(Path file, Function<String, ? extends P> parser)
      throws IOException {
    return read(
        file,
        parser,
        text ->
            text.stripLeading().startsWith("{")
                ? SlicerMarkups.points(text)
                : PointTable.points(text));
  }

  /**
   * Reads the first two columns of each line as a pair of points.
   *
   * @throws IOException if the file is missing, has no pairs, or has a bad line
   */
  public static <P> List<Pair<P>> readPairs(Path file, Function<String, ? extends P> parser)
      throws IOException {
    List<P> ends = read(file, parser, PointTable::pairs);
    var pairs = new ArrayList<Pair<P>>();
    for (int i = 0; i < ends.size(); i += 2) {
      pairs.add(new Pair<>(ends.get(i), ends.get(i + 1)));
    }
    return List.copyOf(pairs);
  }

  private interface Splitter {
    List<PointWord> words(String text) throws IOException;
  }

  private static <P> List<P> read(
      Path file, Function<String, ? extends P> parser, Splitter splitter) throws IOException {
    try {
      var points = new ArrayList<P>();
      for (PointWord word : splitter.words(text(file))) {
        try {
          points.add(parser.apply(word.text()));
        } catch (IllegalArgumentException e) {
          throw new IOException(word.place() + ": " + FileErrors.reason(e), e);
        }
      }
      if (points.isEmpty()) {
        throw new IOException("the file has no points");
      }
      return List.copyOf(points);
    } catch (IOException e) {
      throw FileErrors.inFile(file, e);
    } catch (OutOfMemoryError e) {
      throw FileErrors.outOfMemory(file, e);
    }
  }

  private static String text(Path file) throws IOException {
    try (var source = UnpackedFile.open(file, fraction -> {})) {
      boolean fits = source.size().orElse(0) <= Limits.POINT_FILE;
      byte[] bytes = Encodings.narrow(source.stream()).readNBytes(fits ? Limits.POINT_FILE + 1 : 0);
      if (!fits || bytes.length > Limits.POINT_FILE) {
        throw new IOException("larger than the limit of " + Limits.POINT_FILE + " bytes of points");
      }
      String text = Encodings.decode(bytes, 0, bytes.length);
      if (text.indexOf(0) >= 0) {
        throw new IOException("this is not text; save a workbook as CSV");
      }
      return text;
    }
  }
}
