package org.geoconic.plugin.curve.internal.feature;

/** Which way a feature bends. */
public enum Fold {
  CONCAVE,
  CONVEX,
  EITHER;

  /** Returns how much of a signed angle or curvature is of this kind: 0 or more. */
  public double share(double bend) {
    return this == EITHER ? Math.abs(bend) : Math.max(0, this == CONVEX ? bend : -bend);
  }
}
