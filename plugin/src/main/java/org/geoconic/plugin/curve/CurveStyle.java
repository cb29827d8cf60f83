package org.geoconic.plugin.curve;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.plugin.scheme.Arguments;
import org.geoconic.plugin.scheme.PointCounts;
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
          Stopping.DEFAULT,
          Marks.NONE,
          Routing.SHORTEST,
          Showing.PLAIN);

  /** The most levels that any curve takes; {@link Curves#MAX_VERTICES} may allow fewer. */
  public static final int MAX_LEVELS = 20;

  /** The most distances that {@link #withOffsets} takes. */
  public static final int MAX_OFFSETS = 100;

  private final Arguments arguments;
  private final boolean closed;
  private final Stopping stopping;
  private final Marks marks;
  private final Routing routing;
  private final Showing showing;

  private CurveStyle(
      Arguments arguments,
      boolean closed,
      Stopping stopping,
      Marks marks,
      Routing routing,
      Showing showing) {
    this.arguments = arguments;
    this.closed = closed;
    this.stopping = stopping;
    this.marks = marks;
    this.routing = routing;
    this.showing = showing;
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
    return stopping.levels();
  }

  /** Returns the distance from the limit curve at which refinement stops, if one was given. */
  public OptionalDouble tolerance() {
    return stopping.tolerance();
  }

  /** Tells whether every side is the globally shortest path. */
  public boolean isExact() {
    return routing.exact();
  }

  /** Tells whether the default refinement of dense points stops at what the mesh can show. */
  public boolean hasDenseLimit() {
    return stopping.denseLimit();
  }

  /** Returns the way points of each edge that has a {@linkplain #withRoute kept route}. */
  public SortedMap<Integer, List<Vector3D>> routes() {
    return routing.routes();
  }

  /**
   * Returns where a drag has left the curve part of the way through a {@linkplain Curves#continuing
   * slide}. The keys are stations: eight places for each edge, numbered along the curve from 0.
   */
  public SortedMap<Integer, Lag> lags() {
    return routing.lags();
  }

  /** Returns the distances of the curves that this one stands for; 0 is the curve itself. */
  public List<Double> offsets() {
    return showing.offsets();
  }

  /** Returns the curve's name, which is empty if it has none. */
  public String name() {
    return showing.name();
  }

  /** Tells whether an editor neither draws the curve nor cuts along it. */
  public boolean isHidden() {
    return showing.hidden();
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
    return new CurveStyle(arguments, closed, stopping, marks, routing, showing);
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
    return new CurveStyle(arguments, closed, stopping, marks, routing, showing);
  }

  /** Opens or closes a curve of that many points; list values stay with their corners and edges. */
  public CurveStyle withClosed(boolean closed, int points) {
    return refitted(points, points, closed, point -> point)
        .withMarks(marks.within(points, closed))
        .withRouting(routing.within(points, closed));
  }

  /**
   * Returns the style for a curve of that many points once another is inserted to become point
   * {@code index}. List values stay with their corners and edges, and a new one copies a neighbour.
   * Marks stay too: the new point is not sharp, and both halves of an edge that it splits keep
   * their kind. Every other edge keeps its route.
   */
  public CurveStyle withPointInserted(int index, int points) {
    Objects.checkIndex(index, points + 1);
    return refitted(
            points, points + 1, closed, point -> point < index ? point : Math.max(0, point - 1))
        .withMarks(marks.inserting(index, points, closed))
        .withRouting(routing.inserting(index, points, closed));
  }

  /**
   * Returns the style for a curve of that many points once point {@code index} is removed. List
   * values and marks stay with their points, so where two edges become one, it has the kind of the
   * first, and no kept route.
   */
  public CurveStyle withPointRemoved(int index, int points) {
    Objects.checkIndex(index, points);
    return refitted(points, points - 1, closed, point -> point < index ? point : point + 1)
        .withMarks(marks.removing(index, points, closed))
        .withRouting(routing.removing(index, points));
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
    return stoppingAt(OptionalInt.of(levels), OptionalDouble.empty());
  }

  /** Refines until the curve is within about this distance of its limit, in place of any levels. */
  public CurveStyle withTolerance(double tolerance) {
    return stoppingAt(OptionalInt.empty(), OptionalDouble.of(tolerance));
  }

  /**
   * Refines until the curve is smooth to the eye at any scale, in place of levels or a tolerance.
   */
  public CurveStyle withDefaultTolerance() {
    return stoppingAt(OptionalInt.empty(), OptionalDouble.empty());
  }

  /**
   * Sets whether the default refinement of 128 points or more on a mesh stops at what the mesh can
   * show, as it does unless this turns it off. Release 1.0 had no such limit. It never applies to
   * fixed levels or a tolerance.
   */
  public CurveStyle withDenseLimit(boolean limit) {
    return new CurveStyle(
        arguments, closed, new Stopping(levels(), tolerance(), limit), marks, routing, showing);
  }

  /**
   * Makes every side the globally shortest path. Otherwise, which is much faster, the curve follows
   * its control polygon round holes, handles and limbs.
   */
  public CurveStyle withExact(boolean exact) {
    return withRouting(new Routing(exact, routes(), lags()));
  }

  /**
   * Keeps an edge of the control polygon on a route: it is then the path by the mesh's points
   * nearest to these positions, pulled tight. With no way points it is the shortest path again.
   * {@link Curves#continuing} sets routes by itself. They have no effect on an exact curve, or on a
   * surface that is not a mesh.
   */
  public CurveStyle withRoute(int edge, List<Vector3D> wayPoints) {
    return withRouting(routing.with(edge, wayPoints));
  }

  /**
   * Sets the {@link #lags}, as read from a file; none gives the scheme's own curve. They hold only
   * for the shape that they were made for: where the points or the style no longer lead the curve
   * through their goals, they have no effect.
   */
  public CurveStyle withLags(Map<Integer, Lag> lags) {
    return withRouting(new Routing(isExact(), routes(), new TreeMap<>(lags)));
  }

  /** Forgets what drags have kept: every edge is the shortest path again, and nothing lags. */
  public CurveStyle withoutRoutes() {
    return withRouting(new Routing(isExact(), Routing.SHORTEST.routes(), Routing.SHORTEST.lags()));
  }

  /**
   * Makes the curve stand for those at these distances from it, which {@link Offsets#of(Curve)}
   * computes. The distance 0 is the curve itself, so {@code withOffsets(0, 2)} bounds a band.
   */
  public CurveStyle withOffsets(double... distances) {
    return withShowing(
        new Showing(name(), isHidden(), DoubleStream.of(distances).boxed().toList()));
  }

  /** Names the curve, or takes its name away with an empty one. Its shape stays. */
  public CurveStyle withName(String name) {
    return withShowing(new Showing(name, isHidden(), offsets()));
  }

  /** Hides the curve in an editor, or shows it. Its shape stays. */
  public CurveStyle withHidden(boolean hidden) {
    return withShowing(new Showing(name(), hidden, offsets()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CurveStyle that
        && arguments.equals(that.arguments)
        && closed == that.closed
        && stopping.equals(that.stopping)
        && routing.equals(that.routing)
        && showing.equals(that.showing)
        && marks.equals(that.marks);
  }

  @Override
  public int hashCode() {
    return Objects.hash(arguments, closed, stopping, marks, routing, showing);
  }

  @Override
  public String toString() {
    return arguments
        + (closed ? ", closed" : ", open")
        + stopping.describe()
        + routing.describe()
        + marks.describe()
        + showing.describe();
  }

  Marks marks() {
    return marks;
  }

  Routing routing() {
    return routing;
  }

  private CurveStyle stoppingAt(OptionalInt levels, OptionalDouble tolerance) {
    return new CurveStyle(
        arguments,
        closed,
        new Stopping(levels, tolerance, hasDenseLimit()),
        marks,
        routing,
        showing);
  }

  private CurveStyle withRouting(Routing routing) {
    return new CurveStyle(arguments, closed, stopping, marks, routing, showing);
  }

  private CurveStyle withShowing(Showing showing) {
    return new CurveStyle(arguments, closed, stopping, marks, routing, showing);
  }

  private CurveStyle withMarks(Marks marks) {
    return new CurveStyle(arguments, closed, stopping, marks, routing, showing);
  }

  private CurveStyle refitted(
      int points, int newPoints, boolean newClosed, IntUnaryOperator oldPoint) {
    Arguments fitted =
        new ListValues(arguments, points, closed).refitted(newPoints, newClosed, oldPoint);
    return new CurveStyle(fitted, newClosed, stopping, marks, routing, showing);
  }
}
