package org.geoconic.plugin.editor.internal.tools;

import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.editor.Aim;

/**
 * What the mouse does between a press and its release: drag a handle, or draw a stroke. Any other
 * command, such as the click of a mouse that never moved, abandons it with no {@link #release}.
 */
public interface Gesture {
  void drag(Aim aim);

  default void release() {}

  /** Tells whether moves that queued up all count, as in a stroke, or only the last of them. */
  default boolean takesEveryMove() {
    return false;
  }

  /**
   * Tells whether the curves that it changes keep to their routes, as they do when a point moves.
   */
  default boolean keepsRoutes() {
    return false;
  }

  /** Adds to the tool's drawing. */
  default Drawing paint(Drawing drawing) {
    return drawing;
  }

  String hint();
}
