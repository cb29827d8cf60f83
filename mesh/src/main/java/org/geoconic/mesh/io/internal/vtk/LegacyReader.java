package org.geoconic.mesh.io.internal.vtk;

import java.io.IOException;
import java.io.InputStream;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.Limits;
import org.geoconic.mesh.io.internal.text.TextScanner;
import org.geoconic.mesh.io.internal.vtk.VtkArray.Role;
import org.geoconic.mesh.io.internal.vtk.VtkCells.Shape;
import org.jspecify.annotations.Nullable;

/** Reads a legacy file of any version up to 5.1. */
final class LegacyReader {
  private record CellList(VtkArray offsets, VtkArray connectivity) {}

  /** The arrays under {@code POINT_DATA} or {@code CELL_DATA}, or before both. */
  private static final class Section {
    final List<VtkArray> arrays = new ArrayList<>();
    int tuples = -1;
  }

  private final LegacyScanner in;
  private final Consumer<String> skipped;
  private final Set<String> seen = new HashSet<>();
  private final Map<Shape, CellList> polydata = new EnumMap<>(Shape.class);
  private final Section fieldData = new Section();
  private final Section pointData = new Section();
  private final Section cellData = new Section();
  private Section section = fieldData;
  private VtkArray points = VtkArray.ofReals("Points", 3, 0, i -> 0);
  private VtkArray gridTypes = VtkArray.ofIntegers("types", 1, 0, i -> 0);
  private @Nullable CellList gridCells;
  private int arrayCount;

  private LegacyReader(LegacyScanner in, Consumer<String> skipped) {
    this.in = in;
    this.skipped = skipped;
  }

  static VtkDataset read(InputStream file, Consumer<String> skipped) throws IOException {
    var text = new TextScanner(file);
    String signature = text.rest();
    while (signature.isEmpty() && text.nextLine()) {
      signature = text.rest();
    }
    if (!VtkFiles.isLegacy(signature)) {
      throw text.error("a VTK file begins with '" + VtkFiles.LEGACY_SIGNATURE + "' or is XML");
    }
    text.nextLine();
    String title = text.rest();
    text.nextLine();
    text.seekWord();
    boolean binary = text.accept("binary");
    if (!binary && !text.accept("ascii")) {
      throw text.expected("ASCII or BINARY");
    }
    var in = binary ? new LegacyScanner.InBinary(text) : new LegacyScanner.InText(text);
    return new LegacyReader(in, skipped).read(title);
  }

  private VtkDataset read(String title) throws IOException {
    if (!in.accept("dataset")) {
      throw expected("DATASET", in.word());
    }
    if (!in.accept("polydata") && !in.accept("unstructured_grid")) {
      throw expected("a surface, as POLYDATA or UNSTRUCTURED_GRID", in.word());
    }
    for (String word = in.word(); !word.isEmpty(); word = in.word()) {
      readBlock(word.toUpperCase(Locale.ROOT));
    }
    var cells = new VtkCells();
    cells.startPiece(points.tuples());
    for (Map.Entry<Shape, CellList> list : polydata.entrySet()) {
      cells.add(list.getKey(), list.getValue().offsets(), list.getValue().connectivity());
    }
    if (gridCells != null) {
      cells.add(gridTypes, gridCells.offsets(), gridCells.connectivity());
    }
    checkCount("POINT_DATA", pointData, points.tuples(), "points");
    checkCount("CELL_DATA", cellData, cells.count(), "cells");
    return new VtkDataset(
        title, points, cells, pointData.arrays, cellData.arrays, fieldData.arrays);
  }

  private void readBlock(String keyword) throws IOException {
    switch (keyword) {
      case "POINTS" -> {
        int count = count(once(keyword));
        points = array("Points", Role.NONE, numberType(), 3, count);
      }
      case "VERTICES" -> polydata.put(Shape.VERTICES, cellList(keyword));
      case "LINES" -> polydata.put(Shape.LINE, cellList(keyword));
      case "POLYGONS" -> polydata.put(Shape.POLYGON, cellList(keyword));
      case "TRIANGLE_STRIPS" -> polydata.put(Shape.STRIP, cellList(keyword));
      case "CELLS" -> gridCells = cellList(keyword);
      case "CELL_TYPES" -> gridTypes = indices(keyword, VtkType.INT32, count(once(keyword)));
      case "POINT_DATA" -> enter(pointData, keyword);
      case "CELL_DATA" -> enter(cellData, keyword);
      case "FIELD" -> readField();
      default -> readAttribute(keyword);
    }
  }

  private void enter(Section entered, String keyword) throws IOException {
    int count = count(keyword);
    if (entered.tuples >= 0 && entered.tuples != count) {
      throw in.error(keyword + " comes again with another count");
    }
    entered.tuples = count;
    section = entered;
  }

  /** Since version 5.1 a list has offsets; before, each cell began with its size. */
  private CellList cellList(String keyword) throws IOException {
    int count = count(once(keyword));
    int size = integer("the size of " + keyword, 0, Integer.MAX_VALUE);
    if (!in.accept("offsets")) {
      return splitAtSizes(keyword, count, indices(keyword, VtkType.INT32, size));
    }
    VtkArray offsets = indices("OFFSETS", numberType(), count);
    if (count > 0 && offsets.real(0) != 0) {
      throw in.error("the OFFSETS of " + keyword + " do not begin with 0");
    }
    if (!in.accept("connectivity")) {
      throw expected("CONNECTIVITY", in.word());
    }
    return new CellList(
        part(offsets, Math.min(1, count), count), indices("CONNECTIVITY", numberType(), size));
  }

  /** Moves the point numbers together in place, since nothing else has seen the array. */
  private CellList splitAtSizes(String keyword, int count, VtkArray list) throws IOException {
    var offsets = new VtkValues(VtkType.INT32, count);
    int at = 0;
    int kept = 0;
    while (at < list.size() && !offsets.isFull()) {
      long size = list.integer(at++);
      if (size < 0 || size > list.size() - at) {
        throw in.error("a cell of %s points does not fit in %s".formatted(size, keyword));
      }
      for (int i = 0; i < size; i++) {
        list.numbers().put(kept++, list.integer(at++));
      }
      offsets.add(kept);
    }
    if (at < list.size() || !offsets.isFull()) {
      throw in.error(
          "the %s numbers of %s are not %s cells".formatted(list.size(), keyword, count));
    }
    return new CellList(offsets.toArray("OFFSETS", Role.NONE, 1), part(list, 0, kept));
  }

  private void readField() throws IOException {
    in.word();
    for (int left = count("arrays"); left > 0; left--) {
      String name = name();
      if (name.equals("NULL_ARRAY")) {
        continue;
      }
      int components = components(in.word());
      int tuples = count("tuples");
      VtkArray array = array(name, Role.NONE, type(), components, tuples);
      (tuples == section.tuples ? section : fieldData).arrays.add(array);
    }
  }

  private void readAttribute(String keyword) throws IOException {
    if (section == fieldData) {
      throw expected("a keyword", keyword);
    }
    switch (keyword) {
      case "SCALARS" -> readScalars();
      case "COLOR_SCALARS" ->
          section.arrays.add(colors(name(), components(in.word()), section.tuples));
      case "LOOKUP_TABLE" ->
          skipped.accept(
              "the colour table " + FileErrors.quote(colors(name(), 4, count("colours")).name()));
      case "VECTORS" -> readTuples(name(), Role.VECTORS, 3);
      case "NORMALS" -> readTuples(name(), Role.NORMALS, 3);
      case "TEXTURE_COORDINATES" -> readTuples(name(), Role.TCOORDS, components(in.word()));
      case "TENSORS" -> readTuples(name(), Role.TENSORS, 9);
      case "TENSORS6" -> readTuples(name(), Role.TENSORS, 6);
      case "GLOBAL_IDS", "PEDIGREE_IDS", "EDGE_FLAGS" -> readTuples(name(), Role.NONE, 1);
      default -> throw expected("a keyword", keyword);
    }
  }

  private void readScalars() throws IOException {
    String name = name();
    VtkType type = type();
    String word = in.wordOnLine();
    boolean tableFollows = word.equalsIgnoreCase("lookup_table");
    int components = word.isEmpty() || tableFollows ? 1 : components(word);
    if (tableFollows || in.accept("lookup_table")) {
      in.word();
    }
    section.arrays.add(array(name, Role.SCALARS, type, components, section.tuples));
  }

  private void readTuples(String name, Role role, int components) throws IOException {
    section.arrays.add(array(name, role, type(), components, section.tuples));
  }

  /** Colours are bytes in binary, and fractions in text. */
  private VtkArray colors(String name, int components, int tuples) throws IOException {
    if (in instanceof LegacyScanner.InBinary) {
      return array(name, Role.SCALARS, VtkType.UINT8, components, tuples);
    }
    VtkArray fractions = array(name, Role.SCALARS, VtkType.FLOAT64, components, tuples);
    return VtkArray.ofIntegers(
            name,
            components,
            tuples,
            i -> Math.round(255 * Math.max(0, Math.min(1, fractions.real(i)))))
        .preferring(VtkType.UINT8)
        .as(name, Role.SCALARS);
  }

  /** In text the width of a type does not matter, and narrow ones are read faster. */
  private VtkArray indices(String name, VtkType type, int count) throws IOException {
    return array(
        name, Role.NONE, in instanceof LegacyScanner.InText ? VtkType.INT32 : type, 1, count);
  }

  private VtkArray array(String name, Role role, VtkType type, int components, int tuples)
      throws IOException {
    if (++arrayCount > VtkDataset.MOST_ARRAYS) {
      throw in.error("there are more arrays than the limit of " + VtkDataset.MOST_ARRAYS);
    }
    var values = new VtkValues(type, (long) components * tuples);
    in.fill(values);
    if (!values.isFull()) {
      throw in.error(
          "the file is truncated: " + FileErrors.quote(name) + " has " + values.shortfall());
    }
    if (in.accept("metadata")) {
      skipMetadata(name, components);
    }
    return values.toArray(name, role, components);
  }

  /** An empty line ends the block, unless it stands for a component without a name. */
  private void skipMetadata(String name, int components) throws IOException {
    while (in.nextLine()) {
      String word = in.wordOnLine();
      if (word.isEmpty()) {
        return;
      }
      if (word.equalsIgnoreCase("component_names")) {
        skipped.accept("the component names of " + FileErrors.quote(name));
        int left = components;
        while (left > 0 && in.nextLine()) {
          left--;
        }
      }
    }
  }

  private String once(String keyword) throws IOException {
    if (!seen.add(keyword)) {
      throw in.error(keyword + " comes twice");
    }
    return keyword;
  }

  private String name() throws IOException {
    return PercentEncoding.decode(in.word());
  }

  private VtkType type() throws IOException {
    String word = in.word();
    return VtkType.named(word).orElseThrow(() -> expected("the type of an array", word));
  }

  private VtkType numberType() throws IOException {
    VtkType type = type();
    if (type == VtkType.STRING) {
      throw expected("a type of number", type.legacyName);
    }
    return type;
  }

  private int components(String word) throws IOException {
    return integer("the number of components", word, 1, Limits.ELEMENTS);
  }

  private int count(String things) throws IOException {
    return integer("the number of " + things, 0, Limits.ELEMENTS);
  }

  private int integer(String what, int least, int most) throws IOException {
    return integer(what, in.word(), least, most);
  }

  private int integer(String what, String word, int least, int most) throws IOException {
    long value = word.matches("\\d{1,18}") ? Long.parseLong(word) : -1;
    if (value < least || value > most) {
      throw expected("%s, from %s to the limit of %s".formatted(what, least, most), word);
    }
    return (int) value;
  }

  private IOException expected(String what, String word) {
    String found = word.isEmpty() ? "the file is truncated" : "found " + FileErrors.quote(word);
    return in.error("expected " + what + ", but " + found);
  }

  private static void checkCount(String keyword, Section data, int count, String things)
      throws IOException {
    if (!data.arrays.isEmpty() && data.tuples != count) {
      throw new IOException(
          "%s has values for %s %s, but there are %s"
              .formatted(keyword, data.tuples, things, count));
    }
  }

  private static VtkArray part(VtkArray array, int from, int to) {
    LongBuffer numbers = array.numbers().slice(from, to - from);
    return new VtkArray(array.name(), Role.NONE, array.type(), 1, numbers, List.of());
  }
}
