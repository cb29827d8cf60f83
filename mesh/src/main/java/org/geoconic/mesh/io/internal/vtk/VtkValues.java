package org.geoconic.mesh.io.internal.vtk;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.text.TextScanner;

/** Gathers the values of one array. It grows with what a file holds, not with what it promises. */
final class VtkValues {
  private static final int MOST = 2_000_000_000;

  private final VtkType type;
  private final int promised;
  private final List<String> strings = new ArrayList<>();
  private long[] numbers = new long[0];
  private int size;

  VtkValues(VtkType type, long promised) throws IOException {
    if (promised > MOST) {
      throw new IOException(promised + " values in one array are more than the limit of " + MOST);
    }
    this.type = type;
    this.promised = (int) promised;
  }

  VtkType type() {
    return type;
  }

  boolean isFull() {
    return size == promised;
  }

  /** Words how many values there are, beside how many there should be. */
  String shortfall() {
    return "only " + size + " of " + promised + " values";
  }

  void add(long number) {
    if (size == numbers.length) {
      numbers = Arrays.copyOf(numbers, (int) Math.min(promised, 16 + 2L * size));
    }
    numbers[size++] = number;
  }

  void add(String string) {
    strings.add(string);
    size++;
  }

  /** Takes a number, or a byte of bits. */
  void addBinary(ByteBuffer in) {
    long value = type.get(in);
    if (type == VtkType.BIT) {
      for (int bit = 7; bit >= 0 && !isFull(); bit--) {
        add((value >> bit) & 1);
      }
    } else {
      add(value);
    }
  }

  /** Takes the word that the scanner has found, as a number. */
  void addText(TextScanner text) throws IOException {
    if (type.isReal()) {
      add(Double.doubleToLongBits(text.number()));
    } else if (type.bytes < Long.BYTES) {
      double value = text.number();
      if (value != Math.rint(value) || Math.abs(value) > 0x1p53) {
        throw text.error("expected a whole number, but found " + value);
      }
      add((long) value);
    } else {
      String word = text.word();
      try {
        add(type == VtkType.UINT64 ? Long.parseUnsignedLong(word) : Long.parseLong(word));
      } catch (NumberFormatException e) {
        throw text.error("expected a whole number, but found " + FileErrors.quote(word));
      }
    }
  }

  VtkArray toArray(String name, VtkArray.Role role, int components) {
    // Bits are kept as bytes, since VTK cannot write them in every form.
    VtkType kept = type == VtkType.BIT ? VtkType.UINT8 : type;
    return new VtkArray(
        name, role, kept, components, LongBuffer.wrap(numbers), List.copyOf(strings));
  }
}
