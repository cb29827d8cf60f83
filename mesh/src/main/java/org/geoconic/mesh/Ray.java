package org.geoconic.mesh;

import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A half-line, such as the one from the eye through the mouse.
 *
 * @param origin where it starts
 * @param direction where it heads; stored with length 1
 */
public record Ray(Vector3D origin, Vector3D direction) {
  /**
   * Normalises the direction.
   *
   * @throws IllegalArgumentException if a coordinate is not finite or the direction is zero
   */
  public Ray {
    Vector3D unit = direction.normalizeOrNull();
    if (unit == null || !origin.isFinite()) {
      throw new IllegalArgumentException(
          "a ray needs a finite origin and a direction, not " + origin + " and " + direction);
    }
    direction = unit;
  }
}
