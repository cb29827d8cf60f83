package org.geoconic.mesh.io.internal.ply;

import java.io.IOException;
import java.nio.ByteOrder;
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
  private final Consumer<String> warnings;
  private final DoubleList values = new DoubleList();

  /** Where each property's values begin, and where the last one's end. */
  private int[] starts = new int[1];

  private boolean warned;

  PlyRows(TextScanner text, @Nullable ByteOrder order, Consumer<String> warnings) {
    this.warnings = warnings;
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
    long firstLine = binary == null && text.seekWord() ? text.line() : 0;
    for (int i = 0; i < count; i++) {
      Property property = element.properties().get(i);
      PlyType countType = property.countType();
      double length = countType == null ? 1 : read(countType);
      if (length < 0 || length != (int) length) {
        throw error("a list cannot have " + Printer.format(length) + " items");
      }
      for (int item = 0; item < (int) length; item++) {
        values.add(read(property.type()));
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
      warnings.accept("line " + firstLine + ": there are more" + declared + "; skipped all such");
    }
    text.nextLine();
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
