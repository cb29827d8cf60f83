package org.geoconic.plugin.curve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.Plane;
import org.geoconic.plugin.scheme.Scheme;
import org.geoconic.plugin.scheme.Schemes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TestVectorsTest {
  static List<JsonNode> ownVectors() throws IOException {
    try (var in = TestVectorsTest.class.getResourceAsStream("scheme-vectors.json")) {
      return Fixtures.elements(new ObjectMapper().readTree(in).get("vectors")).toList();
    }
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("ownVectors")
  void thePlaneGivesWhatTheOracleDoes(JsonNode vector) {
    check(vector);
  }

  @Test
  void everySchemeHasAVector() throws IOException {
    assertThat(ownVectors().stream().map(vector -> vector.get("scheme").asText()))
        .containsAll(Schemes.all().stream().map(Scheme::name).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"schemes-approximating.json", "schemes-interpolating.json"})
  void thePlaneGivesEveryTestVector(String file) {
    assertThat(Fixtures.reference(file).toList())
        .hasSizeGreaterThan(20)
        .allSatisfy(TestVectorsTest::check);
  }

  private static void check(JsonNode vector) {
    CurveStyle style =
        CurveStyle.DEFAULT
            .withScheme(vector.get("scheme").asText())
            .withClosed(vector.get("closed").asBoolean())
            .withLevels(vector.get("levels").asInt());
    for (Map.Entry<String, JsonNode> parameter : vector.get("params").properties()) {
      style =
          style.withParameter(
              parameter.getKey(), parameter.getValue().toString().replaceAll("[\\[\\]\"]", ""));
    }
    Curve<Vector2D> curve =
        Curves.on(Plane.XY).through(points(vector.get("points"))).style(style).build();
    assertThat(Fixtures.gap(curve.vertices(), points(vector.get("expected"))))
        .as("%s", style)
        .isLessThan(1e-11);
  }

  private static List<Vector2D> points(JsonNode array) {
    return Fixtures.elements(array)
        .map(p -> Vector2D.of(p.get(0).asDouble(), p.get(1).asDouble()))
        .toList();
  }
}
