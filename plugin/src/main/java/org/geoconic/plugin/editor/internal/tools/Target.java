package org.geoconic.plugin.editor.internal.tools;

import java.util.List;
import org.geoconic.plugin.drawing.Marker;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.plugin.editor.internal.model.Document;
import org.geoconic.plugin.editor.internal.model.DocumentPainter;

/** What the mouse is over, and what each kind of click does to it. */
public interface Target<P> {
  /** Returns the place to mark. */
  P place();

  /** Says what a click or a drag would do. */
  String hint();

  void click();

  /** Takes the second click of a double click; the first was a {@link #click}. */
  default void doubleClick() {
    click();
  }

  /** Takes a click with Shift, which adds to what is there. */
  default void extendClick() {}

  /** Takes the second kind of click, which takes things away. */
  default void secondaryClick() {}

  /** Tells whether it can be dragged, so that the host can change its cursor. */
  default boolean isHandle() {
    return false;
  }

  /** Returns what shows that the mouse is over it. */
  default List<Marker> marks(DocumentPainter<P> painter) {
    double diameter = isHandle() ? DocumentPainter.LARGE : DocumentPainter.SMALL;
    return List.of(painter.marker(place(), Palette.HIGHLIGHT, diameter));
  }

  /** Returns the region to light up in the list, or {@link Document#NONE}. */
  default int region() {
    return Document.NONE;
  }
}
