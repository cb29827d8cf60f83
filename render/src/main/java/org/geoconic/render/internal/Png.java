package org.geoconic.render.internal;

import static org.lwjgl.stb.STBImageWrite.stbi_write_png_to_func;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import org.lwjgl.stb.STBIWriteCallback;
import org.lwjgl.system.MemoryUtil;

/** Encodes pixels as a PNG file with stb, since AWT can hang beside GLFW on macOS. */
public final class Png {
  private static final int CHANNELS = 3;

  private Png() {}

  /**
   * Returns the bytes of an opaque PNG file.
   *
   * @param pixels {@code 0xAARRGGBB} row by row from the top; alpha is ignored
   * @throws IllegalArgumentException if there are no pixels, or not width times height of them
   */
  public static byte[] encode(int width, int height, int[] pixels) {
    if (width < 1 || height < 1 || pixels.length != (long) width * height) {
      throw new IllegalArgumentException(
          "%s pixels do not make an image of %sx%s".formatted(pixels.length, width, height));
    }
    var file = new ByteArrayOutputStream();
    ByteBuffer rgb = MemoryUtil.memAlloc(CHANNELS * pixels.length);
    try (var sink =
        STBIWriteCallback.create((context, data, size) -> file.writeBytes(copy(data, size)))) {
      for (int pixel : pixels) {
        rgb.put((byte) (pixel >> 16)).put((byte) (pixel >> 8)).put((byte) pixel);
      }
      if (!stbi_write_png_to_func(sink, 0, width, height, CHANNELS, rgb.flip(), 0)) {
        throw new OutOfMemoryError("no room to encode an image of %sx%s".formatted(width, height));
      }
    } finally {
      MemoryUtil.memFree(rgb);
    }
    return file.toByteArray();
  }

  private static byte[] copy(long address, int size) {
    byte[] bytes = new byte[size];
    MemoryUtil.memByteBuffer(address, size).get(bytes);
    return bytes;
  }
}
