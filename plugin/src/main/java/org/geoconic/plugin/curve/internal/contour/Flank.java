package org.geoconic.plugin.curve.internal.contour;

/** The side by which the shortest path to some place leaves a curve. */
public enum Flank {
  LEFT,
  RIGHT,
  /** Past an open end. */
  END
}
