package org.geoconic.render.window;

/** A card in the middle of the window that must be answered first. Esc closes it. */
interface Dialog {
  void layOut(Widgets widgets);

  default float width() {
    return 420;
  }

  /** Answers a key that no text field took. */
  default void press(Input.Key key) {}
}
