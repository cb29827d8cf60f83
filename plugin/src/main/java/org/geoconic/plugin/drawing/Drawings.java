package org.geoconic.plugin.drawing;

import java.util.Arrays;
import java.util.List;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.geodesic.Plane;
import org.geoconic.geodesic.Surface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Parallel;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.trim.Segmentation;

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

  /** Draws the cut mesh with each region in {@linkplain RegionColors its colour}, and a legend. */
  public static Drawing regions(Segmentation segmentation) {
    TriangleMesh mesh = segmentation.whole().mesh();
    int[] colors = new int[mesh.faceCount()];
    Arrays.setAll(colors, face -> RegionColors.of(segmentation.regionOf(face)));
    return Drawing.of(mesh)
        .withColoring(Coloring.byFace(colors))
        .plusLegend(
            segmentation.regions().stream()
                .map(region -> new LegendEntry(region.name(), RegionColors.of(region)))
                .distinct()
                .toList());
  }

  /**
   * Draws a field of distances with its isolines, and the points that it was measured from.
   *
   * @throws IllegalArgumentException if the field does not have a value for each vertex
   */
  public static Drawing distances(MeshSurface surface, List<MeshPoint> sources, ScalarField field) {
    return Drawing.of(surface.mesh())
        .withColoring(Coloring.byField(field))
        .plusMarkers(points(surface, sources, Palette.curve(0)));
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
    List<P> points = List.copyOf(polyline);
    return new Stroke(
        points.stream().map(surface::position).toList(),
        Parallel.gather(points.size(), (normals, i) -> normals.add(surface.normal(points.get(i)))),
        color,
        width);
  }
}
