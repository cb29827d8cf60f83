package org.geoconic.plugin.curve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.Geodesic;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.NoAnswerException;
import org.geoconic.mesh.internal.Segments;
import org.geoconic.plugin.scheme.Polygon;
import org.jspecify.annotations.Nullable;

/**
 * Makes a dragged curve slide where it would jump. On a rough mesh any path of a scheme, at any
 * level, can slip off a bump, so the finished curve is held back and not each of those paths. As in
 * {@link EdgeRouter}, the earlier curve only helps to choose the lags, and they alone give the
 * shape.
 */
final class Sliding {
  /** The refined curve, and the style that gives it. */
  record Slid<P>(Refiner.Result<P> refined, CurveStyle style) {}

  /** A station may move so many times as far as the dragged point. */
  private static final double SPEED = 3;

  /** Beside a short edge, a point swings a long one like a lever; this much of that is allowed. */
  private static final double LEVERAGE = 0.5;

  /** A move of this share of the mean edge is always allowed: a detour would change as much. */
  private static final double UNSEEN = 0.02;

  /** A curve that is off by more than this share of the mean edge has gone another way for good. */
  private static final double FARTHEST = 0.5;

  /** A lag belongs to this curve if its goal is within this share of the mean edge. */
  private static final double SAME = 1e-6;

  private final MeshSurface surface;
  private final Polygon<MeshPoint> clicked;
  private final List<CurveRun<MeshPoint>> runs;
  private final double edge;

  private Sliding(MeshSurface surface, Polygon<MeshPoint> clicked, List<CurveRun<MeshPoint>> runs) {
    this.surface = surface;
    this.clicked = clicked;
    this.runs = runs;
    this.edge = clicked.length() / clicked.sideCount();
  }

  /**
   * Applies the style's lags, or new ones that keep the curve near an earlier one.
   *
   * @param previous the curve that this one continues, if any
   */
  @SuppressWarnings("unchecked") // The points of a mesh are of type P.
  static <P> Slid<P> of(
      MeshSurface surface,
      Polygon<P> clicked,
      List<CurveRun<P>> runs,
      Slid<P> plain,
      @Nullable Curve<P> previous) {
    if (!slides(plain.style) || (previous == null && plain.style.lags().isEmpty())) {
      return plain;
    }
    return (Slid<P>)
        new Sliding(
                surface, (Polygon<MeshPoint>) clicked, (List<CurveRun<MeshPoint>>) (List<?>) runs)
            .slide((Slid<MeshPoint>) plain, (Curve<MeshPoint>) previous);
  }

  /** The other styles promise shortest paths, given vertices, a given error or corners. */
  private static boolean slides(CurveStyle style) {
    return !style.isExact()
        && style.levels().isEmpty()
        && style.tolerance().isEmpty()
        && !style.scheme().smoothness().equals("C0");
  }

  private Slid<MeshPoint> slide(Slid<MeshPoint> plain, @Nullable Curve<MeshPoint> previous) {
    CurveStyle style = plain.style;
    List<List<Refiner.Piece<MeshPoint>>> own = byRun(plain.refined);
    List<List<Refiner.Piece<MeshPoint>>> before = List.of();
    double reach = 0;
    if (previous != null
        && previous.clicked().sideCount() == clicked.sideCount()
        && previous.style().withoutRoutes().equals(style.withoutRoutes())) {
      reach = reach(previous.clicked());
      before = byRun(previous.refined());
      style = style.withLags(previous.style().lags());
    }
    var lags = new TreeMap<Integer, Lag>();
    List<Refiner.Piece<MeshPoint>> pieces = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      CurveRun<MeshPoint> run = runs.get(i);
      List<Refiner.Piece<MeshPoint>> drawn = own.get(i);
      if (run.last() - run.first() > 1 && style.edgeKind(run.first()) == EdgeKind.SMOOTH) {
        boolean loop = clicked.isClosed() && !run.startsSharp();
        var stations = new Stations<>(drawn, run, loop);
        int first = Stations.PER_EDGE * run.first();
        Map<Integer, Lag> held =
            reach > 0
                ? behind(stations, new Stations<>(before.get(i), run, loop), reach)
                : stored(stations, style.lags(), first);
        held.forEach((station, lag) -> lags.put(first + station, lag));
        drawn = held.isEmpty() ? drawn : lagging(stations, held, run);
      }
      pieces.addAll(drawn);
    }
    return new Slid<>(
        new Refiner.Result<>(List.copyOf(pieces), plain.refined.levels(), plain.refined.warnings()),
        style.withLags(lags));
  }

  private List<Refiner.Piece<MeshPoint>> lagging(
      Stations<MeshPoint> stations, Map<Integer, Lag> lags, CurveRun<MeshPoint> run) {
    Map<Integer, MeshPoint> moved = new HashMap<>();
    lags.forEach((station, lag) -> moved.put(station, surface.mesh().nearest(lag.at())));
    var pieces = new ArrayList<>(stations.ledThrough(surface, moved));
    if (run.startsSharp()) {
      pieces.set(0, pieces.get(0).startingSharp());
    }
    return pieces;
  }

  /** Returns how far a station may move in this step, which is 0 if no point has moved. */
  private double reach(Polygon<MeshPoint> earlier) {
    double longest = clicked.sides().stream().mapToDouble(Geodesic::length).max().orElseThrow();
    double reach = 0;
    for (int i = 0; i < clicked.sideCount(); i++) {
      Geodesic<MeshPoint> side = clicked.side(i);
      Geodesic<MeshPoint> old = earlier.side(i);
      double moved = Math.max(gap(old.start(), side.start()), gap(old.end(), side.end()));
      if (moved > 0 && old.length() + 2 * moved > EdgeRouter.CLEARLY_LONGER * side.length()) {
        // The route that was given up went round a hole or a limb, which nothing can slide over.
        return Double.POSITIVE_INFINITY;
      }
      if (moved > 0) {
        double shortest = Math.max(SAME * edge, Math.min(old.length(), side.length()));
        double speed = SPEED + LEVERAGE * longest / shortest;
        reach = Math.max(reach, Math.max(UNSEEN * edge, speed * moved));
      }
    }
    return reach;
  }

  /** Returns the stations that cannot reach their goals in this step, moved as far as they may. */
  private Map<Integer, Lag> behind(
      Stations<MeshPoint> goals, Stations<MeshPoint> before, double reach) {
    if (IntStream.of(goals.movable())
        .noneMatch(i -> leaves(goals, before, i, reach) || leaves(before, goals, i, reach))) {
      return Map.of();
    }
    Map<Integer, Lag> lags = new HashMap<>();
    for (int station : goals.movable()) {
      MeshPoint from = before.at(station);
      MeshPoint goal = goals.at(station);
      if (gap(from, goal) > reach) {
        Geodesic<MeshPoint> way = gap(from, goal) > FARTHEST * edge ? null : way(from, goal);
        if (way == null || way.length() > FARTHEST * edge) {
          return Map.of();
        }
        Vector3D at = surface.position(way.at(reach / way.length()));
        lags.put(station, new Lag(at, surface.position(goal)));
      }
    }
    return lags;
  }

  /** Tells whether a station is off another curve. One that only slips along it shows no jump. */
  private boolean leaves(
      Stations<MeshPoint> own, Stations<MeshPoint> other, int station, double reach) {
    Vector3D at = surface.position(own.at(station));
    Vector3D twin = surface.position(other.at(station));
    return at.distance(twin) > reach
        && DoubleStream.of(station - 0.5, station + 0.5)
            .allMatch(
                beside -> Segments.distance(at, twin, surface.position(other.at(beside))) > reach);
  }

  /** Returns the given lags of a run, or none if they were made for another shape. */
  private Map<Integer, Lag> stored(
      Stations<MeshPoint> goals, SortedMap<Integer, Lag> given, int first) {
    Map<Integer, Lag> lags = new HashMap<>();
    for (int station : goals.movable()) {
      Lag lag = given.get(first + station);
      if (lag != null) {
        if (lag.goal().distance(surface.position(goals.at(station))) > SAME * edge) {
          return Map.of();
        }
        lags.put(station, lag);
      }
    }
    return lags;
  }

  private @Nullable Geodesic<MeshPoint> way(MeshPoint from, MeshPoint to) {
    try {
      return surface.geodesic(from, to);
    } catch (NoAnswerException movedToAnotherPart) {
      return null;
    }
  }

  private double gap(MeshPoint a, MeshPoint b) {
    return surface.position(a).distance(surface.position(b));
  }

  /** Every run but the first starts at a break. */
  private static <P> List<List<Refiner.Piece<P>>> byRun(Refiner.Result<P> refined) {
    List<List<Refiner.Piece<P>>> runs = new ArrayList<>();
    for (Refiner.Piece<P> piece : refined.pieces()) {
      if (runs.isEmpty() || piece.startsSharp()) {
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).add(piece);
    }
    return runs;
  }
}
