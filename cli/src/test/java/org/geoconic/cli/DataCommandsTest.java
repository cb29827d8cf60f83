package org.geoconic.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Channel;
import org.geoconic.mesh.CoordinateFrame;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.RealChannel;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a mesh's file holds beside its triangles, through each command. */
class DataCommandsTest extends InFolder {
  private static final String SQUARE =
      " --points 0.5,0.5 2.5,0.5 2.5,2.5 0.5,2.5 --closed --scheme polygon";

  @BeforeEach
  void writeMeshWithData() throws IOException {
    TriangleMesh grid = Shapes.grid(4);
    double[] x = IntStream.range(0, 25).mapToDouble(v -> grid.vertex(v).getX()).toArray();
    int[] teeth = IntStream.range(0, 32).map(face -> face < 16 ? 11 : 21).toArray();
    Meshes.write(
        grid.withChannel(RealChannel.of("depth", Channel.Domain.VERTEX, x))
            .withChannel(LabelChannel.of("tooth", Channel.Domain.FACE, teeth))
            .withMetadata(Metadata.NONE.withFrame(CoordinateFrame.RAS)),
        file("data.ply"));
  }

  @Test
  void infoListsChannelsAndTheFrame() throws IOException {
    JsonNode info = run("info ~/data.ply --json").json();
    assertThat(info.get("channels").findValuesAsText("name")).containsExactly("depth", "tooth");
    assertThat(info.get("channels").findValuesAsText("type")).containsExactly("number", "label");
    assertThat(info.get("frame").asText()).isEqualTo("RAS");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ply", "vtk", "vtp"})
  void channelsAndTheFrameSurviveATrim(String format) throws IOException {
    run("trim ~/data.ply -o ~/part." + format + SQUARE).quiet();
    TriangleMesh part = Meshes.read(file("part." + format));
    var depth = (RealChannel) part.channel(Channel.Domain.VERTEX, "depth").orElseThrow();
    for (int v = 0; v < part.vertexCount(); v++) {
      assertThat(depth.value(v)).isCloseTo(part.vertex(v).getX(), within(1e-12));
    }
    var teeth = (LabelChannel) part.channel(Channel.Domain.FACE, "tooth").orElseThrow();
    assertThat(teeth.toArray()).containsOnly(11, 21);
    assertThat(part.metadata().frame()).contains(CoordinateFrame.RAS);
  }

  @Test
  void whatAFormatCannotHoldIsNamedInOneWarning() {
    Run run = run("trim ~/data.ply -o ~/part.stl" + SQUARE).done();
    assertThat(run.err().lines()).singleElement().asString().contains("depth", "tooth");
  }

  @Test
  void segmentAndDistanceWriteTheirResultsAsChannels() throws IOException {
    run("segment ~/data.ply -o ~/regions.ply" + SQUARE).done();
    TriangleMesh regions = Meshes.read(file("regions.ply"));
    var numbers = (LabelChannel) regions.channel(Channel.Domain.FACE, "region").orElseThrow();
    assertThat(
            IntStream.range(0, regions.faceCount())
                .filter(face -> numbers.label(face) == 1)
                .mapToDouble(regions::area)
                .sum())
        .isCloseTo(4, within(1e-9));

    run("distance ~/data.ply --from v0 --exact -o ~/field.vtp").quiet();
    TriangleMesh field = Meshes.read(file("field.vtp"));
    assertThat(field.channels()).extracting(Channel::name).contains("depth", "tooth");
    var distance = (RealChannel) field.channel(Channel.Domain.VERTEX, "distance").orElseThrow();
    assertThat(distance.value(24)).isCloseTo(Math.sqrt(32), within(1e-9));
  }

  @Test
  void aPictureIsColouredByAChannel() throws IOException {
    run("render ~/data.ply --color-by tooth -o ~/teeth.svg").quiet();
    assertThat(file("teeth.svg")).content().contains(">11<", ">21<");
    run("render ~/data.ply --color-by gum -o ~/gum.png").failed(2, "depth");
  }

  @Test
  void aPictureShowsBordersCurvatureOrAGrid() throws IOException {
    run("render ~/grid.obj --view back --orthographic --feature-edges --shade-curvature --size 300x200 -o ~/back.svg")
        .quiet();
    assertThat(file("back.svg")).content().contains(">ridge<");
    assertThat(Files.readAllLines(file("back.svg")))
        .filteredOn(line -> line.contains("#0f8a8a"))
        .hasSize(16);
    run("render plane --points 10,0 20,30 30,0 --grid -o ~/paper.svg").quiet();
    assertThat(file("paper.svg")).content().contains(">10<", ">30<");
    run("render ~/grid.obj --grid -o ~/no.png").failed(2, "--grid needs the plane");
    run("render ~/grid.obj --view top --eye 1,1,1 -o ~/no.png").failed(2, "--view");
  }

  @Test
  void aGlbHoldsTheMeshAndItsCurveAsATube() throws IOException {
    run("curve ~/grid.obj --no-controls -o ~/curve.glb" + SQUARE).quiet();
    TriangleMesh model = Meshes.read(file("curve.glb"));
    assertThat(model.componentCount()).isEqualTo(2);
    assertThat(model.bounds().getMax().getZ()).isPositive();
  }

  @Test
  void tJunctionsAreJoinedExceptForASceneThatWasSavedWithThemOpen() throws IOException {
    TriangleMesh fine =
        Shapes.moved(Shapes.grid(8), p -> p.multiply(0.5).add(Vector3D.of(4, 0, 0)));
    Meshes.write(Shapes.union(Shapes.grid(4), fine), file("cad.obj"));
    String across = "trim ~/cad.obj --points 3,1 5,1 5,3 3,3 --closed --scheme polygon --json";
    assertThat(run(across).json().get("area").asDouble()).isCloseTo(4, within(1e-9));
    run(across + " --no-repair").failed(1, "separate parts");

    // Release 1.0 saved what --no-repair does now, but for these two keys.
    run("segment ~/cad.obj --no-repair --save-scene ~/old.json" + SQUARE).quiet();
    Files.writeString(
        file("old.json"),
        Files.readString(file("old.json"))
            .replace("\"version\": 2", "\"version\": 1")
            .replace("refuse", "standard"));
    for (String scene : new String[] {"old.json --save-scene ~/again.json", "again.json"}) {
      Run replay = run("segment --json --scene ~/" + scene);
      assertThat(replay.json().get("regions").findValues("area"))
          .extracting(area -> Math.round(area.asDouble()))
          .containsExactly(16L, 12L, 4L);
      assertThat(replay.err()).doesNotContain("has changed");
    }
  }
}
