package org.geoconic.plugin.editor.internal.tools;

import java.util.List;
import java.util.Optional;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.Marker;
import org.geoconic.plugin.editor.Aim;
import org.geoconic.plugin.editor.internal.model.DocumentPainter;

/**
 * One way to use the mouse. An instance lives from when its tool is chosen until the user cancels
 * or the tool or the surface changes, so its fields may hold points and other state of its own.
 *
 * <p>Every method runs under the editor's lock and must be quick: slow work goes to the {@link
 * ToolContext}. The mouse is absent while it is outside the view, in a gesture, or waiting for a
 * task.
 *
 * @param <P> a point on the surface
 */
public interface EditorTool<P> {
  /** Returns what the mouse is over, which takes the clicks. It must change nothing. */
  Optional<? extends Target<P>> pick(Aim aim);

  /**
   * Returns the drag that begins where the button went down; with none, the host orbits. It must
   * change nothing, as it is also called just to ask.
   */
  default Optional<Gesture> press(Aim aim) {
    return Optional.empty();
  }

  /** Answers the Delete key. */
  default void delete(Optional<Aim> mouse) {}

  /** Is called after every change and move of the mouse, to ask for {@link ToolContext#preview}. */
  default void refresh(Optional<Aim> mouse) {}

  /** Returns the whole drawing. */
  Drawing paint(DocumentPainter<P> painter, Optional<Aim> mouse);

  /** Returns the marks of the target under the mouse, for {@link #paint}. */
  default List<Marker> hoverMarks(DocumentPainter<P> painter, Optional<Aim> mouse) {
    return mouse.flatMap(this::pick).map(target -> target.marks(painter)).orElse(List.of());
  }

  /** Says what to do next, while the mouse is over no target. */
  String hint();

  /** Tells whether the regions are kept up to date and listed. Edits then wait for them. */
  default boolean showsRegions() {
    return false;
  }
}
