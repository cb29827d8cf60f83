package org.geoconic.mesh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.CoordinateFrame;
import org.geoconic.mesh.LengthUnit;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.Repair;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;

class ThreeMfWritingTest extends FileTestBase {
  private static TriangleMesh cubeAt(double x, double y) {
    return Shapes.moved(Shapes.cube(), p -> p.add(Vector3D.of(x, y, 0)));
  }

  /** Reads without joining seams, so that a mesh is closed only if its indices say so. */
  private static TriangleMesh readIndexed(Path file) throws IOException {
    return Meshes.read(file, ReadOptions.DEFAULT.withRepair(Repair.KEEP_SEAMS));
  }

  @Test
  void touchingPartsStayApartUnderAnyName() throws IOException {
    List<String> names = List.of("<a> & \"é\"\n", "b", "b");
    List<NamedMesh> parts =
        IntStream.range(0, 3).mapToObj(i -> new NamedMesh(names.get(i), cubeAt(i, 0))).toList();
    Path file = folder.resolve("parts.3MF");
    assertThat(MeshParts.write(parts, file)).isEmpty();
    TriangleMesh mesh = read(file);
    assertThat(mesh.componentCount()).isEqualTo(3);
    assertThat(mesh.boundaryLoopCount()).isZero();
    assertThat(mesh.repairs()).isEmpty();
    assertThat(mesh.attributes().groups()).containsExactly(names.get(0), "b", "b (2)");
    assertThat(read(written(mesh, "BINARY.3mf")).attributes().groups())
        .isEqualTo(mesh.attributes().groups());
    assertThat(warnings).isEmpty();
  }

  @Test
  void aSoupIsWeldedButSolidsThatShareAnEdgeAreNot() throws IOException {
    TriangleMesh pair = Shapes.union(cubeAt(0, 0), cubeAt(1, 1));
    double[] soup =
        IntStream.range(0, 216)
            .mapToDouble(i -> pair.vertex(pair.corner(i / 9, i / 3 % 3)).toArray()[i % 3])
            .toArray();
    TriangleMesh back =
        readIndexed(written(TriangleMesh.of(soup, IntStream.range(0, 72).toArray()), "BINARY.3mf"));
    assertThat(back.vertexCount()).isEqualTo(16);
    assertThat(back.boundaryLoopCount()).isZero();
    assertThat(back.repairs()).isEmpty();
  }

  @Test
  void groupsNeverTearASurfaceNorFreeACavity() throws IOException {
    TriangleMesh cavity =
        Shapes.moved(Shapes.cube(), p -> p.multiply(-0.5).add(Vector3D.of(0.75, 0.75, 0.75)));
    for (TriangleMesh shape : List.of(Shapes.cube(), Shapes.union(Shapes.cube(), cavity))) {
      warnings.clear();
      int[] halves =
          IntStream.range(0, shape.faceCount()).map(face -> 2 * face / shape.faceCount()).toArray();
      TriangleMesh back =
          readIndexed(
              written(builder(shape).groups(List.of("a", "b"), halves).build(), "BINARY.3mf"));
      assertThat(back.attributes().groups()).isEmpty();
      assertThat(back.boundaryLoopCount()).isZero();
      assertThat(warnings).singleElement().asString().endsWith("without groups");
    }
  }

  @Test
  void aCleanMeshKeepsItsNumbersDigitsAndColours() throws IOException {
    TriangleMesh mesh =
        builder(dressedCube()).vertexColors(new Random(2).ints(8).toArray()).build();
    byte[] first = Files.readAllBytes(written(mesh, "BINARY.3mf"));
    TriangleMesh back = read(written(mesh, "TEXT.3mf"));
    assertThat(folder.resolve("TEXT.3mf")).hasBinaryContent(first);
    assertThat(Shapes.positions(back)).isEqualTo(Shapes.positions(mesh));
    assertThat(Shapes.corners(back)).isEqualTo(Shapes.corners(mesh));
    for (int vertex = 0; vertex < 8; vertex++) {
      assertThat(back.attributes().vertexColor(vertex))
          .isEqualTo(mesh.attributes().vertexColor(vertex));
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void texturesAndMaterialsGoInThePackage() throws IOException {
    var dressed = dressedCube().attributes();
    double[] uvs = new Random(3).doubles(72).toArray();
    int[] indices = IntStream.range(0, 12).map(face -> face % 2).toArray();
    TriangleMesh back =
        read(
            written(
                builder(Shapes.cube()).uvs(uvs).materials(dressed.materials(), indices).build(),
                "BINARY.3mf"));
    assertThat(back.attributes().uv(2, 1).toArray()).containsExactly(uvs[14], uvs[15]);
    assertThat(back.attributes().material(2).orElseThrow().texture().orElseThrow().encoded())
        .isEqualTo(PIXEL);
    assertThat(back.attributes().material(1)).contains(dressed.materials().get(1));
    assertThat(names()).containsExactly("BINARY.3mf");
  }

  @Test
  void partsAreConvertedToTheFirstUnitAndFrame() throws IOException {
    Metadata first = Metadata.NONE.withUnit(LengthUnit.MILLIMETER).withFrame(CoordinateFrame.LPS);
    Metadata second = Metadata.NONE.withUnit(LengthUnit.CENTIMETER).withFrame(CoordinateFrame.RAS);
    Path file = folder.resolve("a.3mf");
    MeshParts.write(
        List.of(
            new NamedMesh("a", Shapes.cube().withMetadata(first)),
            new NamedMesh("b", Shapes.cube().withMetadata(second))),
        file);
    assertThat(read(file).vertex(15)).isEqualTo(Vector3D.of(-10, -10, 10));
    assertThat(read(file).metadata().frame()).contains(CoordinateFrame.LPS);
  }

  @Test
  void anOpenPartIsNamedAndAnotherFormatRefused() throws IOException {
    List<NamedMesh> parts = List.of(new NamedMesh("sheet", Shapes.square()));
    assertThat(MeshParts.write(parts, folder.resolve("a.3mf")))
        .singleElement()
        .asString()
        .contains("'sheet' is open");
    assertThatIOException()
        .isThrownBy(() -> MeshParts.write(parts, folder.resolve("a.stl")))
        .withMessageContaining("3mf");
    assertThat(names()).containsExactly("a.3mf");
  }
}
