package org.geoconic.plugin.drawing;

import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A line of constant width on the screen. A closed one ends with its first point.
 *
 * @param points two or more positions, joined by straight segments
 * @param normals the surface's unit normal at each point, which tells a painter how far the line's
 *     width sinks into the surface; zero where the line does not lie on one
 * @param color the colour, as {@code 0xAARRGGBB}
 * @param width the width in pixels of a screen of ordinary density
 */
public record Stroke(List<Vector3D> points, List<Vector3D> normals, int color, double width) {
  /**
   * Copies the lists.
   *
   * @throws IllegalArgumentException if there are fewer than two points or not one normal for each,
   *     if a coordinate is not finite, or if the width is not a positive number
   */
  public Stroke {
    points = List.copyOf(points);
    normals = List.copyOf(normals);
    if (points.size() < 2 || normals.size() != points.size()) {
      throw new IllegalArgumentException(
          "a stroke needs two or more points and a normal for each, not %s points and %s normals"
              .formatted(points.size(), normals.size()));
    }
    for (int i = 0; i < points.size(); i++) {
      if (!points.get(i).isFinite() || !normals.get(i).isFinite()) {
        throw new IllegalArgumentException("point " + i + " of a stroke is not finite");
      }
    }
    if (!(width > 0 && Double.isFinite(width))) {
      throw new IllegalArgumentException("a stroke's width must be positive, not " + width);
    }
  }
}
