package org.geoconic.plugin.trim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.testing.Measure;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;

class CrumbsTest {
  private final Sketch plate = new Sketch(Shapes.grid(10));

  /** A square of area 36 with a curl of area 0.01 outside one corner. */
  private final Curve<MeshPoint> curled = plate.loop(2, 2, 8.1, 2, 8.1, 1.9, 8, 1.9, 8, 8, 2, 8);

  @Test
  void aCurlIsWarnedOfWithItsSizePlaceAndRemedy() {
    Segmentation regions = Segmentation.along(curled);
    assertThat(regions.crumbs()).containsExactly(regions.regions().get(2));
    assertThat(regions.warnings())
        .singleElement()
        .asString()
        .contains("1 crumb, of area 0.01, at 8", "--min-area 0.0002, a share");
    Segmentation merged = regions.mergedBelow(0.0002);
    assertAreas(merged, 64, 36);
    assertThat(merged.warnings()).isEmpty();
    assertThat(merged.regions().get(1).cutLength()).isCloseTo(24, within(1e-9));
  }

  @Test
  void smallLoopsAndFineGridsAreNoCrumbs() {
    var curves =
        new ArrayList<>(
            List.of(plate.box(2, 2, 8, 8), plate.circle(5, 5, 0.01), plate.circle(8, 5, 0.02)));
    assertThat(Segmentation.along(curves).warnings()).isEmpty();
    curves.clear();
    for (double t = 0.3; t < 10; t += 0.3) {
      curves.addAll(List.of(plate.line(t, 0, t, 10), plate.line(0, t, 10, t)));
    }
    assertThat(Segmentation.along(curves).crumbs()).isEmpty();
  }

  @Test
  void theRemedySaysWhatElseItWouldMerge() {
    assertThat(Segmentation.along(List.of(curled, plate.circle(5, 5, 0.01))).warnings())
        .singleElement()
        .asString()
        .contains("1 crumb", "and 1 other small region too");
  }

  @Test
  void aNoisyOutlineBecomesOneRegion() {
    var random = new SplittableRandom(1);
    double[] xy =
        IntStream.range(0, 600)
            .mapToDouble(i -> Math.PI * i / 300)
            .flatMap(a -> DoubleStream.of(Math.cos(a), Math.sin(a)))
            .map(t -> 5 + 3 * t + random.nextDouble(-0.05, 0.05))
            .toArray();
    Segmentation regions = Segmentation.along(plate.loop(xy));
    assertThat(regions.crumbs()).hasSizeGreaterThan(20).hasSize(regions.regions().size() - 2);
    TriangleMesh disc = Trim.of(regions.mergedBelow(0.001)).smallerSide();
    assertThat(disc.componentCount()).isOne();
    assertThat(disc.boundaryLoopCount()).isOne();
    assertThat(disc.area()).isCloseTo(9 * Math.PI, within(0.2));
  }

  @Test
  void aRegionJoinsTheNeighbourWithMostBorderAndNotTheLargest() {
    var curves = List.of(plate.line(3, 0, 3, 10), plate.line(3, 4, 2, 4, 2, 5, 3, 5));
    assertAreas(Segmentation.along(curves), 70, 29, 1);
    assertAreas(Segmentation.along(curves).mergedBelow(0.02), 70, 30);
  }

  @Test
  void smallRegionsThatTogetherAreLargeEnoughStay() {
    var curves =
        List.of(plate.box(2, 2, 3, 7), plate.line(2.4, 2, 2.4, 7), plate.line(2.1, 2, 2.1, 7));
    // The strip of 0.5 has most border with the outside; that of 1.5 then too.
    assertAreas(Segmentation.along(curves).mergedBelow(0.02), 97, 3);
    var nested = List.of(plate.box(2, 2, 4, 4), plate.box(2.5, 2.5, 3.5, 3.5));
    assertAreas(Segmentation.along(nested).mergedBelow(0.035), 96, 4);
  }

  @Test
  void aMergedCurveIsNeitherRefusedNorSlitNorCapped() {
    var curves =
        List.of(plate.box(2, 2, 8, 8), plate.box(4, 4, 5, 5), plate.line(4.3, 4.5, 4.6, 4.5));
    Segmentation merged = Segmentation.along(curves).mergedBelow(0.02);
    assertThat(merged.nonSeparatingCurves()).isEmpty();
    assertThat(Measure.border(Trim.of(merged).slit().smallerSide())).isCloseTo(24, within(1e-9));
    assertThat(Trim.of(merged).slit().cap().smallerSide().area())
        .isCloseTo(Trim.along(curves.get(0)).cap().smallerSide().area(), within(1e-6));
    assertThat(merged.labels()[plate.at(4.6, 4.2).face()]).isOne();
  }

  @Test
  void anOpenCurveThatOnlyItsCurlSeparatedIsRefused() {
    Segmentation merged =
        Segmentation.along(plate.line(2, 2, 8.1, 2, 8.1, 1.9, 8, 1.9, 8, 8)).mergedBelow(0.01);
    assertThatThrownBy(() -> Trim.of(merged).smallerSide())
        .hasMessageContaining("separates nothing");
  }

  @Test
  void mergingEverythingIsWarnedOfAndLoosePartsStay() {
    var two =
        new Sketch(
            Shapes.union(
                Shapes.grid(10), Shapes.moved(Shapes.square(), Vector3D.of(20, 0, 0)::add)));
    Segmentation merged = Segmentation.along(two.box(2, 2, 4, 4)).mergedBelow(0.5);
    assertAreas(merged, 100, 1);
    assertThat(merged.nonSeparatingCurves()).isEmpty();
    assertThat(merged.warnings()).singleElement().asString().contains("nothing is divided");
  }

  @Test
  void aCollapsedFirstFaceDoesNotHideWhichSideIsSmaller() {
    TriangleMesh grid = Shapes.grid(10);
    int[] corners =
        IntStream.concat(IntStream.of(0, 0, 1), IntStream.of(Shapes.corners(grid))).toArray();
    var pinched = new Sketch(TriangleMesh.of(Shapes.positions(grid), corners));
    Segmentation cut = Segmentation.along(pinched.box(2.3, 2.3, 4.3, 4.3));
    for (Segmentation changed : List.of(cut.mergedBelow(0.001), cut.tidied())) {
      assertThat(changed.smallerSide()).containsExactly(changed.regions().get(1));
    }
  }

  @Test
  void namesFollowTheirSeeds() {
    Segmentation named = Segmentation.along(curled).named("square", plate.at(5, 5.2));
    assertThat(named.mergedBelow(0.01).tidied().regions())
        .extracting(Region::name)
        .containsExactly("region-0", "square");
  }

  @Test
  void badSharesAreRefused() {
    for (double share : new double[] {-0.1, 1, 5, Double.NaN}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Segmentation.along(curled).mergedBelow(share))
          .withMessageContaining("share");
    }
  }

  private static void assertAreas(Segmentation regions, double... areas) {
    assertThat(regions.regions().stream().mapToDouble(Region::area).toArray())
        .containsExactly(areas, within(1e-9));
  }
}
