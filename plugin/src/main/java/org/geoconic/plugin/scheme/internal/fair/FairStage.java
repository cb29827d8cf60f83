package org.geoconic.plugin.scheme.internal.fair;

import static org.geoconic.plugin.scheme.internal.fair.FlatSpline.PINNED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.mesh.internal.Lazy;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Spot;
import org.geoconic.plugin.scheme.Stage;

/**
 * A fair curve at one level. The first levels settle its shape; at later ones springs hold it there
 * and only the last few sides round a vertex can give, so the triangles do not steer the curve.
 */
final class FairStage<P> implements Stage<P> {
  /**
   * The stiffness of the springs at levels 1, 2, and later. Softer ones at first would let the
   * curve slide off a bump, and it would then jump about while a point is dragged.
   */
  private static final double[] STIFFNESS = {16, 8, 4};

  /** Kinks are ironed after these levels, whose sides are about as long as a kink is wide. */
  private static final int FIRST_IRONED = 3;

  private static final int LAST_IRONED = 6;

  /** Up to this level, where that is cheap, those levels also take an extra pass. */
  private static final int LAST_REPEATED = 4;

  /** A side that bends by less than this, in radians, merely runs along a border. */
  private static final double LEAST_SNAG = 1e-6;

  /** A side is not split further than this share of its length from its middle. */
  private static final double MOST_OFF_CENTRE = 0.4;

  /** A vertex stays if its step is under this share of a side. */
  private static final double NEGLIGIBLE = 0.002;

  /**
   * Rounds the levels that a short side waits up, so that it does not end finer than a long one.
   */
  private static final double NEARLY_TWICE = 1.75;

  /** One pass changes the time of a side by at most this factor. */
  private static final double MAX_RETIMING = 2;

  /** A side: the part of an edge of level 0 between two fractions, and the time that it takes. */
  private record Part(int edge, double from, double to, double interval) {
    List<Part> splitAt(double t) {
      double place = from + t * (to - from);
      return List.of(
          new Part(edge, from, place, t * interval), new Part(edge, place, to, (1 - t) * interval));
    }
  }

  /**
   * What every level shares.
   *
   * @param spline the curve that level 0 would give on the plane
   * @param waits for each edge, the levels that pass before it is first split
   */
  private record Plan(FlatSpline spline, List<Integer> waits) {}

  private final Plan plan;
  private final int level;
  private final Polygon<P> polygon;
  private final List<Part> parts;
  private final BitSet pinned;
  private final Lazy<List<UnrolledSide>> flat;

  private FairStage(Plan plan, int level, Polygon<P> polygon, List<Part> parts, BitSet pinned) {
    this(plan, level, polygon, parts, pinned, new Lazy<>(() -> UnrolledSide.of(polygon)));
  }

  private FairStage(
      Plan plan,
      int level,
      Polygon<P> polygon,
      List<Part> parts,
      BitSet pinned,
      Lazy<List<UnrolledSide>> flat) {
    this.plan = plan;
    this.level = level;
    this.polygon = polygon;
    this.parts = parts;
    this.pinned = pinned;
    this.flat = flat;
  }

  /**
   * Returns level 0.
   *
   * @param longest a side waits a level for each time that it is about half of this; at 0 none
   *     waits
   */
  static <P> Stage<P> through(Polygon<P> polygon, double[] intervals, double longest) {
    var pinned = new BitSet();
    pinned.set(0, polygon.vertexCount());
    double[] springs = new double[polygon.vertexCount()];
    Arrays.fill(springs, PINNED);
    var plan =
        new Plan(
            new FlatSpline(UnrolledSide.of(polygon), intervals, springs),
            polygon.sides().stream()
                .map(side -> Math.max(0, Math.getExponent(NEARLY_TWICE * longest / side.length())))
                .toList());
    List<Part> parts =
        IntStream.range(0, intervals.length)
            .mapToObj(i -> new Part(i, 0, 1, intervals[i]))
            .toList();
    return new FairStage<>(plan, 0, polygon, parts, pinned);
  }

  @Override
  public Polygon<P> polygon() {
    return polygon;
  }

  /** A bend inside a side counts like a turn, since later levels can smooth it away. */
  @Override
  public double error() {
    List<UnrolledSide> sides = flat.get();
    double worst = 0;
    for (int i = 0; i < sides.size(); i++) {
      double length = polygon.side(i).length();
      double next = polygon.hasSide(i + 1) ? polygon.side(i + 1).length() : 0;
      worst = Math.max(worst, Math.abs(sides.get(i).turn()) * (length + next) / 8);
      worst = Math.max(worst, Math.sqrt(sides.get(i).squaredBends()) * length / 4);
    }
    return worst;
  }

  @Override
  public List<Stage<P>> refine() {
    FairStage<P> stage = this;
    boolean free = pinned.cardinality() < polygon.vertexCount();
    if (free && level >= FIRST_IRONED && level <= LAST_REPEATED) {
      stage = stage.pass(false);
    }
    if (free || plan.waits.stream().anyMatch(wait -> wait <= level)) {
      stage = stage.pass(true);
    }
    if (level >= FIRST_IRONED && level <= LAST_IRONED) {
      stage = stage.ironed();
    }
    return List.of(
        new FairStage<>(plan, level + 1, stage.polygon, stage.parts, stage.pinned, stage.flat));
  }

  private FairStage<P> ironed() {
    IntPredicate still = i -> i == parts.size() || parts.get(i).from == 0;
    var round = new IroningRound<>(polygon, flat.get(), intervals(parts), still);
    List<UnrolledSide> unrolled = round.flat();
    return new FairStage<>(plan, level, round.polygon(), parts, pinned, new Lazy<>(() -> unrolled));
  }

  /** Moves every free vertex to the flat spline, and may add one in the middle of each side. */
  private FairStage<P> pass(boolean split) {
    List<Part> timed = IntStream.range(0, parts.size()).mapToObj(this::retimed).toList();
    double[] intervals = intervals(timed);
    double stiffness = STIFFNESS[Math.max(0, Math.min(STIFFNESS.length, level) - 1)];
    IntPredicate still = i -> pinned.get(i) || isSnagged(i - 1) || isSnagged(i);
    double[] springs = FlatSpline.springs(stiffness, intervals, polygon.vertexCount(), still);
    var spline = new FlatSpline(flat.get(), intervals, springs);

    List<Spot<P>> spots = new ArrayList<>();
    List<Part> newParts = new ArrayList<>();
    var newPinned = new BitSet();
    for (int i = 0; i < springs.length; i++) {
      newPinned.set(spots.size(), pinned.get(i));
      spots.add(
          still.test(i)
              ? polygon.vertex(i)
              : Walks.shifted(polygon, i, spline.shift(i), NEGLIGIBLE));
      if (polygon.hasSide(i) && split && plan.waits.get(timed.get(i).edge) <= level) {
        Vector2D step = spline.middleShift(i);
        UnrolledSide.Snag snag = flat.get().get(i).snag();
        // A corner that the spline would cut becomes a point to pass through, once it is not too
        // near an end of its side.
        boolean presses = isSnagged(i) && step.getY() * snag.bend() > 0;
        boolean pins = presses && Math.abs(snag.at() - 0.5) < MOST_OFF_CENTRE;
        double t = pins ? snag.at() : 0.5;
        newPinned.set(spots.size(), pins);
        spots.add(presses ? polygon.along(i, t) : Walks.from(polygon, i, t, step));
        newParts.addAll(timed.get(i).splitAt(t));
      } else if (polygon.hasSide(i)) {
        newParts.add(timed.get(i));
      }
    }
    // Where a border is in the way, the rest of the curve has to bend round that place.
    IntStream.range(0, spots.size()).filter(i -> spots.get(i).metBorder()).forEach(newPinned::set);
    return new FairStage<>(plan, level, polygon.through(spots), newParts, newPinned);
  }

  private boolean isSnagged(int side) {
    return polygon.hasSide(side)
        && Math.abs(flat.get().get(Math.floorMod(side, parts.size())).snag().bend()) > LEAST_SNAG;
  }

  /**
   * Gives a side the speed that it has on the plane. Left alone, the energy would be saved by
   * slowing down, and a curve that the surface has turned aside would take its bends as hairpins.
   */
  private Part retimed(int side) {
    Part part = parts.get(side);
    if (part.to - part.from == 1) {
      return part;
    }
    double wanted = polygon.side(side).length() / plan.spline.speed(part.edge, part.from, part.to);
    double factor = Double.isNaN(wanted) ? 1 : wanted / part.interval;
    factor = Math.max(1 / MAX_RETIMING, Math.min(MAX_RETIMING, factor));
    return new Part(part.edge, part.from, part.to, factor * part.interval);
  }

  private static double[] intervals(List<Part> parts) {
    return parts.stream().mapToDouble(Part::interval).toArray();
  }
}
