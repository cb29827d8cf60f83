package org.geoconic.plugin.curve;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.geodesic.Surface;
import org.geoconic.mesh.NoAnswerException;
import org.geoconic.mesh.internal.Parallel;
import org.geoconic.plugin.scheme.Polygon;
import org.jspecify.annotations.Nullable;

/**
 * Builds curves: {@code Curves.on(surface).through(points).closed().weight(2).build()}. It is
 * immutable, so one that is partly set up can be kept and used again.
 *
 * @param <P> a point on the surface
 */
public final class Curves<P> {
  /** The most vertices that a curve may be refined to. */
  public static final int MAX_VERTICES = 1 << 19;

  private final Surface<P> surface;
  private final List<P> points;
  private final CurveStyle style;

  /** Parameters wait here for {@link #build}, so that they may be given before their scheme. */
  private final List<UnaryOperator<CurveStyle>> parameters;

  private final @Nullable Curve<P> previous;
  private final boolean continues;

  private Curves(
      Surface<P> surface,
      List<P> points,
      CurveStyle style,
      List<UnaryOperator<CurveStyle>> parameters,
      @Nullable Curve<P> previous,
      boolean continues) {
    this.continues = continues;
    this.surface = surface;
    this.points = points;
    this.style = style;
    this.parameters = parameters;
    this.previous = previous;
  }

  /** Starts a curve on a surface, in the {@link CurveStyle#DEFAULT default style}. */
  public static <P> Curves<P> on(Surface<P> surface) {
    return new Curves<>(surface, List.of(), CurveStyle.DEFAULT, List.of(), null, false);
  }

  /** Sets the control points. A closed curve does not repeat its first. */
  public Curves<P> through(List<P> points) {
    return new Curves<>(surface, List.copyOf(points), style, parameters, previous, continues);
  }

  /** Sets the whole style, in place of every setting so far. */
  public Curves<P> style(CurveStyle style) {
    return new Curves<>(surface, points, style, List.of(), previous, continues);
  }

  /** Picks a scheme by its name in {@link org.geoconic.plugin.scheme.Schemes}. */
  public Curves<P> scheme(String name) {
    return restyled(style.withScheme(name));
  }

  /** Closes the curve. */
  public Curves<P> closed() {
    return restyled(style.withClosed(true));
  }

  /** Sets the scheme's {@code weights}: one for all arcs, or one for each. */
  public Curves<P> weight(double... weights) {
    return parameter("weights", weights);
  }

  /** Sets a parameter of the scheme to a number or a list. */
  public Curves<P> parameter(String name, double... values) {
    double[] copy = values.clone();
    return deferring(chosen -> chosen.withParameter(name, copy));
  }

  /** See {@link CurveStyle#withParameter(String, String)}. */
  public Curves<P> parameter(String name, String value) {
    return deferring(chosen -> chosen.withParameter(name, value));
  }

  /** See {@link CurveStyle#withCorners}. */
  public Curves<P> corners(int... points) {
    return restyled(style.withCorners(points));
  }

  /** Makes these edges plain geodesics; see {@link CurveStyle#withEdges}. */
  public Curves<P> straight(int... edges) {
    return edges(EdgeKind.STRAIGHT, edges);
  }

  /** See {@link CurveStyle#withEdges}. */
  public Curves<P> edges(EdgeKind kind, int... edges) {
    return restyled(style.withEdges(kind, edges));
  }

  /** Gives a kind, such as {@link EdgeKind#VALLEY}, to every edge of the usual kind. */
  public Curves<P> follow(EdgeKind kind) {
    CurveStyle changed = style.withEveryEdge(kind);
    for (Map.Entry<Integer, EdgeKind> edge : style.markedEdges().entrySet()) {
      changed = changed.withEdges(edge.getValue(), edge.getKey());
    }
    return restyled(changed);
  }

  /** See {@link CurveStyle#withLevels}. */
  public Curves<P> levels(int levels) {
    return restyled(style.withLevels(levels));
  }

  /** See {@link CurveStyle#withTolerance}. */
  public Curves<P> tolerance(double tolerance) {
    return restyled(style.withTolerance(tolerance));
  }

  /** See {@link CurveStyle#withExact}. */
  public Curves<P> exact() {
    return restyled(style.withExact(true));
  }

  /**
   * Takes every geodesic that has not changed from an earlier curve, as when one point is dragged.
   * The result is the same as without it. Null, or a curve on another surface, is ignored.
   */
  public Curves<P> reusing(@Nullable Curve<P> previous) {
    return new Curves<>(surface, points, style, parameters, previous, false);
  }

  /**
   * Carries on from the curve before a point was moved, in place of {@link #reusing} it. Each edge
   * of the control polygon stays on its route round bumps, holes and limbs until that is clearly
   * longer than the shortest, and where a smooth curve would still jump, it slides there over the
   * next steps, at a few times the speed of the point. The new curve's {@linkplain Curve#style
   * style} holds those {@linkplain CurveStyle#routes routes} and {@linkplain CurveStyle#lags lags},
   * and builds the very same curve without this call. Null, or a curve on another surface, is
   * ignored.
   */
  public Curves<P> continuing(@Nullable Curve<P> previous) {
    return new Curves<>(surface, points, style, parameters, previous, true);
  }

  /**
   * Computes the curve, on several threads where that pays.
   *
   * @throws IllegalArgumentException if the points or parameters do not suit the scheme, a mark is
   *     on a point or edge that the curve does not have, or the levels would give more than {@link
   *     #MAX_VERTICES} vertices
   * @throws NoAnswerException if no path joins two consecutive points
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public Curve<P> build() {
    CurveStyle chosen = style;
    for (UnaryOperator<CurveStyle> parameter : parameters) {
      chosen = parameter.apply(chosen);
    }
    chosen.arguments().check(points.size(), chosen.isClosed());
    chosen.marks().check(points.size(), chosen.isClosed());
    chosen.routing().check(points.size(), chosen.isClosed());
    int edges = chosen.isClosed() ? points.size() : points.size() - 1;

    boolean reusable =
        previous != null
            && previous.surface().equals(surface)
            && previous.style().isExact() == chosen.isExact();
    var memo =
        new MemoSurface<>(
            chosen.isExact() ? surface.exact() : surface,
            reusable && previous != null ? previous.memo() : null);
    var router =
        new EdgeRouter<>(surface, memo, points, chosen, reusable && continues ? previous : null);
    // A moved point has two slow edges in a row, which would otherwise run one after the other.
    boolean dragged = reusable && continues && surface instanceof MeshSurface;
    List<EdgeRouter.Routed<P>> routed =
        dragged ? Parallel.mapAtOnce(edges, router::edge) : Parallel.map(edges, router::edge);
    for (int i = 0; i < edges; i++) {
      if (!routed.get(i).wayPoints().equals(chosen.routing().wayPoints(i))) {
        chosen = chosen.withRoute(i, routed.get(i).wayPoints());
      }
    }
    var control =
        Polygon.of(memo, routed.stream().map(EdgeRouter.Routed::path).toList(), chosen.isClosed());
    MarkedPolygon<P> marked = MarkedPolygon.of(surface, control, chosen);
    var drawn = new Sliding.Slid<>(Refiner.refine(surface, marked, chosen), chosen);
    if (surface instanceof MeshSurface mesh) {
      drawn = Sliding.of(mesh, control, marked.runs(), drawn, dragged ? previous : null);
    }
    memo.seal();
    return new Curve<>(surface, memo, drawn.style(), control, marked.control(), drawn.refined());
  }

  private Curves<P> restyled(CurveStyle changed) {
    return new Curves<>(surface, points, changed, parameters, previous, continues);
  }

  private Curves<P> deferring(UnaryOperator<CurveStyle> parameter) {
    var more = Stream.concat(parameters.stream(), Stream.of(parameter)).toList();
    return new Curves<>(surface, points, style, more, previous, continues);
  }
}
