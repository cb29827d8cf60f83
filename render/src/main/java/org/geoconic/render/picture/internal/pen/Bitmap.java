package org.geoconic.render.picture.internal.pen;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.mesh.internal.Segments;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.render.internal.Png;

/** Pixels, and a pen that marks them with smooth edges. */
public final class Bitmap implements Pen {
  /** Longer segments are drawn in pieces, so that a slanting one does not scan a large box. */
  private static final double LONGEST_PIECE = 24;

  private final int width;
  private final int height;
  private final int[] pixels;

  public Bitmap(int width, int height) {
    this.width = width;
    this.height = height;
    this.pixels = new int[width * height];
    Arrays.fill(pixels, Palette.BACKGROUND);
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public void set(int x, int y, int color) {
    pixels[y * width + x] = color;
  }

  /** Returns the pixels themselves, row by row from the top. */
  public int[] pixels() {
    return pixels;
  }

  public byte[] png() {
    return Png.encode(width, height, pixels);
  }

  /** Lays a colour over another by its alpha and by the fraction of the pixel that it covers. */
  public static int over(int below, int color, double coverage) {
    return Palette.mix(below, color | 0xFF000000, coverage * (color >>> 24) / 255);
  }

  @Override
  public void image(Bitmap image) {
    for (int y = 0; y < image.height; y++) {
      System.arraycopy(image.pixels, y * image.width, pixels, y * width, image.width);
    }
  }

  @Override
  public void line(List<Vector2D> points, int color, double width) {
    // Each pixel is blended once, or the joints of a line would be darker than the rest.
    Map<Integer, Double> coverage = new HashMap<>();
    for (int i = 1; i < points.size(); i++) {
      Vector2D from = points.get(i - 1);
      Vector2D to = points.get(i);
      double pieces = Math.floor(from.distance(to) / LONGEST_PIECE) + 1;
      for (int k = 0; k < pieces; k++) {
        cover(from.lerp(to, k / pieces), from.lerp(to, (k + 1) / pieces), width / 2, coverage);
      }
    }
    coverage.forEach((pixel, covered) -> pixels[pixel] = over(pixels[pixel], color, covered));
  }

  @Override
  public void disc(Vector2D centre, int color, double diameter) {
    line(List.of(centre, centre), color, diameter);
  }

  @Override
  public void box(int left, int top, int columns, int rows, int color) {
    for (int y = Math.max(0, top); y < Math.min(height, top + rows); y++) {
      for (int x = Math.max(0, left); x < Math.min(width, left + columns); x++) {
        set(x, y, color);
      }
    }
  }

  @Override
  public void gradient(Vector2D topLeft, Vector2D bottomRight, List<Integer> colors) {
    int top = (int) topLeft.getY();
    int bottom = (int) bottomRight.getY();
    for (int y = top; y < bottom; y++) {
      double place = (y + 0.5 - top) / (bottom - top) * (colors.size() - 1);
      int color = Palette.mix(colors.get((int) place), colors.get((int) place + 1), place % 1);
      for (int x = (int) topLeft.getX(); x < bottomRight.getX(); x++) {
        blend(x, y, color, 1);
      }
    }
  }

  @Override
  public void text(String text, Vector2D place, Anchor anchor, double size) {
    Lettering.INTER.write(text, place, anchor, size, (x, y, ink) -> blend(x, y, Palette.INK, ink));
  }

  private void blend(int x, int y, int color, double coverage) {
    if (x >= 0 && x < width && y >= 0 && y < height) {
      set(x, y, over(pixels[y * width + x], color, coverage));
    }
  }

  private void cover(Vector2D from, Vector2D to, double radius, Map<Integer, Double> coverage) {
    double reach = radius + 0.5;
    int left = (int) Math.max(0, Math.min(from.getX(), to.getX()) - reach);
    int right = (int) Math.min(width - 1, Math.max(from.getX(), to.getX()) + reach);
    int top = (int) Math.max(0, Math.min(from.getY(), to.getY()) - reach);
    int bottom = (int) Math.min(height - 1, Math.max(from.getY(), to.getY()) + reach);
    for (int y = top; y <= bottom; y++) {
      for (int x = left; x <= right; x++) {
        double distance = Segments.distance(Vector2D.of(x + 0.5, y + 0.5), from, to);
        double covered = Math.min(Math.min(1, 2 * radius), reach - distance);
        if (covered > 0) {
          coverage.merge(y * width + x, covered, Math::max);
        }
      }
    }
  }
}
