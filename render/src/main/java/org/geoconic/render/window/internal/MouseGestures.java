package org.geoconic.render.window.internal;

import static org.lwjgl.glfw.GLFW.*;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Ray;
import org.geoconic.plugin.editor.Aim;
import org.geoconic.plugin.editor.Editor;
import org.geoconic.render.window.internal.display.Input;
import org.geoconic.render.window.internal.display.Viewport;
import org.geoconic.render.window.internal.gl.Turntable;
import org.geoconic.render.window.internal.gui.Widgets;
import org.lwjgl.system.Platform;

/** Turns the mouse into clicks, drags and camera moves. */
final class MouseGestures {
  /** A button that comes up nearer than this to where it went down has clicked. */
  private static final double CLICK_POINTS = 4;

  /** The wheel counts as turning for this long after its last step. */
  private static final long WHEEL_NANOS = 400_000_000;

  private enum Mode {
    FREE,
    ON_PANEL,
    DRAG,
    ORBIT,
    PAN
  }

  private final Editor editor;
  private final Runnable wake;
  private final Platform platform;
  private final DoubleClicks doubleClicks = new DoubleClicks();
  private Input.Move at = Widgets.NOWHERE;
  private Input.Move anchor = Widgets.NOWHERE;
  private Mode mode = Mode.FREE;
  private int button;
  private boolean moved;
  private Consumer<Aim> click = aim -> {};
  private Vector3D pivot = Vector3D.ZERO;
  private long wheelRests = System.nanoTime();

  /** Takes what to call, from any thread, when the wheel may have come to rest. */
  MouseGestures(Editor editor, Runnable wake, Platform platform) {
    this.editor = editor;
    this.wake = wake;
    this.platform = platform;
  }

  /**
   * Tells whether the user is moving the camera, and would rather have quick frames than fine ones.
   */
  boolean isMovingCamera() {
    return (moved && (mode == Mode.ORBIT || mode == Mode.PAN))
        || System.nanoTime() - wheelRests < 0;
  }

  void handle(Input input, Viewport viewport, boolean overPanel) {
    var camera =
        Turntable.of(editor.drawing(), editor.viewpoint().orElse(Turntable.UNUSED), viewport);
    if (input instanceof Input.Move move) {
      at = move;
      follow(camera, overPanel);
    } else if (input instanceof Input.Button event && event.down() && mode == Mode.FREE) {
      press(event, camera, overPanel);
    } else if (input instanceof Input.Button event && !event.down() && event.button() == button) {
      release(camera);
      follow(camera, overPanel);
    } else if (input instanceof Input.Scroll scroll && !overPanel) {
      Ray ray = aim(camera).ray();
      editor.moveViewpoint(
          camera.zoomed(scroll.steps(), editor.pick(ray).orElse(camera.besideTarget(ray))));
      wheelRests = System.nanoTime() + WHEEL_NANOS;
      CompletableFuture.delayedExecutor(WHEEL_NANOS, TimeUnit.NANOSECONDS, Runnable::run)
          .execute(wake);
    } else if (input instanceof Input.Leave) {
      editor.leave();
    }
  }

  private void press(Input.Button event, Turntable camera, boolean overPanel) {
    button = event.button();
    anchor = at;
    moved = false;
    boolean control = (event.modifiers() & GLFW_MOD_CONTROL) != 0;
    boolean alt = (event.modifiers() & GLFW_MOD_ALT) != 0;
    boolean left = button == GLFW_MOUSE_BUTTON_LEFT;
    click = aim -> {};
    if (overPanel) {
      mode = Mode.ON_PANEL;
    } else if (button == GLFW_MOUSE_BUTTON_RIGHT
        || (left && control && platform == Platform.MACOSX)) {
      // GLFW passes on the Mac's Ctrl+click, which is its right click, as a left one.
      click = editor::secondaryClick;
      hold(Mode.PAN, camera);
    } else if (!left) {
      hold(Mode.PAN, camera);
    } else if ((event.modifiers() & GLFW_MOD_SHIFT) != 0) {
      click = editor::extendClick;
      hold(Mode.PAN, camera);
    } else {
      click = aim -> leftClick(aim, event.seconds());
      if (!control && !alt && editor.grab(aim(camera))) {
        mode = Mode.DRAG;
      } else {
        hold(editor.drawing().hasGrid() ? Mode.PAN : Mode.ORBIT, camera);
      }
    }
  }

  /**
   * Takes hold of the surface under the mouse, or else in the middle of the view, or else of its
   * centre.
   */
  private void hold(Mode how, Turntable camera) {
    mode = how;
    Ray ray = aim(camera).ray();
    Supplier<Vector3D> missed =
        how == Mode.PAN
            ? () -> camera.besideTarget(ray)
            : () -> editor.pick(camera.axis()).orElse(camera.frame().centre());
    pivot = editor.pick(ray).orElseGet(missed);
  }

  private void leftClick(Aim aim, double seconds) {
    if (doubleClicks.isSecond(anchor, seconds)) {
      editor.doubleClick(aim);
    } else {
      editor.click(aim);
    }
  }

  private void follow(Turntable camera, boolean overPanel) {
    if (mode == Mode.FREE && !overPanel) {
      editor.hover(aim(camera));
    } else if (mode == Mode.FREE || mode == Mode.ON_PANEL) {
      editor.leave();
    } else if (moved || at.distance(anchor) > CLICK_POINTS) {
      moved = true;
      dragBy(at.x() - anchor.x(), at.y() - anchor.y(), camera);
      anchor = at;
    }
  }

  private void dragBy(double dx, double dy, Turntable camera) {
    if (mode == Mode.DRAG) {
      editor.drag(aim(camera));
    } else {
      editor.leave();
      editor.moveViewpoint(
          mode == Mode.ORBIT ? camera.orbited(dx, dy, pivot) : camera.panned(dx, dy, pivot));
    }
  }

  private void release(Turntable camera) {
    if (!moved && mode != Mode.FREE) {
      click.accept(camera.aim(anchor.x(), anchor.y()));
    }
    editor.release();
    mode = Mode.FREE;
  }

  private Aim aim(Turntable camera) {
    return camera.aim(at.x(), at.y());
  }
}
