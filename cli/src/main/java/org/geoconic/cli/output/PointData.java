package org.geoconic.cli.output;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.io.Polyline;
import org.geoconic.plugin.canvas.Canvas;

/** Points on their way out, to JSON and to files. */
public final class PointData {
  private PointData() {}

  /** Returns x, y and z, or x and y on the plane. */
  static double[] coordinates(Canvas<?> canvas, Vector3D vector) {
    return Arrays.copyOf(vector.toArray(), canvas.dimension());
  }

  static <P> List<double[]> coordinates(Canvas<P> canvas, List<P> points) {
    return points.stream().map(p -> coordinates(canvas, canvas.surface().position(p))).toList();
  }

  /** Returns the JSON fields {@code points} and {@code locations}. */
  public static <P> JsonObject json(Canvas<P> canvas, List<P> polyline) {
    return new JsonObject()
        .with("points", coordinates(canvas, polyline))
        .with("locations", polyline.stream().map(canvas::format).toList());
  }

  public static <P> Polyline polyline(
      String name, Canvas<P> canvas, List<P> points, boolean closed) {
    return new Polyline(name, points.stream().map(canvas.surface()::position).toList(), closed);
  }
}
