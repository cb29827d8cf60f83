package org.geoconic.render.window.internal.display;

/**
 * The size of the window's content.
 *
 * @param pixelWidth the framebuffer's width
 * @param pixelHeight the framebuffer's height
 * @param density pixels for each point
 * @param pointsPerScreenUnit converts the mouse's position to points
 */
public record Viewport(int pixelWidth, int pixelHeight, float density, double pointsPerScreenUnit) {
  /**
   * Combines GLFW's measures. On a dense monitor macOS and Wayland keep screen coordinates and give
   * more pixels, while Windows and X11 enlarge both.
   */
  public static Viewport of(int screenWidth, int pixelWidth, int pixelHeight, float contentScale) {
    int width = Math.max(1, pixelWidth);
    double pixelsPerScreenUnit = (double) width / Math.max(1, screenWidth);
    float density = contentScale > 0 ? contentScale : 1;
    return new Viewport(width, Math.max(1, pixelHeight), density, pixelsPerScreenUnit / density);
  }

  public float width() {
    return pixelWidth / density;
  }

  public float height() {
    return pixelHeight / density;
  }
}
