package org.geoconic.plugin.editor.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.canvas.MeshCanvas;
import org.geoconic.plugin.curve.CurveStyle;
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
 */
public record Document<P>(
    WorkSurface<P> surface, Step<P> step, int active, int selected, CurveStyle nextStyle) {
  public static final int NONE = -1;

  private static final int SMALLEST_LOOP = 3;

  /** Starts with the last curve active. */
  static <P> Document<P> of(WorkSurface<P> surface, Step<P> step, CurveStyle nextStyle) {
    return new Document<>(surface, step, Math.max(0, step.curves().size() - 1), NONE, nextStyle);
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
    return new Document<>(surface, change.apply(step), active, selected, nextStyle);
  }

  /** Applies the step as replaying the scene would, which takes long on a large mesh. */
  public Document<MeshPoint> cut(Consumer<String> warnings) {
    MeshCanvas rest = Canvas.of(placed().trim(warnings));
    return of(surface.after(placed().saved(), rest), Step.empty(), reusable(sketch().style()));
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
    return new Document<>(surface, step, curve, point, nextStyle);
  }

  /** Makes the next click start a curve in the active one's style. */
  public Document<P> startingCurve() {
    return new Document<>(surface, step, curves().size(), NONE, reusable(sketch().style()));
  }

  /** Adds a point at the end of the active curve, or starts another if that one is a loop. */
  public Document<P> appending(P point) {
    Document<P> open = sketch().style().isClosed() ? startingCurve() : this;
    return open.inserting(open.sketch().points().size(), point);
  }

  public Document<P> inserting(int index, P point) {
    CurveStyle style = sketch().style().withPointInserted(index, sketch().points().size());
    return withSketch(changed(sketch().points(), list -> list.add(index, point)), style)
        .selecting(active, index);
  }

  public Document<P> moving(int index, P point) {
    return withSketch(changed(sketch().points(), list -> list.set(index, point)), sketch().style())
        .selecting(active, index);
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
            .startingCurve(reusable(sketch().style()));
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

  private Document<P> startingCurve(CurveStyle style) {
    return new Document<>(surface, step, curves().size(), NONE, style);
  }

  private Document<P> withSketch(List<P> points, CurveStyle style) {
    var sketch = new Sketch<>(points, style);
    List<Sketch<P>> curves = new ArrayList<>(curves());
    if (active < curves.size()) {
      curves.set(active, sketch);
    } else {
      curves.add(sketch);
    }
    return withStep(old -> old.withCurves(curves));
  }

  /** Drops what belongs to one curve's points: its closure, and lists with a value for each. */
  private static CurveStyle reusable(CurveStyle style) {
    Arguments arguments = style.arguments();
    for (Parameter parameter : arguments.parameters()) {
      if (isList(arguments, parameter)) {
        arguments = arguments.without(parameter.name());
      }
    }
    return style.withArguments(arguments).withClosed(false);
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
