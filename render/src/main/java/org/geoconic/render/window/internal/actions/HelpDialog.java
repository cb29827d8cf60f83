package org.geoconic.render.window.internal.actions;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_F1;

import java.util.ArrayList;
import java.util.List;
import org.geoconic.plugin.editor.Tool;
import org.geoconic.render.window.internal.dialogs.Dialog;
import org.geoconic.render.window.internal.dialogs.Dialogs;
import org.geoconic.render.window.internal.display.Input;
import org.geoconic.render.window.internal.gui.Brush;
import org.geoconic.render.window.internal.gui.Theme;
import org.geoconic.render.window.internal.gui.Widgets;

/** Lists what the mouse and the keys do. */
record HelpDialog(Dialogs dialogs) implements Dialog {
  private record Line(String input, String effect) {}

  private static final List<Line> MOUSE =
      List.of(
          new Line("Click", "Add, insert or select a point"),
          new Line("Click the first", "Close the loop"),
          new Line("Drag a point", "Move it"),
          new Line("Double-click a point", "Make it sharp or smooth"),
          new Line("Drag a shoulder", "Change the conic's weight"),
          new Line("Right-click", "Delete a point; remove a region"),
          new Line("Shift+click", "Add a place to the part"),
          new Line("Drag, or Alt+drag", "Orbit"),
          new Line("Right or Shift drag", "Pan"),
          new Line("Scroll", "Zoom"),
          new Line("Drop a file", "Open it"));

  @Override
  public float width() {
    return 820;
  }

  @Override
  public void layOut(Widgets widgets) {
    dialogs.header(widgets, "Mouse and keys", "Close");
    widgets.gap();
    List<Line> lines = new ArrayList<>(MOUSE);
    for (Tool tool : Tool.values()) {
      lines.add(new Line(String.valueOf(tool.key()), tool.description()));
    }
    for (Shortcut shortcut : Shortcut.values()) {
      lines.add(new Line(shortcut.keys(), shortcut.description));
    }
    int rows = (lines.size() + 1) / 2;
    for (int row = 0; row < rows; row++) {
      widgets.rowOfHeight(15, 4.4f, 7.6f, 3.2f, 6.4f);
      for (int i = row; i < lines.size(); i += rows) {
        widgets.brush.text(
            widgets.cell(), lines.get(i).input(), widgets.brush.bold, Theme.INK, Brush.LEFT);
        widgets.label(lines.get(i).effect(), Theme.MUTED, Brush.LEFT);
      }
    }
  }

  @Override
  public void press(Input.Key key) {
    if (key.isEnter() || key.key() == GLFW_KEY_F1) {
      dialogs.close();
    }
  }
}
