package org.geoconic.plugin.find.internal.outline;

import java.util.ArrayList;
import java.util.List;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.plugin.scene.Sketch;

/** The curves that stand for some contours, and what is doubtful about them. */
public record Tracing(List<Sketch<MeshPoint>> sketches, List<String> warnings) {
  /**
   * A curve may stray from its contour by this share of the length, times the border's price: it
   * keeps to a valley, and is fair where nothing marks its place.
   */
  private static final double STRAY = 1 / 18.0;

  private static final double MOST_STRAY = 1 / 50.0;

  /**
   * Draws fair curves.
   *
   * @param spacing the size of a cell, to which the contours are known
   * @param price the mean price of the border: 1 on the flat, and less in a valley
   */
  public static Tracing smooth(
      MeshSurface surface, List<Contour> contours, double spacing, double price) {
    List<Sketch<MeshPoint>> sketches = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (Contour contour : contours) {
      double length = contour.length(surface.mesh());
      if (length == 0) {
        continue;
      }
      double stray = Math.min(length * Math.min(STRAY * price, MOST_STRAY), 2 * spacing);
      double tolerance = Math.max(stray, Math.min(spacing / 2, length / 30));
      Contour smoothed = Unwrinkling.of(surface, contour, tolerance);
      sketches.add(FairSketch.along(surface, smoothed, tolerance, warnings::add));
    }
    return new Tracing(List.copyOf(sketches), List.copyOf(warnings));
  }

  /** Draws exactly along contours that are chains of the mesh's edges. */
  public static Tracing exact(MeshSurface surface, List<Contour> contours) {
    return new Tracing(
        contours.stream().map(contour -> CreaseSketch.along(surface, contour)).toList(), List.of());
  }
}
