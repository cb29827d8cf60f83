package org.geoconic.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options that shape or find a curve. Each is also replayed from the scene that it saves. */
class ShapeOptionsTest extends InFolder {
  private static final String SQUARE = "~/grid.obj --points 1,1 3,1 3,3 1,3 --closed";

  @ParameterizedTest
  @CsvSource({"'--corners 0,1,2,3'", "'--straight 0,1,2,3 --scheme fair'"})
  void marksOnEveryPointOrEdgeGiveThePolygon(String marks) throws IOException {
    assertThat(replayed("curve", SQUARE + " " + marks).get("length").asDouble())
        .isCloseTo(8, within(1e-9));
  }

  @Test
  void aCurveAndItsOffsetCutOutABand() throws IOException {
    JsonNode regions =
        replayed("segment", SQUARE + " --scheme polygon --offset 0,0.5").get("regions");
    double band = 8 * 0.5 + Math.PI * 0.25;
    assertThat(regions.at("/1/area").asDouble()).isCloseTo(band, within(0.01));
    assertThat(regions.at("/2/area").asDouble()).isCloseTo(4, within(1e-9));
  }

  @Test
  void aCreaseIsFollowedFromPointsBesideIt() throws IOException {
    String near = " --points 0.01,0.01,1 0.99,0.01,1 0.99,0.99,1 0.01,0.99,1 --closed";
    assertThat(replayed("trim", "~/cube.obj --follow crease" + near).get("faces").asInt())
        .isEqualTo(2);
  }

  @Test
  void theTableNamesTheFeatureInPlaceOfASchemeThatHasNoEffect() throws IOException {
    String command = "curve " + SQUARE + " --follow valley";
    assertThat(run(command).out()).contains("along valley").doesNotContain("conic-spline");
    assertThat(run(command + " --json").json().get("scheme").asText()).isEqualTo("conic-spline");
  }

  @Test
  void denseInputIsFittedByFewPoints() throws IOException {
    Files.writeString(
        file("circle.csv"),
        IntStream.range(0, 300)
            .mapToObj(
                i -> (2 + Math.cos(i * Math.PI / 150)) + "," + (2 + Math.sin(i * Math.PI / 150)))
            .collect(Collectors.joining("\n")));
    JsonNode disc = replayed("trim", "~/grid.obj --points @~/circle.csv --closed --fit 0.002");
    assertThat(disc.get("area").asDouble()).isCloseTo(Math.PI, within(0.015));
    assertThat(Files.readString(file("scene.json")).split("\"at\"", -1))
        .hasSizeLessThanOrEqualTo(9);
  }

  @Test
  void oneClickTakesAFaceOfACube() throws IOException {
    JsonNode top = replayed("trim", "~/cube.obj --around 0.3,0.6,1");
    assertThat(top.get("area").asDouble()).isCloseTo(1, within(1e-9));
    assertThat(top.at("/choices/0/0/score").asDouble()).isPositive();
  }

  @Test
  void aGirthAndASectionGoRoundACube() throws IOException {
    assertThat(replayed("curve", "~/cube.obj --section 0.5,0,0.3 0,0,1").get("length").asDouble())
        .isCloseTo(4, within(1e-9));
    assertThat(replayed("curve", "~/cube.obj --girth 0.5,0,0.5").get("length").asDouble())
        .isCloseTo(4, within(1e-6));
  }

  @Test
  void labelsBecomeCurvesAndComeBackWithTheirNumbers() throws IOException {
    Files.writeString(file("in.txt"), "7\n".repeat(8) + "3\n".repeat(24));
    replayed("segment", "~/grid.obj --from-labels ~/in.txt --labels ~/out.txt");
    assertThat(file("out.txt")).hasSameTextualContentAs(file("in.txt"));
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 | curve SQUARE --corners 4 | point 4
          2 | curve SQUARE --straight 9 | edge 9
          2 | curve SQUARE --follow river | --follow
          2 | curve SQUARE --fit 0 | above 0
          2 | curve SQUARE --fit 0.1 --scheme chaikin | --fit makes a conic spline
          2 | curve SQUARE --offset NaN | offset
          1 | curve SQUARE --offset -5 | vanishes
          2 | curve SQUARE --choice 2 | --around
          2 | curve ~/cube.obj --section v0 | a point and a normal
          2 | curve ~/cube.obj --section v0 up | not x,y,z
          2 | curve plane --around 0,0 | only found on a mesh
          1 | curve ~/grid.obj --around 2,2 | no part
          2 | trim SQUARE --thicken 0 --json | thickness
          """)
  void aBadValueGetsAClearError(int status, String command, String cause) {
    run(command.replace("SQUARE", SQUARE)).failed(status, cause);
  }

  private JsonNode replayed(String command, String options) throws IOException {
    JsonNode first = run(command + " " + options + " --save-scene ~/scene.json --json").json();
    JsonNode again = run(command + " --scene ~/scene.json --json").json();
    for (String field : new String[] {"points", "faces", "area", "regions"}) {
      assertThat(again.get(field)).isEqualTo(first.get(field));
    }
    return first;
  }
}
