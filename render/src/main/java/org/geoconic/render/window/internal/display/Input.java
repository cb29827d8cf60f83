package org.geoconic.render.window.internal.display;

import static org.lwjgl.glfw.GLFW.*;

import java.nio.file.Path;

/** Something that the user did. Positions are in points; codes and modifiers are GLFW's. */
public sealed interface Input {
  record Move(double x, double y) implements Input {
    public double distance(Move other) {
      return Math.hypot(x - other.x, y - other.y);
    }
  }

  /** The time is when it was queued, which may be long before it is handled. */
  record Button(int button, boolean down, int modifiers, double seconds) implements Input {}

  record Scroll(double steps) implements Input {}

  record Key(int key, int modifiers) implements Input {
    /** Tells whether Ctrl or Cmd is down. With Alt it is not: that is how Windows sends AltGr. */
    public boolean isCommand() {
      return (modifiers & (GLFW_MOD_CONTROL | GLFW_MOD_SUPER)) != 0
          && (modifiers & GLFW_MOD_ALT) == 0;
    }

    public boolean isCommand(int letter) {
      return isCommand() && key == letter;
    }

    public boolean isEnter() {
      return key == GLFW_KEY_ENTER || key == GLFW_KEY_KP_ENTER;
    }
  }

  record Text(int codePoint) implements Input {}

  record Drop(Path file) implements Input {}

  record Leave() implements Input {}

  record Close() implements Input {}
}
