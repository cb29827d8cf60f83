package org.geoconic.render.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.plugin.drawing.Viewpoint;
import org.geoconic.plugin.scene.Scene;
import org.geoconic.plugin.scene.SceneFiles;
import org.geoconic.plugin.scene.ScenePoint;
import org.geoconic.plugin.scene.Sketch;
import org.geoconic.render.internal.DecodedImage;
import org.geoconic.render.internal.Png;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real window, with real mouse and key events that come much faster than frames. */
class EditorWindowTest {
  private static final String SCENE = "scene.json";

  @TempDir Path folder;

  @BeforeEach
  void needDisplay() throws Exception {
    boolean display = !System.getenv().getOrDefault("DISPLAY", "").isEmpty();
    boolean xdotool =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(bin -> new File(bin, "xdotool").canExecute());
    String need = "window tests need an X display and xdotool";
    if ("true".equals(System.getenv("CI"))) {
      assertThat(display && xdotool).as(need).isTrue();
    }
    assumeTrue(display && xdotool, need);
    Meshes.write(Shapes.grid(4), folder.resolve("grid.obj"));
  }

  @Test
  void drawDragUndoTrimSaveAndReopen() throws Exception {
    double area;
    try (var window = RunningWindow.open(folder, SCENE, "grid.obj")) {
      window.send(square(window), window.drag(790, 550, 850, 600));
      window.keys("ctrl+z");
      Scene undone = save(window);
      assertPoints(undone, 490, 250, 790, 250, 790, 550, 490, 550);
      assertThat(undone.current().curves().get(0).style().isClosed()).isTrue();

      window.keys("ctrl+shift+z");
      assertPoints(save(window), 490, 250, 790, 250, 850, 600, 490, 550);

      // The Regions tool, a right click inside the loop, and the cut.
      window.keys("r");
      window.send(window.to(640, 400), "click 3 key ctrl+Return");
      window.send(window.click(640, 400), window.click(400, 400));
      Scene cut = save(window);
      assertThat(cut.cuts()).hasSize(1);
      assertPoints(cut, 400, 400);

      // A spline of weight 1 leaves out a sixth of any quadrilateral.
      area = 16 - 5.0 / 6 * (300 * 300 + 150 * 60 + 150 * 50) * Math.pow(pointSize(cut), 2);
      window.keys("ctrl+q");
      assertThat(window.awaitExit()).isZero();
    }
    try (var window = RunningWindow.open(folder, SCENE)) {
      window.keys("ctrl+e 1");
      window.enter("rest.ply");
      window.keys("ctrl+q");
      assertThat(window.awaitExit()).isZero();
    }
    TriangleMesh rest = Meshes.read(folder.resolve("rest.ply"));
    assertThat(rest.area()).isCloseTo(area, within(0.03));
    assertThat(rest.boundaryLoopCount()).isEqualTo(2);
  }

  @Test
  void closingAsksFirstAndACrashLosesNothing() throws Exception {
    try (var window = RunningWindow.open(folder, SCENE, "grid.obj")) {
      window.send(square(window));
      window.keys("ctrl+q Escape");
      window.send(window.click(400, 400));
      window.await("a copy of both curves", () -> copiedCurves() == 2);
    }
    try (var window = RunningWindow.open(folder, "other.json", "sample:cube")) {
      window.keys("ctrl+r");
      window.awaitTitle("grid.obj*");
      window.keys("ctrl+q Return");
      assertThat(window.awaitExit()).isZero();
    }
    List<Sketch<ScenePoint>> curves = SceneFiles.read(folder.resolve(SCENE)).current().curves();
    assertThat(curves).extracting(curve -> curve.points().size()).containsExactly(4, 1);
    assertThat(folder.resolve("state/recovery")).isEmptyDirectory();
  }

  @Test
  void picksASampleDrawsThickCurvesFadesHiddenOnesAndSleeps() throws Exception {
    try (var window = RunningWindow.open(folder, SCENE)) {
      window.keys("2");
      window.send(window.click(500, 420), window.click(600, 420), window.click(680, 420));
      window.keys("p");
      window.collectGarbage();
      window.keys("F1");
      window.awaitSleep();
      window.keys("F1");
      DecodedImage front = screenshot(window, "front");
      assertThat(redHeight(front, window, 550)).isCloseTo(4, within(1.0));
      assertThat(reddest(front)).isGreaterThan(3);

      window.send(window.drag(1000, 400, 1000 - Math.PI / 0.008, 400));
      assertThat(reddest(screenshot(window, "back"))).isBetween(1.4, 2.5);
      assertThat(save(window).source()).hasToString("sample:cube");
    }
  }

  @Test
  void showsATextureTheRightWayUp() throws Exception {
    Files.write(folder.resolve("flag.png"), Png.encode(1, 2, new int[] {0xFFFF0000, 0xFF0000FF}));
    Files.writeString(folder.resolve("flag.mtl"), "newmtl flag\nmap_Kd flag.png\n");
    Files.writeString(
        folder.resolve("flag.obj"),
        """
        mtllib flag.mtl
        usemtl flag
        v 0 0 0
        v 1 0 0
        v 1 1 0
        v 0 1 0
        vt 0 0.25
        vt 0 0.75
        f 1/1 2/1 3/2 4/2
        """);
    try (var window = RunningWindow.open(folder, SCENE, "flag.obj")) {
      DecodedImage picture = screenshot(window, "flag-shown");
      assertThat(pixel(picture, window, 640, 120)).matches(EditorWindowTest::isRed);
      assertThat(pixel(picture, window, 640, 680)).matches(argb -> !isRed(argb));
    }
  }

  @Test
  void saysWhenOpenGlIsTooOldOrTheFileIsBad() throws Exception {
    var oldMesa = Map.of("__GLX_VENDOR_LIBRARY_NAME", "mesa", "MESA_GL_VERSION_OVERRIDE", "2.1");
    try (var old = new RunningWindow(folder, oldMesa, SCENE)) {
      assertThat(old.awaitExit()).isEqualTo(WindowMain.NO_DISPLAY);
      assertThat(old.output()).hasLineCount(1).contains("OpenGL 3.3");
    }
    try (var bad = new RunningWindow(folder, Map.of(), SCENE, "missing.obj")) {
      assertThat(bad.awaitExit()).isEqualTo(WindowMain.BAD_INPUT);
      assertThat(bad.output()).hasLineCount(1).contains("missing.obj");
    }
  }

  private static String square(RunningWindow window) {
    return window.click(490, 250)
        + window.click(790, 250)
        + window.click(790, 550)
        + window.click(490, 550)
        + window.click(490, 250);
  }

  private Scene save(RunningWindow window) throws Exception {
    Path file = folder.resolve(SCENE);
    Files.deleteIfExists(file);
    window.keys("ctrl+s");
    window.await("the scene file", () -> Files.exists(file));
    return SceneFiles.read(file);
  }

  private int copiedCurves() throws Exception {
    File[] copies =
        folder.resolve("state/recovery").toFile().listFiles((in, name) -> name.endsWith(".json"));
    return copies == null || copies.length == 0
        ? 0
        : SceneFiles.read(copies[0].toPath()).current().curves().size();
  }

  /** Returns the length on the grid, which is seen straight on, of one point of the window. */
  private static double pointSize(Scene scene) {
    double height = scene.camera().orElseThrow().eye().getZ();
    return 2 * height * Math.tan(Viewpoint.FIELD_OF_VIEW / 2) / 800;
  }

  private static void assertPoints(Scene scene, double... xy) {
    List<ScenePoint> points = scene.current().curves().get(0).points();
    assertThat(points).hasSize(xy.length / 2);
    for (int i = 0; i < points.size(); i++) {
      Vector3D clicked = Vector3D.of(xy[2 * i] - 640, 400 - xy[2 * i + 1], 0);
      Vector3D expected = Vector3D.of(2, 2, 0).add(pointSize(scene), clicked);
      assertThat(points.get(i).position().orElseThrow().distance(expected))
          .isLessThan(pointSize(scene));
    }
  }

  private DecodedImage screenshot(RunningWindow window, String name) throws Exception {
    Path file = folder.resolve(name + ".png");
    window.keys("F12");
    window.enter(name);
    window.await("the screenshot", () -> Files.exists(file));
    return DecodedImage.of(Files.readAllBytes(file)).orElseThrow();
  }

  private static int pixel(DecodedImage picture, RunningWindow window, double x, double y) {
    double density = window.density();
    return picture.pixels()[picture.width() * (int) (density * y) + (int) (density * x)];
  }

  /** Measures, in points, the red in one column. */
  private static double redHeight(DecodedImage picture, RunningWindow window, int x) {
    double density = window.density();
    return IntStream.range(0, picture.height())
            .filter(row -> isRed(pixel(picture, window, x, (row + 0.5) / density)))
            .count()
        / density;
  }

  private static double reddest(DecodedImage picture) {
    return IntStream.of(picture.pixels())
        .mapToDouble(EditorWindowTest::redness)
        .max()
        .orElseThrow();
  }

  private static boolean isRed(int argb) {
    return redness(argb) > 1.6;
  }

  /** Returns red over the stronger of green and blue. */
  private static double redness(int argb) {
    return ((argb >> 16) & 0xFF) / Math.max(1.0, Math.max((argb >> 8) & 0xFF, argb & 0xFF));
  }
}
