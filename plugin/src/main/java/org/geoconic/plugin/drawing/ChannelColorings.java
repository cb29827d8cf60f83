package org.geoconic.plugin.drawing;

import static java.util.stream.Collectors.joining;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.geoconic.mesh.Channel;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.RealChannel;
import org.geoconic.mesh.TriangleMesh;

/** Works out how one channel of a mesh is shown. Unused vertices have no say in it. */
final class ChannelColorings {
  private final boolean onVertices;
  private final Channel channel;
  private final BitSet shown = new BitSet();

  private ChannelColorings(TriangleMesh mesh, Channel channel) {
    this.channel = channel;
    this.onVertices = channel.domain() == Channel.Domain.VERTEX;
    for (int corner = 0; corner < 3 * mesh.faceCount(); corner++) {
      shown.set(onVertices ? mesh.corner(corner / 3, corner % 3) : corner / 3);
    }
  }

  static Coloring of(TriangleMesh mesh, Channel channel) {
    Coloring.checkFits(
        mesh,
        channel.domain(),
        channel.size(),
        "the channel '" + channel.name() + "' has",
        "values");
    var colorings = new ChannelColorings(mesh, channel);
    return channel instanceof RealChannel reals
        ? colorings.numbers(reals)
        : colorings.labels((LabelChannel) channel);
  }

  /** Finds a channel by its name, which may follow {@code vertex:} or {@code face:}. */
  static Channel find(TriangleMesh mesh, String name) {
    List<Channel> all = mesh.channels();
    List<Channel> named = all.stream().filter(each -> qualified(each).equals(name)).toList();
    if (named.isEmpty()) {
      named = all.stream().filter(each -> each.name().equals(name)).toList();
    }
    if (named.size() > 1) {
      throw new IllegalArgumentException(
          "both vertices and faces have a channel '%s'; say 'vertex:%s' or 'face:%s'"
              .formatted(name, name, name));
    }
    if (named.isEmpty()) {
      String others =
          all.stream().map(each -> "'" + each.name() + "'").distinct().collect(joining(", "));
      throw new IllegalArgumentException(
          "the mesh has no channel '%s'; it has %s"
              .formatted(name, all.isEmpty() ? "none" : others));
    }
    return named.get(0);
  }

  private static String qualified(Channel channel) {
    return channel.domain().name().toLowerCase(Locale.ROOT) + ":" + channel.name();
  }

  private Coloring numbers(RealChannel reals) {
    double[] values = new double[channel.size()];
    Arrays.setAll(values, i -> shown.get(i) ? number(reals, i) : Double.NaN);
    ScalarField field = ScalarField.of(values).withoutIsolines();
    long missing = shown.stream().filter(i -> !Double.isFinite(values[i])).count();
    var key =
        new Coloring.Key(
            channel.components() == 1 ? channel.name() : "|" + channel.name() + "|",
            missing > 0 ? List.of(new LegendEntry("no value", Palette.MISSING)) : List.of(),
            missing < shown.cardinality() ? field.scale() : null);
    int[] colors = Arrays.stream(values).mapToInt(field.scale()::color).toArray();
    return Coloring.listed(channel.domain(), colors, onVertices ? field : null, key);
  }

  private static double number(RealChannel reals, int element) {
    double length = reals.value(element);
    for (int component = 1; component < reals.components(); component++) {
      length = StrictMath.hypot(length, reals.value(element, component));
    }
    return length;
  }

  private Coloring labels(LabelChannel labels) {
    // Each component in turn refines the order of the rows that were equal so far.
    int[] ranks = ranks(labels::label);
    for (int i = 1; i < labels.components(); i++) {
      int component = i;
      int[] before = ranks;
      int[] within = ranks(element -> labels.label(element, component));
      ranks = ranks(element -> (long) before[element] * labels.size() + within[element]);
    }
    int[] examples = new int[Arrays.stream(ranks).max().orElseThrow() + 1];
    for (int element : shown.stream().toArray()) {
      examples[ranks[element]] = element;
    }
    // A small label keeps its colour whichever others there are, as on the pieces of one mesh.
    boolean small =
        labels.components() == 1
            && labels.label(examples[0]) >= 0
            && labels.label(examples[examples.length - 1]) < LabelColors.WELL_APART;
    IntUnaryOperator color =
        rank -> LabelColors.of(small ? (int) labels.label(examples[rank]) : rank);
    var key = new Coloring.Key(channel.name(), new LabelLegend(labels, examples, color), null);
    return Coloring.listed(channel.domain(), Arrays.stream(ranks).map(color).toArray(), null, key);
  }

  /** Numbers the distinct keys of the elements from 0, in order. */
  private int[] ranks(IntToLongFunction key) {
    long[] sorted = shown.stream().mapToLong(key).sorted().toArray();
    long[] distinct =
        IntStream.range(0, sorted.length)
            .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
            .mapToLong(i -> sorted[i])
            .toArray();
    int[] ranks = new int[channel.size()];
    shown.stream().forEach(i -> ranks[i] = Arrays.binarySearch(distinct, key.applyAsLong(i)));
    return ranks;
  }

  /** Writes a line when it is read, since a channel of ids has as many labels as elements. */
  private static final class LabelLegend extends AbstractList<LegendEntry> {
    private final LabelChannel labels;
    private final int[] examples;
    private final IntUnaryOperator color;

    LabelLegend(LabelChannel labels, int[] examples, IntUnaryOperator color) {
      this.labels = labels;
      this.examples = examples;
      this.color = color;
    }

    @Override
    public LegendEntry get(int rank) {
      String text =
          IntStream.range(0, labels.components())
              .mapToObj(component -> Long.toString(labels.label(examples[rank], component)))
              .collect(joining(", "));
      return new LegendEntry(text, color.applyAsInt(rank));
    }

    @Override
    public int size() {
      return examples.length;
    }
  }
}
