package org.geoconic.mesh.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads binary numbers from a stream, and knows its offset there. */
public final class BinaryScanner {
  private final InputStream in;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).limit(0);
  private long bufferOffset;

  /** Scans a stream that begins at the given offset of its file. */
  public BinaryScanner(InputStream in, long offset, ByteOrder order) {
    this.in = in;
    this.bufferOffset = offset;
    buffer.order(order);
  }

  /** Tells whether this many more bytes exist. */
  public boolean has(int bytes) throws IOException {
    if (buffer.remaining() < bytes) {
      bufferOffset += buffer.position();
      buffer.compact();
      int count = in.readNBytes(buffer.array(), buffer.position(), buffer.remaining());
      buffer.position(buffer.position() + count).flip();
    }
    return buffer.remaining() >= bytes;
  }

  /** Returns the buffer to get numbers from, with at least this many bytes in it. */
  public ByteBuffer next(int bytes) throws IOException {
    if (!has(bytes)) {
      throw error("the file is truncated");
    }
    return buffer;
  }

  public IOException error(String problem) {
    return new IOException("offset " + (bufferOffset + buffer.position()) + ": " + problem);
  }
}
