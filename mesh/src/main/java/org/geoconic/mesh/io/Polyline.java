package org.geoconic.mesh.io;

import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A curve as a file holds it.
 *
 * @param name what the curve is called, which may be any text
 * @param points the points in order; a closed curve's first point does not come again at the end
 * @param closed whether a segment joins the last point to the first
 */
public record Polyline(String name, List<Vector3D> points, boolean closed) {
  /**
   * Drops the last point of a closed curve if it equals the first.
   *
   * @throws IllegalArgumentException if there is no point, or one is not finite
   */
  public Polyline {
    if (points.isEmpty() || !points.stream().allMatch(Vector3D::isFinite)) {
      throw new IllegalArgumentException("the curve '" + name + "' needs points, all finite");
    }
    int last = points.size() - 1;
    boolean repeats = closed && last > 0 && points.get(0).distance(points.get(last)) == 0;
    points = List.copyOf(repeats ? points.subList(0, last) : points);
  }

  /** Adds up the lengths of the segments. */
  public double length() {
    double sum = 0;
    for (int i = 0; i < segmentCount(); i++) {
      sum += points.get(i).distance(points.get((i + 1) % points.size()));
    }
    return sum;
  }

  private int segmentCount() {
    return closed ? points.size() : points.size() - 1;
  }
}
