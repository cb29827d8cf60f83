package org.geoconic.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;

/** The options that make printable parts. Each is also replayed from the scene that it saves. */
class SolidCommandsTest extends InFolder {
  private static final String POLYGON = " --closed --scheme polygon";
  private static final String BELT = " --points 0,0,0.25 1,0,0.25 1,1,0.25 0,1,0.25" + POLYGON;

  @Test
  void onlyASolidIsCalledWatertight() throws IOException {
    TriangleMesh cube = Shapes.cube();
    Meshes.write(
        Shapes.union(cube, Shapes.moved(cube, p -> p.add(Vector3D.of(0.5, 0.4, 0.3)))),
        file("crossed.obj"));
    assertThat(run("info ~/cube.obj").quiet().out()).contains("watertight");
    assertThat(run("info ~/crossed.obj").quiet().out()).doesNotContain("watertight");
    assertThat(run("info ~/crossed.obj --json").json().get("solid").asBoolean()).isFalse();
    assertThat(run("info ~/grid.obj --json").json().get("volume").isNull()).isTrue();
  }

  @Test
  void cappedPartsAreSolidsAndGoIntoOne3mfByName() throws IOException {
    JsonNode regions =
        run("segment ~/cube.obj --cap --name foot=0.5,0.5,0 -o ~/parts.3mf --json" + BELT)
            .json()
            .get("regions");
    assertThat(regions.at("/0/volume").asDouble()).isCloseTo(0.75, within(1e-9));
    assertThat(regions.at("/1/volume").asDouble()).isCloseTo(0.25, within(1e-9));
    assertThat(regions.findValues("solid")).allMatch(JsonNode::asBoolean);
    TriangleMesh parts = Meshes.read(file("parts.3mf"));
    assertThat(parts.attributes().groups()).containsExactly("region-0", "foot");
    assertThat(parts.componentCount()).isEqualTo(2);
  }

  @Test
  void aFlatPieceThickensToAPlate() throws IOException {
    JsonNode plate = trim("~/grid.obj --thicken -0.1 --points 1,1 3,1 3,3 1,3" + POLYGON);
    assertThat(plate.get("volume").asDouble()).isCloseTo(0.4, within(1e-6));
    assertThat(plate.get("thinnestWall").asDouble()).isCloseTo(0.1, within(1e-6));
    assertThat(plate.get("solid").asBoolean()).isTrue();
  }

  @Test
  void aWholeMeshIsFilledAndThickenedWithoutACurve() throws IOException {
    writePlateWithAHole();
    JsonNode plate = trim("~/holed.obj --holes fill --thicken 0.5");
    assertThat(plate.get("volume").asDouble()).isCloseTo(32, within(1e-6));
  }

  @Test
  void aSceneThickensWhatItsLastCutLeft() throws IOException {
    Files.writeString(
        file("cut.json"),
        """
        {"format": "geoconic-scene", "version": 2, "surface": {"name": "grid.obj"}, "thicken": 0.1,
         "cuts": [{"curves": [{"scheme": "polygon", "closed": true,
                               "points": ["1,1", "3,1", "3,3", "1,3"]}]}]}
        """);
    assertThat(run("trim --scene ~/cut.json --json").json().get("volume").asDouble())
        .isCloseTo(0.4, within(1e-6));
  }

  @Test
  void aCurveCrossesAHoleThatStaysOpenOrIsFilled() throws IOException {
    writePlateWithAHole();
    String through = "~/holed.obj --points 1,1 3.5,1 3.5,6 1,6" + POLYGON + " --holes ";
    assertThat(trim(through + "fill").get("area").asDouble()).isCloseTo(12.5, within(1e-9));
    assertThat(trim(through + "cross").get("area").asDouble()).isCloseTo(12, within(1e-9));
  }

  @Test
  void aCrumbIsWarnedOfUnlessItIsMerged() throws IOException {
    String crossing =
        "segment ~/grid.obj --points 1,1 3,1 3,3 1,3 1.001,0.999 0.999,1.002" + POLYGON;
    assertThat(run(crossing).done().err()).contains("crumb", "--min-area");
    assertThat(run(crossing + " --min-area 0.001 --json").quiet().json().get("regions")).hasSize(2);
    run(crossing + " --min-area 2").failed(2, "share from 0");
  }

  @Test
  void tidyingRemovesTheSliversBesideACut() throws IOException {
    String grazing = "~/grid.obj --points 0.99,0.99 3.01,0.99 3.01,3.01 0.99,3.01" + POLYGON;
    JsonNode tidy = trim(grazing + " --tidy");
    assertThat(tidy.get("faces").asInt()).isLessThan(trim(grazing).get("faces").asInt());
    assertThat(tidy.get("area").asDouble()).isCloseTo(2.02 * 2.02, within(0.02));
  }

  private void writePlateWithAHole() throws IOException {
    Meshes.write(Shapes.grid(8, 8, cell -> cell != 3 * 8 + 3), file("holed.obj"));
  }

  private JsonNode trim(String options) throws IOException {
    JsonNode first = run("trim " + options + " --save-scene ~/scene.json --json").json();
    JsonNode again = run("trim --scene ~/scene.json --json").json();
    for (String field : new String[] {"faces", "area", "volume"}) {
      assertThat(again.get(field)).isEqualTo(first.get(field));
    }
    return first;
  }
}
