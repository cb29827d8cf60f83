package org.geoconic.render.internal;

import static org.lwjgl.stb.STBImage.stbi_image_free;
import static org.lwjgl.stb.STBImage.stbi_info_from_memory;
import static org.lwjgl.stb.STBImage.stbi_load_from_memory;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import org.lwjgl.system.MemoryUtil;

/** The pixels of an image file, read by stb_image. */
public final class DecodedImage {
  private static final long MOST_PIXELS = 16384L * 16384;

  private final int width;
  private final int height;
  private final int[] pixels;

  private DecodedImage(int width, int height, int[] pixels) {
    this.width = width;
    this.height = height;
    this.pixels = pixels;
  }

  /** Makes an image that is one pixel high. */
  public static DecodedImage row(int[] colors) {
    return new DecodedImage(colors.length, 1, colors);
  }

  /** Decodes a file; one that is broken, too large or of an unknown kind gives nothing. */
  public static Optional<DecodedImage> of(byte[] bytes) {
    ByteBuffer file = MemoryUtil.memAlloc(bytes.length + 1).put(bytes).flip();
    try {
      int[] width = {0};
      int[] height = {0};
      int[] channels = {0};
      if (!stbi_info_from_memory(file, width, height, channels)
          || (long) width[0] * height[0] > MOST_PIXELS) {
        return Optional.empty();
      }
      ByteBuffer rgba = stbi_load_from_memory(file, width, height, channels, 4);
      if (rgba == null) {
        return Optional.empty();
      }
      try {
        int[] pixels = new int[width[0] * height[0]];
        rgba.order(ByteOrder.BIG_ENDIAN).asIntBuffer().get(pixels);
        Arrays.setAll(pixels, i -> (pixels[i] >>> 8) | 0xFF000000);
        return Optional.of(new DecodedImage(width[0], height[0], pixels));
      } finally {
        stbi_image_free(rgba);
      }
    } finally {
      MemoryUtil.memFree(file);
    }
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** Returns opaque {@code 0xAARRGGBB} from the top row down. The array is not copied. */
  public int[] pixels() {
    return pixels;
  }
}
