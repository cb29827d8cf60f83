package org.geoconic.plugin.editor.internal.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

  private final ToolContext<P> context;

  private FreehandTool(ToolContext<P> context) {
    this.context = context;
  }

  @Override
  public Optional<Target<P>> pick(Aim aim) {
    return end(aim).map(start -> new Clickable<>(start, hint(), () -> {}));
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
        .plusMarkers(Clickable.marking(mouse.flatMap(this::pick), painter));
  }

  @Override
  public String hint() {
    return "Drag on the surface to draw a curve; end where you began for a loop. Drag beside it to orbit.";
  }

  private Optional<P> end(Aim aim) {
    return new Snapper<>(context, context.document(), aim)
        .onCurves(curve -> true, true)
        .map(Snapper.Snapped::point);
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
      last = new Picker<>(context, aim);
      last.hit().filter(hit -> !hit.equals(points.get(points.size() - 1))).ifPresent(points::add);
    }

    @Override
    public void release() {
      List<Vector3D> line = Lines.of(surface, points);
      double pixel = line.stream().mapToDouble(last::pixelAt).average().orElseThrow();
      if (Lines.length(line) < 2 * STRAY * pixel) {
        return;
      }
      boolean closed = closes();
      if (!closed) {
        end(last.aim()).ifPresent(end -> points.set(points.size() - 1, end));
      }
      context.compute(
          "",
          () -> Fit.of(surface, points, closed, STRAY * pixel),
          fit -> context.propose(new Sketch<>(fit.points(), fit.style()), fit.warnings()));
    }

    /** Tells whether the stroke went away and has come back, if perhaps a little past its start. */
    private boolean closes() {
      int left = 0;
      while (left < points.size()
          && last.pixelsTo(points.get(left)) > CLOSING
          && left < points.size() / 10) {
        left++;
      }
      return points.size() > 3
          && last.pixelsTo(points.get(left)) <= CLOSING
          && points.stream().skip(left).anyMatch(point -> last.pixelsTo(point) > 2 * CLOSING);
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
      return closes() ? "Let go to close the loop." : "Let go to end the curve here.";
    }
  }
}
