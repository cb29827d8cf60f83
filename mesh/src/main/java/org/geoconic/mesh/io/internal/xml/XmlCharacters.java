package org.geoconic.mesh.io.internal.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.io.internal.text.Encodings;

/**
 * Decodes a document for the parser, and keeps from it what it handles badly: it prints its own
 * complaints about wrong bytes and broken DTDs, and holds a tag of any length in memory.
 */
final class XmlCharacters extends Reader {
  private static final int HEAD = 1 << 16;
  private static final int LONGEST_TOKEN = 1 << 23;

  /** A name alone, as MeshLab writes it, defines nothing. */
  private static final Pattern BARE_DOCTYPE = Pattern.compile("<!DOCTYPE\\s++[\\w:.-]++\\s*+>");

  private final Reader decoded;
  private int tokenLength;

  private XmlCharacters(Reader decoded) {
    this.decoded = decoded;
  }

  static XmlCharacters of(InputStream raw) throws IOException {
    InputStream in = Encodings.narrow(raw);
    byte[] head = in.readNBytes(HEAD);
    String text = new String(head, ISO_8859_1);
    checkProlog(text);
    int blanks = text.length() - text.stripLeading().length();
    // The parser takes nothing before a declaration, not even an empty line.
    int start = text.startsWith("<?xml", blanks) ? blanks : 0;
    var all =
        new SequenceInputStream(new ByteArrayInputStream(head, start, head.length - start), in);
    return new XmlCharacters(new InputStreamReader(all, charset(head)));
  }

  /** Says that the parser has handed on all that it has read. */
  void startToken() {
    tokenLength = 0;
  }

  @Override
  public int read(char[] chars, int from, int length) throws IOException {
    Cancellation.check();
    int count = decoded.read(chars, from, length);
    tokenLength += count;
    if (tokenLength > LONGEST_TOKEN) {
      throw new IOException(
          "a tag or comment is longer than the limit of " + LONGEST_TOKEN + " characters");
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    decoded.close();
  }

  /** Passes over all that comes before the root element, which must begin within the head. */
  private static void checkProlog(String head) throws IOException {
    Matcher bareDoctype = BARE_DOCTYPE.matcher(head);
    int at = head.indexOf('<');
    while (at >= 0 && at + "<!DOCTYPE".length() <= HEAD) {
      String closer = head.startsWith("<!--", at) ? "-->" : head.startsWith("<?", at) ? "?>" : ">";
      if (closer.equals(">") && !bareDoctype.region(at, head.length()).lookingAt()) {
        if (head.startsWith("<!", at)) {
          long line = head.substring(0, at + 1).lines().count();
          throw new IOException("line " + line + ": XML with a DTD is not read");
        }
        return;
      }
      int end = head.indexOf(closer, at + (closer.equals("-->") ? "<!--".length() : 2));
      at = end < 0 ? -1 : head.indexOf('<', end);
    }
    throw new IOException("line 1: no XML element begins in the first " + HEAD + " bytes");
  }

  /** The bytes decide, since an editor that saves in another encoding leaves the declaration. */
  private static Charset charset(byte[] head) {
    boolean utf8 =
        !UTF_8
            .newDecoder()
            .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), false)
            .isError();
    return utf8 ? UTF_8 : Charset.forName("windows-1252");
  }
}
