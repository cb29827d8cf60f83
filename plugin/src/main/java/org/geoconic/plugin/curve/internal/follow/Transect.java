package org.geoconic.plugin.curve.internal.follow;

import java.util.Optional;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.Geodesic;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.plugin.curve.internal.feature.Fold;
import org.geoconic.plugin.curve.internal.feature.Relief;

/**
 * The curvature along a straight cut through a point. A valley or a ridge shows as a peak that
 * stands above the ground on both sides, which the even curvature of a limb does not.
 */
final class Transect {
  /** The ground is looked for at these distances from a peak, in grains. */
  private static final double[] GROUND = {3, 8, 20};

  /** A peak must rise above the ground by this share of its height. */
  private static final double CONTRAST = 0.45;

  /** And by this curvature times the scale: that of a fold of about three degrees. */
  private static final double FAINTEST = 0.025;

  /** The middle of a peak is that of the part above this share of its height. */
  private static final double CROWN = 0.6;

  /** A chain of edges strays this many grains from the feature that it follows. */
  private static final double LEAST_SLACK = 1.5;

  /** In scales. Larger triangles are large because the surface is plain there. */
  private static final double COARSEST_GRAIN = 4;

  private static final int SAMPLES_EACH_WAY = 12;

  /**
   * The middle of a feature.
   *
   * @param rise how far its curvature stands above the ground, times the scale
   * @param appeal its curvature, less for lying far from the middle of the cut
   * @param grain the least width that can be seen there
   */
  record Peak(MeshPoint point, double rise, double appeal, double grain) {}

  private final Relief relief;
  private final Fold fold;
  private final double grain;
  private final double slack;
  private final Geodesic<MeshPoint> ahead;
  private final Geodesic<MeshPoint> behind;

  /**
   * Cuts along a unit tangent.
   *
   * @param slack how far from the point a feature is expected, if that is more than the grain
   */
  Transect(
      MeshSurface surface, Relief relief, Fold fold, MeshPoint at, Vector2D along, double slack) {
    this.relief = relief;
    this.fold = fold;
    this.grain = grain(surface, relief, at);
    this.slack = Math.max(slack, LEAST_SLACK * grain);
    double reach = 3 * this.slack + GROUND[GROUND.length - 1] * grain;
    this.ahead = surface.exp(at, along.multiply(reach)).path();
    this.behind = surface.exp(at, along.multiply(-reach)).path();
  }

  /** Returns the scale, or more where the triangles are too large to show it. */
  static double grain(MeshSurface surface, Relief relief, MeshPoint at) {
    double triangle = Math.sqrt(surface.mesh().area(at.face()));
    return Math.min(Math.max(relief.scale(), triangle), COARSEST_GRAIN * relief.scale());
  }

  /** Returns the most appealing peak, if it is a feature. */
  Optional<Peak> peak() {
    double step = 3 * slack / SAMPLES_EACH_WAY;
    double[] heights = new double[2 * SAMPLES_EACH_WAY + 1];
    for (int i = 0; i < heights.length; i++) {
      heights[i] = height((i - SAMPLES_EACH_WAY) * step);
    }
    int top = -1;
    double appeal = 0;
    for (int i = 1; i < heights.length - 1; i++) {
      double away = (i - SAMPLES_EACH_WAY) * step / slack;
      double value = heights[i] * Math.exp(-away * away / 2);
      if (heights[i] >= Math.max(heights[i - 1], heights[i + 1]) && value > appeal) {
        top = i;
        appeal = value;
      }
    }
    if (top < 0) {
      return Optional.empty();
    }
    double offset = (middle(heights, top) - SAMPLES_EACH_WAY) * step;
    double rise = heights[top] - Math.max(ground(offset, 1), ground(offset, -1));
    return rise >= CONTRAST * heights[top] && rise * relief.scale() >= FAINTEST
        ? Optional.of(new Peak(point(offset), rise * relief.scale(), appeal, grain))
        : Optional.empty();
  }

  /** Returns the centroid of a peak's crown, cut level on both sides, in samples. */
  private static double middle(double[] heights, int top) {
    int first = top;
    while (first > 0 && heights[first - 1] <= heights[first]) {
      first--;
    }
    int last = top;
    while (last < heights.length - 1 && heights[last + 1] <= heights[last]) {
      last++;
    }
    double level = Math.max(CROWN * heights[top], Math.max(heights[first], heights[last]));
    double mass = 0;
    double moment = 0;
    for (int i = first; i <= last; i++) {
      mass += Math.max(0, heights[i] - level);
      moment += i * Math.max(0, heights[i] - level);
    }
    return mass > 0 ? moment / mass : top;
  }

  private double ground(double from, int direction) {
    double lowest = Double.POSITIVE_INFINITY;
    for (double grains : GROUND) {
      lowest = Math.min(lowest, height(from + direction * grains * grain));
    }
    return lowest;
  }

  private double height(double offset) {
    return relief.curvatures().at(point(offset), fold);
  }

  private MeshPoint point(double offset) {
    Geodesic<MeshPoint> half = offset < 0 ? behind : ahead;
    return Math.abs(offset) < half.length()
        ? half.at(Math.abs(offset) / half.length())
        : half.end();
  }
}
