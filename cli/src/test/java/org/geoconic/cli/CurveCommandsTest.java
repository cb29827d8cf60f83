package org.geoconic.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.geoconic.plugin.scheme.Scheme;
import org.geoconic.plugin.scheme.Schemes;
import org.junit.jupiter.api.Test;

/** {@code curve}, {@code render} and {@code schemes}. */
class CurveCommandsTest extends InFolder {
  private static final String QUARTER_CIRCLE =
      "curve plane --points -1,0 -1,-1 0,-1 --scheme conic --weight " + Math.sqrt(0.5);

  @Test
  void aConicIsAQuarterCircle() throws IOException {
    JsonNode curve = run(QUARTER_CIRCLE + " --levels 6 --json").quiet().json();
    assertThat(curve.get("vertices")).hasSize(129);
    JsonNode middle = curve.at("/vertices/64");
    assertThat(middle).hasSize(2).allMatch(x -> Math.abs(x.asDouble() + Math.sqrt(0.5)) < 1e-12);
    assertThat(curve.get("length").asDouble()).isCloseTo(Math.PI / 2, within(1e-4));
    assertThat(curve.get("locations")).hasSameSizeAs(curve.get("points"));
    assertThat(curve.get("seconds").asDouble()).isPositive();
    assertThat(curve.get("curvature"))
        .isNotEmpty()
        .allMatch(sample -> Math.abs(sample.get("curvature").asDouble() - 1) < 1e-3);
  }

  @Test
  void resamplingGivesTangentsAndNormalsInAnyLocale() throws IOException {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(run(QUARTER_CIRCLE + " --tolerance 1e-7 --resample 3 -o ~/c.csv").quiet().out())
          .contains("1.57079");
    } finally {
      Locale.setDefault(usual);
    }
    List<String> rows = Files.readAllLines(file("c.csv"));
    double r = Math.sqrt(0.5);
    assertThat(rows).hasSize(4).startsWith("x,y,z,curve,s,tx,ty,tz,nx,ny,nz");
    assertThat(Arrays.stream(rows.get(2).split(",")).mapToDouble(Double::parseDouble).toArray())
        .containsExactly(new double[] {-r, -r, 0, 0, Math.PI / 4, r, -r, 0, 0, 0, 1}, within(1e-3));
    assertThat(run(QUARTER_CIRCLE + " --resample 5 --json").json().get("samples")).hasSize(5);
  }

  @Test
  void eachListOfPointsIsACurve() throws IOException {
    Files.writeString(file("points.csv"), "x,y,z\n1,1,0\n3,1,0\n");
    JsonNode result =
        run("curve ~/grid.obj --points @~/points.csv 3,3,0 --points v0 v1 --scheme polygon --json")
            .json();
    assertThat(result.get("curves")).hasSize(2);
    assertThat(result.get("length").asDouble()).isCloseTo(4, within(1e-12));
    assertThat(result.at("/curves/1/length").asDouble()).isCloseTo(1, within(1e-12));
  }

  @Test
  void weightsMayBeOneForEachSegment() throws IOException {
    String arcs = "curve plane --points 1,0 1,1 0,1 -1,1 -1,0 --scheme conic --levels 1 --json ";
    JsonNode vertices = run(arcs + "--weight 1 4").json().get("vertices");
    assertThat(vertices.at("/2/1").asDouble()).isCloseTo(0.75, within(1e-12));
    assertThat(vertices.at("/6/1").asDouble()).isCloseTo(0.9, within(1e-12));
    assertThat(run(arcs + "--param weights=1,4").json().get("vertices")).isEqualTo(vertices);
  }

  @Test
  void schemesAreComparedInOnePicture() throws IOException {
    run("curve plane --points 0,0 1,2 3,2 4,0 --scheme chaikin,six-point --param knots=chordal"
            + " --comb -o ~/both.svg --curvature ~/plot.svg")
        .quiet();
    assertThat(file("both.svg")).content().contains("chaikin", "six-point knots=chordal");
    assertThat(file("plot.svg")).content().contains("arc length", "chaikin");
  }

  @Test
  void everyCurveFormatIsWritten() throws IOException {
    List<String> names =
        List.of("c.obj", "c.PLY", "c.vtk", "c.csv.gz", "c.json", "c.dxf", "c.mrk.json", "c.png");
    String command = "curve ~/cube.obj --points v0 v1 v3 --closed --size 32x32 --json -o ~/";
    assertThat(run(command + String.join(" -o ~/", names)).quiet().json().get("files")).hasSize(8);
    names.forEach(name -> assertThat(file(name)).isNotEmptyFile());
  }

  @Test
  void aSavedSceneReplaysAsTheSameCurve() throws IOException {
    JsonNode first =
        run("curve ~/torus.obj --points v3 v40 v100 v75 --closed --scheme six-point --exact"
                + " --param knots=chordal --levels 3 --save-scene ~/s.json --json")
            .json();
    assertThat(run("curve --scene ~/s.json --json").json().get("curves"))
        .isEqualTo(first.get("curves"));
    assertThat(run("curve --scene ~/s.json --levels 1 --json").json().get("vertices")).hasSize(8);
    assertThat(run("curve ~/cube.obj --scene ~/s.json").done().err()).contains("has changed");
  }

  @Test
  void renderShowsTheCurvesAndFollowsTheCamera() throws IOException {
    String render = "render ~/grid.obj --size 64x64 ";
    run(render + "-o ~/bare.png").quiet();
    run(render + "--points 1,1 3,1 3,3 --closed --save-scene ~/s.json -o ~/loop.png").quiet();
    run(render + "--scene ~/s.json -o ~/again.png").quiet();
    run(render + "--scene ~/s.json --regions -o ~/regions.png").quiet();
    run(render + "--scene ~/s.json --eye -3,-3,5 --up 0,0,1 -o ~/side.png").quiet();
    assertThat(file("again.png")).hasSameBinaryContentAs(file("loop.png"));
    for (String other : List.of("bare.png", "regions.png", "side.png")) {
      assertThat(Files.mismatch(file(other), file("loop.png"))).as(other).isNotNegative();
    }
  }

  @Test
  void schemesListsThemAll() throws IOException {
    List<String> names = Schemes.all().stream().map(Scheme::name).toList();
    JsonNode schemes = run("schemes --json").quiet().json().get("schemes");
    assertThat(schemes).map(scheme -> scheme.get("name").asText()).isEqualTo(names);
    JsonNode sixPoint = schemes.get(names.indexOf("six-point"));
    assertThat(sixPoint.get("interpolating").asBoolean()).isTrue();
    assertThat(sixPoint.get("params").findValuesAsText("name")).contains("knots");
    assertThat(run("schemes").out()).contains(names).contains("Corner cutting", "centripetal");
    assertThat(run("schemes six-point").out()).contains("chordal");
  }
}
