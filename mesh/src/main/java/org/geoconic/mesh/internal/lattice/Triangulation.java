package org.geoconic.mesh.internal.lattice;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.IntList;

/**
 * A constrained Delaunay triangulation of lattice nodes inside a triangle.
 *
 * <p>Exact predicates keep every triangle counter-clockwise at every step. Only the choice between
 * two valid diagonals uses rounded lengths, so rounding can cost quality but never validity.
 * Constraints go in by flips (Sloan, 1993).
 */
public final class Triangulation {
  /** Three node numbers, counter-clockwise. */
  public record Triangle(int a, int b, int c) {
    public int corner(int k) {
      return k % 3 == 0 ? a : k % 3 == 1 ? b : c;
    }

    public Edge side(int k) {
      return new Edge(corner(k), corner(k + 1));
    }
  }

  private static final int NONE = -1;

  /** A diagonal stays unless the other is clearly better, so that ties do not flip for ever. */
  private static final double TIE = 1e-7;

  private final LatticeMetric metric;
  private final List<LatticeNode> nodes;
  private final Map<Edge, Integer> apexes = new HashMap<>();
  private final Set<Edge> fixed = new HashSet<>();
  private final IntList neighbors = new IntList();
  private int latest;

  /**
   * Triangulates distinct nodes, of which the first three enclose the rest. The constraints must
   * not cross each other or pass through a node.
   */
  public Triangulation(
      LatticeMetric metric, List<LatticeNode> nodes, Collection<Edge> constraints) {
    this.metric = metric;
    this.nodes = new ArrayList<>(nodes);
    nodes.forEach(node -> neighbors.add(NONE));
    add(0, 1, 2);
    // Nodes come in order along curves. Coarse to fine, each lands near the last and flips little.
    int count = nodes.size() - 3;
    for (int stride = Integer.highestOneBit(count); stride > 0; stride /= 2) {
      Cancellation.check();
      for (int i = stride; i <= count; i += 2 * stride) {
        insert(2 + i);
      }
    }
    constraints.forEach(this::constrain);
  }

  public List<LatticeNode> nodes() {
    return nodes;
  }

  /** Adds a node that lies neither on another nor on a constraint. */
  public void insert(LatticeNode node) {
    nodes.add(node);
    neighbors.add(NONE);
    insert(nodes.size() - 1);
  }

  /** Returns the triangles, each with its lowest node first. */
  public List<Triangle> triangles() {
    var triangles = new ArrayList<Triangle>();
    apexes.forEach(
        (edge, apex) -> {
          if (edge.from() < edge.to() && edge.from() < apex) {
            triangles.add(new Triangle(edge.from(), edge.to(), apex));
          }
        });
    triangles.sort((s, t) -> s.a != t.a ? s.a - t.a : s.b - t.b);
    return triangles;
  }

  /** Returns the triangles that can be reached from the left of an edge, between constraints. */
  public List<Triangle> enclosedLeftOf(Edge start) {
    var found = new ArrayList<Triangle>();
    var seen = new HashSet<Edge>();
    var pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      Edge edge = pending.pop();
      if (!seen.contains(edge)) {
        var triangle = new Triangle(edge.from(), edge.to(), apex(edge.from(), edge.to()));
        found.add(triangle);
        for (int k = 0; k < 3; k++) {
          seen.add(triangle.side(k));
          if (!isFixed(triangle.side(k))) {
            pending.push(triangle.side(k).reversed());
          }
        }
      }
    }
    return found;
  }

  private void insert(int node) {
    Triangle home = locate(node);
    var rim = new ArrayDeque<Edge>();
    remove(home.a, home.b, home.c);
    for (int k = 0; k < 3; k++) {
      int a = home.corner(k);
      int b = home.corner(k + 1);
      int beyond = apex(b, a);
      if (turn(a, b, node) > 0) {
        rim.add(new Edge(a, b));
      } else if (beyond != NONE) {
        remove(b, a, beyond);
        rim.add(new Edge(a, beyond));
        rim.add(new Edge(beyond, b));
      }
    }
    rim.forEach(edge -> add(edge.from(), edge.to(), node));
    improve(rim);
    latest = node;
  }

  /** Walks toward a node. Among constraints a walk can circle, and then a plain search ends it. */
  private Triangle locate(int node) {
    var edge = new Edge(latest, neighbors.get(latest));
    for (int step = 0; step < apexes.size(); step++) {
      var triangle = new Triangle(edge.from(), edge.to(), apex(edge.from(), edge.to()));
      int exit = sideFacing(triangle, node);
      if (exit == NONE) {
        return triangle;
      }
      edge = triangle.side(exit).reversed();
    }
    return triangles().stream()
        .filter(t -> sideFacing(t, node) == NONE)
        .findFirst()
        .orElseThrow(() -> new LatticeException("a point lies in no triangle", nodes.get(node)));
  }

  private int sideFacing(Triangle triangle, int node) {
    for (int k = 0; k < 3; k++) {
      if (turn(triangle.corner(k), triangle.corner(k + 1), node) < 0) {
        return k;
      }
    }
    return NONE;
  }

  private void constrain(Edge wanted) {
    int a = wanted.from();
    int b = wanted.to();
    fixed.add(Edge.between(a, b));
    if (apex(a, b) != NONE || apex(b, a) != NONE) {
      return;
    }
    Deque<Edge> blocking = edgesAcross(a, b);
    var changed = new ArrayDeque<Edge>();
    // Some blocking edge can always be flipped, so a full pass without a flip cannot happen.
    for (int stuck = 0; !blocking.isEmpty(); ) {
      Edge edge = blocking.remove();
      if (canFlip(edge)) {
        stuck = 0;
        Edge made = flip(edge, changed);
        boolean blocks = turn(a, b, made.from()) * turn(a, b, made.to()) < 0;
        (blocks ? blocking : changed).add(made);
      } else if (stuck++ <= blocking.size()) {
        blocking.add(edge);
      } else {
        throw new LatticeException("two edges that must be kept cross", nodes.get(a));
      }
    }
    improve(changed);
  }

  /** Returns the edges that the segment from a to b crosses, each from its right to its left. */
  private Deque<Edge> edgesAcross(int a, int b) {
    int right = neighbors.get(a);
    for (int i = 0; i < nodes.size() && turn(a, right, b) < 0; i++) {
      right = apex(right, a);
    }
    for (int i = 0; i < nodes.size() && turn(a, apex(a, right), b) >= 0; i++) {
      right = apex(a, right);
    }
    int left = apex(a, right);
    var edges = new ArrayDeque<Edge>();
    while (left != b && right != b && edges.size() < apexes.size()) {
      edges.add(new Edge(right, left));
      int next = apex(left, right);
      if (turn(a, b, next) > 0) {
        left = next;
      } else {
        right = next;
      }
    }
    return edges;
  }

  /** Flips toward the Delaunay triangulation, which takes fewer flips than there are node pairs. */
  private void improve(Deque<Edge> suspects) {
    for (long flips = (long) nodes.size() * nodes.size(); flips > 0 && !suspects.isEmpty(); ) {
      Edge edge = suspects.pop();
      if (canFlip(edge) && cotangent(edge) + cotangent(edge.reversed()) < -TIE) {
        flip(edge, suspects);
        flips--;
      }
    }
  }

  private double cotangent(Edge edge) {
    LatticeNode apex = nodes.get(apex(edge.from(), edge.to()));
    return metric.cotangent(apex, nodes.get(edge.from()), nodes.get(edge.to()));
  }

  private boolean canFlip(Edge edge) {
    int left = apex(edge.from(), edge.to());
    int right = apex(edge.to(), edge.from());
    return left != NONE
        && right != NONE
        && !isFixed(edge)
        && turn(edge.from(), right, left) > 0
        && turn(edge.to(), left, right) > 0;
  }

  /** Returns the new diagonal, and notes the four edges round it. */
  private Edge flip(Edge edge, Deque<Edge> around) {
    int a = edge.from();
    int b = edge.to();
    int left = apex(a, b);
    int right = apex(b, a);
    remove(a, b, left);
    remove(b, a, right);
    add(a, right, left);
    add(b, left, right);
    around.push(new Edge(a, right));
    around.push(new Edge(right, b));
    around.push(new Edge(b, left));
    around.push(new Edge(left, a));
    return new Edge(right, left);
  }

  private void add(int a, int b, int c) {
    apexes.put(new Edge(a, b), c);
    apexes.put(new Edge(b, c), a);
    apexes.put(new Edge(c, a), b);
    neighbors.set(a, b);
    neighbors.set(b, c);
    neighbors.set(c, a);
  }

  private void remove(int a, int b, int c) {
    apexes.remove(new Edge(a, b));
    apexes.remove(new Edge(b, c));
    apexes.remove(new Edge(c, a));
  }

  private boolean isFixed(Edge edge) {
    return fixed.contains(Edge.between(edge.from(), edge.to()));
  }

  private int apex(int from, int to) {
    return apexes.getOrDefault(new Edge(from, to), NONE);
  }

  private int turn(int a, int b, int c) {
    return LatticeNode.turn(nodes.get(a), nodes.get(b), nodes.get(c));
  }
}
