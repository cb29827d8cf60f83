package org.geoconic.plugin.drawing;

import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A perspective camera's pose, in the surface's coordinates.
 *
 * @param eye where the camera stands
 * @param target the point that it looks at and orbits
 * @param up the axis that it orbits about, which points up in the picture
 */
public record Viewpoint(Vector3D eye, Vector3D target, Vector3D up) {
  /**
   * Checks that the pose gives a view.
   *
   * @throws IllegalArgumentException if a vector is not finite, the eye is at the target, or the
   *     camera looks along its up axis
   */
  public Viewpoint {
    if (target.subtract(eye).cross(up).normalizeOrNull() == null) {
      throw new IllegalArgumentException(
          "a camera at %s cannot look at %s with %s as up".formatted(eye, target, up));
    }
  }
}
