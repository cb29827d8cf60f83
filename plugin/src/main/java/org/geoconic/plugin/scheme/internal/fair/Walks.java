package org.geoconic.plugin.scheme.internal.fair;

import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Spot;

/** Carries the steps that were found on the plane back to the surface. */
final class Walks {
  /** A step shorter than this share of its side is rounding error. */
  private static final double ROUNDING = 1e-12;

  private Walks() {}

  /**
   * Moves a vertex, unless the step is under a share of its sides and so not worth two new sides.
   */
  static <P> Spot<P> shifted(Polygon<P> polygon, int vertex, Vector2D step, double negligible) {
    // Both sides count, or the curve would depend on the way that it runs.
    double side = (polygon.side(vertex - 1).length() + polygon.side(vertex).length()) / 2;
    double least = negligible * side;
    return step.normSq() <= least * least ? polygon.vertex(vertex) : from(polygon, vertex, 0, step);
  }

  /**
   * Like {@link Polygon#beside}, but rebounds from a border, by up to half of the way there. A
   * curve that rested on the border would take on its every notch.
   */
  static <P> Spot<P> from(Polygon<P> polygon, int side, double t, Vector2D step) {
    if (step.norm() <= ROUNDING * polygon.side(side).length()) {
      return polygon.along(side, t);
    }
    Spot<P> end = polygon.beside(side, t, step);
    if (!end.metBorder()) {
      return end;
    }
    Spot<P> start = polygon.along(side, t);
    double walked = polygon.piece(List.of(start, end)).length();
    return walked == 0 ? end : polygon.average(start, end, Math.max(0.5, 2 - step.norm() / walked));
  }
}
