package org.geoconic.plugin.scheme.internal.fair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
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
  /** One level tries at most this many steps in all, worst kink first, which bounds its time. */
  private static final int MAX_STEPS = 48;

  /** One kink gets at most this many. */
  private static final int MAX_STEPS_EACH = 30;

  /** A kink is left after this many springs in a row have gained little. */
  private static final int PATIENCE = 4;

  /** A step gains little if it leaves more than this share of the bending. */
  private static final double LITTLE_GAIN = 0.95;

  /** The number of sides that may move on each side of a kink. */
  private static final int REACH = 16;

  /** The least angle, in radians, that is worth the work. */
  private static final double KINK = 0.1;

  /** A part that nowhere turns by more than this is finished. */
  private static final double SMOOTH = 0.05;

  /** The springs that are tried in turn; the softer, the wider the step. */
  private static final double[] STIFFNESS = {0.01, 0.3, 0.001, 0.06, 2};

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

  private Ironing(
      Polygon<P> part, List<UnrolledSide> flat, double[] intervals, IntPredicate pinned) {
    this.intervals = intervals;
    this.pinned = pinned;
    this.part = part;
    this.flat = flat;
  }

  /** Irons the worst kinks of a polygon. The plane's curve has none. */
  static <P> Polygon<P> of(
      Polygon<P> polygon, List<UnrolledSide> flat, double[] intervals, IntPredicate pinned) {
    int n = polygon.sideCount();
    int vertices = polygon.vertexCount();
    int reach = Math.min(REACH, n / 2);
    var done = new BitSet();
    Polygon<P> ironed = polygon;
    List<UnrolledSide> ironedFlat = new ArrayList<>(flat);
    int budget = MAX_STEPS;
    for (int kink : kinks(polygon, flat, intervals, pinned)) {
      if (!done.get(kink) && budget > 0) {
        int first = polygon.isClosed() ? kink - reach : Math.max(0, kink - reach);
        int last = polygon.isClosed() ? kink + reach : Math.min(n, kink + reach);
        double[] own = new double[last - first];
        Arrays.setAll(own, i -> intervals[Math.floorMod(first + i, n)]);
        Polygon<P> part = ironed.between(first, last);
        List<UnrolledSide> sides = new ArrayList<>();
        for (int i = first; i < last - 1; i++) {
          sides.add(ironedFlat.get(Math.floorMod(i, n)));
        }
        // The part does not turn at its end.
        sides.add(UnrolledSide.of(part, own.length - 1));
        // Two vertices at each end stay, so that the part leaves in the direction that it did.
        var ironing =
            new Ironing<>(
                part,
                sides,
                own,
                i ->
                    i < 2 || i > own.length - 2 || pinned.test(Math.floorMod(first + i, vertices)));
        // A worse kink nearby that has had its turn would only be tried again.
        if (!done.get(Math.floorMod(first + ironing.sharpest(), n))) {
          budget -= ironing.run(Math.min(budget, MAX_STEPS_EACH));
          ironed = ironed.replacing(first, ironing.part);
          for (int i = first; i < last - 1; i++) {
            ironedFlat.set(Math.floorMod(i, n), ironing.flat.get(i - first));
          }
        }
        IntStream.range(kink - reach / 2, kink + reach / 2)
            .forEach(i -> done.set(Math.floorMod(i, n)));
      }
    }
    return ironed;
  }

  /** Returns the sides that bend, or whose start lies well off a smooth line, the worst first. */
  private static List<Integer> kinks(
      Polygon<?> polygon, List<UnrolledSide> flat, double[] intervals, IntPredicate pinned) {
    double[] springs = FlatSpline.springs(STIFFNESS[0], intervals, polygon.vertexCount(), pinned);
    var spline = new FlatSpline(flat, intervals, springs);
    double[] angles = new double[flat.size()];
    Arrays.setAll(
        angles,
        i ->
            Math.max(
                Math.abs(spline.shift(i).getY()) / polygon.side(i).length(),
                Math.sqrt(flat.get(i).squaredBends())));
    return IntStream.range(0, angles.length)
        .filter(i -> angles[i] > KINK)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -angles[i]))
        .toList();
  }

  /** Returns the number of steps that it took. */
  private int run(int budget) {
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
    return steps;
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
  private int sharpest() {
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
