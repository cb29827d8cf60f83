package org.geoconic.mesh.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import org.geoconic.mesh.io.internal.BlockStream;

/** Turns text, however it was saved, into bytes in which ASCII stands for itself. */
public final class Encodings {
  private Encodings() {}

  /** Drops a byte-order mark, and converts UTF-16 and UTF-32 to UTF-8. Other bytes pass through. */
  public static InputStream narrow(InputStream raw) throws IOException {
    var in = new PushbackInputStream(raw, 4);
    byte[] start = in.readNBytes(4);
    in.unread(start);
    Charset charset = charset(start);
    byte[] mark = "\uFEFF".getBytes(charset);
    if (start.length >= mark.length
        && ByteBuffer.wrap(start, 0, mark.length).equals(ByteBuffer.wrap(mark))) {
      in.skipNBytes(mark.length);
    }
    return charset.equals(UTF_8) ? in : new Utf8Stream(new InputStreamReader(in, charset));
  }

  /** Decodes UTF-8 or, where the bytes are not that, the Windows superset of Latin-1. */
  public static String decode(byte[] bytes, int from, int to) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, from, to - from)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, from, to - from, Charset.forName("windows-1252"));
    }
  }

  /** Without a mark, wide text gives itself away by the zero bytes of its first letters. */
  private static Charset charset(byte[] start) {
    if (start.length < 4) {
      return UTF_8;
    }
    int word = ByteBuffer.wrap(start).getInt();
    if (word == 0xFFFE0000 || (word != 0 && (word & 0x00FFFFFF) == 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (word == 0x0000FEFF || (word != 0 && (word & 0xFFFFFF00) == 0)) {
      return Charset.forName("UTF-32BE");
    }
    if (word >>> 16 == 0xFFFE || (start[0] != 0 && start[1] == 0)) {
      return UTF_16LE;
    }
    return word >>> 16 == 0xFEFF || (start[0] == 0 && start[1] != 0) ? UTF_16BE : UTF_8;
  }

  private static final class Utf8Stream extends BlockStream {
    private final Reader reader;
    private final char[] chars = new char[8192];
    private ByteBuffer pending = ByteBuffer.allocate(0);

    Utf8Stream(Reader reader) {
      this.reader = reader;
    }

    @Override
    public int read(byte[] bytes, int from, int length) throws IOException {
      if (!pending.hasRemaining() && length > 0) {
        int count = reader.read(chars, 0, chars.length - 1);
        if (count < 0) {
          return -1;
        }
        if (Character.isHighSurrogate(chars[count - 1])) {
          count += Math.max(0, reader.read(chars, count, 1));
        }
        pending = ByteBuffer.wrap(new String(chars, 0, count).getBytes(UTF_8));
      }
      int count = Math.min(length, pending.remaining());
      pending.get(bytes, from, count);
      return count;
    }
  }
}
