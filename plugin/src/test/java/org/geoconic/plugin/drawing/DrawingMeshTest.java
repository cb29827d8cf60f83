package org.geoconic.plugin.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.mesh.Attributes;
import org.geoconic.mesh.Channel.Domain;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.Material;
import org.geoconic.mesh.Texture;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DrawingMeshTest {
  private static final int RED = 0xFFFF0000;
  private static final int BLUE = 0xFF0000FF;
  private static final Vector3D UP = Vector3D.Unit.PLUS_Z;
  private static final Stroke LINE =
      new Stroke(List.of(Vector3D.ZERO, Vector3D.of(1, 1, 0)), List.of(UP, UP), RED, 8);

  @Test
  void strokesAndMarkersBecomeSolidsOfTheirWidth() {
    double pixel = Math.sqrt(2) / 800;
    TriangleMesh mesh =
        Drawing.empty()
            .plusStrokes(List.of(LINE))
            .plusMarkers(List.of(new Marker(Vector3D.of(1, 0, 0), UP, BLUE, 20)))
            .toMesh();
    assertThat(mesh.repairs()).isEmpty();
    assertThat(mesh.boundaryLoopCount()).isZero();
    assertThat(volume(mesh, RED) / (Math.PI * Math.pow(4 * pixel, 2) * Math.sqrt(2)))
        .isBetween(0.94, 1.0);
    assertThat(volume(mesh, BLUE) / (4 * Math.PI / 3 * Math.pow(10 * pixel, 3)))
        .isBetween(0.85, 1.0);
    assertThatIllegalArgumentException().isThrownBy(Drawing.empty()::toMesh);
  }

  @Test
  void aTextureSurvivesAGlbFileUnlessRegionsCoverIt(@TempDir Path folder) throws IOException {
    byte[] png = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n', 1, 2, 3, 4};
    var skin = new Material("skin", -1, Optional.of(Texture.of("skin.png", png)));
    TriangleMesh square =
        TriangleMesh.builder(Shapes.positions(Shapes.square()), Shapes.corners(Shapes.square()))
            .uvs(new double[] {0, 0, 1, 0, 1, 1, 0, 0, 1, 1, 0, 1})
            .materials(List.of(skin), new int[2])
            .build();
    Drawing drawing = Drawing.of(square).plusStrokes(List.of(LINE));
    Meshes.write(drawing.toMesh(), folder.resolve("a.glb"));
    Attributes read = Meshes.read(folder.resolve("a.glb")).attributes();
    assertThat(read.material(0).flatMap(Material::texture).orElseThrow().encoded()).isEqualTo(png);
    assertThat(read.uv(0, 1)).isEqualTo(Vector2D.of(1, 0));
    assertThat(read.material(2).orElseThrow().color()).isEqualTo(RED);

    Attributes regions =
        drawing
            .withColoring(Coloring.byFace(new int[] {BLUE, Palette.CLAY}))
            .plusLegend(List.of(new LegendEntry("sea", BLUE)))
            .toMesh()
            .attributes();
    assertThat(regions.materials())
        .extracting(Material::color)
        .containsExactly(BLUE, Palette.CLAY, RED);
    assertThat(regions.groups()).containsExactly("sea", "surface", "lines");
    assertThat(regions.hasUvs()).isFalse();
  }

  @Test
  void vertexLabelsShareATriangleWithoutBlending() {
    TriangleMesh square = Shapes.square();
    var labels = LabelChannel.of("part", Domain.VERTEX, new int[] {0, 1, 0, 0});
    TriangleMesh mesh =
        Drawing.of(square).withColoring(Coloring.byChannel(square, labels)).toMesh();
    double area = 0;
    for (int face = 0; face < mesh.faceCount(); face++) {
      int color = mesh.attributes().vertexColor(mesh.corner(face, 0));
      assertThat(mesh.attributes().vertexColor(mesh.corner(face, 1))).isEqualTo(color);
      assertThat(mesh.attributes().vertexColor(mesh.corner(face, 2))).isEqualTo(color);
      area += color == Palette.region(1) ? mesh.area(face) * mesh.normal(face).getZ() : 0;
    }
    assertThat(area).isCloseTo(1.0 / 6, within(1e-12));
    assertThat(mesh.area()).isCloseTo(1, within(1e-12));
  }

  @Test
  void aFieldBecomesVertexColoursOnAWhiteMaterial() {
    var field = ScalarField.of(new double[] {0, 1, 2, 1});
    TriangleMesh mesh =
        Drawing.of(Shapes.square())
            .withColoring(Coloring.byField(field))
            .plusStrokes(List.of(LINE))
            .toMesh();
    Attributes attributes = mesh.attributes();
    assertThat(attributes.vertexColor(mesh.corner(0, 1))).isEqualTo(Palette.ramp(0.5));
    assertThat(attributes.materials()).extracting(Material::color).containsExactly(0xFFFFFFFF);
    assertThat(attributes.vertexColor(mesh.corner(2, 0))).isEqualTo(RED);
  }

  private static double volume(TriangleMesh mesh, int color) {
    return IntStream.range(0, mesh.faceCount())
        .filter(face -> mesh.attributes().material(face).orElseThrow().color() == color)
        .mapToDouble(
            face -> mesh.vertex(mesh.corner(face, 0)).dot(mesh.normal(face)) * mesh.area(face) / 3)
        .sum();
  }
}
