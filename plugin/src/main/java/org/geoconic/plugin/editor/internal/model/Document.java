package org.geoconic.plugin.editor.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.geoconic.geodesic.Surface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.plugin.canvas.Holes;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.curve.EdgeKind;
import org.geoconic.plugin.scene.PlacedStep;
import org.geoconic.plugin.scene.Sketch;
import org.geoconic.plugin.scene.Step;
import org.geoconic.plugin.scheme.Arguments;
import org.geoconic.plugin.scheme.Parameter;

/**
 * One state to undo to. Every edit gives a new one.
 *
 * @param surface the surface, as the cuts so far have left it
 * @param step the curves and region choices on it
 * @param active the curve that commands apply to; one past the last before a new curve's first
 *     point
 * @param selected a point of the active curve, or {@link #NONE}
 * @param nextStyle the style that a new curve gets
 * @param isGiven whether the active curve was found or imported, so that the user did not choose
 *     its style
 */
public record Document<P>(
    WorkSurface<P> surface,
    Step<P> step,
    int active,
    int selected,
    CurveStyle nextStyle,
    boolean isGiven) {
  public static final int NONE = -1;

  private static final int SMALLEST_LOOP = 3;

  /** Starts with the last curve active. */
  static <P> Document<P> of(WorkSurface<P> surface, Step<P> step, CurveStyle nextStyle) {
    return new Document<>(
        surface, step, Math.max(0, step.curves().size() - 1), NONE, nextStyle, false);
  }

  /** Tells whether two documents would be saved alike. */
  public boolean hasContentOf(Document<?> other) {
    return surface.equals(other.surface) && step.equals(other.step);
  }

  public PlacedStep<P> placed() {
    return new PlacedStep<>(surface.canvas(), step);
  }

  public List<Sketch<P>> curves() {
    return step.curves();
  }

  /** Returns the active curve, which has no points if it is still to be started. */
  public Sketch<P> sketch() {
    return active < curves().size() ? curves().get(active) : new Sketch<>(List.of(), nextStyle);
  }

  public boolean canClose() {
    return !sketch().style().isClosed() && sketch().points().size() >= SMALLEST_LOOP;
  }

  public Document<P> withStep(UnaryOperator<Step<P>> change) {
    return new Document<>(surface, change.apply(step), active, selected, nextStyle, isGiven);
  }

  /** Applies the step as replaying the scene would, which takes long on a large mesh. */
  @SuppressWarnings("unchecked") // only a mesh is cut
  public Document<MeshPoint> cut(Consumer<String> warnings) {
    PlacedStep<MeshPoint> rest = Survivors.ofCut((PlacedStep<MeshPoint>) placed(), warnings);
    return of(surface.after(placed().saved(), rest), rest.step(), nextStyle)
        .startingCurve(styleToGoOn());
  }

  /** Moves the work to the surface with its holes treated so, which takes long if it fills them. */
  public Document<P> withHoles(Holes holes) {
    surface.requireMesh();
    if (holes == step.holes()) {
      return this;
    }
    WorkSurface<P> other = surface.withHoles(holes);
    Step<P> moved = placed().saved().map(point -> point.on(other.canvas())).withHoles(holes);
    return new Document<>(other, moved, active, selected, nextStyle, isGiven);
  }

  /** Tells whether the curves that are drawn have caught up with this document. */
  public boolean isDrawn() {
    return surface.hasDrawn(step);
  }

  /** Takes in the routes that a drag kept. The document must be {@linkplain #isDrawn drawn}. */
  public Document<P> withSolvedRoutes() {
    return withStep(
        old -> old.withCurves(surface.solved().stream().map(SolvedCurve::routed).toList()));
  }

  /** Adds finished curves. A single one becomes active; after several, a click starts another. */
  public Document<P> adding(List<Sketch<P>> more) {
    List<Sketch<P>> all = changed(curves(), list -> list.addAll(more));
    return new Document<>(
        surface,
        step.withCurves(all),
        more.size() == 1 ? curves().size() : all.size(),
        NONE,
        styleToGoOn(),
        true);
  }

  /** Tells whether the next point would join a curve that is there. */
  public boolean canGoOn() {
    return active < curves().size() && !startsAnother();
  }

  /** Tells whether the active curve is open and its last point is selected, as after adding it. */
  public boolean isBeingDrawn() {
    return canGoOn() && selected == sketch().points().size() - 1;
  }

  /**
   * Replaces all that is drawn by a host's work.
   *
   * @throws IllegalArgumentException if that is on another surface, or has a point that is on none
   */
  public Document<P> replacedBy(PlacedStep<?> work) {
    return of(surface, surface.own(work), nextStyle);
  }

  public Document<P> selecting(int curve, int point) {
    if (curve < 0 || curve > curves().size()) {
      throw new IllegalArgumentException("there is no curve " + curve);
    }
    return new Document<>(surface, step, curve, point, nextStyle, isGiven && curve == active);
  }

  /** Makes the next click start a curve in the active one's style. */
  public Document<P> startingCurve() {
    return startingCurve(styleToGoOn());
  }

  /** Adds a point at the end of the active curve, or starts another if that is closed or hidden. */
  public Document<P> appending(P point) {
    Document<P> open = startsAnother() ? startingCurve() : this;
    return open.inserting(open.sketch().points().size(), point);
  }

  public Document<P> inserting(int index, P point) {
    CurveStyle style = sketch().style().withPointInserted(index, sketch().points().size());
    return withSketch(changed(sketch().points(), list -> list.add(index, point)), style)
        .selecting(active, index);
  }

  /** Moves a point of the active curve, and each point of another curve that is at its place. */
  public Document<P> moving(int index, P point) {
    P old = sketch().points().get(index);
    List<Sketch<P>> moved = new ArrayList<>();
    for (Sketch<P> curve : curves()) {
      boolean own = moved.size() == active;
      int last = curve.points().size() - 1;
      List<P> points = new ArrayList<>(curve.points());
      for (int i = 0; i <= last; i++) {
        // A curve's own points part, unless they are its two ends.
        boolean tied =
            !own || (!curve.style().isClosed() && last > 1 && Math.abs(i - index) == last);
        if ((own && i == index) || (tied && isSamePlace(old, points.get(i)))) {
          points.set(i, point);
        }
      }
      moved.add(new Sketch<>(points, curve.style()));
    }
    return withStep(any -> step.withCurves(moved)).selecting(active, index);
  }

  public boolean isSamePlace(P one, P other) {
    Surface<P> on = surface.canvas().surface();
    return on.position(one).equals(on.position(other));
  }

  /** Makes the selected point sharp or smooth. */
  public Document<P> togglingCorner() {
    if (selected == NONE) {
      throw new IllegalStateException("select a point first");
    }
    return restyling(style -> style.withCorner(selected, !style.corners().contains(selected)));
  }

  /** Makes the edge from the selected point to the next straight, or as the others are. */
  public Document<P> togglingStraight() {
    CurveStyle style = sketch().style();
    if (selected == NONE || (!style.isClosed() && selected == sketch().points().size() - 1)) {
      throw new IllegalStateException("select the point where the edge begins first");
    }
    EdgeKind usual =
        style.usualEdgeKind() == EdgeKind.STRAIGHT ? EdgeKind.SMOOTH : style.usualEdgeKind();
    EdgeKind kind = style.edgeKind(selected) == EdgeKind.STRAIGHT ? usual : EdgeKind.STRAIGHT;
    return restyling(any -> style.withEdges(kind, selected));
  }

  /** Deletes the selected point, or else the active curve's last. */
  public Document<P> deletingPoint() {
    int count = sketch().points().size();
    if (count <= 1) {
      return deletingCurve();
    }
    int index = selected == NONE ? count - 1 : selected;
    CurveStyle style = sketch().style().withPointRemoved(index, count);
    return withSketch(
            changed(sketch().points(), list -> list.remove(index)),
            count > SMALLEST_LOOP ? style : style.withClosed(false, count - 1))
        .selecting(active, NONE);
  }

  public Document<P> deletingCurve() {
    return active == curves().size()
        ? this
        : withStep(old -> old.withCurves(changed(curves(), list -> list.remove(active))))
            .startingCurve(styleToGoOn());
  }

  public Document<P> closing(boolean closed) {
    return restyling(style -> style.withClosed(closed, sketch().points().size()));
  }

  /** Changes the active curve's style, unless its parameters would not fit the points. */
  public Document<P> restyling(UnaryOperator<CurveStyle> change) {
    CurveStyle style = change.apply(sketch().style());
    int count = sketch().points().size();
    if (style.isClosed() && !sketch().style().isClosed() && count < SMALLEST_LOOP) {
      throw new IllegalArgumentException("a loop needs at least 3 points, not " + count);
    }
    if (style.pointCounts().allows(count)) {
      style.arguments().check(count, style.isClosed());
    }
    for (Parameter parameter : style.arguments().parameters()) {
      if (isList(style.arguments(), parameter)) {
        style.arguments().list(parameter.name(), count, style.isClosed());
      }
    }
    return count == 0 ? startingCurve(style) : withSketch(sketch().points(), style);
  }

  /** Changes any curve's style, and leaves the selection as it is. */
  public Document<P> restyling(int curve, UnaryOperator<CurveStyle> change) {
    if (curve < 0 || curve >= curves().size()) {
      throw new IllegalArgumentException("there is no curve " + curve);
    }
    Step<P> restyled = selecting(curve, NONE).restyling(change).step();
    return withStep(any -> restyled);
  }

  private boolean startsAnother() {
    return sketch().style().isClosed() || (active < curves().size() && sketch().style().isHidden());
  }

  private Document<P> startingCurve(CurveStyle style) {
    return new Document<>(surface, step, curves().size(), NONE, style, false);
  }

  private CurveStyle styleToGoOn() {
    return isGiven ? nextStyle : reusable(sketch().style());
  }

  private Document<P> withSketch(List<P> points, CurveStyle style) {
    var sketch = new Sketch<>(points, style);
    List<Sketch<P>> curves = new ArrayList<>(curves());
    if (active < curves.size()) {
      curves.set(active, sketch);
    } else {
      curves.add(sketch);
    }
    boolean asGiven =
        isGiven && active < curves().size() && style.scheme().equals(sketch().style().scheme());
    return new Document<>(surface, step.withCurves(curves), active, selected, nextStyle, asGiven);
  }

  /** Drops what belongs to one curve: its name, closure, marks, routes, offsets and lists. */
  private static CurveStyle reusable(CurveStyle style) {
    Arguments arguments = style.arguments();
    for (Parameter parameter : arguments.parameters()) {
      if (isList(arguments, parameter)) {
        arguments = arguments.without(parameter.name());
      }
    }
    return style
        .withArguments(arguments)
        .withClosed(false)
        .withCorners()
        .withEveryEdge(style.usualEdgeKind())
        .withoutRoutes()
        .withOffsets(0)
        .withName("")
        .withHidden(false);
  }

  private static boolean isList(Arguments arguments, Parameter parameter) {
    return parameter.per().isPresent() && arguments.numbers(parameter.name()).length > 1;
  }

  private static <T> List<T> changed(List<T> list, Consumer<List<T>> change) {
    List<T> copy = new ArrayList<>(list);
    change.accept(copy);
    return copy;
  }
}
