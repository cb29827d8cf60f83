package org.geoconic.plugin.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geoconic.geodesic.Surface;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Stage;
import org.geoconic.plugin.scheme.internal.fair.Fair;

/**
 * Evenly numbered places along one {@link CurveRun}, from 0 at its start to {@link #count} at its
 * end, at which it can be led aside. Round a loop the numbers count on past the end.
 */
final class Stations<P> {
  static final int PER_EDGE = 8;

  /** A detour leaves the course so many stations before the first that it moves. */
  private static final int MARGIN = 2;

  /** It keeps to the course for this share of the way to the next, so it leaves without a kink. */
  private static final double LEAD = 0.25;

  private static final int DETOUR_LEVELS = 4;

  private final OriginIndex<P> course;
  private final int count;
  private final boolean loop;

  Stations(List<Refiner.Piece<P>> pieces, CurveRun<P> run, boolean loop) {
    this.course = new OriginIndex<>(pieces);
    this.count = PER_EDGE * (run.last() - run.first());
    this.loop = loop;
  }

  /** Returns the stations that can be moved: all but open ends. */
  int[] movable() {
    return IntStream.range(loop ? 0 : 1, count).toArray();
  }

  P at(double station) {
    return course.at(origin(loop ? (station + count) % count : station));
  }

  /** Returns the run with fair detours through these places of some stations. */
  List<Refiner.Piece<P>> ledThrough(Surface<P> surface, Map<Integer, P> moved) {
    boolean[] redrawn = new boolean[count];
    for (int station : moved.keySet()) {
      IntStream.range(station - MARGIN, station + MARGIN)
          .filter(span -> loop || (span >= 0 && span < count))
          .forEach(span -> redrawn[Math.floorMod(span, count)] = true);
    }
    int first = 0;
    while (loop && redrawn[count - 1] && first < count && redrawn[first]) {
      first++;
    }
    if (first == count) {
      double[] all = IntStream.rangeClosed(0, count).asDoubleStream().toArray();
      return detour(surface, all, moved, true).between(course.start(), course.end(), 0);
    }
    List<Refiner.Piece<P>> pieces = new ArrayList<>();
    for (int from = first, to = first; from < count; from = to) {
      while (to < count && redrawn[to] == redrawn[from]) {
        to++;
      }
      int beyond = to == count ? first : 0;
      OriginIndex<P> part =
          redrawn[from] ? detour(surface, knots(from, to + beyond), moved, false) : course;
      pieces.addAll(part.between(origin(from), origin(to), 0));
      if (beyond > 0) {
        // The detour runs on past the start of the loop, so the rest of it comes first.
        pieces.addAll(0, part.between(course.end(), part.end(), course.start() - course.end()));
      }
    }
    return pieces;
  }

  private double[] knots(int from, int to) {
    return DoubleStream.concat(
            IntStream.rangeClosed(from, to).asDoubleStream(),
            DoubleStream.of(from + LEAD, to - LEAD)
                .filter(knot -> loop || (knot > 1 && knot < count - 1)))
        .sorted()
        .toArray();
  }

  private OriginIndex<P> detour(
      Surface<P> surface, double[] knots, Map<Integer, P> moved, boolean closed) {
    List<P> points =
        DoubleStream.of(knots)
            .mapToObj(
                knot -> knot % 1 == 0 ? moved.getOrDefault((int) knot % count, at(knot)) : at(knot))
            .toList();
    var sides =
        IntStream.range(1, knots.length)
            .mapToObj(i -> surface.geodesic(points.get(i - 1), points.get(i)))
            .toList();
    List<Stage<P>> stages =
        Fair.through(
            Polygon.of(surface, sides, closed)
                .withOrigins(DoubleStream.of(knots).map(this::origin).toArray()));
    for (int level = 0; level < DETOUR_LEVELS; level++) {
      stages = stages.stream().flatMap(stage -> refined(stage).stream()).toList();
    }
    return new OriginIndex<>(
        stages.stream().map(stage -> new Refiner.Piece<>(stage.polygon(), 1, false)).toList());
  }

  private static <P> List<Stage<P>> refined(Stage<P> stage) {
    List<Stage<P>> next = stage.refine();
    return next.isEmpty() ? List.of(stage) : next;
  }

  private double origin(double station) {
    return station == count
        ? course.end()
        : course.start() + (course.end() - course.start()) * station / count;
  }
}
