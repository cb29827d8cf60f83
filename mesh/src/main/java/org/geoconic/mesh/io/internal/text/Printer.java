package org.geoconic.mesh.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.io.internal.FileErrors;

/** Writes UTF-8 text and binary numbers, the same in every locale. Closing it only flushes. */
public final class Printer implements AutoCloseable {
  private final OutputStream out;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
  private boolean inLine;

  public Printer(OutputStream out) {
    this.out = out;
  }

  /** Returns the shortest text that reads back as the same double, on any JDK. */
  public static String format(double value) {
    String text = NumberOutput.toString(value, true);
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }

  /** Makes a name safe as the last thing on a line, where a backslash would join the next line. */
  public static String lastOnLine(String text) {
    String name = FileErrors.oneLine(text).strip().replaceAll("\\\\$", "/");
    return name.isEmpty() ? "unnamed" : name;
  }

  /** Writes text with nothing before it. */
  public Printer text(String text) throws IOException {
    inLine = true;
    return bytes(text.getBytes(UTF_8));
  }

  /** Writes text, after a space unless it begins the line. */
  public Printer word(String word) throws IOException {
    if (inLine) {
      room(1).put((byte) ' ');
    }
    return text(word);
  }

  public Printer integer(long value) throws IOException {
    return word(Long.toString(value));
  }

  public Printer number(double value) throws IOException {
    return word(format(value));
  }

  public Printer vector(Vector3D value) throws IOException {
    return number(value.getX()).number(value.getY()).number(value.getZ());
  }

  public Printer line(String text) throws IOException {
    return word(text).endLine();
  }

  public Printer endLine() throws IOException {
    room(1).put((byte) '\n');
    inLine = false;
    return this;
  }

  public Printer bytes(byte[] bytes) throws IOException {
    if (bytes.length > buffer.capacity()) {
      flush();
      out.write(bytes);
    } else {
      room(bytes.length).put(bytes);
    }
    return this;
  }

  /** Sets the byte order, which is little-endian at first. */
  public void order(ByteOrder order) {
    buffer.order(order);
  }

  /** Returns the buffer to put binary numbers in, with room for this many bytes. */
  public ByteBuffer room(int bytes) throws IOException {
    if (buffer.remaining() < bytes) {
      flush();
    }
    return buffer;
  }

  @Override
  public void close() throws IOException {
    flush();
  }

  private void flush() throws IOException {
    Cancellation.check();
    out.write(buffer.array(), 0, buffer.position());
    buffer.clear();
  }
}
