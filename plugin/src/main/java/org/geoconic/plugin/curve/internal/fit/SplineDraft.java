package org.geoconic.plugin.curve.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A spline in the making, whose arcs and misfits are computed when they are needed. On a closed one
 * the numbers count on past either end. An open one has no node for its last point, and no arc at
 * node 0.
 */
final class SplineDraft<P> {
  /** A node with what is known of its arc. */
  private record Entry<P>(FitNode<P> node, @Nullable FitArc<P> arc, @Nullable ArcError misfit) {}

  final Course<P> course;
  private final List<Entry<P>> entries;

  SplineDraft(Course<P> course, List<FitNode<P>> nodes) {
    this.course = course;
    this.entries = new ArrayList<>();
    nodes.forEach(node -> entries.add(new Entry<>(node, null, null)));
  }

  /** Copies a draft, to try a change on. */
  SplineDraft(SplineDraft<P> other) {
    this.course = other.course;
    this.entries = new ArrayList<>(other.entries);
  }

  int size() {
    return entries.size();
  }

  int firstArc() {
    return course.closed ? 0 : 1;
  }

  boolean hasArc(int i) {
    return course.closed || (i > 0 && i < size());
  }

  FitNode<P> node(int i) {
    return entries.get(index(i)).node;
  }

  /** Returns the station at which arc i ends. */
  double station(int i) {
    return course.closed
        ? node(i).station() + Math.floorDiv(i, size()) * course.line.length()
        : node(Math.max(0, Math.min(size() - 1, i))).station();
  }

  FitArc<P> arc(int i) {
    Entry<P> entry = entries.get(index(i));
    FitArc<P> arc = entry.arc;
    if (arc == null) {
      arc = new FitArc<>(course, node(i - 1), entry.node);
      entries.set(index(i), new Entry<>(entry.node, arc, null));
    }
    return arc;
  }

  ArcError misfit(int i) {
    ArcError misfit = entries.get(index(i)).misfit;
    if (misfit == null) {
      misfit = ArcError.of(this, index(i));
      entries.set(index(i), new Entry<>(node(i), arc(i), misfit));
    }
    return misfit;
  }

  /** Returns the arcs from one to another, both included: those that exist, and each only once. */
  int[] arcs(int from, int to) {
    return IntStream.rangeClosed(from, Math.min(to, from + size() - 1))
        .filter(this::hasArc)
        .toArray();
  }

  double cost(int from, int to) {
    double sum = 0;
    for (int i : arcs(from, to)) {
      sum += misfit(i).cost();
    }
    return sum;
  }

  boolean fails(int from, int to) {
    for (int i : arcs(from, to)) {
      if (misfit(i).fails()) {
        return true;
      }
    }
    return false;
  }

  void set(int i, FitNode<P> node) {
    entries.set(index(i), new Entry<>(node, null, null));
    forget(i);
  }

  /** Puts a node after node i. */
  void insert(int i, FitNode<P> node) {
    int at = index(i) + 1;
    entries.add(at, new Entry<>(node, null, null));
    forget(at);
  }

  void remove(int i) {
    int at = index(i);
    entries.remove(at);
    if (course.closed || at < size()) {
      set(at, node(at));
    }
  }

  /**
   * Finds where along the course an edge's join now lies, so that the arcs share out the points.
   */
  void placeJoin(int edge) {
    if (hasArc(edge) && hasArc(edge + 1)) {
      int i = index(edge);
      FitNode<P> node = node(i);
      double from = Math.max(station(i - 1), course.closed ? -Double.MAX_VALUE : 0);
      double to = station(i + 1);
      var position = course.surface.position(node.edge().at(node.join()));
      double station = course.line.nearest(position, from, to).station();
      set(i, node.withStation(Math.max(from, Math.min(to, station))));
    }
  }

  /** A node shapes its own arc and the next, and a point may be nearest to a neighbouring arc. */
  private void forget(int i) {
    for (int k = i - 1; k <= i + 2; k++) {
      if (hasArc(k)) {
        Entry<P> entry = entries.get(index(k));
        entries.set(index(k), new Entry<>(entry.node, k == i + 1 ? null : entry.arc, null));
      }
    }
  }

  private int index(int i) {
    return course.closed ? Math.floorMod(i, size()) : i;
  }
}
