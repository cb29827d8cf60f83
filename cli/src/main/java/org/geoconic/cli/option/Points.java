package org.geoconic.cli.option;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.geoconic.cli.output.Outputs;
import org.geoconic.mesh.io.PointFiles.Pair;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.canvas.PlacedCurve;
import org.geoconic.plugin.canvas.Placement;
import org.geoconic.plugin.canvas.Placer;

/** Points on their way in from the command line. */
public final class Points {
  /** The forms of a point, for the help. */
  public static final String FORMS = "v123, f12:0.2,0.3,0.5 or x,y,z; or @FILE";

  private interface Job<T> {
    Placement<T> run() throws IOException;
  }

  private Points() {}

  /** Reads the words of an option, where {@code @FILE} stands for the points in that file. */
  public static <P> List<P> read(
      String option, List<String> words, Canvas<P> canvas, Outputs outputs) throws IOException {
    return place(option, words, outputs, () -> Placer.on(canvas).points(words));
  }

  /** Reads the words of an option as curves: one, or those of the files. */
  static <P> List<PlacedCurve<P>> curves(
      String option, List<String> words, boolean closed, Canvas<P> canvas, Outputs outputs)
      throws IOException {
    return place(option, words, outputs, () -> Placer.on(canvas).curves(words, closed));
  }

  /** Reads a file with two points on each line. */
  public static <P> List<Pair<P>> pairs(Path file, Canvas<P> canvas, Outputs outputs)
      throws IOException {
    return place("--pairs", List.of(), outputs, () -> Placer.on(canvas).pairs(outputs.input(file)));
  }

  /** Reads a word that must stand for one point. */
  public static <P> P readOne(String option, String word, Canvas<P> canvas, Outputs outputs)
      throws IOException {
    List<P> points = read(option, List.of(word), canvas, outputs);
    if (points.size() != 1) {
      throw new IllegalArgumentException(
          "%s takes one point, and %s has %s".formatted(option, word, points.size()));
    }
    return points.get(0);
  }

  private static <T> List<T> place(String option, List<String> words, Outputs outputs, Job<T> job)
      throws IOException {
    for (String word : words) {
      if (word.startsWith("@") && word.length() > 1) {
        outputs.input(Path.of(word.substring(1)));
      }
    }
    try {
      Placement<T> placement = job.run();
      placement.warnings().forEach(warning -> outputs.warn(option + ": " + warning));
      return placement.values();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(option + ": " + e.getMessage(), e);
    }
  }
}
