package org.geoconic.render.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/**
 * Encodes pixels as a PNG file. AWT can hang beside GLFW on macOS, and stb's files are 70% larger.
 */
public final class Png {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
  private static final byte BITS = 8;
  private static final byte TRUECOLOR = 2;
  private static final byte UP_FILTER = 2;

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
    file.writeBytes(SIGNATURE);
    var header = ByteBuffer.allocate(13).putInt(width).putInt(height).put(BITS).put(TRUECOLOR);
    chunk(file, "IHDR", header.array());
    chunk(file, "IDAT", compress(width, pixels));
    chunk(file, "IEND", new byte[0]);
    return file.toByteArray();
  }

  private static byte[] compress(int width, int[] pixels) {
    var compressed = new ByteArrayOutputStream();
    try (var out = new DeflaterOutputStream(compressed)) {
      var row = ByteBuffer.allocate(1 + 3 * width);
      for (int start = 0; start < pixels.length; start += width) {
        row.clear().put(UP_FILTER);
        for (int i = start; i < start + width; i++) {
          int above = start == 0 ? 0 : pixels[i - width];
          for (int shift = 16; shift >= 0; shift -= 8) {
            row.put((byte) ((pixels[i] >> shift) - (above >> shift)));
          }
        }
        out.write(row.array());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return compressed.toByteArray();
  }

  private static void chunk(ByteArrayOutputStream file, String type, byte[] data) {
    var chunk = ByteBuffer.allocate(12 + data.length);
    chunk.putInt(data.length).put(type.getBytes(US_ASCII)).put(data);
    var checksum = new CRC32();
    checksum.update(chunk.array(), 4, 4 + data.length);
    file.writeBytes(chunk.putInt((int) checksum.getValue()).array());
  }
}
