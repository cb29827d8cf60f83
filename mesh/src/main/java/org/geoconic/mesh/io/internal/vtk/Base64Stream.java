package org.geoconic.mesh.io.internal.vtk;

import java.io.IOException;
import java.util.Arrays;
import org.geoconic.mesh.io.internal.BlockStream;

/**
 * Decodes base64 as far as it is asked to. Unlike the JDK's decoders it reads on past padding,
 * which VTK puts between an array's header and its data.
 */
final class Base64Stream extends BlockStream {
  private static final String ALPHABET =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  private static final int[] DIGITS = new int[256];

  static {
    Arrays.setAll(DIGITS, ALPHABET::indexOf);
  }

  private final byte[] text;
  private int at;
  private int bits;
  private int bitCount;

  Base64Stream(byte[] text, int from) {
    this.text = text;
    this.at = from;
  }

  int position() {
    return at;
  }

  @Override
  public int read(byte[] bytes, int from, int length) throws IOException {
    int count = 0;
    while (count < length && at < text.length && text[at] != '<') {
      int c = text[at++] & 0xFF;
      if (DIGITS[c] >= 0) {
        bits = bits << 6 | DIGITS[c];
        bitCount += 6;
      } else if (c == '=') {
        bitCount = 0;
      } else if (c > ' ') {
        throw new IOException("the base64 text is damaged");
      }
      if (bitCount >= 8) {
        bitCount -= 8;
        bytes[from + count++] = (byte) (bits >> bitCount);
      }
    }
    return count == 0 && length > 0 ? -1 : count;
  }
}
