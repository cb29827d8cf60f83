package org.geoconic.mesh.io.internal.vtk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.zip.Deflater;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.io.internal.Limits;
import org.geoconic.mesh.io.internal.text.Printer;
import org.geoconic.mesh.io.internal.vtk.VtkArray.Role;
import org.geoconic.mesh.io.internal.vtk.VtkCells.Shape;
import org.geoconic.mesh.io.internal.xml.XmlText;

/**
 * Writes an XML file as text or, as VTK does by default, with appended blocks of zlib in base64.
 */
public final class VtpWriter {
  private static final int BLOCK = 1 << 15;

  private final Printer out;
  private final boolean text;
  private final List<byte[]> appended = new ArrayList<>();
  private long appendedSize;
  private long unpackedSize;

  private VtpWriter(Printer out, boolean text) {
    this.out = out;
    this.text = text;
  }

  /** Writes polydata, whose cells are in the order of their shapes. */
  public static void write(VtkDataset dataset, boolean text, OutputStream stream)
      throws IOException {
    try (var out = new Printer(stream)) {
      new VtpWriter(out, text).write(dataset, "PolyData");
    }
  }

  /** Writes an unstructured grid. */
  public static void writeGrid(VtkDataset dataset, boolean text, OutputStream stream)
      throws IOException {
    try (var out = new Printer(stream)) {
      new VtpWriter(out, text).write(dataset, "UnstructuredGrid");
    }
  }

  private void write(VtkDataset dataset, String type) throws IOException {
    out.line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>").word("<VTKFile");
    attribute("type", type).attribute("version", "0.1");
    attribute("byte_order", "LittleEndian").attribute("header_type", "UInt32");
    if (!text) {
      attribute("compressor", VtpArrays.ZLIB);
    }
    out.text(">").endLine().line("<" + type + ">");
    if (!dataset.fieldArrays().isEmpty()) {
      section("FieldData", dataset.fieldArrays());
    }
    piece(dataset, type.equals("PolyData"));
    out.line("</" + type + ">");
    if (!text) {
      out.line("<AppendedData encoding=\"base64\">").text("_");
      for (byte[] part : appended) {
        out.bytes(part);
      }
      out.endLine().line("</AppendedData>");
    }
    out.line("</VTKFile>");
  }

  private void piece(VtkDataset dataset, boolean polydata) throws IOException {
    VtkCells cells = dataset.cells();
    out.word("<Piece");
    attribute("NumberOfPoints", dataset.pointCount());
    if (polydata) {
      for (Shape shape : Shape.values()) {
        attribute("NumberOf" + shape.xmlName, cells.ofShape(shape).length);
      }
    } else {
      attribute("NumberOfCells", cells.count());
    }
    out.text(">").endLine();
    section("PointData", dataset.pointArrays());
    section("CellData", dataset.cellArrays());
    section("Points", List.of(dataset.points()));
    if (polydata) {
      for (Shape shape : Shape.values()) {
        section(shape.xmlName, cellArrays(cells, cells.ofShape(shape)));
      }
    } else {
      int[] all = new int[cells.count()];
      Arrays.setAll(all, cell -> cell);
      List<VtkArray> arrays = cellArrays(cells, all);
      arrays.add(
          VtkArray.ofIntegers("types", 1, all.length, cells::gridType).preferring(VtkType.UINT8));
      section("Cells", arrays);
    }
    out.line("</Piece>");
  }

  private static List<VtkArray> cellArrays(VtkCells cells, int[] chosen) {
    var points = new IntList();
    var ends = new IntList();
    for (int cell : chosen) {
      for (int corner = 0; corner < cells.size(cell); corner++) {
        points.add(cells.point(cell, corner));
      }
      ends.add(points.size());
    }
    return new ArrayList<>(
        List.of(
            VtkArray.ofIntegers("connectivity", 1, points.size(), points::get),
            VtkArray.ofIntegers("offsets", 1, ends.size(), ends::get)));
  }

  private void section(String name, List<VtkArray> arrays) throws IOException {
    out.word("<" + name);
    for (VtkArray array : arrays) {
      if (array.role() != Role.NONE) {
        attribute(array.role().xmlName, array.name());
      }
    }
    out.text(">").endLine();
    for (VtkArray array : arrays) {
      array(array);
    }
    out.line("</" + name + ">");
  }

  private void array(VtkArray array) throws IOException {
    boolean strings = array.type() == VtkType.STRING;
    String element = strings ? "Array" : "DataArray";
    VtkArray values = strings ? characters(array.strings()) : array;
    out.word("<" + element);
    attribute("type", array.type().xmlName).attribute("Name", array.name());
    attribute("NumberOfComponents", array.components()).attribute("NumberOfTuples", array.tuples());
    attribute("format", text ? "ascii" : "appended");
    if (!text) {
      attribute("offset", appendedSize);
      out.text("/>").endLine();
      append(values);
      return;
    }
    out.text(">").endLine();
    int perLine = array.components() == 1 ? 12 : array.components();
    for (int i = 0; i < values.size(); i++) {
      out.word(values.text(i));
      if ((i + 1) % perLine == 0 || i + 1 == values.size()) {
        out.endLine();
      }
    }
    out.line("</" + element + ">");
  }

  /** Each string ends in a zero, so it cannot hold one. */
  private static VtkArray characters(List<String> strings) {
    var all = new ByteArrayOutputStream();
    strings.forEach(string -> all.writeBytes((string.replace('\0', ' ') + '\0').getBytes(UTF_8)));
    byte[] bytes = all.toByteArray();
    return VtkArray.ofIntegers("", 1, bytes.length, i -> bytes[i]).preferring(VtkType.INT8);
  }

  private void append(VtkArray array) {
    VtkType type = array.type();
    long size = (long) array.size() * type.bytes;
    int blocks = (int) ((size + BLOCK - 1) / BLOCK);
    var header = ByteBuffer.allocate(Integer.BYTES * (3 + blocks)).order(ByteOrder.LITTLE_ENDIAN);
    header.putInt(blocks).putInt(BLOCK).putInt((int) (size % BLOCK));
    var packed = new ByteArrayOutputStream();
    var block = ByteBuffer.allocate(BLOCK).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < array.size(); i++) {
      type.put(array.numbers().get(i), block);
      if (!block.hasRemaining() || i + 1 == array.size()) {
        unpackedSize += block.position();
        // A file that packs too well would be refused as a bomb.
        boolean tooTight =
            unpackedSize
                > Limits.GZIP_ALLOWANCE + Limits.GZIP_RATIO * (appendedSize + packed.size());
        header.putInt(
            deflate(
                block.flip(), tooTight ? Deflater.NO_COMPRESSION : Deflater.BEST_SPEED, packed));
        block.clear();
      }
    }
    for (byte[] part : List.of(header.array(), packed.toByteArray())) {
      byte[] encoded = Base64.getEncoder().encode(part);
      appended.add(encoded);
      appendedSize += encoded.length;
    }
  }

  private static int deflate(ByteBuffer block, int level, ByteArrayOutputStream packed) {
    Cancellation.check();
    var deflater = new Deflater(level);
    try {
      deflater.setInput(block);
      deflater.finish();
      byte[] buffer = new byte[BLOCK];
      while (!deflater.finished()) {
        packed.write(buffer, 0, deflater.deflate(buffer));
      }
      return (int) deflater.getBytesWritten();
    } finally {
      deflater.end();
    }
  }

  private VtpWriter attribute(String name, Object value) throws IOException {
    out.word(name + "=\"" + XmlText.escape(value.toString()) + "\"");
    return this;
  }
}
