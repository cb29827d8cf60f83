package org.geoconic.mesh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;
import static org.geoconic.testing.Shapes.corners;
import static org.geoconic.testing.Shapes.positions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Attributes;
import org.geoconic.mesh.Material;
import org.geoconic.mesh.Repair;
import org.geoconic.mesh.Texture;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.testing.Shapes;
import org.geoconic.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest extends FileTestBase {
  @ParameterizedTest
  @MethodSource("everyForm")
  void keepsTheShapeAndNeedsNoRepair(String name) throws IOException {
    TriangleMesh mesh = dressedCube();
    double tolerance = name.matches("BINARY.stl|.*\\.gl.*") ? 1e-6 : 0;
    for (String form : List.of(name, name + ".gz")) {
      TriangleMesh back =
          Meshes.read(written(mesh, form), ReadOptions.DEFAULT.withRepair(Repair.REFUSE));
      assertThat(back.faceCount()).isEqualTo(12);
      assertThat(back.boundaryLoopCount()).isZero();
      for (int i = 0; i < 36; i++) {
        assertThat(
                back.vertex(back.corner(i / 3, i % 3))
                    .distance(mesh.vertex(mesh.corner(i / 3, i % 3))))
            .isLessThanOrEqualTo(tolerance);
      }
      for (int v = 0; v < 8 && !name.endsWith("stl"); v++) {
        assertThat(back.vertex(v).distance(mesh.vertex(v))).isLessThanOrEqualTo(tolerance);
        assertThat(back.attributes().vertexColor(v)).isEqualTo(mesh.attributes().vertexColor(v));
      }
    }
    assertThat(Files.readAllBytes(folder.resolve(name + ".gz"))).startsWith(0x1F, 0x8B);
    assertThat(warnings)
        .hasSize(name.matches(".*(obj|gltf|glb)") ? 0 : 2)
        .allMatch(warning -> warning.contains("written as") && warning.contains("materials"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"TEXT.obj", "TEXT.gltf", "BINARY.glb", "TEXT.ply", "BINARY.ply"})
  void keepsTexturesAndWhatElseTheFormatHolds(String name) throws IOException {
    Attributes given = dressedCube().attributes();
    Attributes back = read(written(dressedCube(), name)).attributes();
    for (int face = 0; face < 12; face++) {
      assertThat(image(back, face)).isEqualTo(image(given, face));
      for (int k = 0; k < 3; k++) {
        assertThat(back.uv(face, k).distance(given.uv(face, k))).isLessThan(1e-6);
      }
      if (!name.endsWith("ply")) {
        assertThat(back.normal(face, 1).distance(given.normal(face, 1))).isLessThan(1e-6);
        assertThat(back.group(face)).isEqualTo(given.group(face));
        assertThat(back.material(face).map(Material::name))
            .isEqualTo(given.material(face).map(Material::name));
        assertThat(back.material(face).map(Material::color))
            .isEqualTo(given.material(face).map(Material::color));
      }
    }
    assertThat(warnings)
        .hasSize(name.endsWith("ply") ? 1 : 0)
        .allMatch(warning -> warning.endsWith("written as PLY without materials"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"TEXT.obj", "TEXT.off", "BINARY.ply", "BINARY.glb"})
  void keepsFaceColorsInSomeForm(String name) throws IOException {
    int[] colors = new Random(2).ints(12).toArray();
    TriangleMesh mesh = read(written(builder(Shapes.cube()).faceColors(colors).build(), name));
    Attributes back = mesh.attributes();
    assertThat(
            IntStream.range(0, 12)
                .map(
                    face ->
                        back.hasFaceColors()
                            ? back.faceColor(face)
                            : back.hasVertexColors()
                                ? back.vertexColor(mesh.corner(face, 2))
                                : back.material(face).orElseThrow().color())
                .toArray())
        .isEqualTo(colors);
  }

  @Test
  void plyPutsSeamlessValuesOnItsVertices() throws IOException {
    TriangleMesh grid = Shapes.grid(2);
    int[] corners = corners(grid);
    double[] xyz = positions(grid);
    TriangleMesh mesh =
        builder(grid)
            .uvs(IntStream.range(0, 48).mapToDouble(i -> xyz[3 * corners[i / 2] + i % 2]).toArray())
            .normals(IntStream.range(0, 72).mapToDouble(i -> i % 3 == 2 ? 1 : 0).toArray())
            .build();
    Path file = written(mesh, "TEXT.ply");
    assertThat(file)
        .content()
        .contains("property float s\n", "property float texture_u\n", "\n2 1 0 0 0 1 2 1 2 1\n");
    assertThat(read(file).attributes().uv(7, 1)).isEqualTo(mesh.attributes().uv(7, 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"TEXT.obj", "TEXT.off", "TEXT.ply", "BINARY.ply"})
  void holdsAnyDoubleExactlyInAnyLocale(String name) throws IOException {
    var random = new Random(3);
    double[] xyz =
        random
            .doubles(9000)
            .map(
                x ->
                    random.nextBoolean()
                        ? Math.scalb(x - 0.5, random.nextInt(300) - 150)
                        : Math.rint(x * 1e9) / Math.pow(10, random.nextInt(14)))
            .toArray();
    TriangleMesh mesh = TriangleMesh.of(xyz, IntStream.range(0, 2700).toArray());
    Locale usual = Locale.getDefault();
    try {
      for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(positions(read(written(mesh, name)))).isEqualTo(xyz);
      }
    } finally {
      Locale.setDefault(usual);
    }
  }

  @ParameterizedTest
  @MethodSource("everyForm")
  void warnsOfThirtyTwoBitsFarFromTheOrigin(String name) throws IOException {
    TriangleMesh far =
        Shapes.moved(Shapes.cube(), p -> p.multiply(0.1).add(Vector3D.of(5e5, 5e6, 0)));
    Path file = written(far, name);
    assertThat(warnings)
        .hasSize(name.matches("BINARY.stl|.*\\.gl.*") ? 1 : 0)
        .allMatch(warning -> warning.contains("32-bit"));
    if (!name.equals("BINARY.stl")) {
      assertThat(positions(read(file))).hasSize(24);
      assertThat(read(file).area()).isCloseTo(0.06, within(1e-7));
      assertThat(read(file).bounds().getMin().distance(far.bounds().getMin())).isLessThan(1e-8);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"BINARY.stl", "BINARY.glb"})
  void refusesWhatThirtyTwoBitsCannotHold(String name) throws IOException {
    assertThatIOException()
        .isThrownBy(() -> written(Shapes.moved(Shapes.cube(), p -> p.multiply(1e50)), name))
        .withMessageContaining("too large");
    assertThat(names()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"beetle", "cow", "teapot", "suzanne", "spot"})
  void doesNotTearOrRenumberRealMeshes(String name) throws IOException {
    TriangleMesh mesh = Meshes.read(Shared.file("meshes/" + name + ".obj"));
    for (String form : List.of("TEXT.obj", "TEXT.off", "BINARY.ply")) {
      TriangleMesh back = read(written(mesh, form));
      assertThat(positions(back)).isEqualTo(positions(mesh));
      assertThat(corners(back)).isEqualTo(corners(mesh));
    }
    assertThat(read(written(mesh, "BINARY.stl")).componentCount()).isEqualTo(mesh.componentCount());
  }

  @Test
  void sideFilesNeverReplaceThoseOfAnotherModel() throws IOException {
    file("cube.mtl", "another model's");
    file("skin.png", "another image");
    for (int twice = 0; twice < 2; twice++) {
      Meshes.write(dressedCube(), folder.resolve("cube.obj"));
      assertThat(names())
          .containsExactly("cube-2.mtl", "cube.mtl", "cube.obj", "skin-2.png", "skin.png");
    }
    assertThat(folder.resolve("cube.mtl")).hasContent("another model's");
    assertThat(folder.resolve("skin.png")).hasContent("another image");
    assertThat(image(read(folder.resolve("cube.obj")).attributes(), 0))
        .contains(Arrays.toString(PIXEL));
  }

  @Test
  void namesStayTextAndFilesStayInTheFolder() throws IOException {
    var first =
        new Material("a\nv 9 9 9\\", -1, Optional.of(Texture.of("../../my skin.png", PIXEL)));
    var second =
        new Material(first.name(), -1, Optional.of(Texture.of("my skin.png", new byte[] {1})));
    TriangleMesh mesh =
        builder(Shapes.square())
            .materials(List.of(first, second), new int[] {0, 1})
            .groups(List.of("g\rf 1 2 3\\"), new int[2])
            .build();
    TriangleMesh back = read(written(mesh, "TEXT.obj"));
    assertThat(names()).containsExactly("TEXT.mtl", "TEXT.obj", "my_skin-2.png", "my_skin.png");
    assertThat(positions(back)).isEqualTo(positions(mesh));
    assertThat(corners(back)).isEqualTo(corners(mesh));
    assertThat(image(back.attributes(), 1)).contains("[1]");
  }

  @Test
  void anUnknownExtensionListsTheKnownOnes() {
    assertThatIOException()
        .isThrownBy(() -> Meshes.write(Shapes.cube(), folder.resolve("cube.xyz")))
        .withMessageContainingAll("cube.xyz", ".obj", ".glb");
    assertThat(Meshes.supports(Path.of("A.STL.GZ"))).isTrue();
  }

  private static Optional<String> image(Attributes attributes, int face) {
    return attributes
        .material(face)
        .flatMap(Material::texture)
        .map(texture -> Arrays.toString(texture.encoded()));
  }
}
