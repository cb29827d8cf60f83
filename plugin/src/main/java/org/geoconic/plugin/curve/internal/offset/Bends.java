package org.geoconic.plugin.curve.internal.offset;

import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.Geodesic;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.internal.contour.Flank;

/** The sides of a curve on a smooth surface that are long enough to have a direction. */
record Bends<P>(List<Geodesic<P>> sides, boolean closed) {
  static <P> Bends<P> of(Curve<P> curve) {
    double least = 1e-10 * curve.length();
    return new Bends<>(
        curve.sides().stream().filter(side -> side.length() > least).toList(), curve.isClosed());
  }

  /** Returns the angle, positive to the left, by which the curve turns into a side. */
  double turn(int side) {
    int count = sides.size();
    Vector2D in = sides.get((side + count - 1) % count).reversed().velocity().negate();
    Vector2D out = sides.get(side % count).velocity();
    return Math.atan2(in.signedArea(out), in.dot(out));
  }

  /** Returns the flank of the places that are nearest to the start of a side. */
  Flank outside(int side) {
    if (!closed && side % sides.size() == 0) {
      return Flank.END;
    }
    return turn(side) > 0 ? Flank.RIGHT : Flank.LEFT;
  }
}
