package org.geoconic.mesh.io.internal.vtk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import org.geoconic.mesh.io.internal.text.Encodings;

/** Makes one word of any name or string in a legacy file. */
public final class PercentEncoding {
  private PercentEncoding() {}

  public static String encode(String text) {
    var word = new StringBuilder();
    for (byte b : text.getBytes(UTF_8)) {
      if (b > ' ' && b < 127 && b != '%' && b != '"' && b != '#') {
        word.append((char) b);
      } else {
        word.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
      }
    }
    return word.toString();
  }

  /** A percent sign that no two hexadecimal digits follow stands for itself. */
  static String decode(String word) {
    byte[] bytes = word.getBytes(UTF_8);
    var text = new ByteArrayOutputStream();
    int at = 0;
    while (at < bytes.length) {
      boolean escape =
          bytes[at] == '%'
              && at + 2 < bytes.length
              && HexFormat.isHexDigit(bytes[at + 1])
              && HexFormat.isHexDigit(bytes[at + 2]);
      text.write(
          escape
              ? 16 * HexFormat.fromHexDigit(bytes[at + 1]) + HexFormat.fromHexDigit(bytes[at + 2])
              : bytes[at]);
      at += escape ? 3 : 1;
    }
    return Encodings.decode(text.toByteArray(), 0, text.size());
  }
}
