package org.geoconic.mesh.io.internal.gltf;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.geoconic.mesh.io.internal.text.Printer;

/** The two chunks of a GLB file. JglTF's own splitter neither checks lengths nor says where. */
record Glb(ByteBuffer json, ByteBuffer binary) {
  private static final int MAGIC = 0x46546C67;
  private static final int JSON = 0x4E4F534A;
  private static final int BINARY = 0x004E4942;
  private static final int HEADER_BYTES = 12;
  private static final int CHUNK_HEADER_BYTES = 8;

  /** Splits a GLB file. Any other file is taken as all JSON. */
  static Glb split(byte[] file) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    ByteBuffer none = ByteBuffer.allocate(0);
    if (file.length < 4 || bytes.getInt(0) != MAGIC) {
      return new Glb(bytes, none);
    }
    if (file.length < HEADER_BYTES || Integer.toUnsignedLong(bytes.getInt(8)) > file.length) {
      throw new IOException("offset " + file.length + ": the file is truncated");
    }
    if (bytes.getInt(4) != 2) {
      throw new IOException("offset 4: this is glTF " + bytes.getInt(4) + ", and only 2 is read");
    }
    ByteBuffer json = chunk(bytes, HEADER_BYTES);
    if (bytes.getInt(HEADER_BYTES + 4) != JSON) {
      throw new IOException("offset " + HEADER_BYTES + ": the first chunk is not JSON");
    }
    int next = HEADER_BYTES + CHUNK_HEADER_BYTES + json.limit();
    boolean hasBinary =
        next + CHUNK_HEADER_BYTES <= file.length && bytes.getInt(next + 4) == BINARY;
    return new Glb(json, hasBinary ? chunk(bytes, next) : none);
  }

  /** Joins the JSON and the binary data, whose length is already a multiple of 4. */
  static void write(byte[] json, byte[] binary, OutputStream stream) throws IOException {
    byte[] padded = Arrays.copyOf(json, (json.length + 3) / 4 * 4);
    Arrays.fill(padded, json.length, padded.length, (byte) ' ');
    int length = HEADER_BYTES + 2 * CHUNK_HEADER_BYTES + padded.length + binary.length;
    try (var out = new Printer(stream)) {
      out.room(HEADER_BYTES).putInt(MAGIC).putInt(2).putInt(length);
      out.room(CHUNK_HEADER_BYTES).putInt(padded.length).putInt(JSON);
      out.bytes(padded).room(CHUNK_HEADER_BYTES).putInt(binary.length).putInt(BINARY);
      out.bytes(binary);
    }
  }

  private static ByteBuffer chunk(ByteBuffer bytes, int at) throws IOException {
    int start = at + CHUNK_HEADER_BYTES;
    if (start > bytes.limit() || Integer.toUnsignedLong(bytes.getInt(at)) > bytes.limit() - start) {
      throw new IOException("offset " + at + ": the chunk is truncated");
    }
    return bytes.slice(start, bytes.getInt(at));
  }
}
