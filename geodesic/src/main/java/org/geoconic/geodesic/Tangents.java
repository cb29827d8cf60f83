package org.geoconic.geodesic;

import org.apache.commons.geometry.core.Spatial;

/** The check that every surface makes of a tangent vector. */
final class Tangents {
  private Tangents() {}

  static <V extends Spatial> V finite(V vector) {
    if (!vector.isFinite()) {
      throw new IllegalArgumentException("a tangent vector must be finite, not " + vector);
    }
    return vector;
  }
}
