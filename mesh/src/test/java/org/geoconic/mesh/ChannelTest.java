package org.geoconic.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.geoconic.mesh.Channel.Domain.FACE;
import static org.geoconic.mesh.Channel.Domain.VERTEX;

import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;

class ChannelTest {
  private static final TriangleMesh SQUARE = Shapes.square();

  @Test
  void aChannelIsReplacedInItsPlaceAndOnlyOnItsDomain() {
    var onVertices = RealChannel.of("id", VERTEX, new double[] {1, 2, 3, 4});
    var onFaces = LabelChannel.of("id", FACE, new long[] {Long.MIN_VALUE, Long.MAX_VALUE});
    var other = LabelChannel.of("id", VERTEX, new int[] {5, 6, 7, 8});
    TriangleMesh both = SQUARE.withChannel(onVertices).withChannel(onFaces);
    assertThat(both.withChannel(other).channels()).containsExactly(other, onFaces);
    assertThat(both.channel(VERTEX, "id")).contains(onVertices);
    assertThat(both.withoutChannel(VERTEX, "id").channels()).containsExactly(onFaces);
    assertThat(SQUARE.channels()).isEmpty();
    assertThat(both.adjacency()).isSameAs(SQUARE.adjacency());
  }

  @Test
  void noArrayIsShared() {
    double[] given = {1, 2};
    var channel = RealChannel.of("a", FACE, given);
    given[0] = 9;
    channel.toArray()[1] = 9;
    assertThat(channel.toArray()).containsExactly(1, 2);
  }

  @Test
  void numbersBlendOnlyWithCornersThatHaveWeight() {
    // Face 0 has the vertices 0, 1 and 3.
    double[] values = {0, 0.1, 8, 0.1, 0, 0, Double.NaN, 0.1};
    var channel = RealChannel.of("a", VERTEX, 2, values);
    assertThat(channel.at(SQUARE, new MeshPoint(0, 3, 1, 0))).isEqualTo(2);
    assertThat(channel.at(SQUARE, new MeshPoint(0, 3, 1, 1e-9))).isNaN();
    assertThat(channel.at(SQUARE, new MeshPoint(0, 3, 7, 11), 1)).isEqualTo(0.1);
    var far = RealChannel.of("b", VERTEX, new double[] {Double.POSITIVE_INFINITY, 1, 1, 1});
    assertThat(far.at(SQUARE, new MeshPoint(0, 3, 1, 0))).isInfinite();
    assertThat(far.at(SQUARE, new MeshPoint(0, 0, 1, 1))).isOne();
  }

  @Test
  void theMiddleOfAnEdgeHasOneLabelFromBothSides() {
    var labels = LabelChannel.of("a", VERTEX, new int[] {-7, 1, 2, 3});
    var diagonal = new MeshEdge(0, 2);
    MeshEdge opposite = SQUARE.adjacency().opposite(diagonal).orElseThrow();
    assertThat(labels.at(SQUARE, diagonal.at(0.5))).isEqualTo(-7);
    assertThat(labels.at(SQUARE, opposite.at(0.5))).isEqualTo(-7);
    assertThat(labels.at(SQUARE, diagonal.at(0.49))).isEqualTo(3);
  }

  @Test
  void misfitsAreNamed() {
    var three = RealChannel.of("depth", FACE, new double[3]);
    var two = RealChannel.of("depth", FACE, new double[2]);
    var builder = TriangleMesh.builder(Shapes.positions(SQUARE), Shapes.corners(SQUARE));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SQUARE.withChannel(three))
        .withMessage("the channel 'depth' has values for 3 triangles, but the mesh has 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.channel(two).channel(two))
        .withMessageContaining("'depth' is given twice");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RealChannel.of("flow", VERTEX, 3, new double[4]))
        .withMessageContaining("'flow'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> two.at(SQUARE, new MeshPoint(2, 1, 1, 1)))
        .withMessageContaining("f2");
  }

  @Test
  void framesUnitsAndFormatData() {
    assertThat(CoordinateFrame.RAS.convert(Vector3D.of(1, 0, 3), CoordinateFrame.LPS))
        .isEqualTo(Vector3D.of(-1, 0, 3));
    assertThat(LengthUnit.INCH.in(LengthUnit.MILLIMETER)).isEqualTo(25.4);
    FormatData data = FormatData.of("old").with(7).with("new");
    assertThat(data.values()).containsExactly(7, "new");
    assertThat(data.get(String.class)).contains("new");
    assertThat(data.get(Long.class)).isEmpty();
  }
}
