package org.geoconic.plugin.editor.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.geoconic.geodesic.Surface;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.curve.Curves;
import org.geoconic.plugin.drawing.Drawings;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.plugin.drawing.Stroke;
import org.geoconic.plugin.editor.internal.jobs.Notices;
import org.geoconic.plugin.scene.Sketch;
import org.jspecify.annotations.Nullable;

/**
 * All that is computed for one curve, ready to draw.
 *
 * @param drawn the curve, or the geodesics through its points while there are too few for it
 * @param line what {@code drawn} looks like: one stroke, or none
 * @param problem why nothing is drawn, or ""
 */
public record SolvedCurve<P>(
    Sketch<P> sketch,
    @Nullable Curve<P> drawn,
    List<Stroke> line,
    List<Stroke> polygon,
    List<Stroke> comb,
    List<P> shoulders,
    String problem) {
  private static final CurveStyle UNFINISHED = CurveStyle.DEFAULT.withScheme("polygon");
  private static final double UNFINISHED_WIDTH = 2.5;

  /** Solves a sketch, taking what has not changed from an earlier curve. */
  static <P> SolvedCurve<P> of(
      Surface<P> surface,
      Sketch<P> sketch,
      int number,
      boolean combed,
      @Nullable Curve<P> earlier) {
    if (sketch.points().size() < 2) {
      return blank(sketch, "");
    }
    try {
      Curves<P> builder = Curves.on(surface).through(sketch.points()).reusing(earlier);
      int color = Palette.curve(number);
      return sketch.isComplete()
          ? finished(sketch, builder.style(sketch.style()).build(), color, combed)
          : unfinished(sketch, builder, color);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | Error e) {
      return failed(sketch, number, e);
    }
  }

  static <P> SolvedCurve<P> failed(Sketch<P> sketch, int number, Throwable failure) {
    return blank(sketch, "Curve " + (number + 1) + ": " + Notices.failure(failure).text());
  }

  private static <P> SolvedCurve<P> finished(
      Sketch<P> sketch, Curve<P> curve, int color, boolean combed) {
    return new SolvedCurve<>(
        sketch,
        curve,
        List.of(Drawings.line(curve.surface(), curve.polyline(), color)),
        List.of(Drawings.controlPolygon(curve)),
        combed ? Drawings.comb(curve, color) : List.of(),
        curve.shoulders(),
        "");
  }

  private static <P> SolvedCurve<P> unfinished(Sketch<P> sketch, Curves<P> builder, int color) {
    boolean closed = sketch.style().isClosed() && sketch.points().size() > 2;
    Curve<P> polygon = builder.style(UNFINISHED.withClosed(closed)).build();
    Stroke thin = Drawings.controlPolygon(polygon);
    var line = new Stroke(thin.points(), thin.normals(), color, UNFINISHED_WIDTH);
    return new SolvedCurve<>(sketch, polygon, List.of(line), List.of(), List.of(), List.of(), "");
  }

  private static <P> SolvedCurve<P> blank(Sketch<P> sketch, String problem) {
    return new SolvedCurve<>(sketch, null, List.of(), List.of(), List.of(), List.of(), problem);
  }

  /** Returns the curve that replaying the scene gives, if it gives one. */
  public Optional<Curve<P>> curve() {
    return Optional.ofNullable(sketch.isComplete() ? drawn : null);
  }
}
