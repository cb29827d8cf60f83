package org.geoconic.plugin.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.geodesic.Surface;
import org.geoconic.plugin.curve.internal.follow.Following;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Stage;
import org.geoconic.plugin.scheme.internal.fair.Fair;

/**
 * A curve at level 0, divided at its marks.
 *
 * @param control the control polygon, with its points moved onto the features that they follow
 * @param runs the stretches between breaks, in order
 * @param warnings what the user should know
 */
record MarkedPolygon<P>(Polygon<P> control, List<CurveRun<P>> runs, List<String> warnings) {
  /**
   * Divides a control polygon.
   *
   * @param surface the surface as the caller gave it, which the polygon's own may wrap
   */
  static <P> MarkedPolygon<P> of(Surface<P> surface, Polygon<P> clicked, CurveStyle style) {
    int edges = clicked.sideCount();
    List<EdgeKind> kinds = IntStream.range(0, edges).mapToObj(style::edgeKind).toList();
    Following<P> following =
        Following.of(surface, clicked, kinds, polygon -> withoutMemo(surface, polygon, style));
    Polygon<P> control = following.control();
    Polygon<P> drawn =
        style.scheme() instanceof Fair ? withoutMemo(surface, control, style) : control;
    boolean closed = control.isClosed();
    int[] breaks = IntStream.range(0, edges).filter(i -> breaksAt(i, control, style)).toArray();

    List<CurveRun<P>> runs = new ArrayList<>();
    if (breaks.length == 0 && kinds.get(0) != EdgeKind.STRAIGHT) {
      List<Stage<P>> whole =
          kinds.stream().anyMatch(EdgeKind::follows)
              ? following.start()
              : style.scheme().start(drawn, style.arguments());
      boolean sharpStart = !closed && style.corners().contains(0);
      boolean sharpEnd = !closed && style.corners().contains(edges);
      runs.add(new CurveRun<>(0, edges, sharpStart, sharpEnd, whole));
    } else {
      int first = closed ? breaks[0] : 0;
      int end = closed ? first + edges : edges;
      for (int i = closed ? 1 : 0; i <= breaks.length; i++) {
        int last = i < breaks.length ? breaks[i] : end;
        runs.add(
            new CurveRun<>(
                first,
                last,
                closed || first > 0 || style.corners().contains(0),
                closed || last < edges || style.corners().contains(edges),
                stages(following, drawn, style, first, last)));
        first = last;
      }
    }
    return new MarkedPolygon<>(control, runs, following.warnings());
  }

  /** Tells whether the curve passes through a control point and may turn there. */
  static boolean breaksAt(int point, Polygon<?> control, CurveStyle style) {
    if (!control.hasSide(point - 1) || !control.hasSide(point)) {
      return false;
    }
    int edges = control.sideCount();
    EdgeKind before = style.edgeKind(Math.floorMod(point - 1, edges));
    EdgeKind after = style.edgeKind(Math.floorMod(point, edges));
    return style.corners().contains(Math.floorMod(point, edges))
        || before == EdgeKind.STRAIGHT
        || after == EdgeKind.STRAIGHT
        || before.follows() != after.follows();
  }

  /**
   * Every side of a fair curve changes when one point moves, so nothing can be reused; and on a
   * mesh, remembering a short side costs nearly as much as finding it.
   */
  private static <P> Polygon<P> withoutMemo(
      Surface<P> surface, Polygon<P> polygon, CurveStyle style) {
    if (!(surface instanceof MeshSurface)) {
      return polygon;
    }
    return Polygon.of(
            style.isExact() ? surface.exact() : surface,
            polygon.sides().stream().map(MemoSurface::unwrap).toList(),
            polygon.isClosed())
        .withOrigins(
            IntStream.rangeClosed(0, polygon.sideCount()).mapToDouble(polygon::origin).toArray());
  }

  private static <P> List<Stage<P>> stages(
      Following<P> following, Polygon<P> control, CurveStyle style, int first, int last) {
    if (style.edgeKind(first).follows()) {
      return following.startBetween(first, last);
    }
    return last - first == 1
        ? List.of(Stage.finished(control.between(first, last)))
        : style.scheme().startBetween(control, style.arguments(), first, last);
  }
}
