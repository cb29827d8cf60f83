package org.geoconic.plugin.scheme.internal.cutting;

/**
 * The same ratios on every edge and level. A clamped end edge loses both shares at its inner end.
 */
record FixedCuts(double alpha, double beta, boolean clamped) implements CutRatios {
  @Override
  public Cut of(int edge, int edgeCount) {
    if (clamped && edge == 0) {
      return new Cut(0, alpha + beta);
    }
    return clamped && edge == edgeCount - 1 ? new Cut(alpha + beta, 0) : new Cut(alpha, beta);
  }

  @Override
  public CutRatios next() {
    return this;
  }
}
