package org.geoconic.samples.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.mesh.solid.Solidity;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.curve.EdgeKind;
import org.geoconic.plugin.drawing.Viewpoint;
import org.geoconic.plugin.editor.EditorState.CurveState;
import org.geoconic.plugin.editor.EditorState.RegionState;
import org.geoconic.plugin.editor.Layer;
import org.geoconic.plugin.scene.Sketch;
import org.geoconic.plugin.scheme.Scheme;
import org.geoconic.plugin.scheme.Schemes;
import org.geoconic.render.window.internal.display.Input;
import org.geoconic.render.window.internal.gui.Brush;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The panels in the smallest window that they are made for. */
class PanelsTest {
  private static final int HEIGHT = 600;

  private static Desk desk;

  @TempDir Path folder;

  @BeforeAll
  static void openWindow() throws Exception {
    desk = new Desk(900, HEIGHT);
  }

  @AfterAll
  static void closeWindow() {
    if (desk != null) {
      desk.close();
    }
  }

  @Test
  void withThirtyCurvesOnlyTheListScrollsAndItFollowsTheSelection() throws Exception {
    User user = withLoops(30, 1);
    user.click(corner(27, 1));
    assertThat(desk.texts())
        .contains("Curve 28", "Delete curve", "Offset", "Advanced")
        .doesNotContain("Curve 1");
    assertAllReadable();
    desk.snap("many-curves");
    Input.Move pinned = user.control("Advanced");

    user.scroll(user.control("Curve 28"), -20);
    assertThat(desk.texts()).contains("Curve 1").doesNotContain("Curve 28");
    assertThat(user.control("Advanced")).isEqualTo(pinned);
    user.press("Curve 2");
    assertThat(user.work().activeCurve()).isOne();

    user.press("Advanced");
    user.editor().setLayer(Layer.CUT_PREVIEW, false);
    for (Scheme scheme : Schemes.all()) {
      user.editor().restyle(style -> style.withScheme(scheme.name()));
      desk.catchUp();
      assertThat(desk.texts()).contains("Curve 2", scheme.name(), "Levels");
      assertAllReadable();
    }
  }

  @Test
  void tabGoesToTheNextNameAlsoBeyondTheRowsInView() throws Exception {
    User user = withLoops(16, 1);
    user.press("Regions");
    user.press(user.work().regions().get(0).name());
    List<String> names = Stream.iterate(0, i -> i + 1).limit(17).map(i -> "n" + i).toList();
    assertThat(desk.texts()).doesNotContain(user.work().regions().get(16).name());
    for (String name : names) {
      user.type(name, "Tab");
    }
    desk.snap("many-regions");
    user.type("dropped", "Escape");
    assertThat(user.work().regions()).extracting(RegionState::name).isEqualTo(names);

    user.press("Points");
    user.click(corner(14, 1));
    user.press("Curve 15");
    user.type("last but one", "Tab");
    user.enter("last");
    assertThat(user.work().curves().subList(13, 16))
        .extracting(CurveState::name)
        .containsExactly("", "last but one", "last");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.23456e-9, 1.23456e-2, 1.23456e11})
  void numbersAreNeverCutOff(double size) throws Exception {
    User user = withLoops(2, size);
    user.press("Thicken");
    user.editor().selectCurve(0);
    user.editor().curves().setOffsets(-size / 9, 0, size / 7);
    user.key("i");
    assertAllReadable();
    desk.snap("numbers");
    user.press("Regions");
    assertAllReadable();
    user.press("Measure");
    user.click(corner(8, size));
    user.click(corner(9, size));
    assertAllReadable();
  }

  @Test
  void chineseNamesAreNoBoxes() throws Exception {
    Path fonts = Path.of("/usr/share/fonts");
    try (Stream<Path> files = Files.isDirectory(fonts) ? Files.walk(fonts) : Stream.empty()) {
      assumeTrue(
          files.anyMatch(file -> file.toString().matches(".*(Fallback|CJK|wqy).*")),
          "no Chinese font is installed");
    }
    User user = withLoops(1, 1);
    Input.Move name = user.control("Curve 1");
    List<int[]> shown = new ArrayList<>();
    for (String text : List.of("左耳", "牙齿")) {
      user.editor().curves().rename(0, text);
      BufferedImage picture = desk.picture();
      float density = desk.viewport().density();
      int side = (int) (60 * density);
      shown.add(
          picture.getRGB(
              (int) ((name.x() - 30) * density),
              (int) ((name.y() - 8) * density),
              side,
              side / 4,
              null,
              0,
              side));
    }
    desk.snap("chinese");
    assertThat(shown.get(0)).isNotEqualTo(shown.get(1));
  }

  @Test
  void theControlsOfACurveReachIt() throws Exception {
    User user = withLoops(1, 1);
    user.click(corner(0, 1));
    user.fill("Weight", "5/2");
    assertThat(user.work().style().arguments().numbers("weights"))
        .containsExactlyInAnyOrder(2.5, 1, 1, 1);
    user.fill("Weight", "heavy");
    assertThat(String.join(" ", desk.texts())).contains("'heavy' is not a number");
    user.press("Sharp corner");
    user.press("Straight to the next");
    user.fill("Offset", "0, 0.1");
    CurveStyle style = user.work().style();
    assertThat(style.corners()).contains(0);
    assertThat(style.edgeKind(0)).isEqualTo(EdgeKind.STRAIGHT);
    assertThat(style.offsets()).containsExactly(0.0, 0.1);
    user.press("Through points");
    assertThat(user.work().style().scheme().name()).isEqualTo("fair");
    user.press("Hide");
    assertThat(user.work().style().isHidden()).isTrue();
  }

  @Test
  void slicedAndMeasuredPartsGoToAFileEachInAFormatFromTheList() throws Exception {
    TriangleMesh ring = Shapes.torus(48, 24);
    User user = open(ring);
    user.press("Measure");
    double outer = ring.bounds().getMax().getX();
    double tube = ring.bounds().getMax().getZ();
    user.click(Vector3D.of(0, outer - tube, tube));
    assertThat(user.work().measurement().orElseThrow().girth().orElseThrow())
        .isCloseTo(2 * Math.PI * tube, withinPercentage(1));
    desk.snap("measure");
    user.press("Make the girth a curve");
    user.press("Slice");
    user.drag(
        user.project(Vector3D.of(0.05, -0.9 * (outer - 2 * tube), 0)),
        user.project(Vector3D.of(0.05, -1.03 * outer, 0)));
    assertThat(desk.texts()).contains("2 regions", "An open surface, not a solid");
    user.press("Cap");
    for (int i = 0; i < 2; i++) {
      user.press(user.work().regions().get(i).name());
      user.enter("half" + i);
    }
    user.press("Export");
    user.pressAfter("Parts", 2);
    assertAllReadable();
    desk.snap("formats");
    user.press("PLY");
    desk.snap("browser");
    user.enter("ring");

    double volume = 0;
    for (int i = 0; i < 2; i++) {
      Solidity half = Solidity.of(Meshes.read(folder.resolve("ring-half" + i + ".ply")));
      assertThat(half.faults()).isEmpty();
      volume += half.volume().orElseThrow();
    }
    assertThat(volume).isCloseTo(Solidity.of(ring).volume().orElseThrow(), withinPercentage(1e-3));
  }

  @Test
  void whatACutLeftCanBeThickenedAndExported() throws Exception {
    User user = withLoops(1, 1);
    user.press("Apply the cut");
    double area = user.mesh().area();
    user.press("Thicken");
    user.fill("Thickness", "1/50");
    user.press("Export");
    user.press("Trimmed mesh");
    user.enter("plate");
    assertThat(Solidity.of(Meshes.read(folder.resolve("plate.stl"))).volume().orElseThrow())
        .isCloseTo(area / 50, withinPercentage(1));
  }

  @Test
  void aPieceThatIsNoSolidSaysWhyAndOffersTheCure() throws Exception {
    var user = new User(desk, "sample:mask");
    user.key("1");
    user.drawLoop(
        List.of(
            Vector3D.of(-0.55, -0.2, 0.2),
            Vector3D.of(-0.35, -0.8, 0.2),
            Vector3D.of(0.35, -0.8, 0.2),
            Vector3D.of(0.55, -0.2, 0.2)));
    user.press("Cap");
    assertThat(desk.texts()).anyMatch(text -> text.startsWith("Not a solid"));
    assertAllReadable();
    desk.snap("no-solid");
    user.press(
        desk.texts().stream()
            .filter(text -> text.matches("Read .* warnings?"))
            .findAny()
            .orElseThrow());
    assertThat(String.join(" ", desk.texts())).contains("Warnings", "holes stay open");
    desk.snap("warnings");
    user.press("Close");
    user.press("Fill the holes");
    assertThat(desk.texts()).anyMatch(text -> text.startsWith("A solid"));
  }

  @Test
  void theViewsButtonsAndKeysTurnTheCamera() throws Exception {
    User user = new User(desk, "sample:nut");
    Viewpoint first = user.editor().viewpoint().orElseThrow();
    user.press("View");
    user.press("Left");
    user.press("Orthographic");
    Viewpoint pose = user.editor().viewpoint().orElseThrow();
    assertThat(pose.eye().directionTo(pose.target()).getX()).isCloseTo(1, withinPercentage(1e-6));
    assertThat(user.ray(400, 200).direction().angle(user.ray(600, 400).direction()))
        .isLessThan(1e-9);
    desk.snap("view");
    user.key("2");
    pose = user.editor().viewpoint().orElseThrow();
    assertThat(pose.eye().directionTo(pose.target()).getZ()).isCloseTo(1, withinPercentage(1e-6));
    user.key("o Home");
    assertThat(user.editor().viewpoint()).contains(first);
  }

  @Test
  void everyCardAndDialogFits() throws Exception {
    User user = withLoops(1, 1);
    for (String fold : List.of("More", "Snapping", "View", "Advanced")) {
      user.press(fold);
      assertAllReadable();
    }
    desk.snap("unfolded");
    for (String opener : List.of("Open", "Import", "Export", "Help", Schemes.DEFAULT)) {
      int before = desk.labels().size();
      user.press(opener);
      assertThat(desk.labels()).hasSizeGreaterThan(before);
      desk.snap("dialog-" + opener);
      assertAllReadable();
      user.key("Escape");
    }
  }

  private static void assertAllReadable() {
    assertThat(desk.labels())
        .filteredOn(label -> label.isCutShort() || label.box().y() + label.box().height() > HEIGHT)
        .extracting(Brush.Label::text)
        .isEmpty();
  }

  private User open(TriangleMesh mesh) throws Exception {
    Meshes.write(mesh, folder.resolve("mesh.obj"));
    return new User(desk, folder.resolve("mesh.obj").toString());
  }

  /** Opens a sheet 18 cells wide, with small loops where no card covers it. */
  private User withLoops(int count, double cell) throws Exception {
    User user = open(Shapes.moved(Shapes.grid(18), place -> place.multiply(cell)));
    List<Sketch<MeshPoint>> loops = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Vector3D corner = corner(i, cell);
      List<MeshPoint> points =
          Stream.of(
                  Vector3D.ZERO,
                  Vector3D.of(1, 0, 0),
                  Vector3D.of(1, 1 + i / 30.0, 0),
                  Vector3D.of(0, 1, 0))
              .map(step -> user.mesh().nearest(corner.add(cell, step)))
              .toList();
      loops.add(new Sketch<>(points, CurveStyle.DEFAULT.withClosed(true).withLevels(2)));
    }
    user.editor().setCurves(user.step().canvas(), loops);
    user.editor().selectCurve(0);
    desk.catchUp();
    return user;
  }

  private static Vector3D corner(int loop, double cell) {
    int row = loop / 5;
    return Vector3D.of(5.2 + 1.7 * (loop % 5), 0.6 + 2.7 * row, 0).multiply(cell);
  }
}
