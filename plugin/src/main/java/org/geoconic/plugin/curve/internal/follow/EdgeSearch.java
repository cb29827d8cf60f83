package org.geoconic.plugin.curve.internal.follow;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.DoubleList;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.internal.MeshPoints;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.plugin.curve.internal.feature.EdgeGraph;
import org.geoconic.plugin.curve.internal.feature.Relief;
import org.geoconic.plugin.curve.internal.feature.Visited;

/** Dijkstra's search for the cheapest chain of edges, where a stronger feature costs less. */
final class EdgeSearch {
  /** The curvature, times the scale, at which a length costs half. */
  private static final double HALF_PRICE = 0.03;

  /** The least price of a length off a crease, and that on one. Flat ground costs 1. */
  private static final double LEAST_PRICE = 0.05;

  private static final double CREASE_PRICE = 0.005;

  /**
   * The corridor, in lengths of the control edge: the most that a node's distances from the two
   * ends may add up to. It is narrow unless both ends are on a feature, or the curve would dart off
   * to any feature that it can see.
   */
  private static final double NARROW = 1.1;

  private static final double WIDE = 1.6;
  private static final double ALONG_CREASE = 5;

  /** Staying this near the edge's middle keeps a loop from going the wrong way round a limb. */
  private static final double FROM_MIDDLE = 0.75;

  /**
   * One place on the chain.
   *
   * @param byCrease whether the step to it runs along a crease
   */
  record Stop(MeshPoint point, boolean byCrease) {}

  private record Reached(double cost, int number) implements Comparable<Reached> {
    @Override
    public int compareTo(Reached other) {
      return Double.compare(cost, other.cost);
    }
  }

  private final Relief relief;
  private final EdgeGraph graph;
  private final Trail.Leg leg;
  private final MeshPoint from;
  private final MeshPoint to;
  private final Vector3D start;
  private final Vector3D goal;
  private final double margin;
  private final double corridor;

  private final Visited nodes = new Visited();
  private final DoubleList costs = new DoubleList();

  /** The price of a length at each node; outside the corridor, infinite. */
  private final DoubleList prices = new DoubleList();

  private final IntList previous = new IntList();
  private final IntList arrivals = new IntList();
  private final PriorityQueue<Reached> queue = new PriorityQueue<>();

  EdgeSearch(MeshSurface surface, Relief relief, Trail.Leg leg) {
    this.relief = relief;
    this.graph = relief.graph();
    this.leg = leg;
    this.from = MeshPoints.onSurface(surface.mesh(), leg.from().point());
    this.to = MeshPoints.onSurface(surface.mesh(), leg.to().point());
    this.start = surface.position(from);
    this.goal = surface.position(to);
    this.margin = 2 * Transect.grain(surface, relief, from);
    this.corridor = leg.from().onFeature() && leg.to().onFeature() ? WIDE : NARROW;
  }

  /** Returns the chain from the leg's start to its end, or nothing if the corridor holds none. */
  List<Stop> run() {
    int startEdge = creaseUnder(from);
    int goalEdge = creaseUnder(to);
    if (startEdge != NONE && startEdge == goalEdge) {
      return List.of(new Stop(leg.from().point(), false), new Stop(leg.to().point(), true));
    }
    for (int corner = 0; corner < 3; corner++) {
      if (from.weight(corner) > 0) {
        int h = 3 * from.face() + corner;
        int number = number(graph.topology().node(h), graph.tail(h));
        reach(number, link(start, h, startEdge), NONE, startEdge);
      }
    }
    int last = NONE;
    double best = Double.POSITIVE_INFINITY;
    while (!queue.isEmpty()) {
      Reached next = queue.remove();
      if (next.cost >= best) {
        break;
      }
      if (next.cost == costs.get(next.number)) {
        for (int corner = 0; corner < 3; corner++) {
          int h = 3 * to.face() + corner;
          if (to.weight(corner) > 0 && graph.topology().node(h) == nodes.get(next.number)) {
            double total = next.cost + link(goal, h, goalEdge);
            last = total < best ? next.number : last;
            best = Math.min(best, total);
          }
        }
        spread(next.number);
      }
    }
    return last == NONE ? List.of() : retrace(last, goalEdge != NONE);
  }

  private void spread(int number) {
    Cancellation.check();
    int node = nodes.get(number);
    Vector3D here = graph.position(node);
    for (int h = graph.firstSpoke(node); h != NONE; h = graph.nextSpoke(node, h)) {
      int far = graph.farCorner(node, h);
      Vector3D there = graph.tail(far);
      int other = number(graph.topology().node(far), there);
      if (costs.get(other) > costs.get(number)) {
        boolean crease =
            relief.creases().contains(h, leg.fold())
                && isWithin(there, corridor == WIDE ? ALONG_CREASE : corridor);
        double price = crease ? CREASE_PRICE : (prices.get(number) + prices.get(other)) / 2;
        double cost = costs.get(number) + price * EdgeGraph.distance(here, there);
        reach(other, cost, number, crease ? h : NONE);
      }
    }
  }

  private void reach(int number, double cost, int before, int crease) {
    if (cost < costs.get(number)) {
      costs.set(number, cost);
      previous.set(number, before);
      arrivals.set(number, crease);
      queue.add(new Reached(cost, number));
    }
  }

  private int number(int node, Vector3D position) {
    int number = nodes.add(node);
    if (number == costs.size()) {
      boolean inside =
          isWithin(position, corridor)
              && EdgeGraph.distance(position, leg.middle()) <= FROM_MIDDLE * leg.length() + margin;
      costs.add(Double.POSITIVE_INFINITY);
      prices.add(inside ? price(node) : Double.POSITIVE_INFINITY);
      previous.add(NONE);
      arrivals.add(NONE);
    }
    return number;
  }

  private double price(int node) {
    double strength = relief.curvatures().at(node, leg.fold()) * relief.scale() / HALF_PRICE;
    return LEAST_PRICE + (1 - LEAST_PRICE) / (1 + strength);
  }

  private boolean isWithin(Vector3D position, double lengths) {
    return EdgeGraph.distance(position, start) + EdgeGraph.distance(position, goal)
        <= lengths * leg.length() + margin;
  }

  /** Returns the cost of the way between an end and a corner of its face. */
  private double link(Vector3D end, int corner, int crease) {
    double price = crease != NONE ? CREASE_PRICE : price(graph.topology().node(corner));
    return price * end.distance(graph.tail(corner));
  }

  /** Returns the lesser halfedge of the crease that a point lies inside an edge of. */
  private int creaseUnder(MeshPoint point) {
    for (int k = 0; k < 3; k++) {
      int h = 3 * point.face() + k;
      if (point.weight(k) > 0
          && point.weight((k + 1) % 3) > 0
          && point.weight((k + 2) % 3) == 0
          && relief.creases().contains(h, leg.fold())) {
        return Math.min(h, graph.topology().twin(h));
      }
    }
    return NONE;
  }

  private List<Stop> retrace(int last, boolean endsOnCrease) {
    Topology topology = graph.topology();
    List<Stop> stops = new ArrayList<>();
    if (!MeshPoints.isCorner(to)) {
      stops.add(new Stop(to, endsOnCrease));
    }
    for (int number = last; number != NONE; number = previous.get(number)) {
      MeshPoint point = MeshPoints.atTail(topology.fanStart(nodes.get(number)));
      stops.add(new Stop(point, arrivals.get(number) != NONE));
    }
    if (!MeshPoints.isCorner(from)) {
      stops.add(new Stop(from, false));
    }
    stops.set(0, new Stop(leg.to().point(), stops.get(0).byCrease));
    Collections.reverse(stops);
    stops.set(0, new Stop(leg.from().point(), false));
    return stops;
  }
}
