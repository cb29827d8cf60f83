package org.geoconic.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.geoconic.testing.Shared;
import org.junit.jupiter.api.Test;

/** {@code info}, {@code path} and {@code distance}. */
class PathCommandsTest extends InFolder {
  @Test
  void infoCountsWhatWasRead() throws IOException {
    JsonNode info = run("info ~/two.obj --json").quiet().json();
    assertThat(info.get("vertices").asInt()).isEqualTo(16);
    assertThat(info.get("faces").asInt()).isEqualTo(24);
    assertThat(info.get("components").asInt()).isEqualTo(2);
    assertThat(info.get("boundaryLoops").asInt()).isZero();
    assertThat(info.get("area").asDouble()).isEqualTo(12);
    assertThat(info.get("repairs").toString()).isEqualTo("[]");
    assertThat(run("info ~/grid.obj").quiet().out()).containsPattern("area +16\\R");
  }

  @Test
  void repairsAreReportedInOneLineOrRefused() throws IOException {
    Files.writeString(
        file("gap.obj"),
        "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1e-4 0\nv 1 1 0\nv 0 1 0\nf 1 2 3\nf 4 5 6");
    run("path ~/gap.obj --from v1 --to v5").failed(1, "path");
    Run welded = run("path ~/gap.obj --from v1 --to v5 --weld 1e-3 --json");
    assertThat(welded.json().get("length").asDouble()).isCloseTo(Math.sqrt(2), within(1e-12));
    assertThat(welded.err().lines()).singleElement().asString().contains("gap.obj was repaired");

    Files.writeString(file("flip.obj"), "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nf 1 2 3\nf 1 4 3");
    assertThat(run("info ~/flip.obj --json").quiet().json().get("repairs")).hasSize(1);
    run("info ~/flip.obj --no-repair").failed(2, "flip.obj");
  }

  @Test
  void aPathsLocationsAreItsPoints() throws IOException {
    Run run = run("path ~/cube.obj --from -1,-1,-1 --to 2,2,2 --json");
    assertThat(run.err().lines())
        .hasSize(2)
        .allMatch(line -> line.contains("is 1.73 from the mesh"));
    JsonNode path = run.json();
    assertThat(path.get("length").asDouble()).isCloseTo(Math.sqrt(5), within(1e-12));
    assertThat(path.get("locations")).hasSameSizeAs(path.get("points"));

    String second = path.at("/locations/1").asText();
    JsonNode rest = run("path ~/cube.obj --from=" + second + " --to 1,1,1 --json").json();
    assertThat(rest.at("/points/0")).isEqualTo(path.at("/points/1"));
  }

  @Test
  void thePlaneHasTwoCoordinatesAndTheSphereThree() throws IOException {
    JsonNode flat = run("path plane --from -3,0 --to 0,-4 --json").json();
    assertThat(flat.get("length").asDouble()).isEqualTo(5);
    assertThat(flat.get("points").toString()).isEqualTo("[[-3.0,0.0],[0.0,-4.0]]");
    JsonNode round = run("path sphere --from -2,0,0 --to 0,0,1 --json").json();
    assertThat(round.get("length").asDouble()).isCloseTo(Math.PI / 2, within(1e-15));
    assertThat(round.at("/points/0")).hasSize(3);
  }

  @Test
  void unreachablePairsAreNull() throws IOException {
    Files.writeString(file("pairs.txt"), "# from to\n0,0,0\t1,1,1\t9\nv0 v8\nv3 v3\n");
    JsonNode result = run("path ~/two.obj --pairs ~/pairs.txt --json -o ~/paths.csv").json();
    assertThat(result.at("/lengths/0").asDouble()).isCloseTo(Math.sqrt(5), within(1e-12));
    assertThat(result.at("/lengths/1").isNull()).isTrue();
    assertThat(result.at("/lengths/2").toString()).isEqualTo("0.0");
    assertThat(result.get("seconds")).hasSize(3).allMatch(time -> time.asDouble() > 0);
    assertThat(run("path ~/two.obj --pairs ~/pairs.txt").out().lines())
        .containsExactly("2.23606798", "no path", "0");
  }

  @Test
  void threadsGiveTheReferenceLengthsInOrder() throws IOException {
    Path pairs = Shared.file("reference/spot.paths.tsv");
    String mesh = Shared.file("meshes/spot.obj").toString();
    JsonNode lengths =
        Run.of(
                List.of(
                    "path", mesh, "--pairs", pairs.toString(), "--exact", "--threads=3", "--json"))
            .json()
            .get("lengths");
    List<String> lines = Files.readAllLines(pairs);
    assertThat(lengths).hasSize(lines.size() - 1);
    for (int i = 1; i < lines.size(); i++) {
      double exact = Double.parseDouble(lines.get(i).split("\t", -1)[2]);
      assertThat(lengths.get(i - 1).asDouble()).isCloseTo(exact, within(1e-9));
    }
  }

  @Test
  void distancesFollowTheFilesVertices() throws IOException {
    JsonNode field =
        run("distance ~/grid.obj --from 0,0,0 4,4,0 --exact --json -o ~/d.csv -o ~/d.png"
                + " --isolines 5 --size 64x48")
            .quiet()
            .json();
    for (int v = 0; v < 25; v++) {
      int row = v / 5;
      double nearer = Math.min(Math.hypot(v % 5, row), Math.hypot(4 - v % 5, 4 - row));
      assertThat(field.get("distances").get(v).asDouble()).isCloseTo(nearer, within(1e-12));
    }
    assertThat(Files.readAllLines(file("d.csv"))).hasSize(26);
    assertThat(ImageIO.read(file("d.png").toFile()).getWidth()).isEqualTo(64);
    assertThat(run("distance ~/two.obj --from v0 --json").json().at("/distances/8").isNull())
        .isTrue();
  }

  @Test
  void aFieldStopsAtTheGivenDistance() throws IOException {
    JsonNode field =
        run("distance ~/grid.obj --from v0 --max-distance 2.5 --json -o ~/d.png --size 64x48")
            .quiet()
            .json()
            .get("distances");
    for (int v = 0; v < 25; v++) {
      int row = v / 5;
      assertThat(field.get(v).isNull()).isEqualTo(Math.hypot(v % 5, row) > 2.5);
    }
    assertThat(field.get(7).asDouble()).isCloseTo(Math.sqrt(5), within(1e-6));
  }
}
