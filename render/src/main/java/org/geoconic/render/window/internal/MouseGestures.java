package org.geoconic.render.window.internal;

import static org.lwjgl.glfw.GLFW.*;

import org.geoconic.mesh.Ray;
import org.geoconic.plugin.editor.Aim;
import org.geoconic.plugin.editor.Editor;
import org.geoconic.render.window.internal.display.Input;
import org.geoconic.render.window.internal.display.Viewport;
import org.geoconic.render.window.internal.gl.BoundingBall;
import org.geoconic.render.window.internal.gl.Turntable;
import org.geoconic.render.window.internal.gui.Widgets;

/** Turns the mouse into clicks, drags and camera moves. */
final class MouseGestures {
  /** A button that comes up nearer than this to where it went down has clicked. */
  private static final double CLICK_POINTS = 4;

  private enum Mode {
    FREE,
    ON_PANEL,
    DRAG,
    ORBIT,
    PAN
  }

  private final Editor editor;
  private final DoubleClicks doubleClicks = new DoubleClicks();
  private Input.Move at = Widgets.NOWHERE;
  private Input.Move anchor = Widgets.NOWHERE;
  private Mode mode = Mode.FREE;
  private int button;
  private boolean moved;

  MouseGestures(Editor editor) {
    this.editor = editor;
  }

  void handle(Input input, Viewport viewport, boolean overPanel) {
    var camera =
        new Turntable(
            editor.viewpoint().orElse(Turntable.UNUSED),
            viewport,
            BoundingBall.of(editor.drawing()));
    if (input instanceof Input.Move move) {
      at = move;
      follow(camera, overPanel);
    } else if (input instanceof Input.Button event && event.down() && mode == Mode.FREE) {
      press(event, camera, overPanel);
    } else if (input instanceof Input.Button event && !event.down() && event.button() == button) {
      release(event, camera);
      follow(camera, overPanel);
    } else if (input instanceof Input.Scroll scroll && !overPanel) {
      Ray ray = aim(camera).ray();
      editor.moveViewpoint(camera.zoomed(scroll.steps(), ray, editor.pick(ray)));
    } else if (input instanceof Input.Leave) {
      editor.leave();
    }
  }

  private void press(Input.Button event, Turntable camera, boolean overPanel) {
    button = event.button();
    anchor = at;
    moved = false;
    if (overPanel) {
      mode = Mode.ON_PANEL;
    } else if (button != GLFW_MOUSE_BUTTON_LEFT || (event.modifiers() & GLFW_MOD_SHIFT) != 0) {
      mode = Mode.PAN;
    } else {
      mode = editor.grab(aim(camera)) ? Mode.DRAG : Mode.ORBIT;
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
      editor.moveViewpoint(mode == Mode.ORBIT ? camera.orbited(dx, dy) : camera.panned(dx, dy));
    }
  }

  private void release(Input.Button event, Turntable camera) {
    if (!moved && (mode == Mode.DRAG || mode == Mode.ORBIT)) {
      Aim aim = camera.aim(anchor.x(), anchor.y());
      if (doubleClicks.isSecond(anchor, event.seconds())) {
        editor.doubleClick(aim);
      } else {
        editor.click(aim);
      }
    } else if (!moved && mode == Mode.PAN && button != GLFW_MOUSE_BUTTON_MIDDLE) {
      editor.secondaryClick(camera.aim(anchor.x(), anchor.y()));
    }
    editor.release();
    mode = Mode.FREE;
  }

  private Aim aim(Turntable camera) {
    return camera.aim(at.x(), at.y());
  }
}
