package org.geoconic.plugin.editor.internal.shape;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.Surface;
import org.geoconic.mesh.internal.Segments;

/** Measures lines in space, each given by one point or more. */
public final class Lines {
  private Lines() {}

  /** Returns the place on a line that is nearest to a position. */
  public static Vector3D nearest(List<Vector3D> line, Vector3D position) {
    Vector3D nearest = line.get(0);
    double least = nearest.distanceSq(position);
    for (int i = 1; i < line.size(); i++) {
      Vector3D from = line.get(i - 1);
      Vector3D to = line.get(i);
      // Most segments are too short to reach back; this runs at each move of the mouse.
      if (from.distanceSq(position) <= 2 * (least + from.distanceSq(to))) {
        Vector3D foot = from.lerp(to, Segments.nearestFraction(position, from, to));
        if (foot.distanceSq(position) < least) {
          nearest = foot;
          least = foot.distanceSq(position);
        }
      }
    }
    return nearest;
  }

  public static double length(List<Vector3D> line) {
    return IntStream.range(1, line.size())
        .mapToDouble(i -> line.get(i - 1).distance(line.get(i)))
        .sum();
  }

  public static <P> List<Vector3D> of(Surface<P> surface, List<P> points) {
    return points.stream().map(surface::position).toList();
  }
}
