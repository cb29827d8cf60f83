package org.geoconic.mesh.io.internal.ply;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.geoconic.mesh.Channel;
import org.geoconic.mesh.Channel.Domain;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.RealChannel;
import org.geoconic.mesh.io.internal.ply.PlyComments.Shape;
import org.geoconic.mesh.io.internal.ply.PlyHeader.Element;
import org.geoconic.mesh.io.internal.ply.PlyHeader.Property;

/** Gathers one channel, row by row: a property, a list of constant length, or a run of them. */
final class PlyChannelReader {
  private static final int MOST_VALUES = Integer.MAX_VALUE - 8;

  final String name;
  final Property property;
  private final int first;
  private final int last;
  private boolean labels;
  private boolean unfit;
  private int components = -1;

  /** Labels, or the bits of real numbers. */
  private long[] values = {};

  private int size;

  private PlyChannelReader(String word, Element element, int first, Shape shape) {
    this.name = PlyNames.unescape(word);
    this.property = element.properties().get(first);
    this.first = first;
    this.last = first + shape.components() - 1;
    this.labels = shape.labels();
  }

  /** Returns readers for all properties without a role. */
  static List<PlyChannelReader> of(Element element, PlyRoles roles, PlyComments comments) {
    var readers = new ArrayList<PlyChannelReader>();
    int next = 0;
    for (int first : roles.others()) {
      if (first >= next) {
        var reader = at(first, element, comments);
        readers.add(reader);
        next = reader.last + 1;
      }
    }
    return readers;
  }

  private static PlyChannelReader at(int first, Element element, PlyComments comments) {
    Property property = element.properties().get(first);
    String stem = property.name().replaceFirst("(?<=.)_0$", "");
    Optional<Shape> run =
        comments.shape(element.name(), stem).filter(shape -> isRun(element, first, stem, shape));
    if (run.isPresent()) {
      return new PlyChannelReader(stem, element, first, run.get());
    }
    boolean labels =
        property.type().isWhole()
            || comments
                .shape(element.name(), property.name())
                .equals(Optional.of(new Shape(1, true)));
    return new PlyChannelReader(property.name(), element, first, new Shape(1, labels));
  }

  /** Another program may have kept the comment, and changed the properties. */
  private static boolean isRun(Element element, int first, String stem, Shape shape) {
    List<Property> all = element.properties();
    return shape.components() > 1
        && first + shape.components() <= all.size()
        && IntStream.range(0, shape.components())
            .allMatch(i -> all.get(first + i).name().equals(stem + "_" + i));
  }

  /** Takes this channel's values from the current row. */
  void add(PlyRows rows) {
    int start = size;
    for (int column = first; column <= last && !unfit; column++) {
      for (int item = 0; item < rows.length(column) && !unfit; item++) {
        add(rows.item(column, item), rows.whole(column, item));
      }
    }
    unfit |= components >= 0 && size - start != components;
    components = size - start;
  }

  /** Tells whether the lists all had one length, and every value could be held. */
  boolean fits() {
    return !unfit;
  }

  /** Returns the channel, unless it has no values. */
  Optional<Channel> channel(Domain domain) {
    if (size == 0) {
      return Optional.empty();
    }
    if (labels) {
      return Optional.of(LabelChannel.of(name, domain, components, Arrays.copyOf(values, size)));
    }
    double[] reals = new double[size];
    Arrays.setAll(reals, i -> Double.longBitsToDouble(values[i]));
    return Optional.of(RealChannel.of(name, domain, components, reals));
  }

  private void add(double real, long whole) {
    if (labels && real != (double) whole) {
      // Text can have fractions under a whole type. Doubles would round the widest such type.
      unfit = property.type().isWide();
      labels = false;
      for (int i = 0; i < size; i++) {
        values[i] = Double.doubleToLongBits((double) values[i]);
      }
    }
    unfit |= size == MOST_VALUES;
    if (!unfit) {
      if (size == values.length) {
        values = Arrays.copyOf(values, (int) Math.min(MOST_VALUES, 2L * size + 4));
      }
      values[size++] = labels ? whole : Double.doubleToLongBits(real);
    }
  }
}
