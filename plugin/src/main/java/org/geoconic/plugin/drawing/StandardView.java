package org.geoconic.plugin.drawing;

import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A side to see a model from. The front faces z where y is up, and faces away from y where z is up;
 * x then points to the right.
 */
public enum StandardView {
  /** From the front, level. */
  FRONT(0, 0),
  /** From behind, level. */
  BACK(180, 0),
  /** From what is the left in the front view. */
  LEFT(-90, 0),
  /** From what is the right in the front view. */
  RIGHT(90, 0),
  /** From above, with the front at the bottom of the picture. */
  TOP(0, StandardView.NEARLY_VERTICAL),
  /** From below, with the front at the top of the picture. */
  BOTTOM(0, -StandardView.NEARLY_VERTICAL);

  /** A camera cannot look along its up axis, and this is too little off it to be seen. */
  private static final double NEARLY_VERTICAL = 90 - 1e-4;

  private final double azimuth;
  private final double elevation;

  StandardView(double azimuth, double elevation) {
    this.azimuth = azimuth;
    this.elevation = elevation;
  }

  /** Returns the direction from the model to the eye. */
  Vector3D direction(Vector3D up) {
    return Upright.along(up).direction(azimuth, elevation);
  }
}
