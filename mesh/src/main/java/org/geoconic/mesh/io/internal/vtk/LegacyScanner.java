package org.geoconic.mesh.io.internal.vtk;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.geoconic.mesh.io.internal.BinaryScanner;
import org.geoconic.mesh.io.internal.text.Encodings;
import org.geoconic.mesh.io.internal.text.TextScanner;

/** The body of a legacy file: lines of words, each followed by values in text or in binary. */
sealed interface LegacyScanner {
  /** Takes the next word of this line, or returns "" if there is none. */
  String wordOnLine() throws IOException;

  /** Skips the rest of this line, and tells whether another follows. */
  boolean nextLine() throws IOException;

  /** Takes the next word, on any line, if it is this one, which is given in lower case. */
  boolean accept(String keyword) throws IOException;

  /** Takes values until there are enough or the file ends. */
  void fill(VtkValues values) throws IOException;

  IOException error(String problem);

  /** Takes the next word on any line, or returns "" at the end of the file. */
  default String word() throws IOException {
    String word = wordOnLine();
    while (word.isEmpty() && nextLine()) {
      word = wordOnLine();
    }
    return word;
  }

  /** A file that says {@code ASCII}. It has no comments, so a name can begin with their sign. */
  final class InText implements LegacyScanner {
    private final TextScanner text;
    private boolean tookSign;

    InText(TextScanner text) {
      this.text = text;
    }

    @Override
    public String wordOnLine() throws IOException {
      if (!atSign()) {
        return text.word();
      }
      tookSign = false;
      long after = text.offset();
      return text.hasWord() && text.offset() == after ? "#" + text.word() : "#";
    }

    @Override
    public boolean nextLine() throws IOException {
      return text.nextLine();
    }

    @Override
    public boolean accept(String keyword) throws IOException {
      boolean more = true;
      while (more && !atSign() && !text.hasWord()) {
        more = text.nextLine();
      }
      return !tookSign && text.accept(keyword);
    }

    @Override
    public void fill(VtkValues values) throws IOException {
      boolean strings = values.type() == VtkType.STRING;
      while (!values.isFull() && (strings ? text.nextLine() : text.seekWord())) {
        if (strings) {
          values.add(PercentEncoding.decode(text.rest()));
        } else {
          values.addText(text);
        }
      }
    }

    @Override
    public IOException error(String problem) {
      return text.error(problem);
    }

    private boolean atSign() throws IOException {
      tookSign = tookSign || (!text.hasWord() && text.acceptByte('#'));
      return tookSign;
    }
  }

  /** A file that says {@code BINARY}, whose numbers are always big-endian. */
  final class InBinary implements LegacyScanner {
    private static final int LONGEST_WORD = 4096;

    private final BinaryScanner bytes;

    InBinary(TextScanner header) {
      bytes = new BinaryScanner(header.remainder(), header.offset(), ByteOrder.BIG_ENDIAN);
    }

    @Override
    public String wordOnLine() throws IOException {
      while (peek(0) == ' ' || peek(0) == '\t' || peek(0) == '\r') {
        take();
      }
      var word = new ByteArrayOutputStream();
      while (peek(0) >= 0 && !isBlank(peek(0))) {
        word.write(take());
        if (word.size() > LONGEST_WORD) {
          throw error("a word is longer than the limit of " + LONGEST_WORD + " bytes");
        }
      }
      return Encodings.decode(word.toByteArray(), 0, word.size());
    }

    @Override
    public boolean nextLine() throws IOException {
      while (bytes.has(1)) {
        if (take() == '\n') {
          return true;
        }
      }
      return false;
    }

    /** Takes nothing unless it matches, since a line break may be a value's first byte. */
    @Override
    public boolean accept(String keyword) throws IOException {
      int start = 0;
      while (start < LONGEST_WORD && isBlank(peek(start))) {
        start++;
      }
      for (int i = 0; i < keyword.length(); i++) {
        if (Character.toLowerCase(peek(start + i)) != keyword.charAt(i)) {
          return false;
        }
      }
      return isBlank(peek(start + keyword.length())) && !word().isEmpty();
    }

    @Override
    public void fill(VtkValues values) throws IOException {
      nextLine();
      VtkType type = values.type();
      while (!values.isFull() && bytes.has(type.bytes)) {
        if (type == VtkType.STRING) {
          values.add(string());
        } else {
          values.addBinary(bytes.next(type.bytes));
        }
      }
    }

    @Override
    public IOException error(String problem) {
      return bytes.error(problem);
    }

    /** The first two bits say whether the length takes 8, 4, 2 or 1 bytes. */
    private String string() throws IOException {
      int first = take();
      long length = first & 0x3F;
      for (int i = 1; i < 8 >> (first >> 6); i++) {
        length = length << 8 | take();
      }
      var text = new ByteArrayOutputStream();
      while (text.size() < length) {
        text.write(take());
      }
      return Encodings.decode(text.toByteArray(), 0, text.size());
    }

    private int take() throws IOException {
      return bytes.next(1).get() & 0xFF;
    }

    private int peek(int ahead) throws IOException {
      if (!bytes.has(ahead + 1)) {
        return -1;
      }
      ByteBuffer buffer = bytes.next(ahead + 1);
      return buffer.get(buffer.position() + ahead) & 0xFF;
    }

    private static boolean isBlank(int c) {
      return c == ' ' || c == '\t' || c == '\r' || c == '\n';
    }
  }
}
