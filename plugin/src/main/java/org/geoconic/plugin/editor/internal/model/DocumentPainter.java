package org.geoconic.plugin.editor.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.geoconic.geodesic.Surface;
import org.geoconic.plugin.drawing.Coloring;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.Marker;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.plugin.drawing.Stroke;
import org.geoconic.plugin.editor.Layer;
import org.geoconic.plugin.editor.internal.shape.PlaneGrid;
import org.geoconic.plugin.scene.Sketch;

/**
 * The parts that tools put a document's drawing together from, in time that no mesh's size affects.
 */
public record DocumentPainter<P>(Document<P> document, Shown shown) {
  // The diameters of markers, in pixels.
  public static final double SMALL = 7;
  public static final double USUAL = 10;
  public static final double LARGE = 14;

  /** The colour of what is about to be, or is only measured. */
  public static final int TENTATIVE = Palette.mix(Palette.HIGHLIGHT, Palette.INK, 0.15);

  private static final int SHORT_END = 0xFFE0201B;
  private static final int SHARP = 0xFFFFFFFF;

  /** Returns the bare surface, as the layers colour it. */
  public Drawing surface() {
    WorkSurface<P> surface = document.surface();
    Drawing plain = Drawing.of(surface.backdrop());
    if (surface.isPlane()) {
      return shown.has(Layer.GRAPH_PAPER)
          ? plain.withGrid(true)
          : plain.plusStrokes(PlaneGrid.over(surface.backdrop().bounds()));
    }
    if (surface.mesh().isEmpty()) {
      return plain.withHiddenLines(true);
    }
    Optional<Coloring> chosen =
        surface
            .isolines
            .filter(any -> shown.has(Layer.ISOLINES))
            .or(() -> surface.channelColors.filter(any -> shown.channel().isPresent()))
            .or(() -> Optional.of(surface.curvature()).filter(any -> shown.has(Layer.CURVATURE)));
    // Labels stay in view while their borders move, though they lag behind a drag.
    RegionPreview<P> labels = surface.regions == null ? null : surface.regions.value();
    if (chosen.isEmpty() && labels != null && !document.step().labels().isEmpty()) {
      return wired(labels.drawing());
    }
    return wired(
        plain.withColoring(chosen.orElse(shown.has(Layer.TEXTURE) ? Coloring.OWN : Coloring.CLAY)));
  }

  /**
   * Returns the piece that the cut would give beside a ghost of the rest, if that is known and is
   * to be previewed; and else the {@link #regions}.
   */
  public Drawing result() {
    return document
        .surface()
        .currentCut(document.step())
        .filter(cut -> shown.has(Layer.CUT_PREVIEW))
        .flatMap(CutPreview::drawing)
        .map(this::wired)
        .orElseGet(this::regions);
  }

  /** Returns the surface with its regions in colour, or bare until they are known. */
  public Drawing regions() {
    return document
        .surface()
        .currentRegions(document.step())
        .map(regions -> wired(regions.drawing()))
        .orElseGet(this::surface);
  }

  private Drawing wired(Drawing mesh) {
    return mesh.withWireframe(shown.has(Layer.WIREFRAME))
        .withFeatureEdges(shown.has(Layer.FEATURE_EDGES))
        .withHiddenLines(true);
  }

  /** Returns the curves alone. */
  public List<Stroke> curves() {
    return document.surface().solved.stream().flatMap(curve -> curve.line().stream()).toList();
  }

  /** Returns the curves with the control polygons and combs that the layers ask for. */
  public List<Stroke> curvesWithGuides() {
    List<Stroke> strokes = new ArrayList<>();
    for (SolvedCurve<P> solved : document.surface().solved) {
      if (shown.has(Layer.CONTROL_POLYGON)) {
        strokes.addAll(solved.polygon());
      }
      if (shown.has(Layer.CURVATURE_COMB)) {
        strokes.addAll(solved.comb());
      }
      strokes.addAll(solved.line());
    }
    return strokes;
  }

  /** Returns the points of the curves that are shown. A sharp one is a ring. */
  public List<Marker> controlPoints() {
    List<Marker> markers = new ArrayList<>();
    for (int curve = 0; curve < document.curves().size(); curve++) {
      Sketch<P> sketch = document.curves().get(curve);
      for (int index = 0; !sketch.style().isHidden() && index < sketch.points().size(); index++) {
        P point = sketch.points().get(index);
        Marker dot = controlPoint(point, curve, index);
        if (sketch.style().corners().contains(index)) {
          markers.add(marker(point, dot.color(), dot.diameter() + 4));
          markers.add(marker(point, SHARP, dot.diameter() - 2));
        } else {
          markers.add(dot);
        }
      }
    }
    return markers;
  }

  /** Marks in red the ends that stop short, but for those of one curve. */
  public List<Marker> shortEnds(int except) {
    return IntStream.range(0, document.curves().size())
        .filter(curve -> curve != except)
        .mapToObj(curve -> document.surface().shortEndsOf(document.step(), curve))
        .flatMap(List::stream)
        .map(end -> marker(end, SHORT_END, LARGE + 2))
        .toList();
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

  public Marker marker(P point, int color, double diameter) {
    Surface<P> surface = document.surface().canvas().surface();
    return new Marker(surface.position(point), surface.normal(point), color, diameter);
  }
}
