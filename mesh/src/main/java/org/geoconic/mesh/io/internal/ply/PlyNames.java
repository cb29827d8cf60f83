package org.geoconic.mesh.io.internal.ply;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geoconic.mesh.io.internal.text.Encodings;

/** Makes of any name one ASCII word for a header, with {@code %20} for a space as in a URL. */
final class PlyNames {
  /** Other programs read a header's line into a buffer of a few thousand bytes. */
  static final int LONGEST = 1000;

  private static final Pattern UNSAFE = Pattern.compile("[^!-~]|[#=\\\\]|%(?=\\p{XDigit}{2})");
  private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");
  private static final HexFormat HEX = HexFormat.of().withPrefix("%").withUpperCase();

  private PlyNames() {}

  static String escape(String name) {
    return UNSAFE.matcher(name).replaceAll(unsafe -> HEX.formatHex(unsafe.group().getBytes(UTF_8)));
  }

  /** Returns another spelling of a word that ends in a letter or a digit. */
  static String disguise(String word) {
    int last = word.length() - 1;
    return word.substring(0, last) + HEX.formatHex(word.substring(last).getBytes(UTF_8));
  }

  static String unescape(String word) {
    return ESCAPES
        .matcher(word)
        .replaceAll(
            escapes -> {
              byte[] bytes = HEX.parseHex(escapes.group());
              return Matcher.quoteReplacement(Encodings.decode(bytes, 0, bytes.length));
            });
  }
}
