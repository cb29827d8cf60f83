package org.geoconic.render.picture.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.Marker;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.plugin.drawing.Stroke;
import org.geoconic.plugin.drawing.Viewpoint;
import org.geoconic.plugin.drawing.internal.FeatureEdges;
import org.geoconic.render.internal.BoundingBall;
import org.geoconic.render.internal.FaintLines;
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
        PinholeCamera.of(
            viewpoint,
            drawing.isOrthographic(),
            drawing.mesh().isPresent() ? BoundingBall.of(drawing).radius() : 0,
            width,
            page.height());
    boolean grid = GraphPaper.shows(drawing, viewpoint);
    TriangleMesh mesh = grid ? null : drawing.mesh().orElse(null);
    var visibility = new Visibility(mesh, camera);
    if (grid) {
      new GraphPaper(viewpoint, drawing.isOrthographic(), width, page.height(), page.scale())
          .draw(pen, 0, 0, 0);
    } else if (mesh != null) {
      pen.image(new MeshPainter(drawing, mesh, camera, viewpoint.up(), page.scale()).paint());
      if (drawing.hasFeatureEdges()) {
        draw(FeatureEdges.of(mesh), visibility, pen, page.scale());
      }
    }
    draw(drawing.strokes(), visibility, pen, page.scale());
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

  private void draw(List<Stroke> strokes, Visibility visibility, Pen pen, double scale) {
    List<Runnable> inFront = new ArrayList<>();
    for (Stroke stroke : strokes) {
      double thickness = stroke.width() * scale;
      Visibility.Stretches stretches = visibility.stretches(stroke, thickness / 2);
      double faintWidth = FaintLines.width(drawing, stroke) * scale;
      if (faintWidth > 0) {
        int faint = Palette.mix(stroke.color() & 0xFFFFFF, stroke.color(), FaintLines.OPACITY);
        stretches.hidden().forEach(run -> pen.line(run, faint, faintWidth));
      }
      stretches.seen().forEach(run -> inFront.add(() -> pen.line(run, stroke.color(), thickness)));
    }
    inFront.forEach(Runnable::run);
  }
}
