package org.geoconic.plugin.scheme.internal.interpolating;

import java.util.ArrayList;
import java.util.List;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.internal.bezier.BezierPiece;

/**
 * Section 6.2: the same spline, from as many samples on each edge as its degree. The paper's
 * Lagrange masks refine those samples to the spline's own values, which halving gives directly.
 */
public final class SplineUpsampling extends InterlacedSpline {
  public SplineUpsampling() {
    super("spline-upsampling", "The same spline, from several samples on each edge");
  }

  @Override
  <P> List<Polygon<P>> levelZero(Polygon<P> bezier) {
    List<Polygon<P>> parts = new ArrayList<>();
    Polygon<P> rest = bezier;
    for (int left = bezier.sideCount(); left > 1; left--) {
      List<Polygon<P>> split = BezierPiece.split(rest, 1.0 / left);
      parts.add(split.get(0));
      rest = split.get(1);
    }
    parts.add(rest);
    return parts;
  }
}
