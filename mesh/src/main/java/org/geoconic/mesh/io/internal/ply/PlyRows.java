package org.geoconic.mesh.io.internal.ply;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.geoconic.mesh.internal.DoubleList;
import org.geoconic.mesh.io.internal.BinaryScanner;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.ply.PlyHeader.Element;
import org.geoconic.mesh.io.internal.ply.PlyHeader.Property;
import org.geoconic.mesh.io.internal.text.Printer;
import org.geoconic.mesh.io.internal.text.TextScanner;
import org.jspecify.annotations.Nullable;

/** Reads the data of a PLY file one element at a time, whether it is text or binary. */
final class PlyRows {
  private final TextScanner text;
  private final @Nullable BinaryScanner binary;
  private final Consumer<String> skipped;
  private final DoubleList values = new DoubleList();

  /** Where each property's values begin, and where the last one's end. */
  private int[] starts = new int[1];

  /** The exact values of 64-bit whole types, by their place among the values. */
  private final Map<Integer, Long> wides = new HashMap<>();

  private boolean warned;

  PlyRows(TextScanner text, @Nullable ByteOrder order, Consumer<String> skipped) {
    this.skipped = skipped;
    this.text = text;
    this.binary = order == null ? null : new BinaryScanner(text.remainder(), text.offset(), order);
  }

  /** Reads the next element, which is of this kind. */
  void next(Element element) throws IOException {
    int count = element.properties().size();
    if (starts.length <= count) {
      starts = new int[count + 1];
    }
    values.clear();
    wides.clear();
    long firstLine = binary == null && text.seekWord() ? text.line() : 0;
    for (int i = 0; i < count; i++) {
      Property property = element.properties().get(i);
      PlyType countType = property.countType();
      double length = countType == null ? 1 : read(countType);
      if (length < 0 || length != (int) length) {
        throw error("a list cannot have " + Printer.format(length) + " items");
      }
      for (int item = 0; item < (int) length; item++) {
        values.add(property.type().isWide() ? readWide(property.type()) : read(property.type()));
      }
      starts[i + 1] = values.size();
    }
    if (binary == null && text.hasWord()) {
      skipSurplus(element, firstLine);
    }
  }

  /** Tells whether text holds more numbers than have been read. */
  boolean hasSurplus() throws IOException {
    return binary == null && text.seekWord() && text.atInteger();
  }

  double value(int property) {
    return values.get(starts[property]);
  }

  int length(int list) {
    return starts[list + 1] - starts[list];
  }

  double item(int list, int index) {
    return values.get(starts[list] + index);
  }

  /** Returns an item as a whole number, with every digit of a 64-bit one. */
  long whole(int list, int index) {
    Long exact = wides.isEmpty() ? null : wides.get(starts[list] + index);
    return exact == null ? (long) item(list, index) : exact;
  }

  IOException error(String problem) {
    return binary == null ? text.error(problem) : binary.error(problem);
  }

  /** MeshLab has written values that it did not declare. After a short line they mean a shift. */
  private void skipSurplus(Element element, long firstLine) throws IOException {
    String declared = " values than the header gives a " + FileErrors.quote(element.name());
    if (text.line() > firstLine) {
      throw new IOException("line " + firstLine + ": there are fewer" + declared);
    }
    if (!warned) {
      warned = true;
      skipped.accept("values that the header does not declare (from line " + firstLine + ")");
    }
    text.nextLine();
  }

  /** A number past the range of a long comes back different from its {@link #whole}. */
  private double readWide(PlyType type) throws IOException {
    long exact;
    boolean wrapped;
    if (binary != null) {
      exact = binary.next(type.bytes).getLong();
      wrapped = type == PlyType.ULONG && exact < 0;
    } else if (text.seekWord() && text.atInteger()) {
      String word = text.word();
      if (!word.matches("[-+]?\\d{1,20}(\\.0*)?")) {
        throw text.error("expected a whole number, but found " + FileErrors.quote(word));
      }
      BigInteger number = new BigDecimal(word).toBigInteger();
      wrapped = number.bitLength() >= Long.SIZE;
      exact = number.longValue();
    } else {
      return read(type);
    }
    wides.put(values.size(), exact);
    return (double) exact + (wrapped ? 0x1p64 : 0);
  }

  private double read(PlyType type) throws IOException {
    if (binary != null) {
      return type.get(binary.next(type.bytes));
    }
    if (!text.seekWord()) {
      throw text.error("the file is truncated");
    }
    return text.number();
  }
}
