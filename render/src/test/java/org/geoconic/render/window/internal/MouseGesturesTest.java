package org.geoconic.render.window.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lwjgl.glfw.GLFW.*;

import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.drawing.StandardView;
import org.geoconic.plugin.drawing.Viewpoint;
import org.geoconic.plugin.editor.Editor;
import org.geoconic.plugin.editor.Layer;
import org.geoconic.plugin.editor.Tool;
import org.geoconic.render.window.internal.camera.Views;
import org.geoconic.render.window.internal.display.Input;
import org.geoconic.render.window.internal.display.Viewport;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.lwjgl.system.Platform;

/** The mouse and the camera on a real editor, with no window. */
class MouseGesturesTest {
  private static final Viewport VIEWPORT = Viewport.of(1200, 1200, 600, 1);

  /** An orthographic view of the unit sphere, at 200 points to the unit. */
  private static final Viewpoint FLAT =
      new Viewpoint(
          Vector3D.of(0, 0, 1.5 / Math.tan(Viewpoint.FIELD_OF_VIEW / 2)),
          Vector3D.ZERO,
          Vector3D.Unit.PLUS_Y);

  private Editor editor;
  private MouseGestures mouse;
  private double seconds;

  private void open(Canvas<?> canvas, Platform platform) {
    editor = Editor.on(canvas);
    editor.setViewpoint(FLAT);
    editor.setOrthographic(true);
    mouse = new MouseGestures(editor, () -> {}, platform);
  }

  @AfterEach
  void close() {
    editor.close();
  }

  @Test
  void orthographicClicksLandStraightBehindTheMouseAndHandlesAreCaught() throws Exception {
    open(Canvas.sphere(), Platform.LINUX);
    drag(0, 720, 300, 720, 300);
    assertThat(point().distance(Vector3D.of(0.6, 0, 0.8))).isLessThan(1e-6);
    drag(0, 728, 300, 600, 140);
    assertThat(point().distance(Vector3D.of(0, 0.8, 0.6))).isLessThan(0.06);
    assertThat(editor.viewpoint()).contains(FLAT);
    drag(0, 615, 140, 700, 140);
    assertThat(editor.viewpoint().orElseThrow())
        .as("a drag beside the point orbits")
        .isNotEqualTo(FLAT);
  }

  @Test
  void anOrthographicSliceCutsInThePlaneOfSight() throws Exception {
    open(Canvas.of(Shapes.sphere(12)), Platform.LINUX);
    editor.setTool(Tool.SLICE);
    drag(0, 380, 200, 820, 200);
    List<Vector3D> loop = editor.drawing().strokes().get(0).points();
    assertThat(loop).allSatisfy(place -> assertThat(place.getY()).isCloseTo(0.5, within(0.02)));
    assertThat(loop).anyMatch(place -> place.getZ() < -0.8);
    drag(GLFW_MOD_ALT, 380, 400, 820, 400);
    assertThat(editor.state().work().orElseThrow().curves()).hasSize(1);
    assertThat(editor.viewpoint().orElseThrow().eye().getX()).isNotZero();
  }

  @Test
  void anOrbitKeepsItsDistanceFromThePointUnderTheMouse() throws Exception {
    open(Canvas.sphere(), Platform.LINUX);
    drag(0, 720, 300, 800, 350);
    var pivot = Vector3D.of(0.6, 0, 0.8);
    Viewpoint pose = editor.viewpoint().orElseThrow();
    assertThat(pose.eye().distance(pivot)).isCloseTo(FLAT.eye().distance(pivot), within(1e-6));
    assertThat(pose.target().distance(pivot)).isCloseTo(1, within(1e-6));
    new Views(editor).fit();
    Viewpoint fitted = editor.viewpoint().orElseThrow();
    assertThat(fitted.target().vectorTo(fitted.eye()).angle(pose.target().vectorTo(pose.eye())))
        .isLessThan(1e-7);
    assertThat(fitted.target().norm()).isLessThan(0.01);
  }

  @Test
  void thePlaneSlidesAndNeverTilts() throws Exception {
    open(Canvas.plane(), Platform.LINUX);
    editor.setLayer(Layer.GRAPH_PAPER, true);
    editor.awaitIdle();
    drag(0, 600, 300, 700, 350);
    new Views(editor).show(StandardView.LEFT);
    Viewpoint pose = editor.viewpoint().orElseThrow();
    assertThat(pose.target().distance(Vector3D.of(-0.5, 0.25, 0))).isLessThan(1e-9);
    assertThat(pose.target().vectorTo(pose.eye()).angle(Vector3D.Unit.PLUS_Z)).isZero();
  }

  @Test
  void onlyAMacsControlClickDeletesAPoint() throws Exception {
    open(Canvas.sphere(), Platform.LINUX);
    drag(0, 720, 300, 720, 300);
    drag(GLFW_MOD_SHIFT, 720, 300, 720, 300);
    drag(GLFW_MOD_CONTROL, 720, 300, 720, 300);
    assertThat(editor.drawing().markers()).isNotEmpty();
    mouse = new MouseGestures(editor, () -> {}, Platform.MACOSX);
    drag(GLFW_MOD_CONTROL, 720, 300, 720, 300);
    assertThat(editor.drawing().markers()).isEmpty();
  }

  private Vector3D point() {
    return editor.drawing().markers().get(0).position();
  }

  private void drag(int modifiers, double x, double y, double toX, double toY) throws Exception {
    seconds += 10;
    for (Input input :
        List.of(
            new Input.Move(x, y),
            new Input.Button(GLFW_MOUSE_BUTTON_LEFT, true, modifiers, seconds),
            new Input.Move(toX, toY),
            new Input.Button(GLFW_MOUSE_BUTTON_LEFT, false, modifiers, seconds),
            new Input.Leave())) {
      editor.awaitIdle();
      mouse.handle(input, VIEWPORT, false);
    }
    editor.awaitIdle();
  }
}
