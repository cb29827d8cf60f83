package org.geoconic.plugin.scheme.internal.interpolating;

import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.plugin.scheme.Arguments;
import org.geoconic.plugin.scheme.Family;
import org.geoconic.plugin.scheme.Parameter;

/**
 * Our reconstruction after Sabin and Dodgson: the new point lies on the arc whose curvature blends
 * those of the two circles through three of the four points.
 */
public final class CirclePreserving extends MaskScheme {
  public CirclePreserving() {
    super(
        "circle-preserving",
        Family.COMPARISON,
        "G1",
        "Keeps points of a circle on it (our reconstruction)",
        Parameter.choice(
            "insertion", "where on its arc a new point goes", "equalizing", "midpoint"));
  }

  @Override
  <P> InsertionRule<P> rule(Arguments arguments) {
    boolean equalizing = arguments.text("insertion").equals("equalizing");
    return s -> {
      boolean hasBefore = s.polygon.hasSide(s.edge - 1);
      boolean hasAfter = s.polygon.hasSide(s.edge + 1);
      // The ghost beyond an open end gives a curvature of 0 and a span of twice the edge.
      double a = s.p(-1).distance(s.p(1));
      double b = s.p(0).distance(s.p(2));
      double before = curvature(s.p(-1), s.p(0), s.p(1));
      double after = curvature(s.p(0), s.p(1), s.p(2));
      double k =
          hasBefore && hasAfter && a + b > 0 ? (b * before + a * after) / (a + b) : before + after;
      double length = s.p(1).getX();
      double theta = Math.asin(Math.max(-1, Math.min(1, k * length / 2)));
      double rho = equalizing && a > 0 && b > 0 ? Math.sqrt(a / b) : 1;
      // In complex numbers, q = z p(1) / (1 + z) with z = rho exp(-i theta).
      double scale = length * rho / (1 + 2 * rho * Math.cos(theta) + rho * rho);
      return s.place(0.5, Vector2D.of(rho + Math.cos(theta), -Math.sin(theta)).multiply(scale));
    };
  }

  private static double curvature(Vector2D p, Vector2D q, Vector2D r) {
    double lengths = p.distance(q) * q.distance(r) * p.distance(r);
    return lengths == 0 ? 0 : 2 * p.vectorTo(q).signedArea(q.vectorTo(r)) / lengths;
  }
}
