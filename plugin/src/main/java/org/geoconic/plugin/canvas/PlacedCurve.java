package org.geoconic.plugin.canvas;

import java.util.List;

/**
 * A curve's points on a surface.
 *
 * @param name what its file calls it, or ""
 * @param points in order; a closed curve's first point does not come again at the end
 * @param closed whether the last point is joined to the first
 * @param <P> a point on the surface
 */
public record PlacedCurve<P>(String name, List<P> points, boolean closed) {
  /** Copies the points. */
  public PlacedCurve {
    points = List.copyOf(points);
  }
}
