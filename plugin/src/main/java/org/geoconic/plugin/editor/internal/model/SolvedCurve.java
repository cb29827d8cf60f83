package org.geoconic.plugin.editor.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.geodesic.Surface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.curve.Curves;
import org.geoconic.plugin.curve.Offsets;
import org.geoconic.plugin.drawing.Drawings;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.plugin.drawing.Stroke;
import org.geoconic.plugin.editor.Layer;
import org.geoconic.plugin.editor.internal.jobs.Notices;
import org.geoconic.plugin.scene.Sketch;
import org.jspecify.annotations.Nullable;

/**
 * All that is computed for one curve, ready to draw.
 *
 * @param drawn the curve, or the geodesics through its points while there are too few for it
 * @param cutters what a cut runs along: the curve, or its offsets
 * @param line the stroke of {@code drawn}, and then those of its offsets
 * @param problem why nothing is drawn, or ""
 * @param isProvisional whether a drag made it other than the sketch says: with routes that the
 *     sketch does not hold yet, or without its offsets
 */
public record SolvedCurve<P>(
    Sketch<P> sketch,
    @Nullable Curve<P> drawn,
    List<Curve<P>> cutters,
    List<Stroke> line,
    List<Stroke> polygon,
    List<Stroke> comb,
    List<P> shoulders,
    List<String> warnings,
    String problem,
    boolean isProvisional) {
  private static final CurveStyle UNFINISHED = CurveStyle.DEFAULT.withScheme("polygon");

  /** The width of a line that is not cut along. */
  private static final double THIN = 2.5;

  /** Offsets that reach over more triangles would hold a drag up, so they wait for its end. */
  private static final int MOST_FACES_FOR_LIVE_OFFSETS = 100_000;

  /** Solves a sketch, taking what has not changed from an earlier curve. */
  static <P> SolvedCurve<P> of(
      Surface<P> surface, Sketch<P> sketch, int number, Shown shown, @Nullable Curve<P> earlier) {
    if (sketch.points().size() < 2 || sketch.style().isHidden()) {
      return blank(sketch, "");
    }
    try {
      int color = Palette.curve(number);
      if (!sketch.isComplete() || !shown.rerouting()) {
        Curve<P> curve = solve(surface, sketch, earlier);
        return sketch.isComplete()
            ? finished(sketch, curve, color, shown)
            : unfinished(sketch, curve, color);
      }
      Curves<P> builder = Curves.on(surface).through(sketch.points()).style(sketch.style());
      return finished(sketch, builder.continuing(earlier).build(), color, shown);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | Error e) {
      return failed(sketch, number, e);
    }
  }

  /** Builds a sketch's curve, or the geodesics through its points while there are too few. */
  public static <P> Curve<P> solve(
      Surface<P> surface, Sketch<P> sketch, @Nullable Curve<P> earlier) {
    boolean closed = sketch.style().isClosed() && sketch.points().size() > 2;
    return Curves.on(surface)
        .through(sketch.points())
        .style(sketch.isComplete() ? sketch.style() : UNFINISHED.withClosed(closed))
        .reusing(earlier)
        .build();
  }

  static <P> SolvedCurve<P> failed(Sketch<P> sketch, int number, Throwable failure) {
    return blank(sketch, "Curve " + (number + 1) + ": " + Notices.failure(failure).text());
  }

  private static <P> SolvedCurve<P> finished(
      Sketch<P> sketch, Curve<P> curve, int color, Shown shown) {
    Stroke own = Drawings.line(curve.surface(), curve.polyline(), color);
    if (shown.rerouting() && hasSlowOffsets(curve)) {
      List<Stroke> polygon = List.of(Drawings.controlPolygon(curve));
      return new SolvedCurve<>(
          sketch,
          curve,
          List.of(),
          List.of(thin(own, color)),
          polygon,
          List.of(),
          curve.shoulders(),
          curve.warnings(),
          "",
          true);
    }
    Offsets<P> offsets = Offsets.of(curve);
    List<Stroke> lines = new ArrayList<>();
    lines.add(offsets.distances().contains(0.0) ? own : thin(own, color));
    for (int i = 0; i < offsets.curves().size(); i++) {
      if (offsets.distances().get(i) != 0) {
        lines.add(Drawings.line(curve.surface(), offsets.curves().get(i).polyline(), color));
      }
    }
    return new SolvedCurve<>(
        sketch,
        curve,
        offsets.curves(),
        List.copyOf(lines),
        List.of(Drawings.controlPolygon(curve)),
        shown.has(Layer.CURVATURE_COMB) ? Drawings.comb(curve, color) : List.of(),
        curve.shoulders(),
        Stream.concat(curve.warnings().stream(), offsets.warnings().stream()).toList(),
        "",
        shown.rerouting() && !curve.style().equals(sketch.style()));
  }

  /** Takes the triangles within reach to be as large as those under the curve. */
  private static boolean hasSlowOffsets(Curve<?> curve) {
    if (!(curve.surface() instanceof MeshSurface on)) {
      return false;
    }
    double triangle =
        curve.vertices().stream()
            .mapToDouble(vertex -> on.mesh().area(((MeshPoint) vertex).face()))
            .average()
            .orElseThrow();
    double faces =
        curve.style().offsets().stream()
            .mapToDouble(Math::abs)
            .distinct()
            .map(reach -> (2 * curve.length() + Math.PI * reach) * reach)
            .map(band -> Math.min(on.mesh().faceCount(), band / triangle))
            .sum();
    return faces > MOST_FACES_FOR_LIVE_OFFSETS;
  }

  private static <P> SolvedCurve<P> unfinished(Sketch<P> sketch, Curve<P> polygon, int color) {
    return uncut(sketch, polygon, List.of(thin(Drawings.controlPolygon(polygon), color)), "");
  }

  private static <P> SolvedCurve<P> blank(Sketch<P> sketch, String problem) {
    return uncut(sketch, null, List.of(), problem);
  }

  private static <P> SolvedCurve<P> uncut(
      Sketch<P> sketch, @Nullable Curve<P> drawn, List<Stroke> line, String problem) {
    return new SolvedCurve<>(
        sketch, drawn, List.of(), line, List.of(), List.of(), List.of(), List.of(), problem, false);
  }

  /** Returns a stroke as one that is not cut along. */
  public static Stroke thin(Stroke stroke, int color) {
    return new Stroke(stroke.points(), stroke.normals(), color, THIN);
  }

  /** Returns all that a cut along some curves runs along. */
  public static <P> List<Curve<P>> cutters(List<SolvedCurve<P>> solved) {
    return solved.stream().flatMap(one -> one.cutters.stream()).toList();
  }

  /** Returns the curve that replaying the scene gives, if it gives one. */
  public Optional<Curve<P>> curve() {
    return Optional.ofNullable(sketch.isComplete() ? drawn : null);
  }

  /** Returns the sketch that gives this very curve. */
  Sketch<P> routed() {
    return isProvisional && drawn != null ? sketch.withStyle(drawn.style()) : sketch;
  }
}
