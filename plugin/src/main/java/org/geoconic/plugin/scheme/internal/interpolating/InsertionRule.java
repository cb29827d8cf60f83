package org.geoconic.plugin.scheme.internal.interpolating;

import org.geoconic.plugin.scheme.Spot;
import org.geoconic.plugin.scheme.internal.Intervals;

/** Gives an edge its new point. */
@FunctionalInterface
interface InsertionRule<P> {
  Spot<P> insert(Stencil<P> stencil);

  /** Returns the fraction of the edge's knot interval at which the new point sits. */
  default double fraction(Intervals intervals, int edge) {
    return 0.5;
  }
}
