package org.geoconic.plugin.curve.internal.fit;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * How far one arc is from its points, and from the course: an arc could pass all its points and
 * still stray between them.
 *
 * @param pulls what each point, and the course, asks of the curve
 * @param cost the sum that {@link Adjustment} makes small
 * @param worst the largest miss, in tolerances
 * @param worstShare how far along the arc that is, from 0 to 1
 * @param fails whether the arc is further off than the tolerance, and than noise explains
 */
record ArcError(List<Pull> pulls, double cost, double worst, double worstShare, boolean fails) {
  /**
   * A wish that a place on an arc should move.
   *
   * @param arc the arc's number, less that of the arc that was measured
   * @param miss the way from the foot to where it should be
   * @param normal the surface's normal there
   * @param weight how much the square of the miss counts
   */
  record Pull(int arc, SpaceLine.Foot foot, Vector3D miss, Vector3D normal, double weight) {}

  /** The finished curve is refined further than these arcs, so they keep a margin. */
  private static final double MARGIN = 0.94;

  /** In tolerances: a miss counts ever more steeply up to here, and beyond only by its length. */
  private static final double STEEP = 1.2;

  /** The course pulls only where the curve is more than this many tolerances from it. */
  private static final double SLACK = 0.6;

  static <P> ArcError of(SplineDraft<P> draft, int i) {
    Course<P> course = draft.course;
    double tolerance = course.tolerance();
    FitArc<P> own = draft.arc(i);
    List<Pull> pulls = new ArrayList<>();
    List<Course.Sample> samples = course.samplesBetween(draft.station(i - 1), draft.station(i));
    double[] misses = new double[samples.size()];
    double unit = course.scatter.grain();
    double cost = 0;
    double worst = 0;
    double worstStation = 0;
    int segment = 0;
    for (int k = 0; k < misses.length; k++) {
      Course.Sample sample = samples.get(k);
      SpaceLine.Foot foot = own.line.nearest(sample.position(), segment);
      segment = foot.segment();
      double station = foot.station();
      int arc = i;
      int other = 2 * station < own.line.length() ? i - 1 : i + 1;
      if (Math.min(station, own.line.length() - station) <= foot.distance()
          && draft.hasArc(other)) {
        SpaceLine.Foot beyond = draft.arc(other).line.nearest(sample.position(), 0);
        if (beyond.distance() < foot.distance()) {
          foot = beyond;
          arc = other;
        }
      }
      SpaceLine line = draft.arc(arc).line;
      Vector3D miss = sample.position().subtract(line.position(foot));
      double side = leftOf(line.step(foot.segment()), sample.normal(), miss);
      misses[k] = Math.copySign(foot.distance(), side);
      cost += loss(foot.distance() / unit);
      pulls.add(new Pull(arc - i, foot, miss, sample.normal(), weight(foot.distance() / unit)));
      if (foot.distance() > worst * tolerance) {
        worst = foot.distance() / tolerance;
        worstStation = station;
      }
    }
    boolean fails = worst > MARGIN && !course.scatter.explains(misses);

    for (FitArc.Probe<P> probe : own.probes) {
      Vector3D position = course.surface.position(probe.point());
      SpaceLine.Foot near =
          course.line.nearest(position, draft.station(i - 2), draft.station(i + 1));
      // The course itself zigzags with the noise.
      double allowed = unit + 2 * course.scatter.deviation();
      double astray = near.distance() - course.bulge(near.station());
      double excess = astray - SLACK * allowed;
      if (excess > 0) {
        SpaceLine.Foot foot = own.line.nearest(position, probe.segment());
        Vector3D miss = course.line.position(near).subtract(position);
        Vector3D normal = course.surface.normal(probe.point());
        cost += loss(excess / unit);
        pulls.add(
            new Pull(
                0, foot, miss.multiply(excess / near.distance()), normal, weight(excess / unit)));
        fails |= astray > MARGIN * allowed;
        if (astray > worst * allowed) {
          worst = astray / allowed;
          worstStation = foot.station();
        }
      }
    }
    return new ArcError(pulls, cost, worst, worstStation / own.line.length(), fails);
  }

  /** Returns a number that is positive if a vector points to the left of a step. */
  static double leftOf(Vector3D step, Vector3D normal, Vector3D vector) {
    return normal.getX() * (step.getY() * vector.getZ() - step.getZ() * vector.getY())
        + normal.getY() * (step.getZ() * vector.getX() - step.getX() * vector.getZ())
        + normal.getZ() * (step.getX() * vector.getY() - step.getY() * vector.getX());
  }

  /** Least squares for small misses, steeper towards the tolerance, and lenient with strays. */
  private static double loss(double miss) {
    double near = Math.min(miss, STEEP);
    double square = near * near;
    return square + square * square + 2 * near * weight(near) * (miss - near);
  }

  /** Returns the loss's slope over twice the miss. */
  private static double weight(double miss) {
    return miss <= STEEP ? 1 + 2 * miss * miss : weight(STEEP) * STEEP / miss;
  }
}
