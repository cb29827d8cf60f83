package org.geoconic.samples.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Channel.Domain;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.mesh.solid.Solidity;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.editor.EditorState.RegionState;
import org.geoconic.plugin.find.Legends;
import org.geoconic.plugin.trim.RegionLabel;
import org.geoconic.render.window.internal.display.Input;
import org.geoconic.samples.SampleMeshes;
import org.geoconic.testing.Shapes;
import org.geoconic.testing.Shared;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Everyday jobs in a real window, each within a number of actions. Each is done on a sample, and on
 * a real mesh where the reference data is present.
 */
class JobsTest {
  private static Desk desk;

  @TempDir Path folder;

  @BeforeAll
  static void openWindow() throws Exception {
    desk = new Desk(1280, 800);
  }

  @AfterAll
  static void closeWindow() {
    if (desk != null) {
      desk.close();
    }
  }

  @AfterEach
  void snap(TestInfo test) throws Exception {
    desk.snap(
        test.getTestMethod().orElseThrow().getName()
            + "-"
            + desk.editor().state().work().map(work -> work.name().replace(':', '-')).orElse(""));
  }

  @ParameterizedTest
  @CsvSource({
    "sample:rabbit, 0.1 0.4 0.4, -0.05",
    "meshes/stanford-bunny.obj, -0.066 0.125 0.046, 0.105"
  })
  void aCappedHeadAsStlTakesSix(String surface, String onHead, double chin) throws Exception {
    User user = open(surface);
    user.press("Part");
    user.click(place(onHead));
    user.press("Cap");
    TriangleMesh head = exportSolid(user);
    assertThat(user.actions()).isEqualTo(6);

    TriangleMesh whole = user.mesh();
    double height = whole.bounds().getDiagonal().getY();
    assertThat(head.bounds().getMax().getY())
        .isCloseTo(whole.bounds().getMax().getY(), within(1e-6));
    assertThat(head.bounds().getMin().getY()).isCloseTo(chin, within(0.07 * height));
  }

  @ParameterizedTest
  @CsvSource({"sample:nut, 0.6 0.3 0.45", "meshes/fandisk.obj, 3 15 0"})
  void oneFaceOfACadPartTakesThree(String surface, String onFace) throws Exception {
    User user = open(surface);
    TriangleMesh whole = user.mesh();
    user.press("Part");
    user.click(place(onFace));
    user.press("Apply the cut");
    assertThat(user.actions()).isEqualTo(3);

    double z = place(onFace).getZ();
    IntPredicate flat =
        face -> Math.abs(middle(whole, face).getZ() - z) < 0.01 && whole.normal(face).getZ() > 0.9;
    assertThat(user.mesh().faceCount()).isEqualTo(faces(whole).filter(flat).count());
    assertThat(user.mesh().area()).isCloseTo(area(whole, flat), withinPercentage(1e-7));
  }

  @Test
  void twoSharpCornersTakeADoubleClickEach() throws Exception {
    User user = open("sample:kettlebell");
    List<Vector3D> points =
        places("0.3 0 0.5; 0.05 -0.2 0.6; 0.1 -0.5 0.6; 0.5 -0.5 0.4; 0.55 -0.2 0.3");
    user.drawLoop(points);
    int before = user.actions();
    user.doubleClick(points.get(0));
    user.doubleClick(points.get(3));
    assertThat(user.actions() - before).isEqualTo(2);

    Curve<MeshPoint> curve = user.step().curves(warning -> {}).get(0);
    List<Vector3D> line = curve.resample(200).stream().map(point -> point.position()).toList();
    List<Integer> met = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      Vector3D point = user.mesh().position(curve.controlPoints().get(i));
      if (line.stream().anyMatch(on -> on.distance(point) < curve.length() / 200)) {
        met.add(i);
      }
    }
    assertThat(met).as("the points that the curve reaches").containsExactly(0, 3);
    assertThat(curve.style().corners()).containsExactly(0, 3);
  }

  @ParameterizedTest
  @CsvSource({
    "sample:teeth, -0.6 0.25 0.15; -0.33 0.25 0.3; 0 0.25 0.35; 0.33 0.25 0.3; 0.6 0.25 0.15",
    "meshes/spot.obj, -0.17 0.92 -0.22; 0.19 0.92 -0.22; 0.42 0.7 -0.15; 0.36 -0.5 0.12; 0.27 -0.5 0.92"
  })
  void fiveNamedPartsWithLabelsAndALegendTakeFourteen(String surface, String clicks)
      throws Exception {
    User user = open(surface);
    List<String> names = List.of("one", "two", "part three", "four", "five");
    user.press("Part");
    for (int i = 0; i < names.size(); i++) {
      user.clickAndType(places(clicks).get(i), names.get(i));
    }
    user.press("Export");
    user.press("Labels and legend");
    user.enter(folder.resolve("parts").toString());
    assertThat(user.actions()).isEqualTo(14);

    TriangleMesh mesh = user.mesh();
    int[] labels = labels(folder.resolve("parts.txt"), mesh);
    List<RegionLabel> legend = Legends.read(folder.resolve("parts-legend.csv"));
    assertThat(legend).hasSize(6);
    for (int i = 0; i < names.size(); i++) {
      int number = labels[mesh.nearest(places(clicks).get(i)).face()];
      assertThat(legend)
          .filteredOn(label -> label.number() == number)
          .extracting(RegionLabel::name)
          .containsExactly(names.get(i));
      assertThat(area(mesh, face -> labels[face] == number) / mesh.area()).isBetween(0.003, 0.2);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "sample:mask, 1, -0.31 0.55 0.4; -0.31 -0.07 0.4; 0.31 -0.07 0.4; 0.31 0.55 0.4",
    "meshes/stanford-bunny.obj, 6, -0.0455 0.034 0.032; -0.0455 0.034 0.002; 0.014 0.034 -0.004; 0.014 0.034 0.028"
  })
  void aLoopAcrossHolesGivesTwoRegions(String surface, String viewKey, String corners)
      throws Exception {
    User user = open(surface);
    user.key(viewKey);
    user.drawLoop(places(corners));
    user.pressAfter("Go round", 1);
    user.press("Regions");
    assertThat(user.actions()).isEqualTo(8);

    assertThat(desk.texts()).contains("2 regions");
    assertThat(user.work().regions().stream().mapToDouble(RegionState::area).sum())
        .as("the holes stay open")
        .isCloseTo(read(surface).area(), withinPercentage(1e-6));
    Curve<MeshPoint> loop = user.step().curves(warning -> {}).get(0);
    TriangleMesh holed = read(surface);
    assertThat(
            loop.resample(100).stream()
                .mapToDouble(on -> distance(holed, on.position()))
                .max()
                .orElseThrow())
        .as("how far the loop is from the mesh, over a hole")
        .isGreaterThan(0.02 * loop.length());
  }

  @ParameterizedTest
  @CsvSource({
    "sample:kettlebell, , 0.3 -0.3 0.5, 0.3, 0.02, 8",
    "meshes/residual-limb.stl, 4, 55 0 -70, 32, 2, 7"
  })
  void aSplintTakesEightAtMost(
      String surface, String viewKey, String centre, double radius, String thickness, int actions)
      throws Exception {
    User user = open(surface);
    if (viewKey != null) {
      user.key(viewKey);
    }
    user.press("Freehand");
    user.circle(place(centre), radius);
    user.press("Thicken");
    if (!desk.texts().contains(thickness)) {
      user.fill("Thickness", thickness);
    }
    TriangleMesh splint = exportSolid(user);
    assertThat(user.actions()).isEqualTo(actions);

    double wall = Double.parseDouble(thickness);
    double skin = user.step().segment(warning -> {}).smallerSide().get(0).area();
    assertThat(skin / (Math.PI * radius * radius)).isBetween(0.9, 2.0);
    // The outer side of a convex wall is a little larger than the skin.
    assertThat(Solidity.of(splint).volume().orElseThrow() / (skin * wall)).isBetween(0.98, 1.1);
    assertThat(
            IntStream.range(0, splint.vertexCount())
                .mapToDouble(i -> distance(user.mesh(), splint.vertex(i)))
                .max()
                .orElseThrow())
        .isCloseTo(wall, withinPercentage(10));
  }

  @Test
  void aToothFromTheSampleTakesSix() throws Exception {
    User user = open("sample:teeth");
    TriangleMesh tooth = takeTooth(user, place("0 0.25 0.35"));
    // The middle crown is 0.344 wide, and stands at x = 0.
    assertThat(tooth.bounds().getDiagonal().getX()).isCloseTo(0.344, withinPercentage(10));
    assertThat(tooth.bounds().getCentroid().getX()).isCloseTo(0, within(0.02));
  }

  @Test
  void aToothFromTheJawTakesSix() throws Exception {
    User user = open("parts/upper-jaw.ply");
    TriangleMesh jaw = user.mesh();
    int[] marked = labels(Shared.file("parts/upper-jaw.labels.txt"), jaw);
    int clicked = 50009;
    TriangleMesh tooth = takeTooth(user, middle(jaw, clicked));

    IntPredicate wanted = face -> marked[face] == marked[clicked];
    IntPredicate taken =
        face ->
            tooth.bounds().contains(middle(jaw, face)) && distance(tooth, middle(jaw, face)) < 0.01;
    assertThat(area(jaw, wanted.and(taken)) / area(jaw, wanted.or(taken))).isGreaterThan(0.85);
  }

  private TriangleMesh takeTooth(User user, Vector3D place) throws Exception {
    user.press("Part");
    user.click(place);
    user.press("Cap");
    TriangleMesh tooth = exportSolid(user);
    assertThat(user.actions()).isEqualTo(6);
    return tooth;
  }

  @Test
  void movingABorderOfLabelsTakesFive() throws Exception {
    TriangleMesh ball = Shapes.sphere(24);
    int[] labels = faces(ball).map(face -> middle(ball, face).getY() > 0.4 ? 7 : 3).toArray();
    Path file = folder.resolve("ball.ply");
    Meshes.write(ball.withChannel(LabelChannel.of("label", Domain.FACE, labels)), file);
    moveBorder(file, labels);
  }

  @Test
  void movingABorderOfTheJawTakesFive() throws Exception {
    Path file = Files.copy(Shared.file("parts/upper-jaw.vtp"), folder.resolve("jaw.vtp"));
    moveBorder(
        file,
        Files.readAllLines(Shared.file("parts/upper-jaw.labels.txt")).stream()
            .mapToInt(Integer::parseInt)
            .toArray());
  }

  private void moveBorder(Path file, int[] before) throws Exception {
    User user = open("plane");
    user.key("ctrl+o");
    user.enter(file.toString());
    user.press("Edit the labels' borders");
    TriangleMesh mesh = user.mesh();
    Vector3D handle = user.handlesInSight().get(0);
    Input.Move from = user.project(handle);
    user.drag(from, new Input.Move(from.x(), from.y() + 25));
    user.press("Save the labels");
    assertThat(user.actions()).isEqualTo(5);

    int[] after = labels(Path.of(file.toString().replaceFirst("\\.\\w+$", "-labels.txt")), mesh);
    assertThat(IntStream.of(after).distinct())
        .containsExactlyInAnyOrderElementsOf(IntStream.of(before).distinct().boxed().toList());
    assertThat(area(mesh, face -> after[face] == before[face]) / mesh.area()).isGreaterThan(0.96);
    user.key("ctrl+z");
    int[] traced = user.step().segment(warning -> {}).labels();
    assertThat(faces(mesh).filter(face -> after[face] != traced[face]).boxed())
        .as("the faces that the drag changed")
        .isNotEmpty()
        .allMatch(
            face -> middle(mesh, face).distance(handle) < 0.5 * mesh.bounds().getDiagonal().norm());
  }

  /** Exports what the cut keeps, under a verdict that must be true of the file. */
  private TriangleMesh exportSolid(User user) throws Exception {
    user.press("Export");
    assertThat(desk.texts()).filteredOn(text -> text.startsWith("A solid")).hasSize(2);
    user.press("Trimmed mesh");
    user.enter(folder.resolve("piece").toString());
    TriangleMesh piece = Meshes.read(folder.resolve("piece.stl"));
    Solidity solidity = Solidity.of(piece);
    assertThat(solidity.faults()).isEmpty();
    assertThat(piece.componentCount()).isOne();
    assertThat(solidity.volume().orElseThrow())
        .isCloseTo(
            user.work().forecast().orElseThrow().volume().orElseThrow(), withinPercentage(0.01));
    return piece;
  }

  private static User open(String surface) throws Exception {
    return new User(desk, surface.contains("/") ? Shared.file(surface).toString() : surface);
  }

  private static TriangleMesh read(String surface) throws Exception {
    return surface.contains("/")
        ? Meshes.read(Shared.file(surface))
        : SampleMeshes.named(surface.substring("sample:".length()));
  }

  private static int[] labels(Path file, TriangleMesh mesh) throws Exception {
    int[] labels = Files.readAllLines(file).stream().mapToInt(Integer::parseInt).toArray();
    assertThat(labels).hasSize(mesh.faceCount());
    return labels;
  }

  private static Vector3D place(String xyz) {
    return Vector3D.of(
        Stream.of(xyz.strip().split(" ")).mapToDouble(Double::parseDouble).toArray());
  }

  private static List<Vector3D> places(String list) {
    return Stream.of(list.split(";")).map(JobsTest::place).toList();
  }

  private static IntStream faces(TriangleMesh mesh) {
    return IntStream.range(0, mesh.faceCount());
  }

  private static Vector3D middle(TriangleMesh mesh, int face) {
    return mesh.position(new MeshPoint(face, 1, 1, 1));
  }

  private static double area(TriangleMesh mesh, IntPredicate faces) {
    return faces(mesh).filter(faces).mapToDouble(mesh::area).sum();
  }

  private static double distance(TriangleMesh mesh, Vector3D point) {
    return mesh.position(mesh.nearest(point)).distance(point);
  }
}
