package org.geoconic.plugin.scheme.internal.cutting;

/** The cut ratios of one level. */
interface CutRatios {
  /** The shares of an edge that are cut from its start and from its end. */
  record Cut(double a, double b) {}

  Cut of(int edge, int edgeCount);

  /** Returns the ratios of the next level. */
  CutRatios next();

  default int curvatureStride() {
    return 1;
  }
}
