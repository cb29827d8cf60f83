package org.geoconic.plugin.curve;

import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A place where a dragged curve has not yet caught up with its scheme; see {@link CurveStyle#lags}.
 *
 * @param at where the curve passes
 * @param goal where the scheme alone would have it pass
 */
public record Lag(Vector3D at, Vector3D goal) {
  /** Checks that both positions are finite. */
  public Lag {
    if (!at.isFinite() || !goal.isFinite()) {
      throw new IllegalArgumentException(
          "a lag needs finite positions, not %s and %s".formatted(at, goal));
    }
  }
}
