package org.geoconic.mesh;

import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The directions of a patient's body that x, y and z grow toward. */
public enum CoordinateFrame {
  /** Right, anterior, superior. */
  RAS,

  /** Left, posterior, superior. */
  LPS;

  /** Returns the coordinates in another frame of a position that is given in this one. */
  public Vector3D convert(Vector3D position, CoordinateFrame to) {
    // Subtraction, unlike negation, makes no -0.0.
    return to == this
        ? position
        : Vector3D.of(0 - position.getX(), 0 - position.getY(), position.getZ());
  }
}
