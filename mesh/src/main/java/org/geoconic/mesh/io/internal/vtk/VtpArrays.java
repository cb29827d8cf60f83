package org.geoconic.mesh.io.internal.vtk;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.Limits;
import org.geoconic.mesh.io.internal.UnpackingBudget;
import org.geoconic.mesh.io.internal.text.Encodings;
import org.geoconic.mesh.io.internal.text.TextScanner;
import org.geoconic.mesh.io.internal.vtk.VtkArray.Role;
import org.geoconic.mesh.io.internal.xml.XmlReader;

/**
 * Decodes the arrays of an XML file: text, or binary data that is inline or appended, raw or in
 * base64, plain or in blocks of zlib. Sizes are checked before anything is unpacked.
 */
final class VtpArrays {
  /** An array's element. Its values wait until the appended data and their count are known. */
  static final class Declared {
    final String name;
    final VtkType type;
    final int components;

    /** What a field array says of its length; otherwise -1. */
    final int tuples;

    private final int line;
    private final String format;
    private final int offset;
    private final byte[] inline;

    Declared(XmlReader xml) throws IOException {
      String typeName = xml.required("type");
      name = xml.attribute("Name").orElse("");
      type =
          VtkType.named(typeName)
              .orElseThrow(() -> xml.expected("a type of VTK", "type", typeName));
      components = Math.max(1, xml.index("NumberOfComponents", 1));
      tuples = xml.index("NumberOfTuples", -1);
      line = xml.line();
      format = xml.attribute("format").orElse("ascii").toLowerCase(Locale.ROOT);
      offset = format.equals("appended") ? xml.index("offset") : 0;
      inline = xml.textBytes();
    }

    IOException error(String problem) {
      String array = name.isEmpty() ? "an array" : "the array " + FileErrors.quote(name);
      return new IOException("line %s: %s: %s".formatted(line, array, problem));
    }
  }

  static final String ZLIB = "vtkZLibDataCompressor";

  private final byte[] file;
  private final ByteOrder order;
  private final VtkType headerType;
  private final String compressor;
  private final UnpackingBudget budget;
  private int appendedStart = -1;
  private boolean appendedRaw;
  private long appendedTaken;

  /** Takes the settings from the root element. */
  VtpArrays(byte[] file, XmlReader root) throws IOException {
    this.file = file;
    boolean big = choice(root, "byte_order", "LittleEndian", "BigEndian");
    order = big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    headerType = choice(root, "header_type", "UInt32", "UInt64") ? VtkType.UINT64 : VtkType.UINT32;
    compressor = root.attribute("compressor").orElse("");
    budget = new UnpackingBudget(file.length);
  }

  /** Says where the appended data begins, and takes its encoding from its element. */
  void appendedAt(int start, XmlReader xml) throws IOException {
    appendedStart = start;
    appendedRaw = choice(xml, "encoding", "base64", "raw");
  }

  /** Returns the values of an array, which must have this many tuples. */
  VtkArray decode(Declared array, Role role, long tuples) throws IOException {
    return decode(array, array.type, role, tuples);
  }

  /** Decodes point numbers or offsets, whose width does not matter in text. */
  VtkArray indices(Declared array, long count) throws IOException {
    if (array.type == VtkType.STRING || array.components != 1) {
      throw array.error("expected single numbers");
    }
    return decode(
        array, array.format.equals("ascii") ? VtkType.INT32 : array.type, Role.NONE, count);
  }

  private VtkArray decode(Declared array, VtkType type, Role role, long tuples) throws IOException {
    try {
      long count = tuples * array.components;
      var values = new VtkValues(type, count);
      if (array.format.equals("ascii")) {
        parse(array.inline, values);
      } else if (count > 0) {
        long size = type == VtkType.BIT ? (count + 7) / 8 : count * type.bytes;
        fill(values, binary(array, size));
      }
      if (!values.isFull()) {
        throw new IOException("it has " + values.shortfall());
      }
      return values.toArray(array.name, role, array.components);
    } catch (IOException e) {
      // A scanner counts lines from the start of the array.
      IOException placed = array.error(FileErrors.reason(e).replaceFirst("^line \\d+: ", ""));
      placed.initCause(e);
      throw placed;
    }
  }

  private void parse(byte[] inline, VtkValues values) throws IOException {
    var text = TextScanner.of(inline);
    if (values.type() == VtkType.STRING) {
      var bytes = new ByteArrayOutputStream();
      while (text.seekWord()) {
        bytes.write((int) text.integer("the code of a character"));
      }
      fill(values, bytes.toByteArray());
    }
    while (text.seekWord()) {
      if (values.isFull()) {
        throw new IOException("it has more values than the file's counts give");
      }
      values.addText(text);
    }
  }

  /** Each string ends in a zero. */
  private void fill(VtkValues values, byte[] data) {
    ByteBuffer bytes = ByteBuffer.wrap(data).order(order);
    int start = 0;
    while (bytes.hasRemaining() && !values.isFull()) {
      if (values.type() != VtkType.STRING) {
        values.addBinary(bytes);
      } else if (bytes.get() == 0) {
        values.add(Encodings.decode(data, start, bytes.position() - 1));
        start = bytes.position();
      }
    }
  }

  private byte[] binary(Declared array, long size) throws IOException {
    if (array.format.equals("binary")) {
      return unpack(new Base64Stream(array.inline, 0), array.type, size);
    }
    if (!array.format.equals("appended")) {
      throw new IOException("its format is not ascii, binary or appended");
    }
    if (appendedStart < 0 || array.offset > file.length - appendedStart) {
      throw new IOException("the file is truncated before its appended data");
    }
    int start = appendedStart + array.offset;
    InputStream in =
        appendedRaw
            ? new ByteArrayInputStream(file, start, file.length - start)
            : new Base64Stream(file, start);
    byte[] bytes = unpack(in, array.type, size);
    int end = in instanceof Base64Stream text ? text.position() : file.length - in.available();
    appendedTaken += end - start;
    if (appendedTaken > 2L * file.length) {
      throw new IOException("it reuses the appended data of other arrays");
    }
    return bytes;
  }

  private byte[] unpack(InputStream in, VtkType type, long needed) throws IOException {
    if (compressor.isEmpty()) {
      return take(in, checked(headerNumber(in), type, needed));
    }
    if (!compressor.equals(ZLIB)) {
      throw new IOException(
          FileErrors.quote(compressor)
              + " is not read; save the file with zlib or without compression");
    }
    int blocks = headerNumber(in);
    int blockSize = headerNumber(in);
    int partial = headerNumber(in);
    int lastSize = partial == 0 ? blockSize : partial;
    int size = checked(blocks == 0 ? 0 : (blocks - 1L) * blockSize + lastSize, type, needed);
    var packedSizes = new IntList();
    while (packedSizes.size() < blocks) {
      packedSizes.add(headerNumber(in));
    }
    var bytes = new ByteArrayOutputStream(Math.min(size, 1 << 16));
    byte[] buffer = new byte[1 << 15];
    for (int block = 0; block < blocks; block++) {
      Cancellation.check();
      inflate(
          take(in, packedSizes.get(block)),
          block < blocks - 1 ? blockSize : lastSize,
          buffer,
          bytes);
    }
    return bytes.toByteArray();
  }

  private int checked(long size, VtkType type, long needed) throws IOException {
    if (type != VtkType.STRING && size != needed) {
      throw new IOException(
          "it has %s bytes, but the file's counts need %s".formatted(size, needed));
    }
    if (size > Limits.WHOLE_FILE) {
      throw new IOException("it is larger than the limit of " + Limits.WHOLE_FILE + " bytes");
    }
    budget.spend(compressor.isEmpty() ? 0 : size);
    return (int) size;
  }

  private static void inflate(byte[] packed, int size, byte[] buffer, ByteArrayOutputStream out)
      throws IOException {
    var inflater = new Inflater();
    try {
      inflater.setInput(packed);
      int count;
      do {
        count = inflater.inflate(buffer);
        out.write(buffer, 0, count);
      } while (count > 0 && !inflater.finished() && inflater.getBytesWritten() <= size);
      if (!inflater.finished() || inflater.getBytesWritten() != size) {
        throw new IOException("a zlib block does not unpack to its " + size + " bytes");
      }
    } catch (DataFormatException e) {
      throw new IOException("the zlib data is damaged", e);
    } finally {
      inflater.end();
    }
  }

  private int headerNumber(InputStream in) throws IOException {
    long value = headerType.get(ByteBuffer.wrap(take(in, headerType.bytes)).order(order));
    if (value < 0 || value > Limits.WHOLE_FILE) {
      throw new IOException(
          "its header gives a size past the limit of " + Limits.WHOLE_FILE + " bytes");
    }
    return (int) value;
  }

  private static byte[] take(InputStream in, int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new IOException("its data is truncated");
    }
    return bytes;
  }

  /** Tells whether an attribute has the second of its two values, and not the default. */
  private static boolean choice(XmlReader xml, String name, String usual, String other)
      throws IOException {
    String value = xml.attribute(name).orElse(usual);
    if (!value.equals(usual) && !value.equals(other)) {
      throw xml.expected(usual + " or " + other, name, value);
    }
    return value.equals(other);
  }
}
