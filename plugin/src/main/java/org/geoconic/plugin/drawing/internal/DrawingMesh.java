package org.geoconic.plugin.drawing.internal;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.Marker;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.plugin.drawing.Stroke;

/** Turns a whole drawing into triangles. */
public final class DrawingMesh {
  /** Widths on the screen become lengths as if the drawing's diagonal took this many pixels. */
  private static final double PIXELS_ACROSS = 800;

  private DrawingMesh() {}

  public static TriangleMesh of(Drawing drawing) {
    double pixel = diagonal(drawing) / PIXELS_ACROSS;
    Map<Integer, String> names = names(drawing);
    var out = new MeshCollector();
    drawing
        .mesh()
        .ifPresent(mesh -> new PaintedSurface(mesh, drawing.coloring(), names, out).collect());
    for (Stroke stroke : drawing.strokes()) {
      String name = names.getOrDefault(stroke.color(), "lines");
      out.sweep(Sweep.tube(stroke, pixel * stroke.width() / 2), name, opaque(stroke.color()));
    }
    for (Marker marker : drawing.markers()) {
      out.sweep(
          Sweep.ball(marker.position(), pixel * marker.diameter() / 2),
          "points",
          opaque(marker.color()));
    }
    return out.build(
        drawing.mesh().map(TriangleMesh::metadata).orElse(Metadata.NONE),
        drawing.mesh().filter(mesh -> mesh.attributes().hasUvs()).isPresent());
  }

  /** Names each colour that stands for just one thing in the legend. */
  private static Map<Integer, String> names(Drawing drawing) {
    Map<Integer, String> names = new HashMap<>();
    drawing.legend().forEach(entry -> names.merge(entry.color(), entry.label(), (a, b) -> ""));
    names.values().removeIf(String::isEmpty);
    return names;
  }

  private static double diagonal(Drawing drawing) {
    Bounds3D.Builder bounds = Bounds3D.builder();
    drawing.mesh().ifPresent(mesh -> bounds.add(mesh.bounds()));
    drawing.strokes().forEach(stroke -> bounds.addAll(stroke.points()));
    drawing.markers().forEach(marker -> bounds.add(marker.position()));
    if (!bounds.hasBounds()) {
      throw new IllegalArgumentException("the drawing has no mesh, line or point");
    }
    Bounds3D box = bounds.build();
    double diagonal = box.getDiagonal().norm();
    return diagonal > 0 ? diagonal : Math.max(1, box.getCentroid().norm());
  }

  /** Viewers sort translucent triangles badly, so a colour is mixed as it is on the page. */
  private static int opaque(int color) {
    return Palette.mix(Palette.BACKGROUND, color | 0xFF000000, (color >>> 24) / 255.0);
  }
}
