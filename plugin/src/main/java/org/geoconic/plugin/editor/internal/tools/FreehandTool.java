package org.geoconic.plugin.editor.internal.tools;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.Surface;
import org.geoconic.plugin.curve.Fit;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.Drawings;
import org.geoconic.plugin.editor.Aim;
import org.geoconic.plugin.editor.internal.model.Document;
import org.geoconic.plugin.editor.internal.model.DocumentPainter;
import org.geoconic.plugin.editor.internal.model.SolvedCurve;
import org.geoconic.plugin.editor.internal.shape.Lines;
import org.geoconic.plugin.scene.Sketch;

/** A stroke on the surface becomes a curve of few points: a loop, if it ends where it began. */
public final class FreehandTool<P> implements EditorTool<P> {
  public static final ToolKind KIND =
      new ToolKind("Freehand", 'H', "Draw a curve in one stroke", false, FreehandTool::new);

  // In pixels: how far the curve may be from the stroke, and a loop's end from its start.
  private static final double STRAY = 3;
  private static final double CLOSING = 16;

  /** The halvings that find where a stroke left the surface between two moves. */
  private static final int HALVINGS = 10;

  private final ToolContext<P> context;

  private FreehandTool(ToolContext<P> context) {
    this.context = context;
  }

  @Override
  public Optional<Target<P>> pick(Aim aim) {
    return end(aim)
        .<Target<P>>map(start -> new Clickable<>(start, hint(), () -> {}))
        .or(() -> Hole.under(context, new Picker<>(context, aim)));
  }

  @Override
  public Optional<Gesture> press(Aim aim) {
    return end(aim).map(start -> new Scribble(start, aim));
  }

  @Override
  public void delete(Optional<Aim> mouse) {
    context.commit(context.document().deletingCurve());
  }

  @Override
  public Drawing paint(DocumentPainter<P> painter, Optional<Aim> mouse) {
    return painter
        .surface()
        .plusStrokes(painter.curves())
        .plusMarkers(painter.shortEnds(Document.NONE))
        .plusMarkers(hoverMarks(painter, mouse));
  }

  @Override
  public String hint() {
    return "Drag on the surface to draw a curve; end where you began for a loop. Alt+drag orbits.";
  }

  private Optional<P> end(Aim aim) {
    return new PointSnapper<>(context, context.document(), aim)
        .onCurves(curve -> true, true)
        .map(PointSnapper.Snapped::point);
  }

  private final class Scribble implements Gesture {
    private final Surface<P> surface = context.document().surface().canvas().surface();
    private final List<P> points = new ArrayList<>();
    private Picker<P> last;

    Scribble(P start, Aim aim) {
      points.add(start);
      last = new Picker<>(context, aim);
    }

    @Override
    public boolean takesEveryMove() {
      return true;
    }

    @Override
    public void drag(Aim aim) {
      var next = new Picker<>(context, aim);
      next.hit()
          .or(() -> last.hit().flatMap(any -> edgeToward(aim)))
          .filter(hit -> !hit.equals(points.get(points.size() - 1)))
          .ifPresent(points::add);
      last = next;
    }

    /** Returns the last of the surface on the way to a mouse that has just left it. */
    private Optional<P> edgeToward(Aim off) {
      Picker<P> on = last;
      for (int i = 0; i < HALVINGS; i++) {
        var middle = new Picker<>(context, Picker.between(on.aim(), off, 0.5));
        if (middle.hit().isPresent()) {
          on = middle;
        } else {
          off = middle.aim();
        }
      }
      return on.hit();
    }

    @Override
    public void release() {
      List<Vector3D> line = Lines.of(surface, points);
      double pixel = line.stream().mapToDouble(last::pixelAt).average().orElseThrow();
      if (Lines.length(line) < 2 * STRAY * pixel) {
        return;
      }
      OptionalInt start = loopStart();
      if (start.isEmpty()) {
        end(last.aim()).ifPresent(end -> points.set(points.size() - 1, end));
      }
      List<P> stroke = List.copyOf(points.subList(start.orElse(0), points.size()));
      context.compute(
          "",
          () -> Fit.of(surface, stroke, start.isPresent(), STRAY * pixel),
          fit -> context.propose(new Sketch<>(fit.points(), fit.style()), fit.warnings()));
    }

    /**
     * Returns the point that the stroke has come back to, if it has. That is a later one than the
     * first if it ran past its start, and the loop must not go over that stretch twice.
     */
    private OptionalInt loopStart() {
      double[] pixels = points.stream().mapToDouble(last::pixelsTo).toArray();
      int nearest = 0;
      for (int i = 1; i < pixels.length / 4; i++) {
        nearest = pixels[i] < pixels[nearest] ? i : nearest;
      }
      boolean closes =
          pixels.length - nearest > 3
              && pixels[nearest] <= CLOSING
              && Arrays.stream(pixels, nearest, pixels.length).anyMatch(far -> far > 2 * CLOSING);
      return closes ? OptionalInt.of(nearest) : OptionalInt.empty();
    }

    @Override
    public Drawing paint(Drawing drawing) {
      int color = DocumentPainter.TENTATIVE;
      return points.size() < 2
          ? drawing
          : drawing.plusStrokes(
              List.of(SolvedCurve.thin(Drawings.line(surface, points, color), color)));
    }

    @Override
    public String hint() {
      return loopStart().isPresent()
          ? "Let go to close the loop."
          : "Let go to end the curve here.";
    }
  }
}
