package org.geoconic.plugin.scheme.internal.fair;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.plugin.scheme.Polygon;

/**
 * Smooths one kink. In a deep crevice or against a border the unrolled picture misleads, and a full
 * step makes a new kink for the old. So this tries steps of several widths on a few sides, measures
 * the bending that each really leaves, and keeps only those that lower it.
 */
final class Ironing<P> {
  /** The spring that is tried first, and by which kinks are found. */
  static final double FIRST_STIFFNESS = 0.01;

  /** A kink is left after this many springs in a row have gained little. */
  private static final int PATIENCE = 4;

  /** A step gains little if it leaves more than this share of the bending. */
  private static final double LITTLE_GAIN = 0.95;

  /** A part that nowhere turns by more than this is finished. */
  private static final double SMOOTH = 0.05;

  /** The springs that are tried in turn; the softer, the wider the step. */
  private static final double[] STIFFNESS = {FIRST_STIFFNESS, 0.3, 0.001, 0.06, 2};

  /** A step that multiplies the bending by this went too far. With less, the kink is just stuck. */
  private static final double OVERSHOT = 1.25;

  /** A stuck kink uses up patience so much faster. */
  private static final int INERT = 2;

  /** The share of a step that is tried when the whole of it went too far. */
  private static final double SHORT_STEP = 0.35;

  /** A bend of this many radians inside a side is worth stepping aside for. */
  private static final double SIDESTEPPED = 0.25;

  /** The steps to the left that are then tried, and how far along they reach, all in sides. */
  private static final double[] SIDESTEPS = {0.15, -0.15, 0.5, -0.5};

  private static final double SIDESTEP_WIDTH = 4;

  /** A vertex stays if its step is under this share of a side. */
  private static final double NEGLIGIBLE = 0.02;

  private final double[] intervals;
  private final IntPredicate pinned;
  private Polygon<P> part;
  private List<UnrolledSide> flat;
  private int steps;

  Ironing(Polygon<P> part, List<UnrolledSide> flat, double[] intervals, IntPredicate pinned) {
    this.intervals = intervals;
    this.pinned = pinned;
    this.part = part;
    this.flat = flat;
  }

  Polygon<P> part() {
    return part;
  }

  List<UnrolledSide> flat() {
    return flat;
  }

  int steps() {
    return steps;
  }

  /** Begins no new trial once it has taken so many steps. */
  void run(int budget) {
    for (int trial = 0, idle = 0; steps < budget && idle < PATIENCE && isKinked(); trial++) {
      double before = bending(flat);
      double stiffness = STIFFNESS[trial % STIFFNESS.length];
      FlatSpline spline = spline(stiffness, pinned);
      int sharpest = sharpest();
      boolean caught = part.metBorder() || flat.get(sharpest - 1).squaredBends() > 0;
      double left = attempt(spline::shift);
      // A corner that is caught on something cannot be cut, so its neighbours have to swing wide.
      if (left >= 1 && caught && !pinned.test(sharpest)) {
        left = Math.min(left, attempt(spline(stiffness, pinned.or(i -> i == sharpest))::shift));
      }
      if (left >= OVERSHOT) {
        attempt(i -> spline.shift(i).multiply(SHORT_STEP));
      }
      idle = bending(flat) < LITTLE_GAIN * before ? 0 : idle + (left < OVERSHOT ? INERT : 1);
      if (idle >= PATIENCE && sidesteps()) {
        idle = 0;
      }
    }
  }

  /** A saddle draws in every side that passes near it. Tells whether stepping off one has paid. */
  private boolean sidesteps() {
    int side = sharpest() - 1;
    if (flat.get(side).squaredBends() < SIDESTEPPED * SIDESTEPPED
        || flat.get(side).snag().bend() != 0) {
      return false;
    }
    for (double sides : SIDESTEPS) {
      double height = sides * part.side(side).length();
      double left =
          attempt(
              i ->
                  Vector2D.of(
                      0, height * Math.exp(-Math.pow((i - side - 0.5) / SIDESTEP_WIDTH, 2))));
      if (left < LITTLE_GAIN) {
        return true;
      }
    }
    return false;
  }

  private FlatSpline spline(double stiffness, IntPredicate still) {
    return new FlatSpline(
        flat, intervals, FlatSpline.springs(stiffness, intervals, part.vertexCount(), still));
  }

  private boolean isKinked() {
    return flat.get(sharpest() - 1).squaredTurns() > SMOOTH * SMOOTH;
  }

  /** Returns the vertex at the end of the side that turns most. */
  int sharpest() {
    int worst = 0;
    for (int i = 1; i < flat.size(); i++) {
      worst = flat.get(i).squaredTurns() > flat.get(worst).squaredTurns() ? i : worst;
    }
    return worst + 1;
  }

  /** Keeps a step that lowers the bending, and returns the share of it that the step leaves. */
  private double attempt(IntFunction<Vector2D> shifts) {
    steps++;
    Polygon<P> trial =
        part.through(
            IntStream.range(0, part.vertexCount())
                .mapToObj(
                    i ->
                        pinned.test(i)
                            ? part.vertex(i)
                            : Walks.shifted(part, i, shifts.apply(i), NEGLIGIBLE))
                .toList());
    List<UnrolledSide> unrolled = UnrolledSide.of(trial, part, flat);
    double left = bending(unrolled) / bending(flat);
    if (left < 1) {
      part = trial;
      flat = unrolled;
    }
    return left;
  }

  private double bending(List<UnrolledSide> sides) {
    double sum = 0;
    for (int i = 0; i < intervals.length; i++) {
      sum += sides.get(i).squaredTurns() / intervals[i];
    }
    return sum;
  }
}
