package org.geoconic.plugin.curve;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * Which paths join a curve's points: the part of a {@link CurveStyle} that {@link EdgeRouter} and
 * {@link Sliding} read.
 *
 * @param exact whether every side is the globally shortest path
 * @param routes the way points of the edges that keep a route; edge i starts at point i
 * @param lags where the curve is still sliding, by station
 */
record Routing(
    boolean exact, SortedMap<Integer, List<Vector3D>> routes, SortedMap<Integer, Lag> lags) {
  static final Routing SHORTEST = new Routing(false, new TreeMap<>(), new TreeMap<>());

  Routing {
    routes = Collections.unmodifiableSortedMap(new TreeMap<>(routes));
    lags = Collections.unmodifiableSortedMap(new TreeMap<>(lags));
    if (!lags.isEmpty() && lags.firstKey() < 0) {
      throw new IllegalArgumentException(
          "stations are counted from 0, so there is no station " + lags.firstKey());
    }
  }

  List<Vector3D> wayPoints(int edge) {
    return routes.getOrDefault(edge, List.of());
  }

  Routing with(int edge, List<Vector3D> wayPoints) {
    if (edge < 0) {
      throw new IllegalArgumentException("edges are counted from 0, so there is no edge " + edge);
    }
    if (!wayPoints.stream().allMatch(Vector3D::isFinite)) {
      throw new IllegalArgumentException(
          "the way points of edge %s must be finite, not %s".formatted(edge, wayPoints));
    }
    var changed = new TreeMap<>(routes);
    changed.put(edge, List.copyOf(wayPoints));
    changed.values().removeIf(List::isEmpty);
    return new Routing(exact, changed, lags);
  }

  /** The edge that the new point splits is gone, and its route with it. */
  Routing inserting(int index, int points, boolean closed) {
    int split = index == 0 && closed ? points - 1 : index - 1;
    return renumbered(edge -> edge == split ? -1 : edge < index ? edge : edge + 1);
  }

  /** So are the two edges at a point that is removed. */
  Routing removing(int index, int points) {
    int before = index == 0 ? points - 1 : index - 1;
    return renumbered(
        edge -> edge == index || edge == before ? -1 : edge < index ? edge : edge - 1);
  }

  /** Drops the routes of edges that such a curve does not have. */
  Routing within(int points, boolean closed) {
    return new Routing(exact, routes.headMap(closed ? points : points - 1), lags);
  }

  /** Refuses a route for an edge that such a curve does not have. */
  void check(int points, boolean closed) {
    int edges = closed ? points : points - 1;
    if (!routes.isEmpty() && routes.lastKey() >= edges) {
      throw new IllegalArgumentException(
          "edge %s cannot keep a route: the curve has edges 0 to %s"
              .formatted(routes.lastKey(), edges - 1));
    }
  }

  String describe() {
    return (exact ? ", exact" : "")
        + (routes.isEmpty() ? "" : ", routes kept on edges " + routes.keySet())
        + (lags.isEmpty() ? "" : ", lagging at stations " + lags.keySet());
  }

  private Routing renumbered(IntUnaryOperator number) {
    var moved = new TreeMap<Integer, List<Vector3D>>();
    routes.forEach((edge, wayPoints) -> moved.put(number.applyAsInt(edge), wayPoints));
    return new Routing(exact, moved.tailMap(0), SHORTEST.lags);
  }
}
