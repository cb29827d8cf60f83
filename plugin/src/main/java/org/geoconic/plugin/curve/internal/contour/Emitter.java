package org.geoconic.plugin.curve.internal.contour;

/** One family of paths from a curve into a tile. A place is three weights on the tile's corners. */
public interface Emitter {
  /** Returns the length of its shortest path to a place. That changes no faster than the place. */
  double distance(double[] at);

  Flank flank(double[] at);
}
