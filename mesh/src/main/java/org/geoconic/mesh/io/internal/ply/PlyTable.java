package org.geoconic.mesh.io.internal.ply;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.geoconic.mesh.Channel;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.RealChannel;
import org.geoconic.mesh.io.internal.ply.PlyComments.Shape;
import org.geoconic.mesh.io.internal.ply.PlyHeader.Element;
import org.geoconic.mesh.io.internal.ply.PlyHeader.Property;

/** One element of a file that is being written: its properties, and where their values are. */
final class PlyTable {
  /** Gives one of the numbers that a row has under a property or a set of them. */
  interface Values {
    double get(int row, int item);
  }

  private interface Cell {
    void write(int row, int item, PlyOutput out) throws IOException;
  }

  private record Column(Property property, int length, Cell cell) {}

  /** With the groups' comments, a header must stay within what we read. */
  private static final int MOST_COLUMNS = 10_000;

  /** Doubles hold all whole numbers up to here. */
  private static final long EXACT_IN_DOUBLE = 1L << 53;

  private final String name;
  private final int count;
  private final IntUnaryOperator elementOfRow;
  private final List<Column> columns = new ArrayList<>();
  private final List<String> comments = new ArrayList<>();

  /** The columns of channels that are one property, whose names may have to give way. */
  private final BitSet yielding = new BitSet();

  /** Starts a table whose rows take their channels from these vertices or faces of the mesh. */
  PlyTable(String name, int count, IntUnaryOperator elementOfRow) {
    this.elementOfRow = elementOfRow;
    this.name = name;
    this.count = count;
  }

  void add(PlyType type, Values values, String... names) {
    for (int i = 0; i < names.length; i++) {
      int item = i;
      Cell cell = (row, unused, out) -> out.put(type, values.get(row, item));
      columns.add(new Column(new Property(names[i], type, null), 1, cell));
    }
  }

  void addList(PlyType type, Values values, String word, int length) {
    Cell cell = (row, item, out) -> out.put(type, values.get(row, item));
    columns.add(new Column(new Property(word, type, PlyType.UCHAR), length, cell));
  }

  /** Adds a channel, as its file declared it if that holds it exactly. Tells whether it fits. */
  boolean add(Channel channel, Optional<Property> declared) {
    String word = PlyNames.escape(channel.name());
    int width = channel.components();
    PlyType countType = declared.map(Property::countType).filter(t -> t.holds(width)).orElse(null);
    boolean single = width == 1 || countType != null;
    if (word.length() > PlyNames.LONGEST || columns.size() + (single ? 1L : width) > MOST_COLUMNS) {
      return false;
    }
    PlyType type = type(channel, declared.map(Property::type));
    Cell cell =
        channel instanceof LabelChannel labels
            ? (row, item, out) -> out.putWhole(type, labels.label(element(row), item))
            : (row, item, out) -> out.put(type, ((RealChannel) channel).value(element(row), item));
    boolean labels = channel instanceof LabelChannel;
    if (!single || labels != type.isWhole()) {
      comments.add(PlyComments.channel(name, word, new Shape(single ? 1 : width, labels)));
    }
    if (single) {
      yielding.set(columns.size());
      columns.add(new Column(new Property(word, type, countType), width, cell));
    }
    for (int i = 0; !single && i < width; i++) {
      int item = i;
      Cell component = (row, unused, out) -> cell.write(row, item, out);
      columns.add(new Column(new Property(word + "_" + i, type, null), 1, component));
    }
    return true;
  }

  /** Respells each channel that a reader would take for something else, such as one called x. */
  void settleNames(boolean hasTextures, boolean hasGroups) {
    var taken = new HashSet<String>();
    for (int i = 0; i < columns.size(); i++) {
      if (!yielding.get(i)) {
        taken.add(columns.get(i).property().name());
      }
    }
    // With one name respelt, a role may fall to the next.
    for (int before = -1; before != yielding.cardinality(); ) {
      before = yielding.cardinality();
      var roles = new PlyRoles(declaration(), hasTextures, hasGroups);
      for (int i : yielding.stream().toArray()) {
        if (roles.isClaimed(i) || taken.contains(columns.get(i).property().name())) {
          disguise(i);
        }
      }
    }
  }

  Element declaration() {
    return new Element(name, count, columns.stream().map(Column::property).toList());
  }

  List<String> comments() {
    return comments;
  }

  void writeRows(PlyOutput out) throws IOException {
    for (int row = 0; row < count; row++) {
      for (Column column : columns) {
        PlyType countType = column.property().countType();
        if (countType != null) {
          out.put(countType, column.length());
        }
        for (int item = 0; item < column.length(); item++) {
          column.cell().write(row, item, out);
        }
      }
      out.endRow();
    }
  }

  private int element(int row) {
    return elementOfRow.applyAsInt(row);
  }

  private void disguise(int index) {
    Column column = columns.get(index);
    Property old = column.property();
    String word = PlyNames.disguise(old.name());
    var shape = new Shape(1, true);
    Collections.replaceAll(
        comments,
        PlyComments.channel(name, old.name(), shape),
        PlyComments.channel(name, word, shape));
    columns.set(
        index,
        new Column(
            new Property(word, old.type(), old.countType()), column.length(), column.cell()));
    yielding.clear(index);
  }

  /** PLY's specification has no 64-bit whole type, and most programs refuse a file with one. */
  private static PlyType type(Channel channel, Optional<PlyType> declared) {
    if (channel instanceof RealChannel reals) {
      boolean floats =
          !declared.equals(Optional.of(PlyType.DOUBLE))
              && Arrays.stream(reals.toArray()).allMatch(v -> v == (float) v || Double.isNaN(v));
      return floats ? PlyType.FLOAT : PlyType.DOUBLE;
    }
    var range = Arrays.stream(((LabelChannel) channel).toArray()).summaryStatistics();
    boolean exact = range.getMin() >= -EXACT_IN_DOUBLE && range.getMax() <= EXACT_IN_DOUBLE;
    return Stream.concat(
            declared.stream().filter(type -> !type.isWide()), Stream.of(PlyType.INT, PlyType.UINT))
        .filter(type -> type.holds(range.getMin()) && type.holds(range.getMax()))
        .findFirst()
        .orElse(exact ? PlyType.DOUBLE : PlyType.LONG);
  }
}
