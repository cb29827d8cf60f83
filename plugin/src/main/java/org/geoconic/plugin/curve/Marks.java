package org.geoconic.plugin.curve;

import java.util.Collection;
import java.util.Collections;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;

/**
 * The sharp points of a curve and the kinds of its edges. Edge i belongs to point i, where it
 * starts.
 *
 * @param corners the sharp points
 * @param usual the kind of every edge that is not listed
 * @param edges the edges of another kind
 */
record Marks(SortedSet<Integer> corners, EdgeKind usual, SortedMap<Integer, EdgeKind> edges) {
  static final Marks NONE = new Marks(new TreeSet<>(), EdgeKind.SMOOTH, new TreeMap<>());

  Marks {
    Objects.requireNonNull(usual);
    corners = Collections.unmodifiableSortedSet(new TreeSet<>(corners));
    var others = new TreeMap<>(edges);
    others.values().removeIf(usual::equals);
    edges = Collections.unmodifiableSortedMap(others);
  }

  EdgeKind kind(int edge) {
    return edges.getOrDefault(edge, usual);
  }

  Marks withCorners(Collection<Integer> points) {
    points.forEach(point -> requireIndex("corner", point));
    return new Marks(new TreeSet<>(points), usual, edges);
  }

  Marks withEdges(EdgeKind kind, int... indices) {
    var changed = new TreeMap<>(edges);
    for (int edge : indices) {
      changed.put(requireIndex("edge", edge), Objects.requireNonNull(kind));
    }
    return new Marks(corners, usual, changed);
  }

  Marks withEveryEdge(EdgeKind kind) {
    return new Marks(corners, kind, new TreeMap<>());
  }

  /** Both halves of the edge that the new point splits keep its kind. */
  Marks inserting(int index, int points, boolean closed) {
    Marks shifted = renumbered(point -> point < index ? point : point + 1);
    boolean splits = closed ? points > 0 : index > 0 && index < points;
    return splits ? shifted.withEdges(kind(Math.floorMod(index - 1, points)), index) : shifted;
  }

  /** The edge that takes the place of two has the kind of the first. */
  Marks removing(int index, int points, boolean closed) {
    return renumbered(point -> point == index ? -1 : point < index ? point : point - 1)
        .within(points - 1, closed);
  }

  /** Drops the marks of edges that such a curve does not have. */
  Marks within(int points, boolean closed) {
    return new Marks(corners, usual, edges.headMap(closed ? points : points - 1));
  }

  /** Refuses a mark on a point or an edge that such a curve does not have. */
  void check(int points, boolean closed) {
    String curve = "%s curve of %s points".formatted(closed ? "a closed" : "an open", points);
    if (!corners.isEmpty() && corners.last() >= points) {
      throw new IllegalArgumentException(
          "point %s cannot be a corner: %s has points 0 to %s"
              .formatted(corners.last(), curve, points - 1));
    }
    int count = closed ? points : points - 1;
    if (!edges.isEmpty() && edges.lastKey() >= count) {
      throw new IllegalArgumentException(
          "edge %s cannot be marked '%s': %s has edges 0 to %s"
              .formatted(edges.lastKey(), kind(edges.lastKey()).word(), curve, count - 1));
    }
  }

  /** Returns a phrase, with a comma before it, for each kind of mark that there is. */
  String describe() {
    var text = new StringBuilder(corners.isEmpty() ? "" : ", corners " + corners);
    text.append(usual == EdgeKind.SMOOTH ? "" : ", edges " + usual.word());
    edges.forEach((edge, kind) -> text.append(", edge %s %s".formatted(edge, kind.word())));
    return text.toString();
  }

  /** A point whose new number is negative loses its marks. */
  private Marks renumbered(IntUnaryOperator number) {
    var newCorners = new TreeSet<Integer>();
    corners.forEach(point -> newCorners.add(number.applyAsInt(point)));
    var newEdges = new TreeMap<Integer, EdgeKind>();
    edges.forEach((edge, kind) -> newEdges.put(number.applyAsInt(edge), kind));
    return new Marks(newCorners.tailSet(0), usual, newEdges.tailMap(0));
  }

  private static int requireIndex(String what, int index) {
    if (index < 0) {
      throw new IllegalArgumentException(
          "%ss are counted from 0, so there is no %s %s".formatted(what, what, index));
    }
    return index;
  }
}
