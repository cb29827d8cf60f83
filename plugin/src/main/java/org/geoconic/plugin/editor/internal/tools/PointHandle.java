package org.geoconic.plugin.editor.internal.tools;

import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.editor.Aim;
import org.geoconic.plugin.editor.Snap;
import org.geoconic.plugin.editor.internal.model.Document;
import org.geoconic.plugin.scene.Sketch;

/**
 * A control point as a target and its own drag. Each move edits the document as it was at the
 * press.
 */
record PointHandle<P>(ToolContext<P> context, Document<P> start, int curve, int index)
    implements Target<P>, Gesture {
  @Override
  public P place() {
    return sketch().points().get(index);
  }

  @Override
  public boolean isHandle() {
    return true;
  }

  @Override
  public boolean keepsRoutes() {
    return true;
  }

  @Override
  public void click() {
    if (closes()) {
      context.commit(start.closing(true).selecting(curve, Document.NONE));
    } else {
      context.commit(joins() ? start.appending(place()) : selected());
    }
  }

  @Override
  public void doubleClick() {
    context.commit(selected().togglingCorner());
  }

  @Override
  public void secondaryClick() {
    context.commit(selected().deletingPoint());
  }

  @Override
  public void drag(Aim aim) {
    boolean isEnd =
        !sketch().style().isClosed() && (index == 0 || index == sketch().points().size() - 1);
    new PointSnapper<>(context, start, aim)
        .onCurves(other -> !holdsPlace(start.curves().get(other)), isEnd)
        .ifPresent(to -> context.commitMove(selected().moving(index, to.point())));
  }

  @Override
  public String hint() {
    if (closes()) {
      return "Click to close the loop, or drag to move the point.";
    }
    if (joins()) {
      return "Click to share this point with the curve that you are drawing, or drag to move it.";
    }
    return "Drag to move the point. Double-click to make it %s. Right-click or press Delete to delete it."
        .formatted(sketch().style().corners().contains(index) ? "smooth" : "sharp");
  }

  private Sketch<P> sketch() {
    return start.curves().get(curve);
  }

  private Document<P> selected() {
    return start.selecting(curve, index);
  }

  private boolean holdsPlace(Sketch<P> other) {
    return other.points().stream().anyMatch(point -> start.isSamePlace(point, place()));
  }

  boolean closes() {
    return index == 0 && curve == start.active() && start.canClose();
  }

  private boolean joins() {
    return context.snaps().contains(Snap.POINTS)
        && curve != start.active()
        && (start.isBeingDrawn() || (start.sketch().points().isEmpty() && isOnCurve()));
  }

  /** A new curve starts only where another passes, so that a click elsewhere still selects. */
  private boolean isOnCurve() {
    CurveStyle style = sketch().style();
    return style.corners().contains(index)
        || (!style.isClosed() && (index == 0 || index == sketch().points().size() - 1));
  }
}
