package org.geoconic.plugin.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.Surface;
import org.geoconic.plugin.drawing.Coloring;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.Marker;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.plugin.drawing.Stroke;
import org.geoconic.plugin.drawing.internal.Ticks;

/** Puts a document's drawing together from finished parts, in time that no mesh's size affects. */
record Painter<P>(Document<P> document, Tool tool, Set<Layer> layers, Optional<Target<P>> hovered) {
  private static final double SMALL = 7;
  private static final double USUAL = 10;
  private static final double LARGE = 14;
  private static final int GRID_CELLS = 12;
  private static final int GRID = Palette.mix(Palette.CLAY, Palette.CONTROL_POLYGON, 0.1);

  Drawing drawing() {
    return surface().plusStrokes(strokes()).plusMarkers(markers());
  }

  private Drawing surface() {
    Board<P> board = document.board();
    Drawing plain = Drawing.of(board.backdrop());
    if (board.mesh().isEmpty()) {
      return board.isPlane() ? plain.plusStrokes(grid(board.backdrop().bounds())) : plain;
    }
    Regions<P> regions = board.currentRegions(document.step()).orElse(null);
    Coloring isolines = board.isolines == null ? null : board.isolines.value();
    Drawing colored;
    if (tool == Tool.REGIONS && regions != null) {
      colored = regions.drawing();
    } else if (layers.contains(Layer.ISOLINES) && isolines != null) {
      colored = plain.withColoring(isolines);
    } else {
      colored = plain.withColoring(layers.contains(Layer.TEXTURE) ? Coloring.OWN : Coloring.CLAY);
    }
    return colored.withWireframe(layers.contains(Layer.WIREFRAME));
  }

  private static List<Stroke> grid(Bounds3D square) {
    Vector3D low = square.getMin();
    Vector3D high = square.getMax();
    List<Stroke> lines = new ArrayList<>();
    for (double x : Ticks.between(low.getX(), high.getX(), GRID_CELLS).values()) {
      lines.add(gridLine(Vector3D.of(x, low.getY(), 0), Vector3D.of(x, high.getY(), 0), x == 0));
    }
    for (double y : Ticks.between(low.getY(), high.getY(), GRID_CELLS).values()) {
      lines.add(gridLine(Vector3D.of(low.getX(), y, 0), Vector3D.of(high.getX(), y, 0), y == 0));
    }
    return lines;
  }

  private static Stroke gridLine(Vector3D from, Vector3D to, boolean axis) {
    Vector3D up = Vector3D.Unit.PLUS_Z;
    return new Stroke(List.of(from, to), List.of(up, up), GRID, axis ? 1.8 : 1);
  }

  private List<Stroke> strokes() {
    List<Stroke> strokes = new ArrayList<>();
    for (Solved<P> solved : document.board().solved) {
      if (tool == Tool.DRAW && layers.contains(Layer.CONTROL_POLYGON)) {
        strokes.addAll(solved.polygon());
      }
      if (tool == Tool.DRAW && layers.contains(Layer.CURVATURE_COMB)) {
        strokes.addAll(solved.comb());
      }
      strokes.addAll(solved.line());
    }
    return strokes;
  }

  private List<Marker> markers() {
    List<Marker> markers = new ArrayList<>();
    if (tool == Tool.DRAW) {
      for (int curve = 0; curve < document.curves().size(); curve++) {
        List<P> points = document.curves().get(curve).points();
        for (int index = 0; index < points.size(); index++) {
          markers.add(controlPoint(points.get(index), curve, index));
        }
      }
      document
          .board()
          .solvedLike(document, document.active())
          .map(Solved::shoulders)
          .orElse(List.of())
          .forEach(place -> markers.add(marker(place, Palette.curve(document.active()), SMALL)));
    }
    hovered.map(this::preview).ifPresent(markers::add);
    return markers;
  }

  private Marker controlPoint(P point, int curve, int index) {
    if (curve != document.active()) {
      return marker(point, Palette.CONTROL_POLYGON, SMALL);
    }
    if (index == document.selected()) {
      return marker(point, Palette.HIGHLIGHT, USUAL);
    }
    // The point that closes the loop stands out.
    return index == 0 && document.canClose()
        ? marker(point, Palette.curve(curve), LARGE - 1)
        : marker(point, Palette.CONTROL_POINT, USUAL);
  }

  private Marker preview(Target<P> target) {
    if (target instanceof Target.OnSurface || target instanceof Target.InRegion) {
      return marker(target.place(), Palette.HIGHLIGHT, SMALL);
    }
    return marker(
        target.place(), Palette.HIGHLIGHT, target instanceof Target.Handle ? LARGE : USUAL);
  }

  private Marker marker(P point, int color, double diameter) {
    Surface<P> surface = document.board().canvas.surface();
    return new Marker(surface.position(point), surface.normal(point), color, diameter);
  }
}
