package org.geoconic.mesh.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.geoconic.mesh.Channel.Domain.FACE;
import static org.geoconic.mesh.Channel.Domain.VERTEX;
import static org.geoconic.testing.Shapes.corners;
import static org.geoconic.testing.Shapes.positions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.geoconic.mesh.Channel.Domain;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.RealChannel;
import org.geoconic.mesh.Repair;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlyDataTest extends FileTestBase {
  /** A quad and a triangle, with a property of every kind. */
  static final String LABELLED =
      """
      ply
      format ascii 1.0
      comment Scanned by the museum
      comment SPACE=RAS
      element vertex 5
      property float x
      property float y
      property float z
      property float Quality
      property uchar kind
      property int64 id
      property list uchar float flow
      property list uchar int ragged
      element face 2
      property list uchar int vertex_indices
      property short tooth
      property double wear
      element edge 1
      property int vertex1
      property int vertex2
      end_header
      0 0 0 0.5 200 9007199254740993 2 1 2 0
      1 0 0 inf 1 -5 2 3 4 1 7
      1 1 0 nan 2 0 2 5 6 0
      0 1 0 -inf 3 0 2 7 8 0
      2 0 0 4 4 0 2 9 10 0
      4 0 1 2 3 -11 0.1
      3 1 4 2 12 0.25
      0 1
      """;

  @Test
  void otherPropertiesBecomeChannelsAndTheRestIsNamedOnce() throws IOException {
    double inf = Double.POSITIVE_INFINITY;
    assertThat(read(file("a.ply", LABELLED)).channels())
        .containsExactly(
            RealChannel.of("Quality", VERTEX, new double[] {0.5, inf, Double.NaN, -inf, 4}),
            LabelChannel.of("kind", VERTEX, new int[] {200, 1, 2, 3, 4}),
            LabelChannel.of("id", VERTEX, new long[] {9007199254740993L, -5, 0, 0, 0}),
            RealChannel.of("flow", VERTEX, 2, new double[] {1, 2, 3, 4, 5, 6, 7, 8, 9, 10}),
            LabelChannel.of("tooth", FACE, new int[] {-11, -11, 12}),
            RealChannel.of("wear", FACE, new double[] {0.1, 0.1, 0.25}));
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("'edge' elements", "vertex property 'ragged'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"TEXT.ply", "BINARY.ply", "BINARY_BIG_ENDIAN.ply"})
  void channelsAreWrittenAsTheyWereDeclared(String name) throws IOException {
    TriangleMesh mesh = Meshes.read(file("a.ply", LABELLED));
    Path file = written(mesh, name);
    assertThat(Files.readString(file, ISO_8859_1))
        .contains(
            "comment Scanned by the museum\n",
            "float Quality\nproperty uchar kind\n",
            "list uchar float flow\n",
            "short tooth\nproperty double wear\n");
    assertThat(read(file).channels()).isEqualTo(mesh.channels());
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"TEXT.ply", "BINARY.ply"})
  void aTypeWidensWhereItWouldLoseSomething(String name) throws IOException {
    TriangleMesh mesh =
        Meshes.read(file("a.ply", LABELLED))
            .withChannel(RealChannel.of("Quality", VERTEX, new double[] {1.0 / 3, 0, 0, 0, 1e300}))
            .withChannel(LabelChannel.of("kind", VERTEX, new int[] {256, -1, 0, 0, 0}))
            .withChannel(LabelChannel.of("stamp", FACE, new long[] {1L << 40, -1, 0}))
            .withChannel(
                LabelChannel.of("pair", FACE, 2, new long[] {1, 2, 3, 4, 5, 4_000_000_000L}));
    Path file = written(mesh, name);
    assertThat(Files.readString(file, ISO_8859_1))
        .contains("double Quality\n", "int kind\n", "double stamp\n", "uint pair_1\n");
    assertThat(read(file).channels()).containsExactlyInAnyOrderElementsOf(mesh.channels());
  }

  @Test
  void anyNameStaysThatOfAChannel() throws IOException {
    TriangleMesh mesh = Shapes.square();
    String names =
        "a b|a\nend_header\r|a%20b|100%|#1|Zähne 🦷|x|X|nx|ny|nz|s|t|u|v|red|green|blue|alpha|flow_0"
            + "|SPACE=LPS|vertex_indices|texcoord|texnumber|texture_u|texture_v|seam_copy_of|group_number|list|\\|$1";
    for (Domain domain : Domain.values()) {
      int size = domain == VERTEX ? 4 : 2;
      mesh =
          mesh.withChannel(
              RealChannel.of("flow", domain, 2, new Random(0).doubles(2L * size).toArray()));
      for (String name : names.split("\\|", -1)) {
        long[] labels = new Random(name.hashCode()).longs(size, 0, 1L << 40).toArray();
        mesh = mesh.withChannel(LabelChannel.of(name, domain, labels));
      }
    }
    TriangleMesh back = read(written(mesh, "TEXT.ply"));
    assertThat(back.channels()).isEqualTo(mesh.channels());
    assertThat(positions(back)).isEqualTo(positions(mesh));
    assertThat(back.metadata().frame()).isEmpty();
    assertThat(warnings).isEmpty();
  }

  @Test
  void fractionsUnderAWholeTypeAreKept() throws IOException {
    TriangleMesh mesh = read(file("a.ply", LABELLED.replace(" 12 0.25", " 12.5 0.25")));
    assertThat(mesh.channel(FACE, "tooth"))
        .contains(RealChannel.of("tooth", FACE, new double[] {-11, -11, 12.5}));
  }

  @Test
  void aNumberPastALongCostsOnlyItsChannel() throws IOException {
    String text = LABELLED.replace("int64", "uint64").replace(" -5 ", " 18446744073709551615 ");
    assertThat(read(file("a.ply", text)).channel(VERTEX, "id")).isEmpty();
    assertThat(warnings).singleElement().asString().contains("property 'id'");
  }

  /** A reader that knows only s and t on vertices must find each corner's coordinates there. */
  @Test
  void seamsAreCopiesOfVerticesThatWeJoinAgain() throws IOException {
    double[] uvs = new Random(4).ints(72, 0, 2).asDoubleStream().toArray();
    TriangleMesh mesh =
        builder(Shapes.cube())
            .uvs(uvs)
            .channel(LabelChannel.of("n", VERTEX, IntStream.range(0, 8).toArray()))
            .build();
    String text = Files.readString(written(mesh, "TEXT.ply"));
    assertThat(text).doesNotContain("texcoord");
    TriangleMesh plain = read(file("plain.ply", text.replace("seam_copy_of", "unknown")));
    TriangleMesh joined =
        Meshes.read(folder.resolve("TEXT.ply"), ReadOptions.DEFAULT.withRepair(Repair.REFUSE));
    assertThat(plain.vertexCount()).isGreaterThan(8);
    assertThat(corners(joined)).isEqualTo(corners(mesh));
    assertThat(joined.channels()).isEqualTo(mesh.channels());
    for (int i = 0; i < 36; i++) {
      for (TriangleMesh back : List.of(plain, joined)) {
        assertThat(back.attributes().uv(i / 3, i % 3))
            .isEqualTo(mesh.attributes().uv(i / 3, i % 3));
        assertThat(back.vertex(back.corner(i / 3, i % 3)))
            .isEqualTo(mesh.vertex(mesh.corner(i / 3, i % 3)));
      }
    }
  }

  @Test
  void smallLabelsLeaveTheWideTypeThatVtkCannotRead() throws IOException {
    TriangleMesh mesh = read(file("a.ply", LABELLED.replace("9007199254740993", "7")));
    assertThat(written(mesh, "TEXT.ply")).content().contains("property int id\n");
  }

  @Test
  void aMissingImageKeepsItsComment() throws IOException {
    TriangleMesh mesh =
        Meshes.read(file("a.ply", LABELLED.replace("SPACE=RAS", "TextureFile lost one.png")));
    assertThat(written(mesh, "TEXT.ply")).content().contains("comment TextureFile lost one.png\n");
    assertThat(warnings).isEmpty();
  }

  @Test
  void aCopyThatHasMovedIsAVertexOfItsOwn() throws IOException {
    String text =
        LABELLED.replace("uchar kind", "uchar seam_copy_of").replace(" 4 4 0 2 9", " 4 0 0 2 9");
    assertThat(read(file("a.ply", text)).area()).isEqualTo(1.5);
  }
}
