package org.geoconic.plugin.scene;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Repair;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.canvas.SurfaceSource;
import org.geoconic.plugin.trim.Region;
import org.geoconic.plugin.trim.RegionLabel;
import org.geoconic.plugin.trim.Segmentation;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The resources version-N.json must never change: users' files look like them. */
class SceneFilesTest {
  private final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;
  private Path file;
  private Path mesh;

  @BeforeEach
  void copyVersionOne() throws IOException {
    folder = folder.toRealPath();
    file = copy("version-1.json");
    mesh = copy("version-1.obj");
  }

  @Test
  void versionOneReplays() throws IOException {
    Scene scene = SceneFiles.read(file);
    assertThat(scene.source()).isEqualTo(SurfaceSource.of(mesh).withRepair(Repair.weld(1e-6)));
    assertThat(scene.camera().orElseThrow().eye()).isEqualTo(Vector3D.of(2, 2, 9));

    List<Region> regions = regions(replay(scene));
    assertThat(regions.get(0).area()).isCloseTo(12 - Math.PI / 4, within(1e-5));
    assertThat(regions.get(1).name()).isEqualTo("quarter \"disc\" é");
    assertThat(warnings).singleElement().asString().startsWith("curve 2 is left out");
    assertThat(replay(scene).trim(warnings::add).area()).isCloseTo(Math.PI / 4, within(1e-5));
  }

  /** A band 0.25 wide round a unit square, 0.1 thick, on what an earlier cut left. */
  @Test
  void versionTwoReplaysAndLosesNoKey() throws IOException {
    Path saved = copy("version-2.json");
    Scene scene = SceneFiles.read(saved);
    PlacedStep<?> placed = replay(scene);
    double band = 4 * 0.25 + Math.PI / 16;

    Segmentation regions = placed.segment(warnings::add);
    assertThat(regions.regions()).hasSize(3);
    Region ring = regions.regions().get(1);
    assertThat(ring.area()).isCloseTo(band, within(1e-3));
    assertThat(ring.label()).returns(7, RegionLabel::number).returns("band", RegionLabel::name);
    assertThat(regions.regions().get(0).area()).isCloseTo(9 - 1 - band, within(1e-3));
    assertThat(placed.piece(regions).solidity().volume().orElseThrow())
        .isCloseTo(0.1 * band, withinPercentage(0.5));
    assertThat(warnings).singleElement().asString().contains("hidden");

    SceneFiles.write(scene, file);
    assertThat(file).hasSameTextualContentAs(saved, UTF_8);
  }

  /** Version 2 refines so dense a curve less. The length is that which release 1.0 gives. */
  @Test
  void aDenseCurveOfVersionOneIsRefinedAsItWas() throws IOException {
    List<String> points = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      double radius = 1 + 0.05 * (i % 2);
      double angle = i * Math.PI / 100;
      points.add(
          String.format(
              Locale.ROOT,
              "[%.4f, %.4f, 0]",
              2 + radius * Math.cos(angle),
              2 + radius * Math.sin(angle)));
    }
    Files.writeString(
        file,
        """
        {"format": "geoconic-scene", "version": 1, "surface": {"name": "version-1.obj"},
         "curves": [{"closed": true, "points": %s}]}
        """
            .formatted(points));
    SceneFiles.write(SceneFiles.read(file), folder.resolve("migrated.json"));

    for (Path scene : List.of(file, folder.resolve("migrated.json"))) {
      assertThat(replay(SceneFiles.read(scene)).curves(warnings::add).get(0).length())
          .isCloseTo(8.485533176185823, within(1e-9));
    }
  }

  @Test
  void aSceneIsWrittenAsItWasRead() throws IOException {
    Scene scene = SceneFiles.read(file);
    SceneFiles.write(scene, folder.resolve("again.json"));
    assertThat(folder.resolve("again.json"))
        .hasContent(Files.readString(file).replace("\"version\": 1", "\"version\": 2"));
    SceneFiles.write(scene, folder.resolve("again.json.gz"));
    assertThat(SceneFiles.read(folder.resolve("again.json.gz"))).isEqualTo(scene);
  }

  @Test
  void pointsFindTheirPlacesOnAChangedMesh() throws IOException {
    Canvas<?> finer = Canvas.of(Shapes.renumbered(Shapes.grid(4), 7));
    PlacedStep<?> placed = SceneFiles.read(file).replay(finer, warnings::add);
    assertThat(warnings).singleElement().asString().contains("the mesh has changed");
    assertThat(placed.trim(warnings::add).area()).isCloseTo(Math.PI / 4, within(1e-5));
  }

  @Test
  void aMeshSavedInAnotherLayoutHasNotChanged() throws IOException {
    Files.writeString(mesh, "# again\r\n" + Files.readString(mesh).replace("v 0", "v -0.0"));
    replay(SceneFiles.read(file));
    assertThat(warnings).isEmpty();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theMeshIsFoundFromAnyFolderAndThroughLinks() throws IOException {
    Scene scene = SceneFiles.read(file);
    Path deep = Files.createDirectories(folder.resolve("a/b"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), deep);
    SceneFiles.write(scene, link.resolve("scene.json"));
    assertThat(deep.resolve("scene.json")).content().contains("\"../../version-1.obj\"");
    assertThat(SceneFiles.read(link.resolve("scene.json"))).isEqualTo(scene);
  }

  @Test
  void aFileCalledPlaneStaysAFile() throws IOException {
    SurfaceSource odd = SurfaceSource.of(Files.move(mesh, folder.resolve("plane")));
    SceneFiles.write(Scene.on(odd, Canvas.of(Shapes.square())), file);
    assertThat(SceneFiles.read(file).source()).isEqualTo(odd);
    SceneFiles.write(Scene.on(SurfaceSource.parse("plane"), Canvas.plane()), file);
    assertThat(replay(SceneFiles.read(file)).canvas()).isSameAs(Canvas.plane());
  }

  @Test
  void aFileAsPeopleSaveItReadsLikeACleanOne() throws IOException {
    Scene clean = SceneFiles.read(file);
    String text = Files.readString(file);
    Files.writeString(file, text.replace("\n", "\r\n"), UTF_16);
    assertThat(SceneFiles.read(file)).isEqualTo(clean);
    String typed =
        text.replace("\"0.7071067811865476\"", "[0.7071067811865476,] // a circle")
            .replace("\"version-1.obj", "\".\\\\version-1.obj");
    Files.writeString(file, "\uFEFF" + typed);
    assertThat(SceneFiles.read(file)).isEqualTo(clean);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "version": 1 | "version": 3, "new": 0 | format version 3, and this Geoconic reads up to 2
          geoconic-scene | other | not a scene
          "exact": true | "exakt": true | curves[0].exakt: unknown key
          "exact": true | "exact": "yes" | curves[0].exact: expected true or false
          "exact": true | "exact": true, "exact": false | line 38
          "exact": true | "levels": 2 | either levels or tolerance
          "levels": 3 | "levels": 2.5 | curves[1].levels: expected a whole number
          "conic" | "cone" | curves[0].scheme:
          0.7071067811865476 | -1 | curves[0].parameters.weights:
          [1.0, 0.0, 0.0] | [1.0, 0.0] | cuts[0].curves[0].points[0].position: expected [x, y, z]
          "keep" | "hold" | regions[0].trim: expected keep or remove
          [1.0, 0.0, 0.0] | [NaN, 0, 0] | Non-standard token
          [2.0, 2.0, 9.0] | [2.0, 2.0, 0.0] | camera:
          "cuts": [ | "cuts": | not a scene's JSON
          """)
  void aBadFileIsRefusedWithThePlace(String good, String bad, String message) throws IOException {
    Files.writeString(file, Files.readString(file).replace(good, bad));
    assertThatIOException()
        .isThrownBy(() -> SceneFiles.read(file))
        .withMessageStartingWith(file + ": ")
        .withMessageContaining(message)
        .withMessageNotContaining("\n");
  }

  private PlacedStep<?> replay(Scene scene) throws IOException {
    Canvas<?> canvas = scene.source().open(name -> Shapes.cube(), done -> {}, warnings::add);
    return scene.replay(canvas, warnings::add);
  }

  private <P> List<Region> regions(PlacedStep<P> placed) {
    return placed.segment(placed.curves(warnings::add), warnings::add).regions();
  }

  private Path copy(String name) throws IOException {
    try (InputStream in = SceneFilesTest.class.getResourceAsStream(name)) {
      return Files.write(folder.resolve(name), in.readAllBytes());
    }
  }
}
