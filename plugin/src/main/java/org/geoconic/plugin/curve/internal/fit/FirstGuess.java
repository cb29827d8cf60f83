package org.geoconic.plugin.curve.internal.fit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.Geodesic;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.Segments;

/**
 * Picks control points on the course: its corners, and between them as few as leave no stretch more
 * bent than a quarter of a circle, by the method of Douglas and Peucker.
 */
final class FirstGuess<P> {
  /** The least turn of a corner, in radians, and the grains on each side that it is seen over. */
  static final double CORNER_TURN = 0.45;

  private static final double CORNER_REACH = 4;

  /** Over twice the reach, a corner turns as much and a circle twice as much. */
  private static final double CONCENTRATED = 0.75;

  /** The height of a stretch over its chord, as a share of the chord; 0.21 on a quarter circle. */
  private static final double BENT = 0.24;

  /** A part that is this many times as high as it would be on an arc makes a wave. */
  private static final double WAVY = 1.6;

  private static final double ALIKE = 0.2;
  private static final double DOUBTFUL_WEIGHT = 3;

  private final Course<P> course;
  private final double coarseness;
  private final int count;
  private final List<Vector3D> positions;
  private final BitSet corners = new BitSet();
  private final BitSet plain = new BitSet();
  private final BitSet chosen = new BitSet();

  private FirstGuess(Course<P> course, double coarseness) {
    this.coarseness = coarseness;
    this.course = course;
    this.count = course.vertexCount();
    this.positions =
        IntStream.range(0, count).mapToObj(course::vertex).map(course.surface::position).toList();
  }

  /** Guesses with a coarseness from 1 down to 0, which gives a polygon within the tolerance. */
  static <P> SplineDraft<P> of(Course<P> course, double coarseness) {
    var guess = new FirstGuess<>(course, coarseness);
    guess.findCorners();
    guess.divide();
    return new SplineDraft<>(course, guess.nodes());
  }

  private void findCorners() {
    Unrolled flat = course.unrolled;
    double length = flat.station(course.legs.size());
    double reach = Math.min(CORNER_REACH * course.scatter.grain(), length / 16);
    double[] turns = new double[count];
    for (int i = 0; i < count; i++) {
      if (course.closed || Math.min(flat.station(i), length - flat.station(i)) > reach / 2) {
        double near = Math.abs(flat.turn(i, reach));
        double far = Math.abs(flat.turn(i, 2 * reach));
        turns[i] = Math.min(near, far) > CORNER_TURN && near > CONCENTRATED * far ? near : 0;
      }
    }
    var taken = new BitSet();
    IntStream.range(0, count)
        .filter(i -> turns[i] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -turns[i]))
        .forEachOrdered(
            i -> {
              if (!taken.get(i)) {
                corners.set(i);
                plain.set(i, isPlain(i, reach));
                take(i, -1, reach, taken);
                take(i, 1, reach, taken);
              }
            });
  }

  /** A corner that turns alike at every scale is beyond doubt. The fit decides about the others. */
  private boolean isPlain(int corner, double reach) {
    double turn = course.unrolled.turn(corner, 2 * reach);
    return DoubleStream.of(0.5, 1, 4)
        .allMatch(
            scale ->
                Math.abs(course.unrolled.turn(corner, scale * reach) / turn - 1)
                    < ALIKE / Math.min(1, scale));
  }

  private void take(int corner, int direction, double reach, BitSet taken) {
    Unrolled flat = course.unrolled;
    for (int i = corner;
        (course.closed || (i >= 0 && i < count))
            && Math.abs(flat.station(i) - flat.station(corner)) < reach;
        i += direction) {
      taken.set(Math.floorMod(i, count));
    }
  }

  private void divide() {
    chosen.or(corners);
    if (!course.closed) {
      chosen.set(0);
      chosen.set(count - 1);
    } else if (chosen.isEmpty()) {
      chosen.set(farthest(0, count));
    }
    var stretches = new ArrayDeque<>(stretches());
    while (!stretches.isEmpty()) {
      Cancellation.check();
      int[] stretch = stretches.pop();
      int from = stretch[0];
      int to = stretch[1];
      int middle = farthest(from, to);

      boolean few = course.closed && 2 * (to - from) >= count && chosen.cardinality() < 4;
      if (middle > from && (few || !isOneArc(from, middle, to))) {
        chosen.set(middle % count);
        stretches.add(new int[] {from, middle});
        stretches.add(new int[] {middle, to});
      }
    }
  }

  private boolean isOneArc(int from, int middle, int to) {
    double grain = course.scatter.grain();
    double height = height(from, middle, to);

    return height <= (coarseness > 0 ? grain : grain / 2)
        || (height <= coarseness * BENT * position(from).distance(position(to))
            && flattens(from, middle, to, 2));
  }

  /** On an arc, the height of a part falls with the square of its length. On a wave it does not. */
  private boolean flattens(int from, int middle, int to, int halvings) {
    double whole = course.station(to) - course.station(from);
    for (int[] part : new int[][] {{from, middle}, {middle, to}}) {
      int top = farthest(part[0], part[1]);
      double height = height(part[0], top, part[1]);
      double share = Math.min(0.67, (course.station(part[1]) - course.station(part[0])) / whole);
      if (height > 2 * course.scatter.grain()
          && (height > WAVY * share * share * height(from, middle, to)
              || (halvings > 1 && !flattens(part[0], top, part[1], halvings - 1)))) {
        return false;
      }
    }
    return true;
  }

  private List<int[]> stretches() {
    int[] ends = chosen.stream().toArray();
    return IntStream.range(0, ends.length - (course.closed ? 0 : 1))
        .mapToObj(i -> new int[] {ends[i], i + 1 < ends.length ? ends[i + 1] : ends[0] + count})
        .toList();
  }

  /**
   * Returns the vertex between two that is farthest from their chord; the first if there is none.
   */
  private int farthest(int from, int to) {
    int best = from;
    double highest = -1;
    for (int i = from + 1; i < to; i++) {
      double height = height(from, i, to);
      if (height > highest) {
        best = i;
        highest = height;
      }
    }
    return best;
  }

  private double height(int from, int vertex, int to) {
    return Segments.distance(position(vertex), position(from), position(to));
  }

  private Vector3D position(int vertex) {
    return positions.get(vertex % count);
  }

  private List<FitNode<P>> nodes() {
    List<FitNode<P>> nodes = new ArrayList<>();
    List<int[]> stretches = stretches();
    for (int[] stretch : stretches) {
      Geodesic<P> edge =
          course.surface.straighten(
              IntStream.range(stretch[0], stretch[1])
                  .mapToObj(i -> course.legs.get(i % course.legs.size()))
                  .toList());
      boolean sharp = plain.get(stretch[0]) || coarseness == 0;
      double weight = sharp ? FitNode.SHARP : corners.get(stretch[0]) ? DOUBTFUL_WEIGHT : 1;
      // A curved side runs nearly up to its corner.
      double join =
          0.5 + (plain.get(stretch[1] % count) ? 0.4 : 0) - (plain.get(stretch[0]) ? 0.4 : 0);
      double from = course.station(stretch[0]);
      double to = course.station(stretch[1]);
      if (stretches.size() < (course.closed ? 3 : 2) && nodes.isEmpty()) {
        // A spline takes three points.
        nodes.add(new FitNode<>(weight, edge.slice(0, 0.5), 0.5, (3 * from + to) / 4));
        nodes.add(new FitNode<>(1, edge.slice(0.5, 1), 0.5, (from + 3 * to) / 4));
      } else {
        nodes.add(new FitNode<>(weight, edge, join, from + join * (to - from)));
      }
    }
    if (!course.closed) {
      int last = nodes.size() - 1;
      nodes.set(0, nodes.get(0).withJoin(0).withStation(-course.line.length()));
      nodes.set(last, nodes.get(last).withJoin(1).withStation(2 * course.line.length()));
    }
    return nodes;
  }
}
