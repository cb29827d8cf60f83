package org.geoconic.plugin.scheme;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.geoconic.geodesic.Geodesic;
import org.jspecify.annotations.Nullable;

/** Finds geodesics between the spots of a polygon, without a search wherever one is known. */
final class Routes<P> {
  /** The fractions at which two spots lie along one known geodesic. */
  record Stretch<P>(Spot.@Nullable Line<P> line, int side, double from, double to) {}

  private record Foot(int side, double t) {}

  private final Polygon<P> polygon;

  Routes(Polygon<P> polygon) {
    this.polygon = polygon;
  }

  /** Joins a to b, where b is taken the given number of sides further round a closed polygon. */
  Geodesic<P> join(Spot<P> a, Spot<P> b, int shift) {
    Stretch<P> span = span(a, b, shift);
    if (span != null) {
      Spot.Line<P> line = span.line;
      return part(line == null ? polygon.side(span.side) : line.path(), span.from, span.to);
    }
    List<Geodesic<P>> route = new ArrayList<>();
    Spot.Line<P> before = a.line;
    Spot.Line<P> after = b.line;
    if (before != null && after != null && shift == 0 && onLine(after.from(), before) == 1) {
      // Across the corner where two lines meet is far shorter than down to the polygon and back.
      route.add(part(before.path(), a.t, 1));
      route.add(part(after.path(), 0, b.t));
      return polygon.surface().straighten(route);
    }
    List<Geodesic<P>> climb = new ArrayList<>();
    Foot start = descend(a, route, false);
    Foot end = descend(b, climb, true);
    walk(start, new Foot(end.side + shift, end.t), route);
    Collections.reverse(climb);
    route.addAll(climb);
    return route.isEmpty()
        ? polygon.side(start.side).slice(start.t, start.t)
        : polygon.surface().straighten(route);
  }

  /** Returns the known geodesic that both spots lie on, if there is one. */
  @Nullable Stretch<P> span(Spot<P> a, Spot<P> b, int shift) {
    if (a.line == null && b.line == null) {
      for (int side : new int[] {a.side, b.side + shift}) {
        double from = onSide(a, side);
        double to = onSide(b, side - shift);
        if (!Double.isNaN(from + to)) {
          return new Stretch<>(null, side, from, to);
        }
      }
    }
    for (Spot<P> holder : List.of(a, b)) {
      Spot.Line<P> line = holder.line;
      if (line != null && shift == 0 && !Double.isNaN(onLine(a, line) + onLine(b, line))) {
        return new Stretch<>(line, 0, onLine(a, line), onLine(b, line));
      }
    }
    return null;
  }

  private static double onSide(Spot<?> spot, int side) {
    if (spot.side == side) {
      return spot.t;
    }
    return spot.t == 0 && spot.side == side + 1 ? 1 : Double.NaN;
  }

  // Two constructions that happen to meet need not share a way back, so only identity counts.
  @SuppressWarnings("ReferenceEquality")
  private double onLine(Spot<P> spot, Spot.Line<P> line) {
    return spot.line == line
        ? spot.t
        : spot == line.from() ? 0 : spot == line.to() ? 1 : Double.NaN;
  }

  /**
   * Adds the steps from a spot down to the polygon, each one reversed if they are to be climbed.
   */
  private Foot descend(Spot<P> spot, List<Geodesic<P>> steps, boolean reversed) {
    Spot.Line<P> line = spot.line;
    if (line == null) {
      double t = Math.max(0, Math.min(1, spot.t));
      step(polygon.side(spot.side), reversed ? t : spot.t, reversed ? spot.t : t, steps);
      return new Foot(spot.side, t);
    }
    Spot<P> to = line.to();
    Spot<P> nearer = to != null && spot.t > 0.5 ? to : line.from();
    double t = to != null && spot.t > 0.5 ? 1 : 0;
    step(line.path(), reversed ? t : spot.t, reversed ? spot.t : t, steps);
    return descend(nearer, steps, reversed);
  }

  private void walk(Foot start, Foot end, List<Geodesic<P>> steps) {
    int direction = end.side >= start.side ? 1 : -1;
    double exit = direction > 0 ? 1 : 0;
    double entry = start.t;
    for (int side = start.side; side != end.side; side += direction) {
      step(polygon.side(side), entry, exit, steps);
      entry = 1 - exit;
    }
    step(polygon.side(end.side), entry, end.t, steps);
  }

  private void step(Geodesic<P> path, double from, double to, List<Geodesic<P>> steps) {
    if (from != to) {
      steps.add(part(path, from, to));
    }
  }

  private Geodesic<P> part(Geodesic<P> path, double from, double to) {
    return from == 0 && to == 1 ? path : path.slice(from, to);
  }
}
