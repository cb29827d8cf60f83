package org.geoconic.mesh.io.internal.points.dxf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.points.dxf.DxfEntity.Group;
import org.geoconic.mesh.io.internal.text.Encodings;

/** Divides a DXF file, text or binary, into its records. */
final class DxfRecords {
  static final String BINARY = "AutoCAD Binary DXF\r\n\u001a\0";

  /** The first record is the file itself, with the comments before its first section. */
  private final List<DxfEntity> records = new ArrayList<>(List.of(new DxfEntity("", "line 1")));

  private DxfRecords() {}

  static List<DxfEntity> of(byte[] content) throws IOException {
    var file = new DxfRecords();
    if (Encodings.decode(content, 0, Math.min(content.length, BINARY.length())).equals(BINARY)) {
      file.readBinary(ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN));
    } else {
      file.readText(Encodings.decode(content, 0, content.length).lines().iterator());
    }
    return file.records;
  }

  private void readText(Iterator<String> lines) throws IOException {
    for (long line = 1; lines.hasNext() && !atEnd(); line++) {
      String code = lines.next().strip();
      if (code.isEmpty()) {
        continue;
      }
      if (code.length() > 4 || !code.chars().allMatch(c -> c >= '0' && c <= '9')) {
        throw new IOException(
            "line %s: expected a group code, but found %s".formatted(line, FileErrors.quote(code)));
      }
      if (lines.hasNext()) {
        add(Integer.parseInt(code), lines.next().strip(), "line ", ++line);
      }
    }
  }

  private void readBinary(ByteBuffer bytes) throws IOException {
    bytes.position(BINARY.length());
    // Up to Release 12 a code is one byte, and the first is 0, for SECTION.
    boolean wideCodes = bytes.remaining() > 1 && bytes.get(BINARY.length() + 1) == 0;
    try {
      while (bytes.hasRemaining() && !atEnd()) {
        int offset = bytes.position();
        int code = wideCodes ? bytes.getShort() : Byte.toUnsignedInt(bytes.get());
        code = !wideCodes && code == 255 ? bytes.getShort() : code;
        add(code, binaryValue(code, bytes), "offset ", offset);
      }
    } catch (BufferUnderflowException e) {
      throw new IOException("the file is truncated", e);
    }
  }

  private static String binaryValue(int code, ByteBuffer bytes) {
    if (within(code, 10, 59, 110, 149, 210, 239, 460, 469, 1010, 1059)) {
      return Double.toString(bytes.getDouble());
    } else if (within(code, 60, 79, 170, 179, 270, 289, 370, 389, 400, 409, 1060, 1070)) {
      return Short.toString(bytes.getShort());
    } else if (within(code, 90, 99, 420, 429, 440, 459, 1071, 1071)) {
      return Integer.toString(bytes.getInt());
    } else if (within(code, 160, 169)) {
      return Long.toString(bytes.getLong());
    } else if (within(code, 290, 299)) {
      return Byte.toString(bytes.get());
    } else if (within(code, 310, 319, 1004, 1004)) {
      bytes.get(new byte[Byte.toUnsignedInt(bytes.get())]);
      return "";
    }
    var text = new ByteArrayOutputStream();
    for (byte next = bytes.get(); next != 0; next = bytes.get()) {
      text.write(next);
    }
    return Encodings.decode(text.toByteArray(), 0, text.size());
  }

  private static boolean within(int code, int... ranges) {
    for (int i = 0; i < ranges.length; i += 2) {
      if (code >= ranges[i] && code <= ranges[i + 1]) {
        return true;
      }
    }
    return false;
  }

  private void add(int code, String value, String unit, long position) {
    if (code == 0) {
      Cancellation.check();
      records.add(new DxfEntity(value, unit + position));
    } else {
      records.get(records.size() - 1).groups().add(new Group(code, value));
    }
  }

  private boolean atEnd() {
    return records.get(records.size() - 1).type().equals("EOF");
  }
}
