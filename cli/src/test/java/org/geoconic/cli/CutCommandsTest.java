package org.geoconic.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code trim}, {@code segment} and {@code demo}. */
class CutCommandsTest extends InFolder {
  private static final String SQUARES =
      "~/grid.obj --scheme polygon --closed --points 0.5,0.5,0 2.5,0.5,0 2.5,2.5,0 0.5,2.5,0"
          + " --points 1.5,1.5,0 3.5,1.5,0 3.5,3.5,0 1.5,3.5,0 ";
  private static final String ROUND_THE_TUBE = "~/torus.obj --scheme polygon --closed --points ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--exact | 7",
        "--keep 2,2,0 | 1",
        "--keep 2,2,0 1,1,0 --keep -1,-1,0 | 13",
        "--remove 2,2,0 | 15"
      })
  void trimKeepsTheRegionsAskedFor(String choice, double area) throws IOException {
    JsonNode result = run("trim " + SQUARES + choice + " -o ~/part.ply --json").quiet().json();
    TriangleMesh part = Meshes.read(file("part.ply"));
    assertThat(result.get("area").asDouble()).isCloseTo(area, within(1e-9));
    assertThat(part.area()).isCloseTo(area, within(1e-9));
    assertThat(result.get("faces").asInt()).isEqualTo(part.faceCount());
  }

  @Test
  void aCappedPartIsWatertight() throws IOException {
    run("trim ~/cube.obj --scheme polygon --closed --points 0,0,.25 1,0,.25 1,1,.25 0,1,.25"
            + " --cap --ascii -o ~/part.stl")
        .quiet();
    TriangleMesh part = Meshes.read(file("part.stl"));
    assertThat(file("part.stl")).content().startsWith("solid");
    assertThat(part.boundaryLoopCount()).isZero();
    assertThat(part.area()).isCloseTo(3, within(1e-6));
  }

  @Test
  void aLoopRoundAHandleSeparatesNothingButCanBeSlit() throws IOException {
    String loop = ROUND_THE_TUBE + "3,0,0 1.5,0,0.8 1.5,0,-0.8 ";
    List<Path> before = allFiles();
    run("trim " + loop + "-o ~/out.obj").failed(1, "separates nothing");
    run("segment " + loop + "-o ~/new/parts").failed(1, "separates nothing");
    assertThat(allFiles()).isEqualTo(before);
    JsonNode slit = run("trim " + loop + "--slit -o ~/out.obj --json").json();
    assertThat(slit.get("boundaryLoops").asInt()).isEqualTo(2);
    assertThat(slit.get("components").asInt()).isEqualTo(1);
  }

  @Test
  void warnsWhereThirtyTwoBitsSpoilTheMesh() throws IOException {
    Vector3D far = Vector3D.of(5e5, 5e6, 0);
    Meshes.write(Shapes.moved(Shapes.grid(4), p -> far.add(0.1, p)), file("far.obj"));
    String trim = "trim ~/far.obj --points v6 v8 v18 --closed -o ~/part.";
    assertThat(run(trim + "stl").done().err()).contains("warning", "32-bit");
    run(trim + "obj").quiet();
  }

  @Test
  void segmentWritesEachRegion() throws IOException {
    JsonNode regions =
        run("segment " + SQUARES + "-o ~/parts --json").quiet().json().get("regions");
    double[] areas = {9, 3, 3, 1};
    double[] borders = {28, 8, 8, 4};
    assertThat(regions).hasSize(4);
    for (int i = 0; i < 4; i++) {
      JsonNode region = regions.get(i);
      assertThat(region.get("area").asDouble()).isCloseTo(areas[i], within(1e-9));
      assertThat(region.get("boundaryLength").asDouble()).isCloseTo(borders[i], within(1e-9));
      Path written = Path.of(region.get("file").asText());
      assertThat(written).isEqualTo(file("parts/region-" + i + ".obj"));
      assertThat(Meshes.read(written).faceCount()).isEqualTo(region.get("faces").asInt());
    }
    assertThat(run("segment ~/grid.obj --points v6 v8 v18 --closed -o ~/parts").done().err())
        .contains("region-2.obj", "earlier run");
  }

  @Test
  void namesAndLabelsSurviveInAScene() throws IOException {
    run("segment ~/grid.obj --scheme polygon --closed --points 1,1 3,1 3,3 1,3"
            + " --name mid\"dle=2,2 --save-scene ~/s.json")
        .quiet();
    JsonNode result =
        run("segment --scene ~/s.json -o ~/all.obj --labels ~/labels.txt --json").quiet().json();
    assertThat(result.at("/regions/1/name").asText()).isEqualTo("mid\"dle");
    assertThat(Meshes.read(file("all.obj")).attributes().groups()).hasSize(2);
    List<String> labels = Files.readAllLines(file("labels.txt"));
    assertThat(labels).hasSize(32).startsWith("0");
    assertThat(Collections.frequency(labels, "1")).isEqualTo(8);
  }

  @Test
  void aScenesCutsAreReplayed() throws IOException {
    String square =
        """
        "curves": [{"scheme": "polygon", "closed": true, "points": ["1,1", "3,1", "3,3", "1,3"]}]
        """;
    String scene =
        """
        {"format": "geoconic-scene", "version": 1, "surface": {"name": "grid.obj"},
         "cuts": [{%s}], "curves": [{"scheme": "polygon", "points": [%s]}]}
        """;
    Files.writeString(file("more.json"), scene.formatted(square, "\"1,1.5\", \"3,1.5\""));
    Files.writeString(file("done.json"), scene.formatted(square, "\"1,1.5\""));

    assertThat(run("trim --scene ~/more.json --json").quiet().json().get("area").asDouble())
        .isCloseTo(1, within(1e-9));
    Run done = run("trim --scene ~/done.json --json");
    assertThat(done.json().get("area").asDouble()).isCloseTo(4, within(1e-9));
    assertThat(done.err()).contains("too few points");
  }

  @Test
  void demoWritesACurveATrimAndAPicture() throws IOException {
    assertThat(run("demo -o ~/new/demo").quiet().out()).contains("curve.obj", "picture.png");
    assertThat(file("new/demo/picture.png")).isNotEmptyFile();
    assertThat(
            run("trim --scene ~/new/demo/scene.json --json").quiet().json().get("area").asDouble())
        .isCloseTo(Meshes.read(file("new/demo/trimmed.stl")).area(), within(1e-5));
  }
}
