package org.geoconic.plugin.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.geoconic.plugin.curve.Fixtures.curve;
import static org.geoconic.plugin.curve.Fixtures.elements;
import static org.geoconic.plugin.curve.Fixtures.fitted;
import static org.geoconic.plugin.curve.Fixtures.gap;
import static org.geoconic.plugin.curve.Fixtures.positions;
import static org.geoconic.plugin.curve.Fixtures.reference;
import static org.geoconic.plugin.curve.MeshFixtures.assertLiesOnTheMesh;
import static org.geoconic.plugin.curve.MeshFixtures.clicks;
import static org.geoconic.plugin.curve.MeshFixtures.diagonal;
import static org.geoconic.plugin.curve.MeshFixtures.shared;
import static org.geoconic.plugin.curve.MeshFixtures.snapped;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RealMeshesTest {
  /**
   * How far a conic is from its reference: its length in proportion, its vertices by the mesh's
   * size.
   */
  private record Miss(double length, double vertices) {}

  @ParameterizedTest
  @ValueSource(strings = {"spot", "fandisk", "rocker-arm"})
  void theMedianConicIsCloseToItsReference(String name) {
    List<Miss> misses = misses(name, false);
    assertThat(misses.stream().mapToDouble(Miss::length).sorted().toArray()[misses.size() / 2])
        .isLessThan(5e-3);
    assertThat(misses.stream().mapToDouble(Miss::vertices).sorted().toArray()[misses.size() / 2])
        .isLessThan(1e-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"spot", "fandisk", "rocker-arm"})
  void everyExactConicMatchesItsReference(String name) {
    assertThat(misses(name, true))
        .isNotEmpty()
        .allMatch(miss -> miss.length < 1e-9 && miss.vertices < 1e-9);
  }

  @ParameterizedTest
  @MethodSource("org.geoconic.plugin.curve.Fixtures#styles")
  void everySchemeDrawsASaneCurve(CurveStyle style) {
    for (String name : List.of("spot", "fandisk", "stanford-bunny")) {
      MeshSurface surface = shared(name);
      List<MeshPoint> points = fitted(clicks(surface, 1), style);
      Curve<MeshPoint> curve = curve(surface, points, style);
      assertLiesOnTheMesh(curve, surface.mesh());
      assertThat(curve.vertices()).hasSizeLessThan(3000);
      assertThat(curve.length() / curve(surface, points, style.withScheme("polygon")).length())
          .isBetween(0.5, 1.2);
      if (style.scheme().isInterpolating()) {
        assertThat(curve.vertices()).containsSubsequence(points);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"conic-spline", "six-point"})
  void aDragGivesTheSameBitsAsAFreshBuild(String scheme) {
    MeshSurface spot = shared("spot");
    List<MeshPoint> points = new ArrayList<>(clicks(spot, 2));
    Curves<MeshPoint> curves = Curves.on(spot).scheme(scheme).closed();
    Curve<MeshPoint> curve = curves.through(points).build();
    for (int step = 0; step < 5; step++) {
      points.set(step, spot.exp(points.get(step), Vector2D.of(0.02, 0.01)).path().end());
      curve = curves.through(points).reusing(curve).build();
      assertThat(curve.polyline()).isEqualTo(curves.through(points).build().polyline());
    }
  }

  private static List<Miss> misses(String name, boolean exact) {
    MeshSurface surface = shared(name);
    return reference(name + ".conics.json").map(conic -> miss(surface, conic, exact)).toList();
  }

  private static Miss miss(MeshSurface surface, JsonNode conic, boolean exact) {
    List<Vector3D> points =
        elements(conic.get("points")).map(p -> Vector3D.parse("(" + p.asText() + ")")).toList();
    List<Vector3D> expected =
        elements(conic.get("vertices"))
            .map(p -> Vector3D.of(elements(p).mapToDouble(JsonNode::asDouble).toArray()))
            .toList();
    CurveStyle style =
        CurveStyle.DEFAULT
            .withScheme("conic")
            .withParameter("weights", conic.get("weight").asDouble())
            .withLevels(conic.get("levels").asInt())
            .withExact(exact);
    Curve<MeshPoint> curve = curve(surface, snapped(surface, points), style);
    return new Miss(
        Math.abs(curve.length() / conic.get("length").asDouble() - 1),
        gap(positions(curve), expected) / diagonal(surface));
  }
}
