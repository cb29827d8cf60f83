package org.geoconic.plugin.editor.internal.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.geoconic.geodesic.Surface;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.Drawings;
import org.geoconic.plugin.drawing.Marker;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.plugin.drawing.Stroke;
import org.geoconic.plugin.editor.Aim;
import org.geoconic.plugin.editor.Snap;
import org.geoconic.plugin.editor.internal.model.Document;
import org.geoconic.plugin.editor.internal.model.DocumentPainter;
import org.geoconic.plugin.editor.internal.model.SolvedCurve;
import org.geoconic.plugin.scene.Sketch;
import org.geoconic.plugin.scheme.PointCounts;

/** Clicks add, insert and select control points, and points and shoulders can be dragged. */
public final class DrawTool<P> implements EditorTool<P> {
  public static final ToolKind KIND =
      new ToolKind("Points", 'D', "Draw and shape curves by their points", false, DrawTool::new);

  private final ToolContext<P> context;

  /** The curve as a click would make it, and the sketch that this continues. */
  private record NextSpan<P>(Sketch<P> before, Curve<P> curve, Stroke line) {}

  private Optional<NextSpan<P>> next = Optional.empty();

  /** A place where a click adds a point at the end. */
  private record NextPoint<P>(ToolContext<P> context, P place, String hint) implements Target<P> {
    @Override
    public void click() {
      context.commit(context.document().appending(place));
    }
  }

  private DrawTool(ToolContext<P> context) {
    this.context = context;
  }

  /** Prefers a control point or a shoulder, then a curve, then the bare surface. */
  @Override
  public Optional<Target<P>> pick(Aim aim) {
    var picker = new Picker<>(context, aim);
    return picker
        .nearestHandle(handles(), Target::place)
        .or(() -> picker.hit().flatMap(hit -> insertion(picker, hit)))
        .or(() -> nextPoint(aim))
        .or(() -> Hole.under(context, picker));
  }

  @Override
  public Optional<Gesture> press(Aim aim) {
    return new Picker<>(context, aim)
        .nearestHandle(handles(), Target::place)
        .map(Gesture.class::cast);
  }

  @Override
  public void delete(Optional<Aim> mouse) {
    mouse
        .flatMap(this::pick)
        .filter(PointHandle.class::isInstance)
        .ifPresentOrElse(Target::secondaryClick, () -> context.commit(document().deletingPoint()));
  }

  @Override
  public void refresh(Optional<Aim> mouse) {
    Document<P> document = document();
    Target<P> target = continuation(mouse).orElse(null);
    if (target == null) {
      return;
    }
    P place = target.place();
    boolean closes = target instanceof PointHandle;
    Surface<P> surface = document.surface().canvas().surface();

    Curve<P> earlier = next.map(NextSpan::curve).orElse(null);
    int color = Palette.mix(Palette.curve(document.active()), Palette.BACKGROUND, 0.35);
    context.preview(
        List.of(document.sketch(), place, closes),
        () -> {
          Document<P> clicked = closes ? document.closing(true) : document.appending(place);
          Curve<P> curve = SolvedCurve.solve(surface, clicked.sketch(), earlier);
          Stroke line = SolvedCurve.thin(Drawings.line(surface, curve.polyline(), color), color);
          return new NextSpan<>(document.sketch(), curve, line);
        },
        span -> next = span);
  }

  @Override
  public Drawing paint(DocumentPainter<P> painter, Optional<Aim> mouse) {
    Document<P> document = document();
    List<Marker> markers =
        new ArrayList<>(
            painter.shortEnds(document.isBeingDrawn() ? document.active() : Document.NONE));
    markers.addAll(painter.controlPoints());
    for (Target<P> shoulder : shoulders()) {
      markers.add(
          painter.marker(
              shoulder.place(), Palette.curve(document.active()), DocumentPainter.SMALL));
    }
    markers.addAll(hoverMarks(painter, mouse));
    return painter
        .surface()
        .plusStrokes(
            next
                .filter(
                    span ->
                        span.before().equals(document.sketch()) && continuation(mouse).isPresent())
                .map(NextSpan::line)
                .stream()
                .toList())
        .plusStrokes(painter.curvesWithGuides())
        .plusMarkers(markers);
  }

  @Override
  public String hint() {
    Sketch<P> sketch = document().sketch();
    int count = sketch.points().size();
    PointCounts counts = sketch.style().pointCounts();
    if (count == 0) {
      return "Click the surface to start a curve. Drag to orbit, scroll to zoom.";
    }
    if (!counts.allows(count)) {
      String action =
          sketch.style().isClosed() ? "Click the line to insert a point" : "Click to add a point";
      return "%s: this %s curve needs %s points, and has %s."
          .formatted(action, sketch.style().scheme(), counts, count);
    }
    if (sketch.style().isClosed()) {
      return document().surface().mesh().isPresent()
          ? "Drag the points to shape the loop, then go to Regions to cut. A click starts a new curve."
          : "Drag the points to shape the loop. A click starts a new curve.";
    }
    return document().canClose()
        ? "Click to add a point, or click the first point to close the loop. Enter starts a new curve."
        : "Click to add a point. Enter starts a new curve.";
  }

  private Document<P> document() {
    return context.document();
  }

  private Optional<SolvedCurve<P>> solved(int curve) {
    return document().surface().solvedLike(document(), curve);
  }

  /** Returns the target under the mouse, if a click on it would carry on or close the curve. */
  private Optional<Target<P>> continuation(Optional<Aim> mouse) {
    return mouse
        .filter(aim -> document().canGoOn())
        .flatMap(this::pick)
        .filter(
            target ->
                target instanceof NextPoint
                    || (target instanceof PointHandle<P> handle && handle.closes()));
  }

  /** Lists the active curve's points first, so that it wins where curves share one. */
  private List<Target<P>> handles() {
    Document<P> document = document();
    List<Target<P>> handles = new ArrayList<>();
    int count = document.curves().size();
    for (int i = 0; i < count; i++) {
      int curve = (document.active() + i) % count;
      Sketch<P> sketch = document.curves().get(curve);
      for (int index = 0; !sketch.style().isHidden() && index < sketch.points().size(); index++) {
        handles.add(new PointHandle<>(context, document, curve, index));
      }
    }
    handles.addAll(shoulders());
    return handles;
  }

  private List<Target<P>> shoulders() {
    Document<P> document = document();
    List<Target<P>> handles = new ArrayList<>();
    SolvedCurve<P> solved = solved(document.active()).orElse(null);
    Curve<P> curve = solved == null ? null : solved.drawn();
    for (int arc = 0; solved != null && curve != null && arc < solved.shoulders().size(); arc++) {
      P place = solved.shoulders().get(arc);
      // A sharp point is its own shoulder.
      if (curve.style().corners().stream()
          .noneMatch(sharp -> document.isSamePlace(place, solved.sketch().points().get(sharp)))) {
        handles.add(new ShoulderHandle<>(context, document, place, curve, arc));
      }
    }
    return handles;
  }

  /** While a curve is being drawn with snapping, a click on another one ends there instead. */
  private Optional<Target<P>> insertion(Picker<P> picker, P hit) {
    Document<P> document = document();
    boolean ownOnly = document.isBeingDrawn() && context.snaps().contains(Snap.POINTS);
    List<Integer> curves =
        IntStream.range(0, document.curves().size())
            .filter(curve -> !ownOnly || curve == document.active())
            .filter(curve -> solved(curve).map(SolvedCurve::drawn).isPresent())
            .boxed()
            .toList();
    return picker
        .nearestLine(hit, curves, curve -> solved(curve).orElseThrow().line().get(0).points())
        .map(
            curve ->
                new Clickable<>(
                    hit, "Click to insert a point here.", () -> insert(curve, picker, hit)));
  }

  private void insert(int curve, Picker<P> picker, P hit) {
    int edge = solved(curve).map(SolvedCurve::drawn).orElseThrow().controlEdgeNear(hit);
    P place =
        new PointSnapper<>(document(), context.snaps(), picker)
            .onSurface()
            .map(PointSnapper.Snapped::point)
            .orElse(hit);
    context.commit(document().selecting(curve, Document.NONE).inserting(edge + 1, place));
  }

  private Optional<Target<P>> nextPoint(Aim aim) {
    Document<P> document = document();
    return new PointSnapper<>(context, document, aim)
        .onCurves(curve -> curve != document.active(), true)
        .map(
            to ->
                new NextPoint<>(
                    context,
                    to.point(),
                    to.onto().isEmpty() ? hint() : "Click to add a point on " + to.onto() + "."));
  }
}
