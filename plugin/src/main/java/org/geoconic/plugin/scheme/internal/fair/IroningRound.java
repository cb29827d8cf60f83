package org.geoconic.plugin.scheme.internal.fair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.geoconic.mesh.internal.Parallel;
import org.geoconic.plugin.scheme.Polygon;

/**
 * Irons the worst kinks of one level. Kinks that lie apart are tried side by side, with the same
 * result as one after another. The plane's curve has none.
 */
final class IroningRound<P> {
  /** One level tries at most this many steps in all, worst kink first, which bounds its time. */
  private static final int MAX_STEPS = 48;

  /** One kink gets at most this many. */
  private static final int MAX_STEPS_EACH = 30;

  /** The number of sides that may move on each side of a kink. */
  private static final int REACH = 16;

  /** The least angle, in radians, that is worth the work. */
  private static final double KINK = 0.1;

  private final double[] intervals;
  private final IntPredicate pinned;
  private final int sides;
  private final int reach;
  private final List<UnrolledSide> flat;
  private final BitSet done = new BitSet();
  private Polygon<P> polygon;
  private int budget = MAX_STEPS;

  IroningRound(
      Polygon<P> polygon, List<UnrolledSide> flat, double[] intervals, IntPredicate pinned) {
    this.polygon = polygon;
    this.flat = new ArrayList<>(flat);
    this.intervals = intervals;
    this.pinned = pinned;
    this.sides = polygon.sideCount();
    this.reach = Math.min(REACH, sides / 2);
    List<Integer> apart = new ArrayList<>();
    for (int kink : kinks()) {
      if (apart.size() == Parallel.THREADS || apart.stream().anyMatch(at -> overlap(at, kink))) {
        ironAll(apart);
        apart.clear();
      }
      if (!done.get(kink) && budget > 0) {
        apart.add(kink);
      }
    }
    ironAll(apart);
  }

  Polygon<P> polygon() {
    return polygon;
  }

  List<UnrolledSide> flat() {
    return flat;
  }

  /** Returns the sides that bend, or whose start lies well off a smooth line, the worst first. */
  private List<Integer> kinks() {
    double[] springs =
        FlatSpline.springs(Ironing.FIRST_STIFFNESS, intervals, polygon.vertexCount(), pinned);
    var spline = new FlatSpline(flat, intervals, springs);
    double[] angles = new double[sides];
    Arrays.setAll(
        angles,
        i ->
            Math.max(
                Math.abs(spline.shift(i).getY()) / polygon.side(i).length(),
                Math.sqrt(flat.get(i).squaredBends())));
    return IntStream.range(0, sides)
        .filter(i -> angles[i] > KINK)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -angles[i]))
        .toList();
  }

  private boolean overlap(int kink, int other) {
    int gap = Math.abs(kink - other);
    return Math.min(gap, sides - gap) <= 2 * reach;
  }

  private void ironAll(List<Integer> apart) {
    int granted = budget;
    List<Ironing<P>> tried = Parallel.mapAtOnce(apart.size(), i -> iron(apart.get(i)));
    for (int k = 0; k < apart.size() && budget > 0; k++) {
      int kink = apart.get(k);
      boolean overspent = budget < granted && tried.get(k).steps() > budget;
      Ironing<P> ironing = overspent ? iron(kink) : tried.get(k);
      budget -= ironing.steps();
      polygon = polygon.replacing(first(kink), ironing.part());
      for (int i = 0; i < ironing.flat().size() - 1; i++) {
        flat.set(Math.floorMod(first(kink) + i, sides), ironing.flat().get(i));
      }
      for (int i = kink - reach / 2; i < kink + reach / 2; i++) {
        done.set(Math.floorMod(i, sides));
      }
    }
  }

  private Ironing<P> iron(int kink) {
    int first = first(kink);
    int count = (polygon.isClosed() ? kink + reach : Math.min(sides, kink + reach)) - first;
    int vertices = polygon.vertexCount();
    Polygon<P> part = polygon.between(first, first + count);
    double[] times = new double[count];
    Arrays.setAll(times, i -> intervals[Math.floorMod(first + i, sides)]);
    List<UnrolledSide> unrolled = new ArrayList<>();
    for (int i = 0; i < count - 1; i++) {
      unrolled.add(flat.get(Math.floorMod(first + i, sides)));
    }
    // The part does not turn at its end.
    unrolled.add(UnrolledSide.of(part, count - 1));
    // Two vertices at each end stay, so that the part leaves in the direction that it did.
    IntPredicate still =
        i -> i < 2 || i > count - 2 || pinned.test(Math.floorMod(first + i, vertices));
    var ironing = new Ironing<>(part, unrolled, times, still);
    // A worse kink nearby that has had its turn would only be tried again.
    if (!done.get(Math.floorMod(first + ironing.sharpest(), sides))) {
      ironing.run(Math.min(budget, MAX_STEPS_EACH));
    }
    return ironing;
  }

  private int first(int kink) {
    return polygon.isClosed() ? kink - reach : Math.max(0, kink - reach);
  }
}
