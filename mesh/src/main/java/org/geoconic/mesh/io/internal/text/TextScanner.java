package org.geoconic.mesh.io.internal.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.Limits;
import org.geoconic.mesh.io.internal.surface.Polygons;

/**
 * Reads words and numbers from lines of text, straight from the bytes. Lines end in LF, CRLF or CR.
 * A {@code #} that begins a word or follows a number comments out the rest of its line.
 */
public final class TextScanner {
  /** The bytes that are always at hand past the start of a word, so words need no end checks. */
  private static final int LOOKAHEAD = 4096;

  private final InputStream in;
  private final byte[] buffer = new byte[(1 << 16) + 1];
  private long bufferOffset;
  private int at;
  private int end;
  private boolean drained;
  private boolean continuesLines;
  private long line = 1;

  /** Scans text in any encoding that {@link Encodings} knows. */
  public TextScanner(InputStream text) throws IOException {
    in = Encodings.narrow(text);
    refill();
  }

  public static TextScanner of(byte[] text) throws IOException {
    return new TextScanner(new ByteArrayInputStream(text));
  }

  /** Lets a backslash at the end of a line join it to the next. */
  public TextScanner continuingLines() {
    continuesLines = true;
    return this;
  }

  /** Moves to the next word of this line, and tells whether there is one. */
  public boolean hasWord() throws IOException {
    while (true) {
      if (end - at < LOOKAHEAD && !drained) {
        refill();
      }
      int c = buffer[at] & 0xFF;
      if (c > ' ' && c != '\\') {
        return c != '#';
      } else if (c == '\n' || c == '\r') {
        return false;
      } else if (isBlank(c)) {
        at++;
      } else if (atContinuation()) {
        nextLine();
      } else {
        return true;
      }
    }
  }

  /** Moves to the next word on this or a later line, and tells whether there is one. */
  public boolean seekWord() throws IOException {
    while (!hasWord()) {
      if (!nextLine()) {
        return false;
      }
    }
    return true;
  }

  /** Skips the rest of this line. Returns false if the text ends without a line break. */
  public boolean nextLine() throws IOException {
    while (true) {
      at = lineEnd();
      if (end - at >= 2 || drained) {
        break;
      }
      refill();
    }
    if (at == end) {
      return false;
    }
    at += buffer[at] == '\r' && buffer[at + 1] == '\n' && at + 1 < end ? 2 : 1;
    line++;
    return true;
  }

  /** Takes the next word if it is this one, given in lower case, in any letter case. */
  public boolean accept(String keyword) throws IOException {
    if (!hasWord() || !startsWith(keyword) || !endsWord(at + keyword.length())) {
      return false;
    }
    at += keyword.length();
    return true;
  }

  /** Takes these letters, given in lower case, if the next word begins with them. */
  public boolean acceptPrefix(String prefix) throws IOException {
    boolean found = hasWord() && startsWith(prefix);
    at += found ? prefix.length() : 0;
    return found;
  }

  /** Takes the very next byte if it is this one. */
  public boolean acceptByte(char c) {
    boolean found = buffer[at] == c;
    at += found ? 1 : 0;
    return found;
  }

  /** Tells whether the very next byte could begin a whole number. */
  public boolean atInteger() {
    return isDigit(buffer[at]) || buffer[at] == '-' || buffer[at] == '+';
  }

  /** Tells whether the very next byte is a CR that no LF follows. */
  public boolean atCarriageReturnAlone() {
    return buffer[at] == '\r' && buffer[at + 1] != '\n';
  }

  /** Takes the next word of this line, or returns "" if there is none. */
  public String word() throws IOException {
    return hasWord() ? take(wordEnd()) : "";
  }

  /** Passes over the word that {@link #hasWord} has found. */
  public void skipWord() throws IOException {
    at = wordEnd();
  }

  /** Takes the rest of this line, comment signs included, without the blanks round it. */
  public String rest() throws IOException {
    hasWord();
    return take(Math.min(lineEnd(), at + LOOKAHEAD - 1)).strip();
  }

  /** Takes a whole number, which a slash may follow. */
  public long integer(String what) throws IOException {
    if (!hasWord()) {
      throw expected(what);
    }
    boolean negative = buffer[at] == '-';
    int first = negative || buffer[at] == '+' ? at + 1 : at;
    int i = first;
    long value = 0;
    while (isDigit(buffer[i])) {
      value = 10 * value + (buffer[i++] - '0');
    }
    if (i == first || i - first > 18 || !(endsWord(i) || buffer[i] == '/' || buffer[i] == '#')) {
      throw expected(what);
    }
    at = i;
    return negative ? -value : value;
  }

  /** Takes a count of vertices or faces that is within the limit. */
  public int count(String things) throws IOException {
    long count = integer("the number of " + things);
    if (count < 0 || count > Limits.ELEMENTS) {
      throw error(
          count < 0 ? "there cannot be " + count + " " + things : Limits.tooMany(count, things));
    }
    return (int) count;
  }

  /** Takes a finite number. */
  public double coordinate() throws IOException {
    hasWord();
    int start = at;
    double value = number();
    if (!Polygons.isCoordinate(value)) {
      at = start;
      throw expected("a finite coordinate within +-" + Polygons.LARGEST_COORDINATE);
    }
    return value;
  }

  /** Takes a number, which may be infinite or NaN as C libraries print them. */
  public double number() throws IOException {
    if (!hasWord()) {
      throw expected("a number");
    }
    boolean negative = buffer[at] == '-';
    int first = negative ? at + 1 : at;
    int i = first;
    long digits = 0;
    while (isDigit(buffer[i])) {
      digits = 10 * digits + (buffer[i++] - '0');
    }
    int wholes = i - first;
    int decimals = 0;
    if (buffer[i] == '.') {
      for (i++; isDigit(buffer[i]); decimals++) {
        digits = 10 * digits + (buffer[i++] - '0');
      }
    }
    int count = wholes + decimals;
    boolean fits =
        count <= DecimalRounding.MOST_DIGITS
            || count - leadingZeros(first) <= DecimalRounding.MOST_DIGITS;
    double value =
        wholes > 0 && fits && endsWord(i) ? DecimalRounding.of(digits, decimals) : Double.NaN;
    if (Double.isNaN(value)) {
      return unusualNumber();
    }
    at = i;
    return negative ? -value : value;
  }

  public long line() {
    return line;
  }

  /** Returns how many bytes have been taken. */
  public long offset() {
    return bufferOffset + at;
  }

  /** Tells whether the text stops on this line, with no line break. */
  public boolean endsAbruptly() {
    return drained && lineEnd() == end;
  }

  /** Gives up scanning, and returns the bytes that have not been taken. */
  public InputStream remainder() {
    return new SequenceInputStream(new ByteArrayInputStream(buffer, at, end - at), in);
  }

  public IOException error(String problem) {
    return new IOException("line " + line + ": " + problem);
  }

  /** Words a complaint about the next word. */
  public IOException expected(String what) throws IOException {
    if (hasWord()) {
      return error("expected " + what + ", but found " + FileErrors.quote(word()));
    }
    return error(
        "expected "
            + what
            + (endsAbruptly() ? ", but the file is truncated" : ", but the line ends"));
  }

  private int leadingZeros(int first) {
    int zeros = 0;
    for (int i = first; buffer[i] == '0' || buffer[i] == '.'; i++) {
      zeros += buffer[i] == '0' ? 1 : 0;
    }
    return zeros;
  }

  private double unusualNumber() throws IOException {
    int stop = wordEnd();
    try {
      // Java alone would take "1f" and "1d".
      if (isDigit(buffer[stop - 1]) || buffer[stop - 1] == '.') {
        double value = JavaDoubleParser.parseDouble(buffer, at, stop - at);
        at = stop;
        return value;
      }
    } catch (NumberFormatException e) {
      return misspeltNumber(stop);
    }
    return misspeltNumber(stop);
  }

  private double misspeltNumber(int stop) throws IOException {
    String word = Encodings.decode(buffer, at, stop);
    if (word.matches("(?i)[-+]?(nan(\\(\\w*\\))?|inf(inity)?|1[.,]#(ind|inf|[qs]nan)\\d*)")) {
      at = stop;
      double infinity = word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
      return word.matches("(?i).*inf.*") ? infinity : Double.NaN;
    }
    int comment = word.indexOf('#');
    String number = comment < 0 ? word : word.substring(0, comment);
    // Exporters that print in the user's locale write a decimal comma.
    if (!number.matches("[-+]?\\d+([.,]\\d+)?([eE][-+]?\\d+)?")) {
      throw expected("a number");
    }
    at += number.length();
    return Double.parseDouble(number.replace(',', '.'));
  }

  private String take(int stop) {
    String text = Encodings.decode(buffer, at, stop);
    at = stop;
    return text;
  }

  private boolean startsWith(String letters) {
    for (int i = 0; i < letters.length(); i++) {
      int c = buffer[at + i];
      if ((c >= 'A' && c <= 'Z' ? c + 'a' - 'A' : c) != letters.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private int wordEnd() throws IOException {
    int i = at + 1;
    while (!endsWord(i)) {
      i++;
    }
    if (i - at >= LOOKAHEAD - 1) {
      throw error("a word is longer than the limit of " + (LOOKAHEAD - 2) + " bytes");
    }
    return i;
  }

  private int lineEnd() {
    int i = at;
    while (buffer[i] != '\n' && buffer[i] != '\r') {
      i++;
    }
    return i;
  }

  private boolean endsWord(int i) {
    int c = buffer[i];
    return (c > 0 && c <= ' ') || (c == '\\' && continuesLines && isLastOnLine(i));
  }

  private boolean atContinuation() {
    return buffer[at] == '\\' && continuesLines && isLastOnLine(at);
  }

  private boolean isLastOnLine(int i) {
    int next = i + 1;
    while (isBlank(buffer[next])) {
      next++;
    }
    return buffer[next] == '\n' || buffer[next] == '\r';
  }

  /** A zero byte is no blank: it is the mark of a damaged or binary file. */
  private static boolean isBlank(int c) {
    return c > 0 && c <= ' ' && c != '\n' && c != '\r';
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private void refill() throws IOException {
    Cancellation.check();
    System.arraycopy(buffer, at, buffer, 0, end - at);
    bufferOffset += at;
    end -= at;
    at = 0;
    end += in.readNBytes(buffer, end, buffer.length - 1 - end);
    drained = end < buffer.length - 1;
    // The line break after the data stops every loop.
    buffer[end] = '\n';
  }
}
