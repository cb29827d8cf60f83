package org.geoconic.mesh.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.io.internal.points.PointWord;
import org.geoconic.mesh.io.internal.points.WrittenCurve;
import org.geoconic.mesh.io.internal.points.read.CurveFiles;

/**
 * Reads the points of a table, or of any file that {@link Polylines#read} takes, as one list in
 * LPS. To keep curves apart, to convert to a mesh's frame and to hear of skipped points, use that
 * method, or the {@code Placer} of a canvas.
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
   * Reads all points, one curve after another.
   *
   * @throws IOException if the file is missing, has no points, or has a bad or ambiguous line
   */
  public static <P> List<P> read(Path file, Function<String, ? extends P> parser)
      throws IOException {
    return parse(file, CurveFiles.curves(file, warning -> {}), parser);
  }

  /**
   * Reads two points from each line: those that a header names, or else the first two.
   *
   * @throws IOException if the file is missing, has no pairs, or has a bad line
   */
  public static <P> List<Pair<P>> readPairs(Path file, Function<String, ? extends P> parser)
      throws IOException {
    List<P> ends = parse(file, List.of(CurveFiles.pairs(file, warning -> {})), parser);
    var pairs = new ArrayList<Pair<P>>();
    for (int i = 0; i < ends.size(); i += 2) {
      pairs.add(new Pair<>(ends.get(i), ends.get(i + 1)));
    }
    return List.copyOf(pairs);
  }

  private static <P> List<P> parse(
      Path file, List<WrittenCurve> curves, Function<String, ? extends P> parser)
      throws IOException {
    var points = new ArrayList<P>();
    for (WrittenCurve curve : curves) {
      for (PointWord word : curve.inFrameOf(Metadata.NONE).words()) {
        points.add(CurveFiles.parse(file, word, parser));
      }
    }
    return List.copyOf(points);
  }
}
