package org.geoconic.mesh.io.internal.vtk;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.Limits;
import org.geoconic.mesh.io.internal.vtk.VtkArray.Role;
import org.geoconic.mesh.io.internal.vtk.VtkCells.Shape;
import org.geoconic.mesh.io.internal.vtk.VtpArrays.Declared;
import org.geoconic.mesh.io.internal.xml.XmlReader;

/** Reads an XML file of polydata (VTP) or of an unstructured grid (VTU). */
final class VtpReader {
  /** The points, and then the lists of cells in the order that cell data counts them. */
  private static final List<String> COUNTED =
      List.of("Points", "Verts", "Lines", "Polys", "Strips", "Cells");

  /** An element that holds arrays, whose attributes name those with a role. */
  private record Section(Map<String, String> roles, List<Declared> arrays) {
    static final Section EMPTY = new Section(Map.of(), List.of());

    Role roleOf(Declared array) {
      return Arrays.stream(Role.values())
          .filter(role -> array.name.equals(roles.get(role.xmlName)))
          // An array that has two roles is not just scalars.
          .reduce((first, second) -> second)
          .orElse(Role.NONE);
    }
  }

  private record Piece(int line, Map<String, Integer> counts, Map<String, Section> sections) {
    int count(String name) {
      return counts.getOrDefault(name, 0);
    }

    Section section(String name) {
      return sections.getOrDefault(name, Section.EMPTY);
    }

    Declared array(String section, String name) throws IOException {
      return section(section).arrays().stream()
          .filter(array -> name.isEmpty() || array.name.equals(name))
          .findFirst()
          .orElseThrow(
              () ->
                  new IOException(
                      "line %s: the piece lacks an array %s"
                          .formatted(line, (name + " in " + section).strip())));
    }
  }

  private final XmlReader xml;
  private final VtpArrays arrays;
  private final Consumer<String> skipped;
  private final List<Piece> pieces = new ArrayList<>();
  private final List<Declared> fields = new ArrayList<>();
  private final VtkCells cells = new VtkCells();
  private int arrayCount;

  private VtpReader(XmlReader xml, VtpArrays arrays, Consumer<String> skipped) {
    this.xml = xml;
    this.arrays = arrays;
    this.skipped = skipped;
  }

  static VtkDataset read(byte[] file, Consumer<String> skipped) throws IOException {
    // Raw appended data is not XML, so the parser sees nothing past the start tag.
    int tagEnd = after(file, ">", after(file, "<AppendedData", 0));
    var xml = XmlReader.open(new ByteArrayInputStream(file, 0, tagEnd));
    if (!xml.name().equals("VTKFile")) {
      throw xml.error("expected VTKFile, but found " + FileErrors.quote(xml.name()));
    }
    String type = xml.required("type");
    if (!type.equals("PolyData") && !type.equals("UnstructuredGrid")) {
      throw xml.expected("a surface, as PolyData or UnstructuredGrid,", "type", type);
    }
    var reader = new VtpReader(xml, new VtpArrays(file, xml), skipped);
    while (xml.nextChild()) {
      if (xml.name().equals("AppendedData")) {
        reader.arrays.appendedAt(after(file, "_", tagEnd), xml);
        break;
      } else if (xml.name().equals(type)) {
        reader.readDataset();
      } else {
        xml.skip();
      }
    }
    return reader.decode();
  }

  private void readDataset() throws IOException {
    if (xml.attribute("TimeValues").isPresent()) {
      throw xml.error("a series of time steps is not read; save one step");
    }
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "Piece" -> readPiece();
        case "FieldData" -> fields.addAll(section().arrays());
        default -> xml.skip();
      }
    }
  }

  private void readPiece() throws IOException {
    countArray();
    var piece = new Piece(xml.line(), new HashMap<>(), new HashMap<>());
    for (String name : COUNTED) {
      int count = xml.index("NumberOf" + name, 0);
      if (count > Limits.ELEMENTS) {
        throw xml.error(Limits.tooMany(count, name));
      }
      piece.counts().put(name, count);
    }
    while (xml.nextChild()) {
      String name = xml.name();
      if (name.equals("FieldData")) {
        fields.addAll(section().arrays());
      } else if (!COUNTED.contains(name) && !name.equals("PointData") && !name.equals("CellData")) {
        xml.skip();
      } else if (piece.sections().put(name, section()) != null) {
        throw xml.error(name + " comes twice in one piece");
      }
    }
    pieces.add(piece);
  }

  private Section section() throws IOException {
    var section = new Section(xml.attributes(), new ArrayList<>());
    while (xml.nextChild()) {
      if (xml.name().equals("DataArray") || xml.name().equals("Array")) {
        countArray();
        if (xml.attributes().keySet().stream().anyMatch(key -> key.startsWith("ComponentName"))) {
          skipped.accept(
              "the component names of " + FileErrors.quote(xml.attribute("Name").orElse("")));
        }
        section.arrays().add(new Declared(xml));
      } else {
        xml.skip();
      }
    }
    return section;
  }

  private void countArray() throws IOException {
    if (++arrayCount > VtkDataset.MOST_ARRAYS) {
      throw xml.error(
          "there are more arrays and pieces than the limit of " + VtkDataset.MOST_ARRAYS);
    }
  }

  private VtkDataset decode() throws IOException {
    var points = new ArrayList<VtkArray>();
    var pointData = new ArrayList<List<VtkArray>>();
    var cellData = new ArrayList<List<VtkArray>>();
    for (Piece piece : pieces) {
      int pointCount = piece.count("Points");
      cells.startPiece(pointCount);
      if (pointCount > 0) {
        points.add(points(piece.array("Points", ""), pointCount));
        pointData.add(decode(piece.section("PointData"), pointCount));
      }
      int before = cells.count();
      for (String name : COUNTED.subList(1, COUNTED.size())) {
        addCells(piece, name);
      }
      if (cells.count() > before) {
        cellData.add(decode(piece.section("CellData"), cells.count() - before));
      }
    }
    var fieldArrays = new ArrayList<VtkArray>();
    for (Declared field : fields) {
      if (field.tuples < 0) {
        skipped.accept(
            "the field array " + FileErrors.quote(field.name) + ", which lacks NumberOfTuples");
      } else {
        fieldArrays.add(arrays.decode(field, Role.NONE, field.tuples));
      }
    }
    VtkArray allPoints =
        points.isEmpty() ? VtkArray.ofReals("Points", 3, 0, i -> 0) : VtkArray.join(points);
    return new VtkDataset("", allPoints, cells, join(pointData), join(cellData), fieldArrays);
  }

  private VtkArray points(Declared array, int count) throws IOException {
    if (array.components != 3 || array.type == VtkType.STRING) {
      throw array.error("points need three numbers each");
    }
    return arrays.decode(array, Role.NONE, count);
  }

  private void addCells(Piece piece, String section) throws IOException {
    int count = piece.count(section);
    if (count == 0) {
      return;
    }
    Declared declared = piece.array(section, "offsets");
    VtkArray offsets = arrays.indices(declared, count);
    double last = offsets.real(count - 1);
    if (!(last >= 0)) {
      throw declared.error("its last offset is " + offsets.text(count - 1));
    }
    VtkArray connectivity = arrays.indices(piece.array(section, "connectivity"), (long) last);
    for (Shape shape : Shape.values()) {
      if (shape.xmlName.equals(section)) {
        cells.add(shape, offsets, connectivity);
        return;
      }
    }
    cells.add(arrays.indices(piece.array(section, "types"), count), offsets, connectivity);
  }

  private List<VtkArray> decode(Section section, int tuples) throws IOException {
    var decoded = new ArrayList<VtkArray>();
    for (Declared array : section.arrays()) {
      decoded.add(arrays.decode(array, section.roleOf(array), tuples));
    }
    return decoded;
  }

  /** Joins the arrays that every piece has. */
  private List<VtkArray> join(List<List<VtkArray>> byPiece) {
    if (byPiece.size() == 1) {
      return byPiece.get(0);
    }
    var byName = new LinkedHashMap<String, List<VtkArray>>();
    for (List<VtkArray> piece : byPiece) {
      var namesakes = new HashMap<String, Integer>();
      for (VtkArray array : piece) {
        int nth = namesakes.merge(array.name(), 1, Integer::sum);
        String key =
            "%s %s %s %s"
                .formatted(nth, array.components(), array.type() == VtkType.STRING, array.name());
        byName.computeIfAbsent(key, name -> new ArrayList<>()).add(array);
      }
    }
    var joined = new ArrayList<VtkArray>();
    for (List<VtkArray> parts : byName.values()) {
      if (parts.size() == byPiece.size()) {
        joined.add(VtkArray.join(parts));
      } else {
        skipped.accept(
            "the array " + FileErrors.quote(parts.get(0).name()) + ", which some pieces lack");
      }
    }
    return joined;
  }

  /** Returns where the next occurrence of some text ends, or the file's length. */
  private static int after(byte[] file, String text, int from) {
    byte[] wanted = text.getBytes(US_ASCII);
    for (int at = from; at + wanted.length <= file.length; at++) {
      if (file[at] == wanted[0]
          && Arrays.equals(file, at, at + wanted.length, wanted, 0, wanted.length)) {
        return at + wanted.length;
      }
    }
    return file.length;
  }
}
