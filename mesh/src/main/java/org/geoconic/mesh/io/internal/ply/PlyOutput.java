package org.geoconic.mesh.io.internal.ply;

import java.io.IOException;
import org.geoconic.mesh.io.internal.text.Printer;

/** Writes the numbers of a PLY file, as text or binary. */
record PlyOutput(Printer out, boolean text) {
  void put(PlyType type, double value) throws IOException {
    if (type.isWhole()) {
      putWhole(type, (long) value);
    } else if (text) {
      out.number(value);
    } else if (type == PlyType.FLOAT) {
      out.room(type.bytes).putFloat((float) value);
    } else {
      out.room(type.bytes).putDouble(value);
    }
  }

  void putWhole(PlyType type, long value) throws IOException {
    if (text) {
      out.integer(value);
    } else {
      type.put(value, out.room(type.bytes));
    }
  }

  void endRow() throws IOException {
    if (text) {
      out.endLine();
    }
  }
}
