package org.geoconic.plugin.curve.internal.contour;

import java.util.List;

/** A triangle of a surface, counter-clockwise. Side k runs from corner k to the next. */
public interface Tile<P> {
  /** Returns a number that every tile at that corner gives it. */
  int cornerId(int corner);

  /** Returns a number that the tile across that side gives it too. */
  int sideId(int side);

  /** Tells whether the surface ends at a side. */
  default boolean isBorder(int side) {
    return false;
  }

  /** Tells whether any of it may be nearest to that flank of the curve. */
  default boolean sees(Flank flank) {
    return true;
  }

  /** Returns those whose least distance is the curve's, wherever that is at most the offset. */
  List<Emitter> emitters();

  double length(double[] from, double[] to);

  P point(double[] at);
}
