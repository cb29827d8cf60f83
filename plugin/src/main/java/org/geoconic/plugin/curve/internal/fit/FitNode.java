package org.geoconic.plugin.curve.internal.fit;

import org.geoconic.geodesic.Geodesic;

/**
 * A control point, with the edge that leaves it.
 *
 * @param weight of the point's arc, or {@link #SHARP}
 * @param edge from this control point to the next
 * @param join the fraction of the edge at which this arc ends and the next begins
 * @param station where along the course that is
 */
record FitNode<P>(double weight, Geodesic<P> edge, double join, double station) {
  /** As its weight grows, an arc becomes the corner itself. */
  static final double SHARP = Double.POSITIVE_INFINITY;

  boolean isSharp() {
    return weight == SHARP;
  }

  FitNode<P> withWeight(double weight) {
    return new FitNode<>(weight, edge, join, station);
  }

  FitNode<P> withEdge(Geodesic<P> edge) {
    return new FitNode<>(weight, edge, join, station);
  }

  FitNode<P> withJoin(double join) {
    return new FitNode<>(weight, edge, join, station);
  }

  FitNode<P> withStation(double station) {
    return new FitNode<>(weight, edge, join, station);
  }
}
