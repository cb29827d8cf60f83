package org.geoconic.cli.option;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.geoconic.cli.output.Outputs;
import org.geoconic.mesh.io.PointFiles;
import org.geoconic.plugin.canvas.Canvas;

/** Points on their way in from the command line. */
public final class Points {
  /** The forms of a point, for the help. */
  public static final String FORMS = "v123, f12:0.2,0.3,0.5 or x,y,z; @FILE has one a line";

  private Points() {}

  /** Reads the words of an option, where {@code @FILE} stands for the points in that file. */
  public static <P> List<P> read(
      String option, List<String> words, Canvas<P> canvas, Outputs outputs) throws IOException {
    List<P> points = new ArrayList<>();
    for (String word : words) {
      if (word.startsWith("@") && word.length() > 1) {
        points.addAll(PointFiles.read(outputs.input(Path.of(word.substring(1))), canvas::parse));
      } else {
        try {
          points.add(canvas.parse(word));
        } catch (IllegalArgumentException e) {
          throw new IllegalArgumentException(option + ": " + e.getMessage(), e);
        }
      }
    }
    return points;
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
}
