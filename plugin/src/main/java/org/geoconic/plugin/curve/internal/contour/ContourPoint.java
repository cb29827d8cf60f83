package org.geoconic.plugin.curve.internal.contour;

import org.jspecify.annotations.Nullable;

/** A point at the distance, linked to the next with the nearer ground on the right. */
final class ContourPoint<P> {
  final P point;
  final Flank flank;

  /** Whether it is on a side of its tile, where the surface may fold. */
  final boolean onSide;

  final boolean onBorder;
  @Nullable ContourPoint<P> next;
  boolean hasPrevious;
  boolean collected;

  ContourPoint(P point, Flank flank, boolean onSide, boolean onBorder) {
    this.point = point;
    this.flank = flank;
    this.onSide = onSide;
    this.onBorder = onBorder;
  }

  void link(ContourPoint<P> following) {
    next = following;
    following.hasPrevious = true;
  }
}
