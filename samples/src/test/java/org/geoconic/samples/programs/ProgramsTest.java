package org.geoconic.samples.programs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.Plane;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.plugin.curve.Curves;
import org.geoconic.plugin.scheme.Scheme;
import org.geoconic.plugin.scheme.Schemes;
import org.geoconic.samples.SampleMeshes;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgramsTest {
  private final PrintStream console = System.out;
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  @TempDir Path folder;

  @BeforeEach
  void captureOutput() {
    System.setOut(new PrintStream(printed, true, UTF_8));
  }

  @AfterEach
  void restoreOutput() {
    System.setOut(console);
  }

  @Test
  void quickStartCutsOutADisc() throws IOException {
    Path patch = folder.resolve("patch.stl");
    QuickStart.main(new String[] {save("kettlebell"), patch.toString()});
    double length = Double.parseDouble(printed.toString(UTF_8).split(" ", -1)[3]);
    TriangleMesh disc = Meshes.read(patch);
    assertThat(disc.boundaryLoopCount()).isOne();
    double circle = length * length / (4 * Math.PI);
    assertThat(disc.area()).isBetween(0.7 * circle, 1.1 * circle);
  }

  @Test
  void theTrimmedHeadIsWatertight() throws IOException {
    TrimHead.main(new String[] {folder.toString()});
    TriangleMesh head = Meshes.read(folder.resolve("head.stl"));
    assertThat(head.boundaryLoopCount()).isZero();
    assertThat(head.componentCount()).isOne();
    assertThat(head.bounds().getMin().getY()).isGreaterThan(-0.5);
    assertThat(head.bounds().getMax().getY()).isGreaterThan(0.9);
    assertThat(folder.resolve("head.png")).isNotEmptyFile();
  }

  @Test
  void theBatchLabelsEveryFaceOfEveryFile() throws IOException {
    BatchSegmentation.main(new String[] {save("kettlebell"), save("mask")});
    for (String name : List.of("kettlebell", "mask")) {
      TriangleMesh mesh = SampleMeshes.named(name);
      assertThat(Files.readAllLines(folder.resolve(name + ".obj.labels.txt")))
          .hasSize(mesh.faceCount())
          .containsOnly("0", "1");
      TriangleMesh regions = Meshes.read(folder.resolve(name + ".obj.regions.obj"));
      assertThat(regions.attributes().groups()).containsExactlyInAnyOrder("region-0", "patch");
      assertThat(regions.area()).isCloseTo(mesh.area(), within(1e-9));
    }
  }

  @Test
  void labelsComeBackFromTheirSceneAndACorrectionStays() throws IOException {
    String file = save("torus");
    TriangleMesh mesh = SampleMeshes.named("torus");
    List<String> given =
        IntStream.range(0, mesh.faceCount())
            .mapToObj(face -> mesh.vertex(mesh.corner(face, 0)).getX() > 0.1 ? "7" : "3")
            .toList();
    Files.write(Path.of(file + ".labels.txt"), given);
    CorrectLabels.main(new String[] {file});
    List<String> back = Files.readAllLines(Path.of(file + ".corrected.txt"));
    assertThat(IntStream.range(0, given.size()).filter(f -> !given.get(f).equals(back.get(f))))
        .hasSizeLessThan(given.size() / 50);

    Path scene = Path.of(file + ".scene.json");
    Files.writeString(scene, Files.readString(scene).replace("\"label\": 7", "\"label\": 8"));
    CorrectLabels.main(new String[] {file});
    assertThat(Files.readAllLines(Path.of(file + ".corrected.txt"))).containsOnly("3", "8");
  }

  @Test
  void oneClickTakesTheHandleAsASolid() throws IOException {
    OneClick.main(new String[] {folder.resolve("handle.png").toString()});
    assertThat(printed.toString(UTF_8)).contains("loops: 2", "solid: true");
    assertThat(folder.resolve("handle.png")).isNotEmptyFile();
  }

  @Test
  void theServiceLoaderFindsTheCustomScheme() {
    var square = List.of(Vector2D.ZERO, Vector2D.of(1, 0), Vector2D.of(1, 1), Vector2D.of(0, 1));
    var curves = Curves.on(Plane.XY).through(square).scheme("rounded-corners").closed();
    assertThat(curves.parameter("cut", 0.2).levels(1).build().length())
        .isCloseTo(4 * (0.6 + 0.2 * Math.sqrt(2)), within(1e-12));
    assertThat(Curves.on(Plane.XY).through(square).scheme("rounded-corners").build().vertices())
        .startsWith(square.get(0))
        .endsWith(square.get(3));
  }

  @Test
  void onlyTheTestsRegisterTheCustomScheme() {
    assertThat(Path.of("target/classes")).isDirectory();
    assertThat(Path.of("target/classes/META-INF/services", Scheme.class.getName())).doesNotExist();
  }

  @Test
  void aCurveOnTheCylinderIsThePlanesCurveRolledUp() {
    var flat = List.of(Vector2D.of(2, 0), Vector2D.of(3, 2), Vector2D.of(4, -1), Vector2D.of(5, 1));
    var rolled =
        flat.stream()
            .map(p -> Vector2D.of(Math.IEEEremainder(p.getX(), 2 * Math.PI), p.getY()))
            .toList();
    for (String scheme : List.of("conic-spline", "six-point", "cubic-bspline")) {
      assertThat(
              Curves.on(new Cylinder()).through(rolled).scheme(scheme).levels(4).build().length())
          .isCloseTo(
              Curves.on(Plane.XY).through(flat).scheme(scheme).levels(4).build().length(),
              within(1e-10));
    }
    Cylinder.main(new String[0]);
    assertThat(Double.parseDouble(printed.toString(UTF_8)))
        .isCloseTo(Math.hypot(2 * Math.PI, 8), withinPercentage(5));
  }

  @Test
  void theEmbeddedCutKeepsBothSidesOfTheSeam() {
    Embedding.main(new String[0]);
    assertThat(printed.toString(UTF_8))
        .contains("The disc is from 10.0 to 30.0", "loop is 8.0 long", "an area of 4.0");
  }

  @Test
  void theManualHasEveryPictureOfTheGallery() throws IOException {
    Gallery.main(new String[] {folder.toString()});
    Files.delete(folder.resolve("rounded-corners.png"));
    assertThat(names(folder))
        .hasSize(Schemes.all().size() - 1 + 4)
        .isEqualTo(names(Path.of("../docs/images/schemes")));
  }

  private static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  private String save(String sample) throws IOException {
    Path file = folder.resolve(sample + ".obj");
    Meshes.write(SampleMeshes.named(sample), file);
    return file.toString();
  }
}
