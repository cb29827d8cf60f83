package org.geoconic.plugin.trim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;

class ManyCurvesTest {
  private final Sketch plate = new Sketch(Shapes.grid(10));

  @Test
  void eachOfACrowdOfEndsFindsTheBorder() {
    List<Curve<MeshPoint>> lines =
        IntStream.range(1, 100).mapToObj(i -> plate.line(i / 10.0, 0.04, i / 10.0, 9.97)).toList();
    assertThat(Segmentation.along(lines).regions())
        .hasSize(100)
        .allSatisfy(strip -> assertThat(strip.area()).isCloseTo(1, within(1e-9)));
  }

  @Test
  void anEndPrefersTheNearestOfManyLines() {
    var curves = new ArrayList<>(List.of(plate.line(0, 5, 4.5, 5)));
    DoubleStream.of(5.2, 4.9, 5.0, 5.1).forEach(x -> curves.add(plate.line(x, 0, x, 10)));
    assertThat(Segmentation.along(curves, 1).regions().stream().mapToDouble(Region::area).toArray())
        .containsExactly(new double[] {48, 24.5, 24.5, 1, 1, 1}, within(1e-9));
  }

  @Test
  void namingsThatBranchDoNotSeeEachOther() {
    Segmentation start =
        Segmentation.along(List.of(plate.line(2, 0, 2, 10), plate.line(5, 0, 5, 10)))
            .named("wide", plate.at(8, 5));
    Segmentation one = start.named("a", plate.at(1, 5));
    Segmentation other = start.named("a", plate.at(3, 5)).named("region-1", plate.at(1, 5));
    assertThat(start.regions())
        .extracting(Region::name)
        .containsExactly("wide", "region-1", "region-2");
    assertThat(one.regions()).extracting(Region::name).containsExactly("wide", "region-1", "a");
    assertThat(other.regions()).extracting(Region::name).containsExactly("wide", "a", "region-1");
  }
}
