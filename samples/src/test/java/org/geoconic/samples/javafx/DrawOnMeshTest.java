package org.geoconic.samples.javafx;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;

import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.geometry.Point3D;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.PickResult;
import javafx.scene.paint.Color;
import javafx.scene.shape.MeshView;
import javafx.stage.Stage;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.editor.Editor;
import org.geoconic.plugin.host.MeshArrays;
import org.geoconic.plugin.host.javafx.JavaFxHost;
import org.geoconic.samples.SampleMeshes;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class DrawOnMeshTest {
  private static final int[][] CLICKS = {{340, 330}, {460, 330}, {460, 450}, {340, 450}};

  private static String obstacle = "";
  private static boolean started;

  private final TriangleMesh mesh = SampleMeshes.named("kettlebell");
  private final Editor editor = Editor.on(Canvas.of(mesh));
  private Stage stage;

  @BeforeAll
  static void startJavaFx() {
    // JavaFX passes over a software OpenGL, such as that of Xvfb, unless it is told not to.
    System.setProperty("prism.forceGPU", "true");
    try {
      Platform.startup(() -> {});
    } catch (RuntimeException e) {
      obstacle = "JavaFX cannot start: " + e.getMessage();
      return;
    }
    if (!Platform.isSupported(ConditionalFeature.SCENE3D)) {
      obstacle = "JavaFX has no 3D on this display";
    }
    started = true;
    Platform.setImplicitExit(false);
  }

  @BeforeEach
  void open() throws Exception {
    if (!obstacle.isEmpty()) {
      assertThat(System.getenv("CI")).as(obstacle).isNotEqualTo("true");
      abort(obstacle);
    }
    stage = onJavaFx(Stage::new);
    run(() -> new DrawOnMesh(editor, stage).show());
  }

  @AfterEach
  void close() throws Exception {
    editor.close();
    if (stage != null) {
      onJavaFx(Executors.callable(stage::close));
    }
  }

  @AfterAll
  static void stopJavaFx() {
    // It would wait for ever for a toolkit that never started.
    if (started) {
      Platform.exit();
    }
  }

  @Test
  void theAdapterTakesPicksOnItsOwnMeshOnly() throws Exception {
    var view = onJavaFx(() -> new MeshView(JavaFxHost.toJavaFx(MeshArrays.of(mesh))));
    var host = JavaFxHost.of((javafx.scene.shape.TriangleMesh) view.getMesh());
    Point3D place = host.position(new MeshPoint(77, 0.2, 0.3, 0.5));
    MeshPoint picked = host.pick(new PickResult(view, place, 1, 77, null)).orElseThrow();
    assertThat(picked.face()).isEqualTo(77);
    assertThat(picked.b()).isCloseTo(0.3, within(1e-9));
    assertThat(host.pick(new PickResult(view, place, 1))).isEmpty();
    assertThat(host.pick(new PickResult(onJavaFx(MeshView::new), place, 1, 77, null))).isEmpty();
  }

  @Test
  void clicksDrawALoopWhichCanBeDraggedCutAndRestored() throws Exception {
    for (int[] place : CLICKS) {
      click(place);
    }
    click(CLICKS[0]);
    assertThat(editor.state().work().orElseThrow().style().isClosed()).isTrue();
    WritableImage image = onJavaFx(() -> stage.getScene().snapshot(null));
    for (int[] place : CLICKS) {
      assertThat(pixel(image, place[0], place[1]).getBlue()).as("a dot").isLessThan(0.3);
    }
    assertThat(isRedNear(image, 400, 330)).as("the curve touches the polygon's side").isTrue();
    assertThat(isRedNear(image, 400, 390)).as("the middle of the loop").isFalse();

    double before = length();
    mouse(MouseEvent.MOUSE_PRESSED, 460, 450, true);
    mouse(MouseEvent.MOUSE_DRAGGED, 490, 470, false);
    mouse(MouseEvent.MOUSE_RELEASED, 490, 470, false);
    assertThat(length()).isGreaterThan(1.05 * before);

    key(KeyCode.X);
    assertThat(editor.drawing().mesh().orElseThrow().area()).isBetween(0.05, 0.4);
    image = onJavaFx(() -> stage.getScene().snapshot(null));
    assertThat(pixel(image, 400, 520)).as("where the mesh was").isEqualTo(Color.WHITE);
    key(KeyCode.Z);
    assertThat(editor.drawing().mesh()).contains(mesh);
  }

  private double length() {
    return editor.state().work().orElseThrow().curves().get(0).length().orElseThrow();
  }

  private static Color pixel(WritableImage image, int x, int y) {
    return image.getPixelReader().getColor(x, y);
  }

  private static boolean isRedNear(WritableImage image, int x, int y) {
    for (int row = y - 15; row <= y + 15; row++) {
      if (pixel(image, x, row).getRed() > 2.5 * pixel(image, x, row).getGreen()) {
        return true;
      }
    }
    return false;
  }

  private void click(int[] place) throws Exception {
    mouse(MouseEvent.MOUSE_PRESSED, place[0], place[1], true);
    mouse(MouseEvent.MOUSE_RELEASED, place[0], place[1], true);
  }

  private void mouse(EventType<MouseEvent> type, int x, int y, boolean still) throws Exception {
    fire(
        new MouseEvent(
            type,
            x,
            y,
            x,
            y,
            MouseButton.PRIMARY,
            1,
            false,
            false,
            false,
            false,
            true,
            false,
            false,
            false,
            false,
            still,
            null));
  }

  private void key(KeyCode code) throws Exception {
    fire(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, false, false, false, false));
  }

  private void fire(Event event) throws Exception {
    run(() -> Event.fireEvent(stage.getScene(), event));
  }

  /** Acts, then lets the editor finish and the window repaint. */
  private void run(Runnable action) throws Exception {
    onJavaFx(Executors.callable(action));
    editor.awaitIdle();
    onJavaFx(() -> true);
  }

  private static <T> T onJavaFx(Callable<T> action) throws Exception {
    var task = new FutureTask<>(action);
    Platform.runLater(task);
    return task.get(60, SECONDS);
  }
}
