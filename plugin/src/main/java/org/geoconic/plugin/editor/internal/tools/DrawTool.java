package org.geoconic.plugin.editor.internal.tools;

import static org.geoconic.plugin.editor.internal.model.DocumentPainter.LARGE;
import static org.geoconic.plugin.editor.internal.model.DocumentPainter.SMALL;
import static org.geoconic.plugin.editor.internal.model.DocumentPainter.USUAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Rounding;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.Marker;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.plugin.editor.Aim;
import org.geoconic.plugin.editor.internal.model.Document;
import org.geoconic.plugin.editor.internal.model.DocumentPainter;
import org.geoconic.plugin.editor.internal.model.SolvedCurve;
import org.geoconic.plugin.scene.Sketch;
import org.geoconic.plugin.scheme.PointCounts;

/** Clicks add, insert and select control points, and points and shoulders can be dragged. */
public final class DrawTool<P> implements EditorTool<P> {
  public static final ToolKind KIND =
      new ToolKind("Draw", 'D', "Draw and shape curves", false, DrawTool::new);

  private static final String WEIGHTS = "weights";

  private final ToolContext<P> context;

  private DrawTool(ToolContext<P> context) {
    this.context = context;
  }

  /** Prefers a control point or a shoulder, then a curve, then the bare surface. */
  @Override
  public Optional<Place> pick(Aim aim) {
    var picker = new Picker<>(document().surface().canvas(), aim);
    return picker
        .nearestHandle(handles())
        .<Place>map(handle -> handle)
        .or(() -> picker.hit().map(hit -> onCurveOrSurface(picker, hit)));
  }

  @Override
  public Optional<Gesture> press(Aim aim) {
    return new Picker<>(document().surface().canvas(), aim)
        .nearestHandle(handles())
        .map(handle -> handle);
  }

  @Override
  public void delete(Optional<Aim> mouse) {
    mouse
        .flatMap(this::pick)
        .filter(ControlPoint.class::isInstance)
        .ifPresentOrElse(Target::secondaryClick, () -> context.commit(document().deletingPoint()));
  }

  @Override
  public Drawing paint(DocumentPainter<P> painter, Optional<Aim> mouse) {
    List<Marker> markers = new ArrayList<>(painter.controlPoints());
    for (Handle shoulder : shoulders()) {
      markers.add(painter.marker(shoulder.place(), Palette.curve(document().active()), SMALL));
    }
    mouse
        .flatMap(this::pick)
        .ifPresent(over -> markers.add(painter.marker(over.place(), Palette.HIGHLIGHT, over.size)));
    return painter.surface().plusStrokes(painter.curvesWithGuides()).plusMarkers(markers);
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

  private List<Handle> handles() {
    List<Handle> handles = new ArrayList<>();
    List<Sketch<P>> curves = document().curves();
    for (int curve = 0; curve < curves.size(); curve++) {
      List<P> points = curves.get(curve).points();
      for (int index = 0; index < points.size(); index++) {
        handles.add(new ControlPoint(points.get(index), curve, index));
      }
    }
    handles.addAll(shoulders());
    return handles;
  }

  private List<Handle> shoulders() {
    List<Handle> handles = new ArrayList<>();
    SolvedCurve<P> solved = solved(document().active()).orElse(null);
    Curve<P> curve = solved == null ? null : solved.drawn();
    for (int arc = 0; solved != null && curve != null && arc < solved.shoulders().size(); arc++) {
      handles.add(new Shoulder(solved.shoulders().get(arc), curve, arc));
    }
    return handles;
  }

  private Place onCurveOrSurface(Picker<P> picker, P hit) {
    List<OnCurve> curves = new ArrayList<>();
    for (int curve = 0; curve < document().curves().size(); curve++) {
      SolvedCurve<P> solved = solved(curve).orElse(null);
      Curve<P> drawn = solved == null ? null : solved.drawn();
      if (solved != null && drawn != null) {
        curves.add(new OnCurve(hit, curve, drawn, solved.line().get(0).points()));
      }
    }
    return picker
        .nearestLine(hit, curves, curve -> curve.line)
        .<Place>map(curve -> curve)
        .orElseGet(() -> new OnSurface(hit));
  }

  /** A target, with the size of the marker that shows the mouse is over it. */
  abstract class Place implements Target<P> {
    private final P place;
    private final double size;

    Place(P place, double size) {
      this.place = place;
      this.size = size;
    }

    @Override
    public P place() {
      return place;
    }
  }

  /** A target that is its own drag. Each move edits the document as it was at the press. */
  private abstract class Handle extends Place implements Gesture {
    final Document<P> start = document();

    Handle(P place) {
      super(place, LARGE);
    }

    abstract void moveTo(P point);

    @Override
    public boolean isHandle() {
      return true;
    }

    @Override
    public void drag(Aim aim) {
      start.surface().canvas().pick(aim.ray()).ifPresent(this::moveTo);
    }
  }

  private final class ControlPoint extends Handle {
    private final int curve;
    private final int index;

    ControlPoint(P place, int curve, int index) {
      super(place);
      this.curve = curve;
      this.index = index;
    }

    private boolean closes() {
      return index == 0 && curve == document().active() && document().canClose();
    }

    @Override
    public void click() {
      context.commit(
          closes()
              ? start.closing(true).selecting(curve, Document.NONE)
              : start.selecting(curve, index));
    }

    @Override
    public void secondaryClick() {
      context.commit(start.selecting(curve, index).deletingPoint());
    }

    @Override
    void moveTo(P point) {
      context.commitMove(start.selecting(curve, index).moving(index, point));
    }

    @Override
    public String hint() {
      return closes()
          ? "Click to close the loop, or drag to move the point."
          : "Drag to move the point. Right-click or press Delete to delete it.";
    }
  }

  /** The middle of a conic of the active curve. A mere click on it is a click on the curve. */
  private final class Shoulder extends Handle {
    private final Curve<P> curve;
    private final int arc;

    Shoulder(P place, Curve<P> curve, int arc) {
      super(place);
      this.curve = curve;
      this.arc = arc;
    }

    @Override
    public void click() {
      context.commit(start.inserting(curve.controlEdgeNear(place()) + 1, place()));
    }

    @Override
    void moveTo(P point) {
      context.compute("", () -> reweighted(point), context::commitMove);
    }

    private Document<P> reweighted(P point) {
      double[] weights = weights(start.sketch());
      // Three decimals are finer than the mouse, and keep the scene file readable.
      weights[arc] = Math.round(1000 * curve.weightForShoulder(arc, point)) / 1000.0;
      return start.restyling(style -> style.withParameter(WEIGHTS, weights));
    }

    @Override
    public String hint() {
      return "Weight %s. Drag toward the corner to sharpen the bend, or away to flatten it."
          .formatted(Rounding.text(weights(document().sketch())[arc], 4));
    }

    private double[] weights(Sketch<P> sketch) {
      CurveStyle style = sketch.style();
      return style.arguments().list(WEIGHTS, sketch.points().size(), style.isClosed());
    }
  }

  /** A place on a curve, as that curve is drawn. */
  private final class OnCurve extends Place {
    private final int curve;
    private final Curve<P> drawn;
    private final List<Vector3D> line;

    OnCurve(P place, int curve, Curve<P> drawn, List<Vector3D> line) {
      super(place, USUAL);
      this.curve = curve;
      this.drawn = drawn;
      this.line = line;
    }

    @Override
    public void click() {
      int index = drawn.controlEdgeNear(place()) + 1;
      context.commit(document().selecting(curve, Document.NONE).inserting(index, place()));
    }

    @Override
    public String hint() {
      return "Click to insert a point here.";
    }
  }

  private final class OnSurface extends Place {
    OnSurface(P place) {
      super(place, SMALL);
    }

    @Override
    public void click() {
      context.commit(document().appending(place()));
    }

    @Override
    public String hint() {
      return DrawTool.this.hint();
    }
  }
}
