package org.geoconic.plugin.drawing;

import java.util.List;
import org.geoconic.geodesic.Plane;
import org.geoconic.geodesic.Surface;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.curve.Curve;

/**
 * The usual look of surfaces, curves and points, shared by the editor and by pictures. {@link
 * Figure} puts several curves together.
 */
public final class Drawings {
  private static final double CURVE_WIDTH = 4;
  private static final double POLYGON_WIDTH = 1.5;
  private static final double POINT_DIAMETER = 9;

  private Drawings() {}

  /** Draws a canvas's mesh or sphere. The plane is left blank. */
  public static Drawing of(Canvas<?> canvas) {
    return canvas.surface() instanceof Plane
        ? Drawing.empty()
        : Drawing.of(canvas.backdrop(List.of()));
  }

  /** Draws a curve, or a path, from its polyline of two or more points. */
  public static <P> Stroke line(Surface<P> surface, List<P> polyline, int color) {
    return stroke(surface, polyline, color, CURVE_WIDTH);
  }

  /** Draws a curve's control polygon. */
  public static <P> Stroke controlPolygon(Curve<P> curve) {
    return stroke(curve.surface(), curve.controlPolygon(), Palette.CONTROL_POLYGON, POLYGON_WIDTH);
  }

  /** Draws points, such as control points or the sources of a distance field. */
  public static <P> List<Marker> points(Surface<P> surface, List<P> points, int color) {
    return points.stream()
        .map(p -> new Marker(surface.position(p), surface.normal(p), color, POINT_DIAMETER))
        .toList();
  }

  /**
   * Draws a curve's curvature comb in a paler shade of its colour. The teeth lie on the surface, on
   * the outside of each bend, and are as long as the bend is sharp.
   */
  public static <P> List<Stroke> comb(Curve<P> curve, int color) {
    var comb = new Comb<>(curve);
    return comb.strokes(Comb.scale(List.of(comb)), color);
  }

  static <P> Stroke stroke(Surface<P> surface, List<P> polyline, int color, double width) {
    return new Stroke(
        polyline.stream().map(surface::position).toList(),
        polyline.stream().map(surface::normal).toList(),
        color,
        width);
  }
}
