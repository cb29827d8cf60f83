package org.geoconic.mesh.io.internal.xml;

/** Keeps a user's text from being read as markup. */
public final class XmlText {
  private XmlText() {}

  /**
   * Escapes text for an element or a quoted attribute. What XML cannot hold at all, such as a
   * control character, becomes the replacement character.
   */
  public static String escape(String text) {
    var escaped = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      switch (c) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        case '\t', '\n', '\r' -> escaped.append("&#").append(c).append(';');
        default -> escaped.appendCodePoint(isAllowed(c) ? c : 0xFFFD);
      }
    }
    return escaped.toString();
  }

  private static boolean isAllowed(int c) {
    return c >= ' ' && (c < 0xD800 || (c >= 0xE000 && c <= 0xFFFD) || c > 0xFFFF);
  }
}
