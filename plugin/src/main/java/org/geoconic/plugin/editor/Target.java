package org.geoconic.plugin.editor;

import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.scene.Seed;
import org.geoconic.plugin.scene.Sketch;

/** What the mouse is over in a document, and what the mouse does to it. */
sealed interface Target<P> {
  /** Returns the place to mark. */
  P place();

  Document<P> clicked(Document<P> document);

  /** Says what a click or a drag would do. */
  String hint(Document<?> document);

  /** Returns the document after the second kind of click, which takes things away. */
  default Document<P> removed(Document<P> document) {
    return document;
  }

  /** A target that can be dragged over the surface. */
  sealed interface Handle<P> extends Target<P> {
    /** Edits the document as it was when the handle was grabbed. */
    Document<P> draggedTo(P point, Document<P> document);
  }

  /** A control point. */
  record Point<P>(P place, int curve, int index) implements Handle<P> {
    boolean closes(Document<?> document) {
      return index == 0 && curve == document.active() && document.canClose();
    }

    @Override
    public Document<P> clicked(Document<P> document) {
      return closes(document)
          ? document.closing(true).selecting(curve, Document.NONE)
          : document.selecting(curve, index);
    }

    @Override
    public Document<P> removed(Document<P> document) {
      return document.selecting(curve, index).deletingPoint();
    }

    @Override
    public Document<P> draggedTo(P point, Document<P> document) {
      return document.selecting(curve, index).moving(index, point);
    }

    @Override
    public String hint(Document<?> document) {
      return closes(document)
          ? "Click to close the loop, or drag to move the point."
          : "Drag to move the point. Right-click or press Delete to delete it.";
    }
  }

  /** The middle of a conic of the active curve. A mere click on it is a click on the curve. */
  record Shoulder<P>(P place, Curve<P> curve, int arc) implements Handle<P> {
    private static final String WEIGHTS = "weights";

    @Override
    public Document<P> clicked(Document<P> document) {
      return document.inserting(curve.controlEdgeNear(place) + 1, place);
    }

    @Override
    public Document<P> draggedTo(P point, Document<P> document) {
      double[] weights = weights(document);
      // Three decimals are finer than the mouse, and keep the scene file readable.
      weights[arc] = Math.round(1000 * curve.weightForShoulder(arc, point)) / 1000.0;
      return document.restyling(style -> style.withParameter(WEIGHTS, weights));
    }

    @Override
    public String hint(Document<?> document) {
      return "Weight %s. Drag toward the corner to sharpen the bend, or away to flatten it."
          .formatted(Hints.number(weights(document)[arc]));
    }

    private static double[] weights(Document<?> document) {
      Sketch<?> sketch = document.sketch();
      CurveStyle style = sketch.style();
      return style.arguments().list(WEIGHTS, sketch.points().size(), style.isClosed());
    }
  }

  /** A place on a curve, as that curve is drawn. */
  record OnCurve<P>(P place, int curve, Curve<P> drawn) implements Target<P> {
    @Override
    public Document<P> clicked(Document<P> document) {
      return document
          .selecting(curve, Document.NONE)
          .inserting(drawn.controlEdgeNear(place) + 1, place);
    }

    @Override
    public String hint(Document<?> document) {
      return "Click to insert a point here.";
    }
  }

  /** The bare surface. */
  record OnSurface<P>(P place) implements Target<P> {
    @Override
    public Document<P> clicked(Document<P> document) {
      return document.appending(place);
    }

    @Override
    public String hint(Document<?> document) {
      return Hints.drawing(document);
    }
  }

  /** A place in a region. */
  record InRegion<P>(P place, Regions<P> regions, int region, Seed.Choice choice)
      implements Target<P> {
    @Override
    public Document<P> clicked(Document<P> document) {
      return regions.toggling(document, place, Seed.Choice.KEEP);
    }

    @Override
    public Document<P> removed(Document<P> document) {
      return regions.toggling(document, place, Seed.Choice.REMOVE);
    }

    @Override
    public String hint(Document<?> document) {
      return switch (choice) {
        case KEEP -> "Click to take back keeping this region. Right-click to remove it.";
        case REMOVE -> "Click to keep this region. Right-click to take back removing it.";
        case NONE -> "Click to keep this region. Right-click to remove it.";
      };
    }
  }
}
