package org.geoconic.render.window.internal.gl;

import org.geoconic.render.window.internal.display.Viewport;

/**
 * Where in the window the camera's picture stands. It is centred and as high as the window, unless
 * a framed surface would then reach under the cards at the sides.
 *
 * @param centre the picture's middle, in points from the left
 * @param height the points that the field of view spans
 */
public record ViewArea(double centre, double height) {
  /** The width over the height that a surface is framed for. */
  public static final double ASPECT = 0.95;

  // What the cards and the status bar cover, in points.
  static final double LEFT = 312;
  static final double RIGHT = 240;
  static final double BOTTOM = 36;

  /** The width of a framed surface at most, over the picture's height. */
  private static final double FILLED = 0.8;

  private static final double LEAST_SHARE = 0.4;

  static ViewArea of(Viewport viewport) {
    double fitting = (viewport.width() - LEFT - RIGHT) / FILLED;
    double height = Math.min(viewport.height(), Math.max(LEAST_SHARE * viewport.height(), fitting));
    return new ViewArea(Math.max(viewport.width() / 2.0, LEFT + FILLED * height / 2), height);
  }
}
