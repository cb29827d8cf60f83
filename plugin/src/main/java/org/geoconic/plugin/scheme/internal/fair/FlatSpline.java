package org.geoconic.plugin.scheme.internal.fair;

import static org.geoconic.plugin.scheme.internal.fair.UnrolledSide.rotated;

import java.util.List;
import java.util.function.IntPredicate;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/**
 * The curve of least energy beside an unrolled polygon: an elastic beam, tied to each vertex by a
 * spring. It is cubic along each side, so the unknowns are a shift and a velocity at each vertex.
 * Both are complex numbers in that vertex's own frame, since a loop need not close when unrolled.
 */
final class FlatSpline {
  /** The spring of a vertex that does not move. */
  static final double PINNED = Double.POSITIVE_INFINITY;

  private final List<UnrolledSide> sides;
  private final double[] intervals;
  private final double[] springs;
  private final RingSystem system;

  /**
   * Minimises the integral of the squared acceleration, plus each spring times its squared shift.
   *
   * @param intervals the time that each side takes
   * @param springs one for each vertex, so as many as the sides if the polygon is closed
   */
  FlatSpline(List<UnrolledSide> sides, double[] intervals, double[] springs) {
    this.sides = sides;
    this.intervals = intervals;
    this.springs = springs;
    this.system = new RingSystem(springs.length, springs.length == sides.size());
    for (int side = 0; side < sides.size(); side++) {
      addBeam(side);
    }
    for (int vertex = 0; vertex < springs.length; vertex++) {
      system.add(2 * vertex, 2 * vertex, springs[vertex] == PINNED ? 1 : springs[vertex], 0);
    }
    system.solve();
  }

  /**
   * Returns a spring for each vertex. At a stiffness of 1 a spring holds about as hard as one side
   * resists bending, and each sixteenth of that doubles the number of sides that give.
   */
  static double[] springs(double stiffness, double[] intervals, int vertices, IntPredicate pinned) {
    double[] springs = new double[vertices];
    for (int i = 0; i < vertices; i++) {
      double h =
          (intervals[Math.floorMod(i - 1, intervals.length)] + intervals[i % intervals.length]) / 2;
      springs[i] = pinned.test(i) ? PINNED : stiffness / (h * h * h);
    }
    return springs;
  }

  /** Returns the step from a vertex to the spline, with x along the polygon. */
  Vector2D shift(int vertex) {
    return system.solution(2 * vertex);
  }

  /** Returns the step from the middle of a side to the spline, with x along the side. */
  Vector2D middleShift(int side) {
    UnrolledSide flat = sides.get(side);
    int next = (side + 1) % springs.length;
    double eighth = intervals[side] / 8;
    Vector2D fromNext = shift(next).multiply(0.5).add(-eighth, velocity(next));
    Vector2D step =
        flat.end()
            .multiply(0.5)
            .subtract(flat.middle())
            .add(0.5, shift(side))
            .add(eighth, velocity(side))
            .add(rotated(fromNext, flat.nextHeading()));
    return rotated(step, -flat.middleHeading());
  }

  /** Returns the mean speed between two fractions of a side, if no vertex has shifted. */
  double speed(int side, double from, double to) {
    UnrolledSide flat = sides.get(side);
    double h = intervals[side];
    Vector2D arrival = rotated(velocity((side + 1) % springs.length), flat.nextHeading());
    double linear = from + to;
    double square = from * from + from * to + to * to;
    return flat.end()
        .multiply((3 * linear - 2 * square) / h)
        .add(1 - 2 * linear + square, velocity(side))
        .add(square - linear, arrival)
        .norm();
  }

  private Vector2D velocity(int vertex) {
    return system.solution(2 * vertex + 1);
  }

  /** Adds the stiffness of one cubic, in the shift and velocity of its start and then its end. */
  private void addBeam(int side) {
    double h = intervals[side];
    double a = 12 / (h * h * h);
    double b = 6 / (h * h);
    double c = 2 / h;
    double[] stiffness = {a, b, -a, b, b, 2 * c, -b, c, -a, -b, a, -b, b, c, -b, 2 * c};
    int next = (side + 1) % springs.length;
    int[] unknowns = {2 * side, 2 * side + 1, 2 * next, 2 * next + 1};
    UnrolledSide flat = sides.get(side);
    double cos = Math.cos(flat.nextHeading());
    double sin = Math.sin(flat.nextHeading());
    Vector2D endSeenFromNext = rotated(flat.end(), -flat.nextHeading());
    for (int row = 0; row < 4; row++) {
      if (isFree(unknowns[row])) {
        Vector2D end = row < 2 ? flat.end() : endSeenFromNext;
        double pull = -stiffness[4 * row + 2];
        system.addToRightSide(unknowns[row], pull * end.getX(), pull * end.getY());
        for (int column = 0; column <= row; column++) {
          double k = isFree(unknowns[column]) ? stiffness[4 * row + column] : 0;
          boolean across = row >= 2 && column < 2;
          system.add(unknowns[row], unknowns[column], across ? k * cos : k, across ? -k * sin : 0);
        }
      }
    }
  }

  private boolean isFree(int unknown) {
    return unknown % 2 == 1 || springs[unknown / 2] != PINNED;
  }
}
