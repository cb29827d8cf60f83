package org.geoconic.render.window.internal.dialogs;

import org.geoconic.render.window.internal.display.Input;
import org.geoconic.render.window.internal.gui.Widgets;

/** A card in the middle of the window that must be answered first. Esc closes it. */
public interface Dialog {
  void layOut(Widgets widgets);

  default float width() {
    return 420;
  }

  /** Answers a key that no text field took. */
  default void press(Input.Key key) {}
}
