package org.geoconic.plugin.scheme;

import java.util.function.Supplier;
import org.geoconic.geodesic.Geodesic;
import org.jspecify.annotations.Nullable;

/**
 * A point that a scheme has constructed from a {@link Polygon}. It remembers its way back to that
 * polygon, so that a geodesic between two spots keeps to the polygon's side of holes and limbs. It
 * means nothing to any other polygon.
 *
 * @param <P> a point on the surface
 */
public final class Spot<P> {
  /**
   * A geodesic that spots lie on: a side of the polygon, a join of two spots, or a walk from one.
   */
  record Line<P>(Geodesic<P> path, Spot<P> from, @Nullable Spot<P> to) {}

  /** Most spots are only steps of a construction, and nobody asks where they lie. */
  private final Supplier<P> point;

  /** The line that it lies on, or null on the polygon itself or a side's continuation. */
  final @Nullable Line<P> line;

  /** Without a line: the side, counted on past either end of a closed polygon. */
  final int side;

  /** How far along the line or side. */
  final double t;

  /** See {@link Polygon#origin}. */
  final double origin;

  final boolean metBorder;

  Spot(
      Supplier<P> point,
      @Nullable Line<P> line,
      int side,
      double t,
      double origin,
      boolean metBorder) {
    this.point = point;
    this.line = line;
    this.side = side;
    this.t = t;
    this.origin = origin;
    this.metBorder = metBorder;
  }

  /** Tells whether a border stopped the construction of this spot short of its goal. */
  public boolean metBorder() {
    return metBorder;
  }

  /** Returns where it lies. */
  public P point() {
    return point.get();
  }
}
