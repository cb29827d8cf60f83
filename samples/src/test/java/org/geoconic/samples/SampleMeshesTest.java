package org.geoconic.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.curve.Curves;
import org.geoconic.plugin.trim.Segmentation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampleMeshesTest {
  @ParameterizedTest
  @CsvSource({
    "rabbit, 0, 0",
    "kettlebell, 1, 0",
    "mask, 0, 4",
    "nut, 1, 0",
    "torus, 1, 0",
    "teeth, 0, 2"
  })
  void eachIsOneCleanSheetThatFacesOutward(String name, int handles, int borders) {
    TriangleMesh mesh = SampleMeshes.named(name);
    assertThat(SampleMeshes.names()).hasSize(6).contains(name);
    assertThat(mesh.repairs()).isEmpty();
    assertThat(mesh.componentCount()).isOne();
    assertThat(mesh.boundaryLoopCount()).isEqualTo(borders);
    if (borders == 0) {
      assertThat(mesh.vertexCount() - mesh.faceCount() / 2).isEqualTo(2 - 2 * handles);
    }
    double volume = 0;
    double meanArea = mesh.area() / mesh.faceCount();
    for (int face = 0; face < mesh.faceCount(); face++) {
      assertThat(mesh.area(face)).isGreaterThan(0.01 * meanArea);
      volume += mesh.area(face) * mesh.normal(face).dot(mesh.vertex(mesh.corner(face, 0))) / 3;
    }
    assertThat(volume).isPositive();
  }

  @Test
  void theTorusHasItsArea() {
    assertThat(SampleMeshes.named("torus").area())
        .isCloseTo(4 * Math.PI * Math.PI * 0.7 * 0.3, withinPercentage(0.2));
  }

  @Test
  void theDemoLoopPartsTheHeadFromTheBody() {
    var canvas = Canvas.of(SampleMeshes.named(SampleMeshes.DEMO));
    var points = SampleMeshes.demoLoop().stream().map(canvas::parse).toList();
    var parts = Segmentation.along(Curves.on(canvas.surface()).through(points).closed().build());
    assertThat(parts.regions()).hasSize(2);
    assertThat(parts.smallerSide())
        .containsExactly(parts.regionAt(canvas.parse("0,0.2,0.8")))
        .containsExactly(parts.regionAt(canvas.parse("0.3,1,0.1")))
        .doesNotContain(parts.regionAt(canvas.parse("0,-0.6,-1")));
  }

  @Test
  void anUnknownNameListsTheSamples() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SampleMeshes.named("cow"))
        .withMessageContainingAll("'cow'", "rabbit, kettlebell");
  }
}
