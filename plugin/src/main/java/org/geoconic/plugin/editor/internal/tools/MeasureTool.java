package org.geoconic.plugin.editor.internal.tools;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.geoconic.geodesic.Geodesic;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.NoAnswerException;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.canvas.MeshCanvas;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.Drawings;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.plugin.drawing.Stroke;
import org.geoconic.plugin.editor.Aim;
import org.geoconic.plugin.editor.internal.jobs.Notices;
import org.geoconic.plugin.editor.internal.model.DocumentPainter;
import org.geoconic.plugin.editor.internal.shape.Units;
import org.geoconic.plugin.find.FoundLoop;
import org.geoconic.plugin.find.Loops;
import org.geoconic.plugin.scene.Sketch;

/** A click gives the girth there, and a second one the distance between them. */
public final class MeasureTool<P> implements EditorTool<P> {
  public static final ToolKind KIND =
      new ToolKind("Measure", 'M', "Measure a distance or a girth", false, MeasureTool::new);

  public static final String NO_GIRTH = "click a limb with the Measure tool first";

  private record Tape(double length, Stroke line) {}

  private record Girth(FoundLoop loop, Stroke line) {}

  public record Reading(OptionalDouble distance, OptionalDouble straight, OptionalDouble girth) {}

  private final ToolContext<P> context;
  private final Canvas<P> canvas;
  private Optional<P> first = Optional.empty();
  private Optional<P> second = Optional.empty();
  private Optional<Girth> girth = Optional.empty();
  private Optional<Tape> path = Optional.empty();

  private MeasureTool(ToolContext<P> context) {
    this.context = context;
    canvas = context.document().surface().canvas();
  }

  @Override
  public Optional<Target<P>> pick(Aim aim) {
    return place(aim)
        .<Target<P>>map(point -> new Clickable<>(point, hint(), () -> click(point)))
        .or(() -> Hole.under(context, new Picker<>(context, aim)));
  }

  /** Until the second click, the path follows the mouse. */
  @Override
  public void refresh(Optional<Aim> mouse) {
    if (first.isPresent() && second.isEmpty()) {
      P from = first.get();
      mouse
          .flatMap(this::place)
          .ifPresent(
              to ->
                  context.preview(
                      List.of(from, to),
                      () -> path(from, to),
                      found -> {
                        if (first.equals(Optional.of(from)) && second.isEmpty()) {
                          path = found.filter(tape -> tape.length() > 0);
                        }
                      }));
    }
  }

  @Override
  public Drawing paint(DocumentPainter<P> painter, Optional<Aim> mouse) {
    return painter
        .surface()
        .plusStrokes(painter.curves())
        .plusStrokes(
            Stream.concat(girth.map(Girth::line).stream(), path.map(Tape::line).stream()).toList())
        .plusMarkers(
            Stream.concat(first.stream(), second.stream())
                .map(point -> painter.marker(point, Palette.CONTROL_POINT, DocumentPainter.USUAL))
                .toList())
        .plusMarkers(hoverMarks(painter, mouse));
  }

  @Override
  public String hint() {
    Reading reading = reading().orElse(null);
    if (reading == null) {
      return "Click a point to measure from. On a limb, that gives its girth too.";
    }
    return words("Distance %s. ", reading.distance())
        + words("Through space %s. ", reading.straight())
        + words(isGirthSure() ? "Girth %s. " : "Girth roughly %s. ", reading.girth())
        + (second.isEmpty() ? "Click the point to measure to." : "Click to measure again.");
  }

  /** Adds the girth to the document, as a curve. */
  @SuppressWarnings("unchecked") // only a mesh has a girth
  public void addGirth() {
    FoundLoop loop = girth.orElseThrow(() -> new IllegalStateException(NO_GIRTH)).loop();
    context.propose((Sketch<P>) loop.sketch(), loop.warnings());
    first = Optional.empty();
    second = Optional.empty();
    girth = Optional.empty();
    path = Optional.empty();
  }

  public Optional<Reading> reading() {
    return first.map(
        any ->
            new Reading(
                path.stream().mapToDouble(Tape::length).findAny(),
                path.stream()
                    .map(tape -> tape.line().points())
                    .mapToDouble(line -> line.get(0).distance(line.get(line.size() - 1)))
                    .findAny(),
                girth.stream().mapToDouble(round -> round.loop().length()).findAny()));
  }

  private boolean isGirthSure() {
    return girth.stream().allMatch(round -> round.loop().warnings().isEmpty());
  }

  private String words(String format, OptionalDouble length) {
    return length.isEmpty()
        ? ""
        : format.replace("%s", Units.length(length.getAsDouble(), canvas.metadata()));
  }

  private Optional<P> place(Aim aim) {
    return new PointSnapper<>(context, context.document(), aim)
        .onCurves(curve -> true, false)
        .map(PointSnapper.Snapped::point);
  }

  private void click(P point) {
    if (first.isPresent() && second.isEmpty()) {
      P from = first.get();
      context.compute(
          "Measuring",
          () -> path(from, point),
          tape -> {
            second = Optional.of(point);
            path = Optional.of(tape);
          });
    } else {
      context.compute(
          "Measuring",
          () -> girthAt(point),
          loop -> {
            first = Optional.of(point);
            second = Optional.empty();
            path = Optional.empty();
            girth = loop;
            loop.map(round -> round.loop().warnings())
                .filter(doubts -> !doubts.isEmpty())
                .ifPresent(doubts -> context.tell(Notices.done("Check this girth", doubts)));
          });
    }
  }

  private Tape path(P from, P to) {
    Geodesic<P> shortest = canvas.surface().exact().geodesic(from, to);
    return new Tape(
        shortest.length(), Drawings.line(canvas.surface(), shortest.polyline(), Palette.INK));
  }

  private Optional<Girth> girthAt(P point) {
    if (!(canvas instanceof MeshCanvas mesh)) {
      return Optional.empty();
    }
    try {
      FoundLoop loop = Loops.girth(mesh.surface(), (MeshPoint) point);
      List<MeshPoint> line = loop.sketch().solve(mesh.surface()).polyline();
      return Optional.of(
          new Girth(loop, Drawings.line(mesh.surface(), line, DocumentPainter.TENTATIVE)));
    } catch (NoAnswerException noLimb) {
      return Optional.empty();
    }
  }
}
