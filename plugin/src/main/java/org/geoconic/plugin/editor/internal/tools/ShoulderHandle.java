package org.geoconic.plugin.editor.internal.tools;

import org.geoconic.mesh.internal.Rounding;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.editor.Aim;
import org.geoconic.plugin.editor.internal.edit.Weights;
import org.geoconic.plugin.editor.internal.model.Document;

/** The middle of a conic of the active curve. A mere click on it is a click on the curve. */
record ShoulderHandle<P>(
    ToolContext<P> context, Document<P> start, P place, Curve<P> curve, int arc)
    implements Target<P>, Gesture {
  @Override
  public boolean isHandle() {
    return true;
  }

  @Override
  public void click() {
    context.commit(start.inserting(curve.controlEdgeNear(place) + 1, place));
  }

  @Override
  public void drag(Aim aim) {
    new Picker<>(context, aim)
        .hit()
        .ifPresent(point -> context.compute("", () -> reweighted(point), context::commitMove));
  }

  @Override
  public String hint() {
    return "Weight %s. Drag toward the corner to sharpen the bend, or away to flatten it."
        .formatted(Rounding.text(Weights.of(context.document().sketch())[arc], 4));
  }

  private Document<P> reweighted(P point) {
    double[] weights = Weights.of(start.sketch());
    // Three decimals are finer than the mouse, and keep the scene file readable.
    weights[arc] = Math.round(1000 * curve.weightForShoulder(arc, point)) / 1000.0;
    return start.restyling(style -> style.withParameter(Weights.NAME, weights));
  }
}
