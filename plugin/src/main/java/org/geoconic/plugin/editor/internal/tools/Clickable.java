package org.geoconic.plugin.editor.internal.tools;

import java.util.List;
import java.util.Optional;
import org.geoconic.plugin.drawing.Marker;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.plugin.editor.Notice;
import org.geoconic.plugin.editor.Notice.Severity;
import org.geoconic.plugin.editor.internal.model.DocumentPainter;

/** A target that takes only plain clicks. */
record Clickable<P>(P place, String hint, Runnable action) implements Target<P> {
  private static final String HOLE =
      "This is a hole: the surface behind it is the inside of the far wall. Set the holes to Cross to draw over it.";

  /** Returns the target that refuses a click through a hole, if the mouse is over one. */
  static <P> Optional<Target<P>> hole(ToolContext<P> context, Picker<P> picker) {
    return picker
        .throughHole()
        .map(
            wall ->
                new Clickable<>(wall, HOLE, () -> context.tell(new Notice(Severity.ERROR, HOLE))));
  }

  /** Marks a target, unless it is one that a click does not reach. */
  static <P> List<Marker> marking(
      Optional<? extends Target<P>> target, DocumentPainter<P> painter) {
    return target.stream()
        .filter(over -> !over.hint().equals(HOLE))
        .map(
            over ->
                painter.marker(
                    over.place(),
                    Palette.HIGHLIGHT,
                    over.isHandle() ? DocumentPainter.LARGE : DocumentPainter.SMALL))
        .toList();
  }

  @Override
  public void click() {
    action.run();
  }
}
