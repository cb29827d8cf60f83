package org.geoconic.plugin.trim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.geoconic.plugin.trim.Pose.PLAIN;

import java.util.List;
import java.util.stream.IntStream;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;

class SegmentationTest {
  /** A 4 x 4 grid as if read from a file of quads. */
  private final MeshSurface quads =
      MeshSurface.of(
          TriangleMesh.builder(Shapes.positions(Shapes.grid(4)), Shapes.corners(Shapes.grid(4)))
              .sourceFaces(IntStream.range(0, 32).map(face -> face / 2).toArray(), 16)
              .build());

  private final Segmentation strips =
      Segmentation.along(
          List.of(PLAIN.open(quads, 0.6, 0, 0.6, 4), PLAIN.open(quads, 1.6, 0, 1.6, 4)));

  @Test
  void measuresRegionsLargestFirst() {
    assertThat(strips.regions().stream().mapToDouble(Region::boundaryLength).toArray())
        .containsExactly(new double[] {12.8, 10, 9.2}, within(1e-12));
    assertThat(strips.regions().stream().mapToDouble(Region::cutLength).toArray())
        .containsExactly(new double[] {4, 8, 4}, within(1e-12));
  }

  @Test
  void labelsTheFilesFacesByMajority() {
    assertThat(strips.labels()).containsExactly(2, 1, 0, 0, 2, 1, 0, 0, 2, 1, 0, 0, 2, 1, 0, 0);
  }

  @Test
  void labelsStillCoverTheFileAfterATrim() {
    var lowest = MeshSurface.of(Trim.along(PLAIN.open(quads, 0, 1, 4, 1)).smallerSide());
    int[] labels = Segmentation.along(PLAIN.open(lowest, 1.4, 0, 1.4, 1)).labels();
    assertThat(labels).hasSize(16).startsWith(1, 0, 0, 0, -1).endsWith(-1);
  }

  @Test
  void colorsAndGroupsFacesByTheirNamedRegion() {
    Segmentation named = strips.named("left", at(0.59)).named("middle", at(0.61));
    assertThat(named.regions())
        .extracting(Region::name)
        .containsExactly("region-0", "middle", "left");
    TriangleMesh colored = named.colored(index -> 0xFF000000 + index);
    for (int face = 0; face < colored.faceCount(); face++) {
      Region under =
          named.regionAt(quads.mesh().nearest(colored.position(new MeshPoint(face, 1, 1, 1))));
      assertThat(named.regionOf(face)).isSameAs(under);
      assertThat(colored.attributes().group(face)).contains(under.name());
      assertThat(colored.attributes().faceColor(face)).isEqualTo(0xFF000000 + under.index());
    }
  }

  @Test
  void refusesNamesThatClash() {
    Segmentation named = strips.named("left", at(0.1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> named.named("edge", at(0.2)))
        .withMessageContaining("name the same region");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> named.named("left", at(3)))
        .withMessageContaining("both named");
  }

  @Test
  void joinsOnlyAcrossTheGapAskedFor() {
    var almost = List.of(PLAIN.open(quads, 0.3, 2.5, 3.7, 2.5));
    assertThat(Segmentation.along(almost).nonSeparatingCurves()).containsExactly(0);
    assertThat(Segmentation.along(almost, 0.31).regions()).hasSize(2);
  }

  @Test
  void refusesCurvesOnDifferentMeshes() {
    var elsewhere = PLAIN.open(MeshSurface.of(Shapes.grid(4)), 0, 1, 4, 1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Segmentation.along(List.of(PLAIN.open(quads, 0, 2, 4, 2), elsewhere)))
        .withMessage("curves 1 and 2 lie on different meshes");
  }

  private MeshPoint at(double x) {
    return PLAIN.point(quads, x, 2.3, 0);
  }
}
