package org.geoconic.mesh.io;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.geoconic.testing.Shapes.corners;
import static org.geoconic.testing.Shapes.positions;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Arrays;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files written by hand from each format's description. In the tables, / ends a line. */
class OffStlPlyTest extends FileTestBase {
  private static final String PLY =
      "ply/format ascii 1.0/element vertex 3/property float x/property float y/property float z/"
          + "element face 1/property list uchar int vertex_indices/end_header/";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "OFF/3 1 0/0 0 0/2 0 0/0 1 0/3 0 1 2",
        "3 1 0/0 0 0/2 0 0/0 1 0/3 0 1 2 7",
        "# title/OFF3 1 0/0 0 0/2 0 0/0 1 0/3 0 1 2",
        "4OFF/3 1 0/0 0 0 1/4 0 0 2/0 1 0 1/3 0 1 2",
        "nOFF/2/3 1 0/0 0/2 0/0 1/3 0 1 2",
        "NOFF 3 1/0 0 0 0 0 1/2 0 0 0 0 1/0 1 0 0 0 1/3 0 1 2"
      })
  void readsOffUnderEveryKeyword(String text) throws IOException {
    TriangleMesh mesh = read(file("a.off", text.replace('/', '\n')));
    assertThat(positions(mesh)).containsExactly(0, 0, 0, 2, 0, 0, 0, 1, 0);
    assertThat(mesh.attributes().hasVertexColors() || mesh.attributes().hasFaceColors()).isFalse();
  }

  @Test
  void readsOffAttributesInTheirOrder() throws IOException {
    String rest = " 0 0.6 0.8 255 0 51 255 0.25 0.75\n";
    var attributes =
        read(file(
                "a.off",
                "STCNOFF\n3 1 0\n0 0 0"
                    + rest
                    + "1 0 0"
                    + rest
                    + "0 1 0"
                    + rest
                    + "3 0 1 2 0 1.0 0.2\n"))
            .attributes();
    assertThat(attributes.normal(0, 0).toArray()).containsExactly(0, 0.6, 0.8);
    assertThat(attributes.vertexColor(0)).isEqualTo(0xFFFF0033);
    assertThat(attributes.uv(0, 0).toArray()).containsExactly(0.25, 0.75);
    assertThat(attributes.faceColor(0)).isEqualTo(0xFF00FF33);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      off | OFF/3 2000000000 0/                            | line 2: 2000000000 faces are more than the limit
      off | OFF/3 100000000 0/0 0 0/1 0 0/0 1 0/3 0 1 2/   | line 7: the file is truncated: it ends after 1 of
      off | OFF/3 1 0/0 0 0/1 0 0/0 1 0/3 0 1 3            | line 6: vertex 3 is out of range
      off | OFF/3 1 0/0 0 0/1 0 0/0 1 0/3 0 1 2/3 2 1 0    | line 7: there are more faces than
      off | OFF/3 1 0/0 0 NaN/                             | line 3: expected a finite coordinate
      off | OFF BINARY/                                    | line 1: binary OFF is not supported
      stl | solid/facet normal 0 0 1/outer loop/vertex 0 0 | line 4: expected a number, but the file is truncated
      stl | solid/facet/outer loop/vertex 0 0 inf/         | line 4: expected a finite coordinate
      stl | solid a/                                       | but the file is truncated
      stl | hello                                          | too short for binary STL
      ply | ply/format ascii 1.0/element face 2000000000/  | line 3: 2000000000 'face' elements are more
      ply | ply/format ascii 1.0/element vertex 1/         | line 4: the file is truncated in its header
      ply | ply/element vertex 1/property real x/          | line 3: 'real' is not a PLY type
      ply | ply/format binary 1.0/                         | line 2: expected ascii
      ply | +0 0 0/1 0 0/0 1 0/3 0 1 3                     | line 13: vertex 3 is out of range
      ply | +0 0 0/1 0 0/0 1 0/3 0 1                       | line 13: the file is truncated
      ply | +0 0 0/1 0/0 1 0/3 0 1 2                       | line 11: there are fewer values
      ply | +0 0 0/1 0 nan/0 1 0/3 0 1 2                   | line 11: vertex 1 has the coordinate NaN
      ply | +0 0 0/1 0 0/0 1 0/3 0 1 2/3 2 1 0             | line 14: there are more elements
      txt | Dear reader                                    | not a mesh in a known format (
      """)
  void refusesBadText(String extension, String text, String message) throws IOException {
    assertRefused(file("a." + extension, text.replace("+", PLY).replace('/', '\n')), message);
  }

  @Test
  void numbersStlVerticesByFirstAppearanceAcrossSolids() throws IOException {
    TriangleMesh mesh =
        read(
            file(
                "a.stl",
                """
        SOLID first part
        FACET NORMAL nan nan nan OUTER LOOP VERTEX 1 1 0 VERTEX 0 0 0 VERTEX 1 0 0 ENDLOOP ENDFACET
        ENDSOLID first part
        solid second
        facet normal 0 0 1 outer loop vertex -0 0 0 vertex 1.0e+00 1 0 vertex 0 1 0 endloop endfacet
        endsolid
        """));
    assertThat(positions(mesh)).containsExactly(1, 1, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0);
    assertThat(corners(mesh)).containsExactly(0, 1, 2, 1, 0, 3);
    assertThat(mesh.attributes().groups()).containsExactly("first part", "second");
    assertThat(mesh.repairs()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solid part",
        "solid part\n",
        "solid\nfacet normal 0 0 1\n",
        "ply",
        "OFF by one",
        "\0\0\0\0"
      })
  void readsBinaryStlWhateverItsTitle(String title) throws IOException {
    byte[] bytes = Files.readAllBytes(written(Shapes.grid(30), "BINARY.stl"));
    System.arraycopy(title.getBytes(US_ASCII), 0, bytes, 0, title.length());
    assertThat(read(file("a.stl", bytes)).area()).isEqualTo(900);
    assertThat(read(file("a.stl.gz", gzip(bytes))).area()).isEqualTo(900);
    assertThat(read(file("padded.stl", Arrays.copyOf(bytes, bytes.length + 2))).area())
        .isEqualTo(900);
    assertRefused(file("cut.stl", Arrays.copyOf(bytes, bytes.length - 1)), "offset", "truncated");
  }

  @Test
  void checksTheCountAndCoordinatesOfBinaryStl() throws IOException {
    byte[] bytes = Files.readAllBytes(written(Shapes.cube(), "BINARY.stl"));
    ByteBuffer stl = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    stl.putInt(80, 2_000_000_000);
    assertRefused(file("a.stl", bytes), "offset 80", "2000000000 triangles");
    stl.putInt(80, 0);
    assertThat(read(file("a.stl", bytes)).area()).isEqualTo(6);
    stl.putInt(80, 12).putFloat(84 + 50 + 16, Float.NaN);
    assertRefused(file("a.stl", bytes), "offset 134", "triangle 1", "NaN");
  }

  @ParameterizedTest
  @CsvSource({"little, LF", "big, LF", "little, CRLF", "big, CR"})
  void readsBinaryPlyOfAnyTypesInAnyOrder(String order, String ending) throws IOException {
    String header =
        ("ply/format binary_"
                + order
                + "_endian 1.0/comment end_header é/element note 1/property list uint8 int16 words/"
                + "element face 1/property char flag/property list ushort uint vertex_index/element nothing 99999/"
                + "element vertex 4/property short z/property ushort blue/property float64 y/property uchar x/"
                + "property float red/property uchar green/end_header/")
            .replace("/", ending.replace("CR", "\r").replace("LF", "\n"));
    ByteBuffer bytes =
        ByteBuffer.allocate(1000)
            .order(order.equals("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    bytes.put(header.getBytes(US_ASCII)).put((byte) '\n').put(new byte[20]);
    bytes.put((byte) -1).putShort((short) 4).putInt(0).putInt(1).putInt(3).putInt(2);
    for (int v = 0; v < 4; v++) {
      bytes
          .putShort((short) -7)
          .putShort((short) -1)
          .putDouble(v < 2 ? 0 : 0.1)
          .put((byte) (v % 2 * 200))
          .putFloat(0.2f)
          .put((byte) 128);
    }
    TriangleMesh mesh = read(file("a.ply", Arrays.copyOf(bytes.array(), bytes.position())));
    assertThat(positions(mesh)).containsExactly(0, 0, -7, 200, 0, -7, 0, 0.1, -7, 200, 0.1, -7);
    assertThat(corners(mesh)).containsExactly(0, 1, 3, 0, 3, 2);
    assertThat(mesh.attributes().vertexColor(3)).isEqualTo(0xFF3380FF);
    assertRefused(
        file("a.ply", Arrays.copyOf(bytes.array(), bytes.position() - 1)),
        "offset " + (bytes.position() - 1),
        "truncated");
  }

  @Test
  void readsPlyStrips() throws IOException {
    String text =
        PLY.replace("vertex 3", "vertex 5").replace("face", "tristrips")
            + "0 0 0/1 0 0/0 1 0/1 1 0/0 2 0/8 0 1 2 3 -1 2 3 4";
    TriangleMesh mesh = read(file("a.ply", text.replace('/', '\n')));
    assertThat(corners(mesh)).containsExactly(0, 1, 2, 2, 1, 3, 2, 3, 4);
    assertThat(mesh.repairs()).isEmpty();
  }
}
