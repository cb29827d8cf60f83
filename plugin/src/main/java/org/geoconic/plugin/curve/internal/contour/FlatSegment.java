package org.geoconic.plugin.curve.internal.contour;

import org.jspecify.annotations.Nullable;

/**
 * A segment of the curve in a flat tile, whose corners are at (0, 0), (base, 0) and (apexX, apexY).
 * It may be a single point, which then has a flank.
 *
 * @param head the distance from the curve to the segment itself
 * @param startFlank the flank of the places nearest to its start, or null if that is their side
 */
public record FlatSegment(
    double base,
    double apexX,
    double apexY,
    double x,
    double y,
    double stepX,
    double stepY,
    double head,
    @Nullable Flank startFlank,
    @Nullable Flank endFlank)
    implements Emitter {
  @Override
  public double distance(double[] at) {
    double t = fraction(at);
    double dx = awayX(at) - t * stepX;
    double dy = awayY(at) - t * stepY;
    return head + Math.sqrt(dx * dx + dy * dy);
  }

  @Override
  public Flank flank(double[] at) {
    double t = fraction(at);
    Flank corner = t == 0 ? startFlank : t == 1 ? endFlank : null;
    return corner != null
        ? corner
        : stepX * awayY(at) > stepY * awayX(at) ? Flank.LEFT : Flank.RIGHT;
  }

  /** Returns how far along the segment is nearest to a place. */
  public double fraction(double[] at) {
    double along = awayX(at) * stepX + awayY(at) * stepY;
    double squared = stepX * stepX + stepY * stepY;
    return along <= 0 ? 0 : along >= squared ? 1 : along / squared;
  }

  private double awayX(double[] at) {
    return at[1] * base + at[2] * apexX - x;
  }

  private double awayY(double[] at) {
    return at[2] * apexY - y;
  }
}
