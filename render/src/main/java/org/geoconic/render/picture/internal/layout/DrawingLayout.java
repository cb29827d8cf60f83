package org.geoconic.render.picture.internal.layout;

import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.Marker;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.plugin.drawing.Stroke;
import org.geoconic.plugin.drawing.Viewpoint;
import org.geoconic.render.picture.internal.pen.Pen;
import org.geoconic.render.picture.internal.raster.MeshPainter;
import org.geoconic.render.picture.internal.raster.PinholeCamera;
import org.geoconic.render.picture.internal.raster.Visibility;

/**
 * A drawing beside its legend.
 *
 * @param viewpoints gives the viewpoint for the width over the height that the legend leaves
 */
public record DrawingLayout(Drawing drawing, DoubleFunction<Viewpoint> viewpoints)
    implements Layout {
  private static final double RIM = 1.5;

  @Override
  public void draw(Pen pen, Page page) {
    var legend = new Legend(drawing.legend(), drawing.coloring(), page);
    int width = page.width() - legend.width();
    Viewpoint viewpoint = viewpoints.apply((double) width / page.height());
    PinholeCamera camera =
        PinholeCamera.of(viewpoint, Viewpoint.FIELD_OF_VIEW, width, page.height());
    TriangleMesh mesh = drawing.mesh().orElse(null);
    if (mesh != null) {
      pen.image(new MeshPainter(drawing, mesh, camera, viewpoint.up(), page.scale()).paint());
    }
    var visibility = new Visibility(mesh, camera);
    for (Stroke stroke : drawing.strokes()) {
      double thickness = stroke.width() * page.scale();
      for (List<Vector2D> run : visibility.runs(stroke, thickness / 2)) {
        pen.line(run, stroke.color(), thickness);
      }
    }
    for (Marker marker : drawing.markers()) {
      double diameter = marker.diameter() * page.scale();
      if (visibility.shows(marker.position(), marker.normal(), diameter / 2)) {
        Vector2D centre = camera.toPixel(camera.toView(marker.position()));
        pen.disc(centre, Palette.BACKGROUND, diameter + 2 * RIM * page.scale());
        pen.disc(centre, marker.color(), diameter);
      }
    }
    legend.draw(pen);
  }
}
