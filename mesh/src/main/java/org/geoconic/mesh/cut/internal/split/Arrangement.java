package org.geoconic.mesh.cut.internal.split;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.lattice.Edge;
import org.geoconic.mesh.internal.lattice.LatticeException;
import org.geoconic.mesh.internal.lattice.LatticeMetric;
import org.geoconic.mesh.internal.lattice.LatticeNode;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/**
 * The segments in one face, split until they meet only at their ends. Lengths are in tolerances.
 *
 * <p>A segment is bent through every node within 1 of it, and a crossing becomes a node unless one
 * lies within 1 already. This ends: new nodes keep their distance, so there are finitely many; and
 * a segment is bent only through nodes in the disc that has it as diameter, so its parts are
 * shorter than it was. Of two segments that cross, one always has an end in the other's disc, so no
 * crossing is ever left without a remedy.
 */
final class Arrangement {
  private record Crossing(Edge first, Edge second) {}

  private record Detour(Edge segment, int node) {}

  private record Cell(long x, long y) {}

  /** Far above need: tangles of hundreds of curves within a few tolerances take under 100. */
  private static final int MAX_ROUNDS = 10_000;

  private final LatticeMetric metric;
  private final List<LatticeNode> nodes = new ArrayList<>();
  private final Map<LatticeNode, Integer> numbers = new HashMap<>();
  private final Map<Cell, List<Integer>> cells = new HashMap<>();
  private final Map<Edge, Set<Integer>> segments = new LinkedHashMap<>();

  /** Starts with the face's corners and the nodes on its sides, which neighbours share. */
  Arrangement(LatticeMetric metric, List<LatticeNode> rim) {
    this.metric = metric;
    rim.forEach(node -> numbers.put(node, append(node)));
  }

  List<LatticeNode> nodes() {
    return nodes;
  }

  /** Returns each segment with the curves that run along it. */
  Map<Edge, Set<Integer>> segments() {
    return segments;
  }

  void add(LatticeNode from, LatticeNode to, int curve) {
    link(number(from), number(to), Set.of(curve));
  }

  void resolve() {
    for (int round = 0; round < MAX_ROUNDS; round++) {
      Cancellation.check();
      if (!bendThroughNearNodes()) {
        List<Crossing> crossings = crossings();
        if (crossings.isEmpty()) {
          return;
        }
        if (!addNodesAt(crossings)) {
          crossings.forEach(this::untangle);
        }
      }
    }
    Edge unsettled =
        crossings().stream()
            .map(Crossing::first)
            .findFirst()
            .orElseGet(() -> List.copyOf(segments.keySet()).get(segments.size() - 1));
    throw new LatticeException("the curves there did not settle", nodes.get(unsettled.from()));
  }

  private int number(LatticeNode node) {
    return numbers.computeIfAbsent(
        node,
        fresh -> {
          int near = nodeNear(fresh);
          return near >= 0 ? near : append(fresh);
        });
  }

  private int append(LatticeNode node) {
    cells.computeIfAbsent(cell(node), cell -> new ArrayList<>()).add(nodes.size());
    nodes.add(node);
    return nodes.size() - 1;
  }

  private Cell cell(LatticeNode node) {
    Vector2D place = metric.place(node);
    return new Cell((long) Math.floor(place.getX()), (long) Math.floor(place.getY()));
  }

  private int nodeNear(LatticeNode node) {
    Cell home = cell(node);
    int nearest = -1;
    double least = 1;
    for (int around = 0; around < 9; around++) {
      var cell = new Cell(home.x + around % 3 - 1, home.y + around / 3 - 1);
      for (int other : cells.getOrDefault(cell, List.of())) {
        double distance = metric.between(node, nodes.get(other)).norm();
        if (distance < least) {
          least = distance;
          nearest = other;
        }
      }
    }
    return nearest;
  }

  private void link(int a, int b, Set<Integer> curves) {
    if (a != b) {
      segments.computeIfAbsent(Edge.between(a, b), edge -> new TreeSet<>()).addAll(curves);
    }
  }

  private boolean bendThroughNearNodes() {
    var index = new HPRtree();
    for (int node = 0; node < nodes.size(); node++) {
      index.insert(box(new Edge(node, node)), node);
    }
    boolean bent = false;
    for (Edge segment : List.copyOf(segments.keySet())) {
      var stops = new ArrayList<Integer>();
      Envelope reach = box(segment);
      reach.expandBy(1);
      search(index, reach, stops::add);
      stops.removeIf(node -> !attracts(node, segment));
      if (!stops.isEmpty()) {
        bend(segment, stops);
        bent = true;
      }
    }
    return bent;
  }

  /** A segment on a side of the face stays there, because the neighbour sees it too. */
  private boolean attracts(int node, Edge segment) {
    LatticeNode from = nodes.get(segment.from());
    LatticeNode to = nodes.get(segment.to());
    boolean near =
        from.sideWith(to) >= 0
            ? LatticeNode.turn(from, to, nodes.get(node)) == 0
            : distance(node, segment) < 1;
    return near && isInDisc(node, segment);
  }

  private void bend(Edge segment, List<Integer> stops) {
    Set<Integer> curves = segments.remove(segment);
    if (curves == null) {
      return;
    }
    Vector2D direction = vector(segment.from(), segment.to());
    int last = segment.from();
    for (int stop :
        stops.stream()
            .sorted(Comparator.comparingDouble(node -> vector(segment.from(), node).dot(direction)))
            .toList()) {
      link(last, stop, curves);
      last = stop;
    }
    link(last, segment.to(), curves);
  }

  private List<Crossing> crossings() {
    List<Edge> all = List.copyOf(segments.keySet());
    var index = new HPRtree();
    for (int i = 0; i < all.size(); i++) {
      index.insert(box(all.get(i)), i);
    }
    var crossings = new ArrayList<Crossing>();
    for (int i = 0; i < all.size(); i++) {
      int own = i;
      Envelope reach = box(all.get(own));
      reach.expandBy(1);
      search(
          index,
          reach,
          other -> {
            if (other > own && cross(all.get(own), all.get(other))) {
              crossings.add(new Crossing(all.get(own), all.get(other)));
            }
          });
    }
    return crossings;
  }

  private boolean addNodesAt(List<Crossing> crossings) {
    int before = nodes.size();
    for (Crossing crossing : crossings) {
      LatticeNode a = nodes.get(crossing.first.from());
      LatticeNode b = nodes.get(crossing.first.to());
      LatticeNode c = nodes.get(crossing.second.from());
      LatticeNode d = nodes.get(crossing.second.to());
      double fromA = Math.abs(LatticeNode.area(c, d, a));
      double fromB = Math.abs(LatticeNode.area(c, d, b));
      LatticeNode meeting = a.toward(b, fromA / Math.max(fromA + fromB, Double.MIN_NORMAL));
      if (meeting.isInside() && nodeNear(meeting) < 0) {
        append(meeting);
      }
    }
    return nodes.size() > before;
  }

  /** Bends one segment through an end of the other, by the smallest detour that shortens it. */
  private void untangle(Crossing crossing) {
    Edge first = crossing.first;
    Edge second = crossing.second;
    if (segments.containsKey(first) && segments.containsKey(second)) {
      Stream.of(
              new Detour(first, second.from()),
              new Detour(first, second.to()),
              new Detour(second, first.from()),
              new Detour(second, first.to()))
          .min(
              Comparator.comparing((Detour detour) -> !isInDisc(detour.node, detour.segment))
                  .thenComparingDouble(detour -> distance(detour.node, detour.segment)))
          .ifPresent(detour -> bend(detour.segment, List.of(detour.node)));
    }
  }

  private boolean cross(Edge s, Edge t) {
    return LatticeNode.cross(
        nodes.get(s.from()), nodes.get(s.to()), nodes.get(t.from()), nodes.get(t.to()));
  }

  private boolean isInDisc(int node, Edge segment) {
    return vector(node, segment.from()).dot(vector(node, segment.to())) < 0;
  }

  /** Returns the distance from a node to the line through a segment. */
  private double distance(int node, Edge segment) {
    Vector2D direction = vector(segment.from(), segment.to());
    return Math.abs(direction.signedArea(vector(segment.from(), node))) / direction.norm();
  }

  private Vector2D vector(int from, int to) {
    return metric.between(nodes.get(from), nodes.get(to));
  }

  private Envelope box(Edge segment) {
    Vector2D from = metric.place(nodes.get(segment.from()));
    Vector2D to = metric.place(nodes.get(segment.to()));
    return new Envelope(from.getX(), to.getX(), from.getY(), to.getY());
  }

  private static void search(HPRtree index, Envelope box, IntConsumer found) {
    index.query(box, item -> found.accept((Integer) item));
  }
}
