package org.geoconic.plugin.curve;

import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A place on a curve, with the frame that a tool or a camera needs there.
 *
 * @param point the point on the surface
 * @param arcLength how far along the curve it lies
 * @param position where it lies in space
 * @param tangent the unit direction of travel, at right angles to the normal
 * @param normal the surface's unit normal
 * @param <P> a point on the surface
 */
public record CurvePoint<P>(
    P point, double arcLength, Vector3D position, Vector3D tangent, Vector3D normal) {
  /** Returns the unit vector along the surface to the left of the direction of travel. */
  public Vector3D left() {
    return normal.cross(tangent);
  }
}
