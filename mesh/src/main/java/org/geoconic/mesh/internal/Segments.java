package org.geoconic.mesh.internal;

import org.apache.commons.geometry.euclidean.EuclideanVector;

/** The nearest point on a straight segment, in the plane or in space. */
public final class Segments {
  private Segments() {}

  /**
   * Returns the fraction of the way from a to b, between 0 and 1, that is nearest to a point. It is
   * 0 if the segment has no length.
   */
  public static <V extends EuclideanVector<V>> double nearestFraction(V point, V a, V b) {
    V direction = b.subtract(a);
    double squared = direction.normSq();
    return squared == 0 ? 0 : Math.max(0, Math.min(1, point.subtract(a).dot(direction) / squared));
  }

  /** Returns the distance from a point to the segment from a to b. */
  public static <V extends EuclideanVector<V>> double distance(V point, V a, V b) {
    return point.subtract(a).add(-nearestFraction(point, a, b), b.subtract(a)).norm();
  }
}
