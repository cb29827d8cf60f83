package org.geoconic.plugin.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.plugin.curve.Curve;

/**
 * Curves to be seen together, each in {@linkplain Palette#curve its own colour}. Immutable.
 *
 * @param <P> a point on their surface
 */
public final class Figure<P> {
  /** More control points than this, as an offset has, would hide the curve under their dots. */
  private static final int MOST_DOTS = 64;

  private final List<Curve<P>> curves;
  private final List<String> labels;
  private final boolean controls;
  private final boolean combs;

  private Figure(List<Curve<P>> curves, List<String> labels, boolean controls, boolean combs) {
    this.curves = curves;
    this.labels = labels;
    this.controls = controls;
    this.combs = combs;
  }

  /** Shows curves with their control polygons and points, and without combs or a legend. */
  public static <P> Figure<P> of(List<Curve<P>> curves) {
    return new Figure<>(List.copyOf(curves), List.of(), true, false);
  }

  /**
   * Names the curves in a legend.
   *
   * @throws IllegalArgumentException unless there is one label for each curve
   */
  public Figure<P> withLabels(List<String> labels) {
    if (labels.size() != curves.size()) {
      throw new IllegalArgumentException(
          "there are %s labels for %s curves".formatted(labels.size(), curves.size()));
    }
    return new Figure<>(curves, List.copyOf(labels), controls, combs);
  }

  /** Shows or hides the control polygons and points. */
  public Figure<P> withControls(boolean controls) {
    return new Figure<>(curves, labels, controls, combs);
  }

  /** Shows or hides the {@linkplain Drawings#comb curvature combs}, all to one scale. */
  public Figure<P> withCombs(boolean combs) {
    return new Figure<>(curves, labels, controls, combs);
  }

  /** Adds the curves to a drawing of their surface. */
  public Drawing over(Drawing surface) {
    List<Stroke> strokes = new ArrayList<>();
    List<Marker> markers = new ArrayList<>();
    if (controls) {
      for (Curve<P> curve : curves) {
        strokes.add(Drawings.controlPolygon(curve));
        if (curve.controlPoints().size() <= MOST_DOTS) {
          markers.addAll(
              Drawings.points(curve.surface(), curve.controlPoints(), Palette.CONTROL_POINT));
        }
      }
    }
    if (combs) {
      List<Comb<P>> all = curves.stream().map(Comb::new).toList();
      Comb.Scale scale = Comb.scale(all);
      for (int i = 0; i < all.size(); i++) {
        strokes.addAll(all.get(i).strokes(scale, Palette.curve(i)));
      }
    }
    for (int i = 0; i < curves.size(); i++) {
      Curve<P> curve = curves.get(i);
      strokes.add(Drawings.line(curve.surface(), curve.polyline(), Palette.curve(i)));
    }
    // Curves that are compared share their control polygon, which is drawn once.
    return surface
        .plusStrokes(strokes.stream().distinct().toList())
        .plusMarkers(markers.stream().distinct().toList())
        .plusLegend(
            IntStream.range(0, labels.size())
                .mapToObj(i -> new LegendEntry(labels.get(i), Palette.curve(i)))
                .toList());
  }

  /** Plots each curve's signed geodesic curvature against its arc length. */
  public Plot curvaturePlot() {
    List<Plot.Graph> graphs = new ArrayList<>();
    for (int i = 0; i < curves.size(); i++) {
      List<Vector2D> values =
          curves.get(i).curvature().stream()
              .map(sample -> Vector2D.of(sample.place().arcLength(), sample.curvature()))
              .toList();
      graphs.add(new Plot.Graph(labels.isEmpty() ? "" : labels.get(i), Palette.curve(i), values));
    }
    return new Plot("arc length", "curvature", graphs);
  }
}
