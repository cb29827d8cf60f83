package org.geoconic.mesh.io.internal.vtk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.text.Printer;
import org.geoconic.mesh.io.internal.vtk.VtkArray.Role;
import org.geoconic.mesh.io.internal.vtk.VtkCells.Shape;

/** Writes polydata in version 4.2, as 3D Slicer does: few programs but VTK 9 read 5.1. */
public final class LegacyWriter {
  private final Printer out;
  private final boolean text;

  private LegacyWriter(Printer out, boolean text) {
    this.out = out;
    this.text = text;
  }

  /** Writes a dataset whose cells are in the order of their shapes. */
  public static void write(VtkDataset dataset, boolean text, OutputStream stream)
      throws IOException {
    try (var out = new Printer(stream)) {
      out.order(ByteOrder.BIG_ENDIAN);
      out.line(VtkFiles.LEGACY_SIGNATURE + " Version 4.2")
          .line(FileErrors.oneLine(dataset.title()));
      out.line(text ? "ASCII" : "BINARY").line("DATASET POLYDATA");
      var writer = new LegacyWriter(out, text);
      writer.field(dataset.fieldArrays());
      out.word("POINTS").integer(dataset.pointCount());
      writer.typeAndValues(dataset.points());
      for (Shape shape : Shape.values()) {
        writer.cells(dataset.cells(), shape);
      }
      writer.section("CELL_DATA", dataset.cellArrays());
      writer.section("POINT_DATA", dataset.pointArrays());
    }
  }

  private void cells(VtkCells cells, Shape shape) throws IOException {
    int[] chosen = cells.ofShape(shape);
    if (chosen.length == 0) {
      return;
    }
    long size = chosen.length;
    for (int cell : chosen) {
      size += cells.size(cell);
    }
    out.word(shape.legacyName).integer(chosen.length).integer(size).endLine();
    for (int cell : chosen) {
      index(cells.size(cell));
      for (int corner = 0; corner < cells.size(cell); corner++) {
        index(cells.point(cell, corner));
      }
      endLineIf(text);
    }
    endLineIf(!text);
  }

  private void index(int value) throws IOException {
    if (text) {
      out.integer(value);
    } else {
      out.room(Integer.BYTES).putInt(value);
    }
  }

  /** By default VTK reads only the first array under each keyword, but all of a field. */
  private void section(String keyword, List<VtkArray> arrays) throws IOException {
    if (arrays.isEmpty()) {
      return;
    }
    out.word(keyword).integer(arrays.get(0).tuples()).endLine();
    var others = new ArrayList<VtkArray>();
    for (VtkArray array : arrays) {
      Optional<String> header = header(array);
      if (array.role() == Role.SCALARS && array.isRgb()) {
        colors(array);
      } else if (header.isPresent()) {
        out.line(header.get());
        values(array);
      } else {
        others.add(array);
      }
    }
    field(others);
  }

  private static Optional<String> header(VtkArray array) {
    String name = name(array);
    String type = array.type().legacyName;
    int width = array.components();
    String header =
        switch (array.role()) {
          case SCALARS ->
              width > 4
                  ? null
                  : "SCALARS %s %s %s\nLOOKUP_TABLE default".formatted(name, type, width);
          case VECTORS -> width != 3 ? null : "VECTORS %s %s".formatted(name, type);
          case NORMALS -> width != 3 ? null : "NORMALS %s %s".formatted(name, type);
          case TCOORDS ->
              width > 3 ? null : "TEXTURE_COORDINATES %s %s %s".formatted(name, width, type);
          case TENSORS -> width != 9 ? null : "TENSORS %s %s".formatted(name, type);
          case NONE -> null;
        };
    return Optional.ofNullable(header);
  }

  private void colors(VtkArray array) throws IOException {
    int width = array.components();
    out.word("COLOR_SCALARS").word(name(array)).integer(width).endLine();
    values(
        text
            ? VtkArray.ofReals(
                "", width, array.tuples(), i -> Math.ceil(array.real(i) / 255 * 1e6) / 1e6)
            : array);
  }

  private void field(List<VtkArray> arrays) throws IOException {
    if (!arrays.isEmpty()) {
      out.word("FIELD FieldData").integer(arrays.size()).endLine();
    }
    for (VtkArray array : arrays) {
      out.word(name(array)).integer(array.components()).integer(array.tuples());
      typeAndValues(array);
    }
  }

  private void typeAndValues(VtkArray array) throws IOException {
    out.line(array.type().legacyName);
    values(array);
  }

  private void values(VtkArray array) throws IOException {
    VtkType type = array.type();
    for (int i = 0; i < array.size(); i++) {
      if (type == VtkType.STRING) {
        string(array.strings().get(i));
      } else if (text) {
        out.word(array.text(i));
        endLineIf((i + 1) % array.components() == 0);
      } else {
        type.put(array.numbers().get(i), out.room(type.bytes));
      }
    }
    endLineIf(!text);
  }

  /** In binary the first two bits say how long the length is: 11 for one byte, 01 for four. */
  private void string(String string) throws IOException {
    byte[] bytes = string.getBytes(UTF_8);
    if (text) {
      out.line(PercentEncoding.encode(string));
    } else if (bytes.length < 1 << 6) {
      out.room(1).put((byte) (0xC0 | bytes.length));
      out.bytes(bytes);
    } else {
      out.room(Integer.BYTES).putInt(1 << 30 | bytes.length);
      out.bytes(bytes);
    }
  }

  /** Readers take a name that begins like either keyword for that keyword. */
  private static String name(VtkArray array) {
    String name = PercentEncoding.encode(array.name().isEmpty() ? "unnamed" : array.name());
    return name.matches("(?i)(metadata|null_array).*")
        ? "%%%02X%s".formatted((int) name.charAt(0), name.substring(1))
        : name;
  }

  private void endLineIf(boolean wanted) throws IOException {
    if (wanted) {
      out.endLine();
    }
  }
}
