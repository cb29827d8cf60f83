package org.geoconic.mesh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;
import static org.geoconic.testing.Shapes.corners;
import static org.geoconic.testing.Shapes.positions;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.threed.rotation.QuaternionRotation;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.mesh.Attributes;
import org.geoconic.mesh.Material;
import org.geoconic.mesh.TriangleMesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObjTest extends FileTestBase {
  private static final String SQUARE = "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\n";

  @Test
  void readsEveryWayToWriteAFace() throws IOException {
    TriangleMesh mesh =
        read(
            file(
                "a.obj",
                """
            f 1 2 3 # ahead of its vertices
            v 0 0 0 1.0
            v +1. 0,0 0
            v 1e0 \\
              1 0# comment \\
            v .0 1 0
            v 0 2 0
            vt 0.25 0.5 0
            vn 0 0.6 0.8
            f -5/1/1 -3//1\\
              -2/-1
            f 1 2
            f 4/ 3// 5/1/
            """));
    assertThat(positions(mesh)).containsExactly(0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 2, 0);
    assertThat(corners(mesh)).containsExactly(0, 1, 2, 0, 2, 3, 3, 2, 4);
    assertThat(mesh.attributes().sourceFace(2)).isEqualTo(3);
    assertThat(mesh.attributes().uv(1, 2)).isEqualTo(Vector2D.of(0.25, 0.5));
    assertThat(mesh.attributes().normal(1, 1)).isEqualTo(Vector3D.of(0, 0.6, 0.8));
    assertThat(mesh.attributes().normal(1, 2).getZ()).isEqualTo(1);
    assertThat(warnings).singleElement().asString().contains("a.obj", "fewer than three corners");
  }

  @Test
  void readsColorsGroupsAndMaterials() throws IOException {
    Files.createDirectory(folder.resolve("maps"));
    file("maps/old skin.png", PIXEL);
    file("Wood.JPG", PIXEL);
    file("notes.txt", "private");
    file(
        "my looks.mtl",
        """
        newmtl red paint
        Kd 1 0 0
        d 0.2
        map_Kd notes.txt
        newmtl skin
        map_Kd -s 1 1 1 -clamp on -mm 0 1 maps\\old skin.png
        """);
    file("b.mtl", "newmtl wood\nmap_Kd C:\\Users\\me\\wood.jpg\n");
    Attributes attributes =
        read(file(
                "a.obj",
                """
            mtllib my looks.mtl b.mtl
            v 0 0 0 1 0 0
            v 1 0 0 0 128 255
            v 1 1 0 nan nan nan
            v 0 1 0
            v 0 2 0
            o body
            usemtl red paint
            f 1 2 3
            g unused
            g left ear
            usemtl skin
            f 1 3 4
            g
            usemtl wood
            f 4 3 5
            """))
            .attributes();
    assertThat(IntStream.range(0, 4).map(attributes::vertexColor))
        .containsExactly(0xFFFF0000, 0xFF0080FF, 0xFFCCCCCC, 0xFFCCCCCC);
    assertThat(attributes.groups()).containsExactly("body", "left ear");
    assertThat(attributes.group(2)).contains("body");
    assertThat(attributes.materials())
        .extracting(Material::color)
        .containsExactly(0x33FF0000, -1, -1);
    assertThat(attributes.materials())
        .extracting(material -> material.texture().map(texture -> texture.name()).orElse(""))
        .containsExactly("", "old skin.png", "Wood.JPG");
    assertThat(warnings).singleElement().asString().contains("'notes.txt' is not an image");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      f 1 2 5          | line 5: vertex 5 is out of range
      f 0 1 2          | line 5: vertex 0 is out of range
      f 1 2 -5         | line 5: vertex -5 is out of range
      f 1 2 4294967299 | line 5: vertex 4294967299 is out of range
      f 1 2 3.5        | line 5: expected a vertex number, but found '3.5'
      f 1 2            | line 5: the file is truncated
      v 1 2            | line 5: expected a number, but the file is truncated
      v 1 nan 2        | line 5: expected a finite coordinate
      v 1 1e999 2      | line 5: expected a finite coordinate
      v 1 -1.#IND 2    | line 5: expected a finite coordinate
      v 1 2f 3         | line 5: expected a number, but found '2f'
      v 1,2,3          | line 5: expected a number, but found '1,2,3'
      v1 2 3           | line 5: 'v1' is not an OBJ statement
      l 1 2            | no triangles, only 4 vertices
      f 1 1 2          | no triangles with three distinct corners
      """)
  void refusesABadLine(String line, String message) throws IOException {
    assertRefused(file("a.obj", SQUARE + line), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      dart               | 0 0 2 1 4 0 2 3                                 | 4
      L                  | 0 0 2 0 2 1 1 1 1 2 0 2                         | 3
      straight corners   | 0 0 1 0 2 0 2 1 2 2 1 2 0 2 0 1                 | 4
      straight in a quad | 0 0 1 0 2 0 1 1                                 | 1
      comb               | 0 0 5 0 5 3 4 3 4 1 3 1 3 3 2 3 2 1 1 1 1 3 0 3 | 11
      keyhole            | 0 0 3 0 3 3 0 3 0 0 1 1 1 2 2 2 2 1 1 1         | 8
      """)
  void splitsAPolygonFromAnyCornerInAnyPlane(String name, String outline, double area)
      throws IOException {
    double[] xy = Arrays.stream(outline.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    var random = new Random(1);
    for (int first = 0; first < 3 * xy.length; first++) {
      var turn =
          QuaternionRotation.fromAxisAngle(
              Vector3D.of(random.nextGaussian(), random.nextGaussian(), 1), first);
      TriangleMesh mesh = polygon(xy, first, turn);
      assertThat(mesh.area()).as(name).isCloseTo(area, within(1e-9));
      assertThat(mesh.faceCount()).isEqualTo(xy.length / 2 - 2);
      for (int face = 0; face < mesh.faceCount(); face++) {
        assertThat(mesh.area(face)).as(name).isGreaterThan(0.1);
        assertThat(mesh.normal(face).dot(turn.apply(Vector3D.Unit.PLUS_Z)))
            .isCloseTo(1, within(1e-9));
        assertThat(mesh.attributes().sourceFace(face)).isZero();
      }
    }
  }

  @Test
  void splitsLargeJaggedPolygons() throws IOException {
    var random = new Random(2);
    for (int size : new int[] {5, 9, 50, 333, 5000}) {
      double[] radii = random.doubles(size, 0.1, 1).toArray();
      double step = 2 * Math.PI / size;
      double[] xy =
          IntStream.range(0, 2 * size)
              .mapToDouble(i -> radii[i / 2] * Math.cos(step * (i >> 1) - i % 2 * Math.PI / 2))
              .toArray();
      double area =
          IntStream.range(0, size)
              .mapToDouble(i -> radii[i] * radii[(i + 1) % size] * Math.sin(step) / 2)
              .sum();
      assertThat(polygon(xy, 0, QuaternionRotation.identity()).area())
          .isCloseTo(area, within(1e-9));
    }
  }

  @Test
  void aScribbleGivesTrianglesUnlessItIsVast() throws IOException {
    double[] xy = new Random(3).doubles(400).toArray();
    assertThat(polygon(xy, 0, QuaternionRotation.identity()).faceCount()).isEqualTo(198);
    assertThatIOException()
        .isThrownBy(
            () ->
                polygon(new Random(3).doubles(20_000).toArray(), 0, QuaternionRotation.identity()))
        .withMessageContaining("face 0: its 10000 corners are too tangled");
  }

  private TriangleMesh polygon(double[] xy, int first, QuaternionRotation turn) throws IOException {
    var text = new StringBuilder();
    var face = new StringBuilder("f");
    for (int i = 0; i < xy.length / 2; i++) {
      Vector3D p = turn.apply(Vector3D.of(xy[2 * i], xy[2 * i + 1], 0));
      text.append("v " + p.getX() + " " + p.getY() + " " + p.getZ() + "\n");
      face.append(' ').append((i + first) % (xy.length / 2) + 1);
    }
    return read(file("polygon.obj", text.append(face).toString()));
  }
}
