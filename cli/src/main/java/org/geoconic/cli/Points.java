package org.geoconic.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.io.PointFiles;
import org.geoconic.mesh.io.Polyline;
import org.geoconic.plugin.canvas.Canvas;

/** Points on their way in from the command line, and out to JSON and files. */
final class Points {
  /** The forms of a point, for the help. */
  static final String FORMS = "v123, f12:0.2,0.3,0.5 or x,y,z; @FILE has one a line";

  private Points() {}

  /** Reads the words of an option, where {@code @FILE} stands for the points in that file. */
  static <P> List<P> read(String option, List<String> words, Canvas<P> canvas, Outputs outputs)
      throws IOException {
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
  static <P> P readOne(String option, String word, Canvas<P> canvas, Outputs outputs)
      throws IOException {
    List<P> points = read(option, List.of(word), canvas, outputs);
    if (points.size() != 1) {
      throw new IllegalArgumentException(
          "%s takes one point, and %s has %s".formatted(option, word, points.size()));
    }
    return points.get(0);
  }

  /** Returns x, y and z, or x and y on the plane. */
  static double[] coordinates(Canvas<?> canvas, Vector3D vector) {
    return Arrays.copyOf(vector.toArray(), canvas.dimension());
  }

  static <P> List<double[]> coordinates(Canvas<P> canvas, List<P> points) {
    return points.stream().map(p -> coordinates(canvas, canvas.surface().position(p))).toList();
  }

  /** Returns the JSON fields {@code points} and {@code locations}. */
  static <P> Json json(Canvas<P> canvas, List<P> polyline) {
    return new Json()
        .with("points", coordinates(canvas, polyline))
        .with("locations", polyline.stream().map(canvas::format).toList());
  }

  static <P> Polyline polyline(String name, Canvas<P> canvas, List<P> points, boolean closed) {
    return new Polyline(name, points.stream().map(canvas.surface()::position).toList(), closed);
  }
}
