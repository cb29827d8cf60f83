package org.geoconic.plugin.scheme.internal;

import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Spot;

/** The end rule of most schemes: an open polygon goes on as its own image through the end point. */
public final class Reflection {
  private Reflection() {}

  /** Returns the point a fraction t of the way from vertex i to its neighbour at i + 1 or i - 1. */
  public static <P> Spot<P> toward(Polygon<P> p, int i, int direction, double t) {
    if (direction > 0) {
      return p.hasSide(i) ? p.along(i, t) : p.along(i - 1, 1 + t);
    }
    return p.hasSide(i - 1) ? p.along(i - 1, 1 - t) : p.along(i, -t);
  }
}
