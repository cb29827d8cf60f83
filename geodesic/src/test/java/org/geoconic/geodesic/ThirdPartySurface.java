package org.geoconic.geodesic;

import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/** Another surface, seen through only the methods that an implementation must have. */
record ThirdPartySurface<P>(Surface<P> inner) implements Surface<P> {
  @Override
  public Geodesic<P> geodesic(P from, P to) {
    return inner.geodesic(from, to);
  }

  @Override
  public Trace<P> exp(P base, Vector2D tangent) {
    return inner.exp(base, tangent);
  }

  @Override
  public Vector3D position(P point) {
    return inner.position(point);
  }

  @Override
  public Vector3D normal(P point) {
    return inner.normal(point);
  }
}
