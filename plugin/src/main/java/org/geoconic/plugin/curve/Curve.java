package org.geoconic.plugin.curve;

import java.util.List;
import java.util.stream.IntStream;
import org.geoconic.geodesic.Geodesic;
import org.geoconic.geodesic.Surface;
import org.geoconic.plugin.scheme.ConicArc;
import org.geoconic.plugin.scheme.Polygon;

/**
 * A curve on a surface: a chain of short geodesics that a scheme refined from control points.
 *
 * @param <P> a point on the surface
 */
public final class Curve<P> {
  private final Surface<P> surface;
  private final MemoSurface<P> memo;
  private final CurveStyle style;
  private final Polygon<P> clicked;
  private final Polygon<P> control;
  private final Refiner.Result<P> refined;
  private final Chain<P> controlChain;
  private final Chain<P> chain;
  private final List<P> polyline;

  Curve(
      Surface<P> surface,
      MemoSurface<P> memo,
      CurveStyle style,
      Polygon<P> clicked,
      Polygon<P> control,
      Refiner.Result<P> refined) {
    this.surface = surface;
    this.memo = memo;
    this.style = style;
    this.clicked = clicked;
    this.control = control;
    this.refined = refined;
    this.controlChain = new Chain<>(surface, control.sides(), style.isClosed());
    this.chain = new Chain<>(surface, sidesOf(refined), style.isClosed());
    this.polyline = chain.polyline();
  }

  /** Returns the surface that it was built on. */
  public Surface<P> surface() {
    return surface;
  }

  /** Returns the style that it was built in. */
  public CurveStyle style() {
    return style;
  }

  /** Tells whether it returns to its start. */
  public boolean isClosed() {
    return style.isClosed();
  }

  /** Returns the control points; one that moved onto a feature is given where it now lies. */
  public List<P> controlPoints() {
    return controlChain.vertices();
  }

  /** Returns the geodesics from each control point to the next, as one {@link #polyline}. */
  public List<P> controlPolygon() {
    return controlChain.polyline();
  }

  /** Returns the vertices of the refined polygon. A closed curve does not repeat its first. */
  public List<P> vertices() {
    return chain.vertices();
  }

  /** Returns the geodesics from each of the {@link #vertices} to the next. */
  public List<Geodesic<P>> sides() {
    return chain.sides();
  }

  /**
   * Returns two or more points to draw straight between; a closed curve ends with its first again.
   * On a mesh each segment lies in one triangle.
   */
  public List<P> polyline() {
    return polyline;
  }

  /** Returns the length along the surface. */
  public double length() {
    return chain.length();
  }

  /** Returns the number of refinement steps taken, where the curve needed the most. */
  public int levels() {
    return refined.levels();
  }

  /** Returns one line for each thing the user should know, such as that a border was met. */
  public List<String> warnings() {
    return refined.warnings();
  }

  /**
   * Returns the place at a distance along the curve.
   *
   * @throws IllegalArgumentException unless the distance is from 0 to the length
   */
  public CurvePoint<P> at(double arcLength) {
    if (!(arcLength >= 0 && arcLength <= length())) {
      throw new IllegalArgumentException(
          "the arc length must be from 0 to %s, not %s".formatted(length(), arcLength));
    }
    return chain.at(arcLength);
  }

  /**
   * Returns that many places, evenly spaced by arc length from the start. An open curve includes
   * its end; a closed one does not repeat its start.
   *
   * @throws IllegalArgumentException unless the count is from 2 to {@link Curves#MAX_VERTICES}
   */
  public List<CurvePoint<P>> resample(int count) {
    if (count < 2 || count > Curves.MAX_VERTICES) {
      throw new IllegalArgumentException(
          "the number of samples must be from 2 to %s, not %s"
              .formatted(Curves.MAX_VERTICES, count));
    }
    double steps = isClosed() ? count : count - 1;
    return IntStream.range(0, count).mapToObj(i -> chain.at(i / steps * length())).toList();
  }

  /**
   * Computes the geodesic curvature, in order, at those vertices where it converges for this
   * scheme. Open ends, corners and repeated points have none.
   */
  public List<CurvatureSample<P>> curvature() {
    return Curvature.of(Polygon.of(memo, sidesOf(refined), isClosed()), refined.pieces(), chain);
  }

  /**
   * Returns the shoulder point of each conic, in the order of the weights; other schemes have none.
   * An arc that a mark has made sharp has its corner for a shoulder.
   */
  public List<P> shoulders() {
    return arcs().stream().map(this::shoulder).toList();
  }

  /**
   * Returns the weight, from 0.01 to 100, that puts one of the {@link #shoulders} nearest a point.
   */
  public double weightForShoulder(int arc, P target) {
    return arcs().get(arc).weightNearest(surface.position(target));
  }

  /**
   * Returns the control edge i that the nearest place on the curve stems from. A control point
   * added there belongs after point i.
   */
  public int controlEdgeNear(P point) {
    double place = chain.locate(surface.position(point));
    int side = Math.min((int) place, sides().size() - 1);
    double t = place - side;
    int piece = 0;
    while (side >= refined.pieces().get(piece).polygon().sideCount()) {
      side -= refined.pieces().get(piece++).polygon().sideCount();
    }
    Polygon<P> polygon = refined.pieces().get(piece).polygon();
    int edge = (int) Math.floor((1 - t) * polygon.origin(side) + t * polygon.origin(side + 1));
    int edges = control.sideCount();
    return isClosed() ? Math.floorMod(edge, edges) : Math.max(0, Math.min(edges - 1, edge));
  }

  @Override
  public String toString() {
    return "Curve[%s, length %s]".formatted(style, length());
  }

  /** Returns the control polygon before any point moved onto a feature. */
  Polygon<P> clicked() {
    return clicked;
  }

  Refiner.Result<P> refined() {
    return refined;
  }

  MemoSurface<P> memo() {
    return memo;
  }

  private P shoulder(ConicArc<P> arc) {
    int corner = (int) Math.round(arc.polygon().origin(1));
    boolean drawn =
        !MarkedPolygon.breaksAt(corner, control, style)
            && style.edgeKind(Math.floorMod(corner, control.sideCount())) == EdgeKind.SMOOTH;
    return drawn ? arc.shoulder() : arc.polygon().vertex(1).point();
  }

  private List<ConicArc<P>> arcs() {
    return style.scheme().conicArcs(control, style.arguments());
  }

  private static <P> List<Geodesic<P>> sidesOf(Refiner.Result<P> refined) {
    return refined.pieces().stream().flatMap(piece -> piece.polygon().sides().stream()).toList();
  }
}
