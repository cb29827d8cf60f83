package org.geoconic.plugin.editor.internal.tools;

/** A target that takes only plain clicks. */
record Clickable<P>(P place, String hint, Runnable action) implements Target<P> {
  @Override
  public void click() {
    action.run();
  }
}
