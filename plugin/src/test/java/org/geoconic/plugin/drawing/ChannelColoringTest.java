package org.geoconic.plugin.drawing;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.geoconic.mesh.Channel.Domain;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.RealChannel;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;

class ChannelColoringTest {
  private static final TriangleMesh SQUARE = Shapes.square();

  @Test
  void numbersSpanTheRampAndMissingOnesAreExplained() {
    var depth = RealChannel.of("depth", Domain.VERTEX, new double[] {-2, 6, Double.NaN, 2});
    Coloring coloring = Coloring.byChannel(SQUARE, depth);
    assertThat(coloring.title()).isEqualTo("depth");
    assertThat(coloring.scale()).contains(new ColorScale(-2, 6));
    assertThat(coloring.legend()).containsExactly(new LegendEntry("no value", Palette.MISSING));
    assertThat(IntStream.range(0, 3).map(k -> coloring.color(SQUARE, 0, k)))
        .containsExactly(Palette.ramp(0), Palette.ramp(1), Palette.ramp(0.5));
    assertThat(coloring.color(SQUARE, 1, 2)).isEqualTo(Palette.MISSING);
  }

  @Test
  void vectorsCountByLengthAndNothingFiniteGivesNoScale() {
    var flow = RealChannel.of("flow", Domain.FACE, 2, new double[] {3, -4, -5e200, 12e200});
    ColorScale scale = Coloring.byChannel(SQUARE, flow).scale().orElseThrow();
    assertThat(scale.min()).isEqualTo(5);
    assertThat(scale.max()).isCloseTo(13e200, withinPercentage(1e-12));
    var none =
        RealChannel.of("none", Domain.FACE, new double[] {Double.NaN, Double.POSITIVE_INFINITY});
    assertThat(Coloring.byChannel(SQUARE, none).scale()).isEmpty();
  }

  @Test
  void unusedVerticesHaveNoSay() {
    var mesh = TriangleMesh.of(Shapes.positions(SQUARE), new int[] {0, 1, 2});
    assertThat(
            Coloring.byChannel(mesh, RealChannel.of("a", Domain.VERTEX, new double[] {1, 2, 3, 99}))
                .scale())
        .contains(new ColorScale(1, 3));
    assertThat(
            Coloring.byChannel(mesh, LabelChannel.of("a", Domain.VERTEX, new int[] {7, 2, 7, -1}))
                .legend())
        .containsExactly(
            new LegendEntry("2", Palette.region(2)), new LegendEntry("7", Palette.region(7)));
  }

  @Test
  void everyLabelHasAColourOfItsOwn() {
    TriangleMesh grid = Shapes.grid(20);
    long[] labels = LongStream.range(0, grid.faceCount()).map(i -> Long.MAX_VALUE - i).toArray();
    Coloring coloring = Coloring.byChannel(grid, LabelChannel.of("id", Domain.FACE, labels));
    Map<String, Integer> legend =
        coloring.legend().stream().collect(toMap(LegendEntry::label, LegendEntry::color));
    assertThat(legend.values()).hasSize(labels.length).doesNotHaveDuplicates();
    for (int face = 0; face < labels.length; face++) {
      assertThat(legend).containsEntry(Long.toString(labels[face]), coloring.color(grid, face, 0));
    }
  }

  @Test
  void rowsOfLabelsAreToldApart() {
    var pairs = LabelChannel.of("pair", Domain.VERTEX, 2, new long[] {1, 2, 2, 1, 1, 2, 1, -1});
    assertThat(Coloring.byChannel(SQUARE, pairs).legend())
        .extracting(LegendEntry::label)
        .containsExactly("1, -1", "1, 2", "2, 1");
  }

  @Test
  void aNameMustPickOneChannelThatFits() {
    var onFaces = LabelChannel.of("id", Domain.FACE, new int[2]);
    TriangleMesh mesh =
        SQUARE.withChannel(onFaces).withChannel(RealChannel.of("id", Domain.VERTEX, new double[4]));
    assertThat(Coloring.byChannel(mesh, "face:id").scale()).isEmpty();
    assertThat(Coloring.byChannel(mesh, "vertex:id").scale()).isPresent();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Coloring.byChannel(mesh, "id"))
        .withMessageContaining("'face:id'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Coloring.byChannel(mesh, "ID"))
        .withMessageEndingWith("it has 'id'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Coloring.byChannel(Shapes.cube(), onFaces))
        .withMessageContaining("2 values for 12 triangles");
  }
}
