package org.geoconic.render.window.internal.actions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.glfw.GLFW.*;

import org.geoconic.plugin.editor.Tool;
import org.geoconic.render.window.internal.display.Input;
import org.junit.jupiter.api.Test;

class ShortcutTest {
  @Test
  void everyToolHasAKeyThatNothingElseTakes() {
    for (Tool tool : Tool.values()) {
      var key = new Input.Key(tool.key(), 0);
      assertThat(Tools.of(key)).contains(tool);
      assertThat(Shortcut.of(key)).as("the key of %s", tool).isEmpty();
      assertThat(Tools.of(new Input.Key(tool.key(), GLFW_MOD_CONTROL))).isEmpty();
    }
  }

  @Test
  void cmdStandsForCtrlButAltGrDoesNot() {
    assertThat(Shortcut.of(new Input.Key(GLFW_KEY_Z, GLFW_MOD_SUPER))).contains(Shortcut.UNDO);
    assertThat(Shortcut.of(new Input.Key(GLFW_KEY_Z, GLFW_MOD_SUPER | GLFW_MOD_SHIFT)))
        .contains(Shortcut.REDO);
    assertThat(Shortcut.of(new Input.Key(GLFW_KEY_Q, GLFW_MOD_CONTROL | GLFW_MOD_ALT))).isEmpty();
    assertThat(Shortcut.of(new Input.Key(GLFW_KEY_Z, 0))).isEmpty();
  }
}
