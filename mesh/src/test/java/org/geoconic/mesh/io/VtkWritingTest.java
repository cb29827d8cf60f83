package org.geoconic.mesh.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.geoconic.mesh.Channel.Domain.FACE;
import static org.geoconic.mesh.Channel.Domain.VERTEX;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoconic.mesh.CoordinateFrame;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.LengthUnit;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.RealChannel;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class VtkWritingTest extends FileTestBase {
  static Stream<String> forms() {
    return Stream.of("TEXT.vtk", "BINARY.vtk", "TEXT.vtp", "BINARY.vtp", "BINARY.vtu");
  }

  @ParameterizedTest
  @MethodSource("forms")
  void channelsKeepEveryDigitAndAnyName(String name) throws IOException {
    var random = new Random(1);
    TriangleMesh mesh =
        builder(Shapes.moved(Shapes.cube(), p -> p.multiply(Math.PI)))
            .channel(
                RealChannel.of("# \"a\" <b> & 100% é\n", VERTEX, 5, random.doubles(40).toArray()))
            .channel(LabelChannel.of("METADATA", FACE, 2, random.longs(24).toArray()))
            .channel(LabelChannel.of("RGBA", FACE, random.ints(12).toArray()))
            .faceColors(random.ints(12).toArray())
            .groups(List.of("</Array> " + "x".repeat(70), "b"), random.ints(12, -1, 2).toArray())
            .metadata(Metadata.NONE.withFrame(CoordinateFrame.RAS).withUnit(LengthUnit.INCH))
            .build();
    TriangleMesh back = read(written(mesh, name));
    assertThat(warnings).isEmpty();
    assertThat(Shapes.positions(back)).isEqualTo(Shapes.positions(mesh));
    assertThat(Shapes.corners(back)).isEqualTo(Shapes.corners(mesh));
    assertThat(back.channels()).containsExactlyInAnyOrderElementsOf(mesh.channels());
    assertThat(back.metadata().frame()).contains(CoordinateFrame.RAS);
    assertThat(back.metadata().unit()).contains(LengthUnit.INCH);
    for (int face = 0; face < 12; face++) {
      assertThat(back.attributes().faceColor(face)).isEqualTo(mesh.attributes().faceColor(face));
      assertThat(back.attributes().group(face)).isEqualTo(mesh.attributes().group(face));
    }
  }

  @ParameterizedTest
  @MethodSource("forms")
  void seamsSplitPointsAndAreJoinedAgain(String name) throws IOException {
    TriangleMesh mesh = dressedCube();
    TriangleMesh back = read(written(mesh, name));
    assertThat(warnings).singleElement().asString().endsWith("without materials, textures");
    assertThat(back.boundaryLoopCount()).isZero();
    assertThat(back.repairs()).isEmpty();
    for (int face = 0; face < 12; face++) {
      for (int k = 0; k < 3; k++) {
        assertThat(back.attributes().uv(face, k)).isEqualTo(mesh.attributes().uv(face, k));
        assertThat(back.attributes().normal(face, k)).isEqualTo(mesh.attributes().normal(face, k));
        assertThat(back.attributes().vertexColor(back.corner(face, k)))
            .isEqualTo(mesh.attributes().vertexColor(mesh.corner(face, k)));
      }
    }
  }

  @Test
  void creasesNeverOpenASolid() throws IOException {
    TriangleMesh cube = Shapes.cube();
    double[] normals =
        IntStream.range(0, 108).mapToDouble(i -> cube.normal(i / 9).toArray()[i % 3]).toArray();
    TriangleMesh flat = read(written(builder(cube).normals(normals).build(), "TEXT.vtp"));
    assertThat(flat.attributes().normal(7, 1)).isEqualTo(cube.normal(7));
    assertThat(warnings).isEmpty();
    normals[0] = 1;
    assertThat(read(written(builder(cube).normals(normals).build(), "TEXT.vtp")).vertexCount())
        .isEqualTo(8);
    assertThat(warnings).singleElement().asString().contains("creases");
  }

  @Test
  void aTrimmedMeshKeepsTheNamesTypesAndRolesOfItsArrays() throws IOException {
    TriangleMesh piece = trimmed(read(file("a.vtk", VtkReadingTest.LEGACY)));
    warnings.clear();
    assertThat(Files.readString(written(piece, "BINARY.vtk"), ISO_8859_1))
        .startsWith("# vtk DataFile Version 4.2\n3D Slicer output. SPACE=RAS\nBINARY\n")
        .contains(
            "TimeValue 1 1 double",
            "SCALARS tooth int 1",
            "COLOR_SCALARS paint 3",
            "NORMALS n float",
            "TEXTURE_COORDINATES uv 2");
    assertThat(Files.readString(written(piece, "TEXT.vtp")))
        .contains("type=\"String\" Name=\"SPACE\"", "82 65 83 0", "<CellData Scalars=\"tooth\">");
    assertThat(warnings).isEmpty();
    written(piece, "TEXT.ply");
    assertThat(warnings).anyMatch(warning -> warning.contains("the field array 'TimeValue'"));
  }

  @Test
  void whatPacksLikeABombIsStillReadBack() throws IOException {
    MeshBuilder builder = builder(Shapes.cube());
    builder.channel(LabelChannel.of("zeros", VERTEX, 150_000, new long[8 * 150_000]));
    assertThat(read(written(builder.build(), "BINARY.vtp")).channels()).hasSize(1);
  }
}
