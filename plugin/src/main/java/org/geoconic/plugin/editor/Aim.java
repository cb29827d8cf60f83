package org.geoconic.plugin.editor;

import org.geoconic.mesh.Ray;

/**
 * Where the mouse points, in the surface's coordinates. For an orthographic view, start the ray
 * thousands of times the surface's size away, and give the angle that a pixel spans from there.
 *
 * @param ray from the eye through the mouse
 * @param pixelAngle the angle, in radians, that one pixel of a screen of ordinary density spans;
 *     about the field of view over the view's height. Handles are caught from a few pixels away.
 */
public record Aim(Ray ray, double pixelAngle) {
  /**
   * Checks the angle.
   *
   * @throws IllegalArgumentException if it is not a positive number
   */
  public Aim {
    if (!(pixelAngle > 0 && Double.isFinite(pixelAngle))) {
      throw new IllegalArgumentException("a pixel's angle must be positive, not " + pixelAngle);
    }
  }
}
