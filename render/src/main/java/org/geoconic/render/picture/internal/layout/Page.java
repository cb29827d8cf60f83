package org.geoconic.render.picture.internal.layout;

/** A picture's size in pixels. The origin is at the top left, and y runs down. */
public record Page(int width, int height) {
  private static final double ORDINARY_SIDE = 800;

  /** Returns how many of this page's pixels stand for one of an ordinary screen. */
  double scale() {
    return Math.max(1, Math.min(width, height) / ORDINARY_SIDE);
  }
}
