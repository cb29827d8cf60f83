package org.geoconic.plugin.scene;

import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.plugin.canvas.Canvas;

/**
 * A point as a scene keeps it, apart from any canvas.
 *
 * @param location the point as {@link Canvas#parse} reads it
 * @param position where it lay in space when it was saved, so that it can be found on a changed
 *     mesh; a point that was written by hand may have none
 */
public record ScenePoint(String location, Optional<Vector3D> position) {
  private static final double ROUNDING = 1e-14;

  /** Records a point of a canvas. */
  public static <P> ScenePoint of(Canvas<P> canvas, P point) {
    return new ScenePoint(canvas.format(point), Optional.of(canvas.surface().position(point)));
  }

  /**
   * Finds the point on a canvas: at its location if that still lies at its position, or else
   * nearest to its position.
   *
   * @throws IllegalArgumentException if it has no position and the canvas has no such location
   */
  public <P> P on(Canvas<P> canvas) {
    if (position.isEmpty()) {
      return canvas.parse(location);
    }
    Vector3D saved = position.get();
    try {
      P point = canvas.parse(location);
      boolean unmoved = canvas.surface().position(point).distance(saved) <= ROUNDING * saved.norm();
      return unmoved ? point : canvas.nearest(saved);
    } catch (IllegalArgumentException gone) {
      return canvas.nearest(saved);
    }
  }
}
