package org.geoconic.render.picture.internal.raster;

import java.util.Optional;
import org.geoconic.mesh.Texture;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.render.internal.DecodedImage;
import org.jspecify.annotations.Nullable;

/** A decoded texture that repeats in both directions, with ever smaller copies for far views. */
final class TextureImage {

  private final int width;
  private final int height;
  private final int[] texels;
  private @Nullable TextureImage half;

  private TextureImage(int width, int height, int[] texels) {
    this.width = width;
    this.height = height;
    this.texels = texels;
  }

  /** Decodes an image; one that is broken, too large or of an unknown kind gives nothing. */
  static Optional<TextureImage> decode(Texture texture) {
    return DecodedImage.of(texture.encoded())
        .map(image -> new TextureImage(image.width(), image.height(), image.pixels()));
  }

  /** Returns the colour over a pixel that spans du and dv round (u, v). */
  int sample(double u, double v, double du, double dv) {
    if (Math.max(du * width, dv * height) > 2 && width * height > 1) {
      return half().sample(u, v, du, dv);
    }
    double x = (u - Math.floor(u)) * width + 0.5;
    double y = (Math.ceil(v) - v) * height + 0.5;
    return between((int) x, (int) y, x - (int) x, y - (int) y);
  }

  private TextureImage half() {
    if (half == null) {
      int columns = (width + 1) / 2;
      int rows = (height + 1) / 2;
      int[] averages = new int[columns * rows];
      for (int i = 0; i < averages.length; i++) {
        averages[i] = between(2 * (i % columns) + 1, 2 * (i / columns) + 1, 0.5, 0.5);
      }
      half = new TextureImage(columns, rows, averages);
    }
    return half;
  }

  /** Blends a texel with those to its left and above it. */
  private int between(int x, int y, double across, double down) {
    return Palette.mix(
        Palette.mix(texel(x - 1, y - 1), texel(x, y - 1), across),
        Palette.mix(texel(x - 1, y), texel(x, y), across),
        down);
  }

  private int texel(int x, int y) {
    return texels[Math.floorMod(y, height) * width + Math.floorMod(x, width)];
  }
}
