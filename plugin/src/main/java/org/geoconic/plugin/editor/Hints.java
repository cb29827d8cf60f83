package org.geoconic.plugin.editor;

import java.math.BigDecimal;
import java.math.MathContext;
import org.geoconic.plugin.drawing.internal.Ticks;
import org.geoconic.plugin.scene.Sketch;
import org.geoconic.plugin.scheme.PointCounts;

/** Says what to do next. */
final class Hints {
  static final String NOTHING_OPEN = "Open a mesh, or pick a sample.";

  private Hints() {}

  static String drawing(Document<?> document) {
    Sketch<?> sketch = document.sketch();
    int count = sketch.points().size();
    PointCounts counts = sketch.style().pointCounts();
    if (count == 0) {
      return "Click the surface to start a curve. Drag to orbit, scroll to zoom.";
    }
    if (!counts.allows(count)) {
      return "%s: this %s curve needs %s points, and has %s."
          .formatted(
              sketch.style().isClosed()
                  ? "Click the line to insert a point"
                  : "Click to add a point",
              sketch.style().scheme(),
              counts,
              count);
    }
    if (sketch.style().isClosed()) {
      return document.board().mesh().isPresent()
          ? "Drag the points to shape the loop, then go to Regions to cut. A click starts a new curve."
          : "Drag the points to shape the loop. A click starts a new curve.";
    }
    return document.canClose()
        ? "Click to add a point, or click the first point to close the loop. Enter starts a new curve."
        : "Click to add a point. Enter starts a new curve.";
  }

  static <P> String regions(Document<P> document) {
    Regions<P> regions = document.board().currentRegions(document.step()).orElse(null);
    if (document.curves().isEmpty()) {
      return "Draw a loop first: the curves divide the mesh into regions.";
    }
    if (regions == null) {
      return document.board().regionsResult(document.step()).isPresent()
          ? "Go back to Draw and change the curves."
          : "Finding the regions…";
    }
    if (!regions.separate() && !document.step().isSlit()) {
      return "A curve separates nothing. Close it, draw it from border to border, or turn on Slit.";
    }
    if (Regions.hasChoices(document.step())) {
      return "Apply the cut to remove what is grey, and go on drawing on the rest.";
    }
    return regions.separate()
        ? "Click the regions to keep, or right-click those to remove. Otherwise the smaller side stays."
        : "Apply the cut to open the mesh along the curves.";
  }

  /** Writes a number with four digits, the same in every locale. */
  static String number(double value) {
    return Ticks.label(new BigDecimal(value, new MathContext(4)).doubleValue());
  }
}
