package org.geoconic.geodesic;

import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/** The check that every surface makes of a tangent vector. */
final class Tangents {
  private Tangents() {}

  static Vector2D finite(Vector2D vector) {
    require(vector.isFinite(), vector);
    return vector;
  }

  static Vector3D finite(Vector3D vector) {
    require(vector.isFinite(), vector);
    return vector;
  }

  private static void require(boolean finite, Object vector) {
    if (!finite) {
      throw new IllegalArgumentException("a tangent vector must be finite, not " + vector);
    }
  }
}
