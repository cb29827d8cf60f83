package org.geoconic.plugin.curve;

import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.geoconic.plugin.scheme.Arguments;
import org.geoconic.plugin.scheme.PointCounts;
import org.geoconic.plugin.scheme.Range;
import org.geoconic.plugin.scheme.Scheme;
import org.geoconic.plugin.scheme.Schemes;
import org.geoconic.plugin.scheme.internal.ListValues;
import org.jspecify.annotations.Nullable;

/**
 * Everything about a curve but its surface and control points. Immutable. A method that is given a
 * bad value throws {@link IllegalArgumentException}, with a message that says what is allowed.
 */
public final class CurveStyle {
  /** An open conic spline of weight 1, refined until it is smooth to the eye. */
  public static final CurveStyle DEFAULT =
      new CurveStyle(
          Arguments.of(Schemes.named(Schemes.DEFAULT)),
          false,
          OptionalInt.empty(),
          OptionalDouble.empty(),
          false,
          Marks.NONE);

  /** The most levels that any curve takes; {@link Curves#MAX_VERTICES} may allow fewer. */
  public static final int MAX_LEVELS = 20;

  private final Arguments arguments;
  private final boolean closed;
  private final OptionalInt levels;
  private final OptionalDouble tolerance;
  private final boolean exact;
  private final Marks marks;

  private CurveStyle(
      Arguments arguments,
      boolean closed,
      OptionalInt levels,
      OptionalDouble tolerance,
      boolean exact,
      Marks marks) {
    this.arguments = arguments;
    this.closed = closed;
    this.levels = levels;
    this.tolerance = tolerance;
    this.exact = exact;
    this.marks = marks;
  }

  /** Returns the scheme. */
  public Scheme scheme() {
    return arguments.scheme();
  }

  /** Returns the values of the scheme's parameters. */
  public Arguments arguments() {
    return arguments;
  }

  /** Tells whether the curve returns to its start. */
  public boolean isClosed() {
    return closed;
  }

  /** Returns the number of refinement steps, if it is fixed. */
  public OptionalInt levels() {
    return levels;
  }

  /** Returns the distance from the limit curve at which refinement stops, if one was given. */
  public OptionalDouble tolerance() {
    return tolerance;
  }

  /** Tells whether every side is the globally shortest path. */
  public boolean isExact() {
    return exact;
  }

  /** Returns the points that are marked sharp, counted from 0. */
  public SortedSet<Integer> corners() {
    return marks.corners();
  }

  /** Returns the kind of the edge from a point to the next. */
  public EdgeKind edgeKind(int edge) {
    return marks.kind(edge);
  }

  /** Returns the kind that {@link #withEveryEdge} gave, which edges added at an end get too. */
  public EdgeKind usualEdgeKind() {
    return marks.usual();
  }

  /** Returns the edges that are not of the {@linkplain #usualEdgeKind usual kind}. */
  public SortedMap<Integer, EdgeKind> markedEdges() {
    return marks.edges();
  }

  /** Returns the numbers of control points that a curve of this style takes. */
  public PointCounts pointCounts() {
    return scheme().pointCounts(arguments, closed);
  }

  /**
   * Changes the scheme. If it is another one, every parameter starts at its default. Corners and
   * the kinds of edges stay.
   */
  public CurveStyle withScheme(String name) {
    return name.equals(scheme().name()) ? this : withArguments(Arguments.of(Schemes.named(name)));
  }

  /** Changes the scheme and all its parameters at once. */
  public CurveStyle withArguments(Arguments arguments) {
    return new CurveStyle(arguments, closed, levels, tolerance, exact, marks);
  }

  /** Sets a parameter from text: a word, a number, a fraction, or a list such as {@code 1,3,2}. */
  public CurveStyle withParameter(String name, String value) {
    return withArguments(arguments.with(name, value));
  }

  /** Sets a parameter to a number or a list. */
  public CurveStyle withParameter(String name, double... values) {
    return withArguments(arguments.with(name, values));
  }

  /** Opens or closes the curve, and leaves list parameters as they are. */
  public CurveStyle withClosed(boolean closed) {
    return new CurveStyle(arguments, closed, levels, tolerance, exact, marks);
  }

  /** Opens or closes a curve of that many points; list values stay with their corners and edges. */
  public CurveStyle withClosed(boolean closed, int points) {
    return refitted(points, points, closed, point -> point).withMarks(marks.within(points, closed));
  }

  /**
   * Returns the style for a curve of that many points once another is inserted to become point
   * {@code index}. List values stay with their corners and edges, and a new one copies a neighbour.
   * Marks stay too: the new point is not sharp, and both halves of an edge that it splits keep
   * their kind.
   */
  public CurveStyle withPointInserted(int index, int points) {
    Objects.checkIndex(index, points + 1);
    return refitted(
            points, points + 1, closed, point -> point < index ? point : Math.max(0, point - 1))
        .withMarks(marks.inserting(index, points, closed));
  }

  /**
   * Returns the style for a curve of that many points once point {@code index} is removed. List
   * values and marks stay with their points, so where two edges become one, it has the kind of the
   * first.
   */
  public CurveStyle withPointRemoved(int index, int points) {
    Objects.checkIndex(index, points);
    return refitted(points, points - 1, closed, point -> point < index ? point : point + 1)
        .withMarks(marks.removing(index, points, closed));
  }

  /**
   * Makes these points sharp, and no others. The curve passes through a sharp point and may turn
   * there. {@link Curves#build} refuses a point that the curve does not have.
   */
  public CurveStyle withCorners(int... points) {
    return withMarks(marks.withCorners(IntStream.of(points).boxed().toList()));
  }

  /** Makes one point sharp or smooth, and leaves the others. */
  public CurveStyle withCorner(int point, boolean sharp) {
    IntStream others = corners().stream().mapToInt(i -> i).filter(i -> i != point);
    return withCorners((sharp ? IntStream.concat(others, IntStream.of(point)) : others).toArray());
  }

  /**
   * Gives these edges a kind, and leaves the others. Edge i runs from point i to the next. {@link
   * Curves#build} refuses an edge that the curve does not have.
   */
  public CurveStyle withEdges(EdgeKind kind, int... edges) {
    return withMarks(marks.withEdges(kind, edges));
  }

  /** Gives every edge this kind, however many there are. */
  public CurveStyle withEveryEdge(EdgeKind kind) {
    return withMarks(marks.withEveryEdge(kind));
  }

  /** Refines a fixed number of times, in place of any tolerance. */
  public CurveStyle withLevels(int levels) {
    if (levels < 0 || levels > MAX_LEVELS) {
      throw new IllegalArgumentException(
          "levels must be from 0 to %s, not %s".formatted(MAX_LEVELS, levels));
    }
    return new CurveStyle(
        arguments, closed, OptionalInt.of(levels), OptionalDouble.empty(), exact, marks);
  }

  /** Refines until the curve is within about this distance of its limit, in place of any levels. */
  public CurveStyle withTolerance(double tolerance) {
    if (!Range.POSITIVE.contains(tolerance)) {
      throw new IllegalArgumentException(
          "the tolerance must be a number above 0, not " + tolerance);
    }
    return new CurveStyle(
        arguments, closed, OptionalInt.empty(), OptionalDouble.of(tolerance), exact, marks);
  }

  /**
   * Refines until the curve is smooth to the eye at any scale, in place of levels or a tolerance.
   */
  public CurveStyle withDefaultTolerance() {
    return new CurveStyle(
        arguments, closed, OptionalInt.empty(), OptionalDouble.empty(), exact, marks);
  }

  /**
   * Makes every side the globally shortest path. Otherwise, which is much faster, the curve follows
   * its control polygon round holes, handles and limbs.
   */
  public CurveStyle withExact(boolean exact) {
    return new CurveStyle(arguments, closed, levels, tolerance, exact, marks);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CurveStyle that
        && arguments.equals(that.arguments)
        && closed == that.closed
        && levels.equals(that.levels)
        && tolerance.equals(that.tolerance)
        && exact == that.exact
        && marks.equals(that.marks);
  }

  @Override
  public int hashCode() {
    return Objects.hash(arguments, closed, levels, tolerance, exact, marks);
  }

  @Override
  public String toString() {
    return arguments
        + (closed ? ", closed" : ", open")
        + (levels.isPresent() ? ", " + levels.getAsInt() + " levels" : "")
        + (tolerance.isPresent() ? ", tolerance " + tolerance.getAsDouble() : "")
        + (exact ? ", exact" : "")
        + marks.describe();
  }

  Marks marks() {
    return marks;
  }

  private CurveStyle withMarks(Marks marks) {
    return new CurveStyle(arguments, closed, levels, tolerance, exact, marks);
  }

  private CurveStyle refitted(
      int points, int newPoints, boolean newClosed, IntUnaryOperator oldPoint) {
    Arguments fitted =
        new ListValues(arguments, points, closed).refitted(newPoints, newClosed, oldPoint);
    return new CurveStyle(fitted, newClosed, levels, tolerance, exact, marks);
  }
}
