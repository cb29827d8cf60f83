package org.geoconic.plugin.curve.internal.front;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a curve, with all else that decides where its beams go.
 *
 * @param before the step that leads into it, or null at an open end
 */
record CurveSpan(
    @Nullable CurveStep before, List<CurveStep> steps, @Nullable CurveStep after, double offset) {
  /** A span is at least so many offsets long, so that neighbours cover little ground twice. */
  private static final double SHORTEST = 3;

  /** It is also at least about this share of the curve. */
  private static final double LEAST_SHARE = 1.0 / 64;

  /**
   * Divides a curve before each step that draws the lowest lot of those near it. The lot depends on
   * the step alone, so a change to one part of the curve leaves the other spans as they were.
   */
  static List<CurveSpan> of(
      TriangleMesh mesh, List<CurveStep> steps, boolean closed, double offset) {
    int count = steps.size();
    long[] lots = new long[count];
    double[] along = new double[count + 1];
    for (int i = 0; i < count; i++) {
      MeshPoint from = steps.get(i).from();
      lots[i] = new SplittableRandom(from.face() + Double.doubleToLongBits(from.a())).nextLong();
      along[i + 1] =
          along[i] + Math.sqrt(mesh.position(from).distanceSq(mesh.position(steps.get(i).to())));
    }
    double near =
        Math.max(SHORTEST * offset, Math.scalb(1.0, Math.getExponent(LEAST_SHARE * along[count])));

    List<CurveSpan> spans = new ArrayList<>();
    for (int first = 0, i = 1; i <= count; i++) {
      if (i == count || isLowest(lots, along, i, near)) {
        spans.add(
            new CurveSpan(
                first > 0 || closed ? steps.get((first + count - 1) % count) : null,
                List.copyOf(steps.subList(first, i)),
                i < count || closed ? steps.get(i % count) : null,
                offset));
        first = i;
      }
    }
    return spans;
  }

  /** The first step tells most spans apart, and hashing them all would slow a drag. */
  @Override
  public int hashCode() {
    return steps.get(0).hashCode() + Double.hashCode(offset);
  }

  private static boolean isLowest(long[] lots, double[] along, int step, double near) {
    boolean lowest = along[step] > near && along[lots.length] - along[step] > near;
    for (int i = step - 1; lowest && along[step] - along[i] < near; i--) {
      lowest = lots[step] < lots[i];
    }
    for (int i = step + 1; lowest && along[i] - along[step] < near; i++) {
      lowest = lots[step] <= lots[i];
    }
    return lowest;
  }
}
