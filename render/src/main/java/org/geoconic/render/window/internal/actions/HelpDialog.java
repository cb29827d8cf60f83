package org.geoconic.render.window.internal.actions;

import static org.geoconic.render.window.internal.actions.Shortcut.AUTOMATIC;
import static org.geoconic.render.window.internal.actions.Shortcut.CANCEL;
import static org.geoconic.render.window.internal.actions.Shortcut.NEW_CURVE;
import static org.geoconic.render.window.internal.actions.Shortcut.OPEN;
import static org.geoconic.render.window.internal.actions.Shortcut.POLYGON;
import static org.geoconic.render.window.internal.actions.Shortcut.QUIT;
import static org.geoconic.render.window.internal.actions.Shortcut.TOOL;
import static org.geoconic.render.window.internal.actions.Shortcut.UP_AXIS;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_F1;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.geoconic.plugin.editor.Tool;
import org.geoconic.render.window.internal.dialogs.Dialog;
import org.geoconic.render.window.internal.dialogs.Dialogs;
import org.geoconic.render.window.internal.display.Input;
import org.geoconic.render.window.internal.gui.Brush;
import org.geoconic.render.window.internal.gui.Theme;
import org.geoconic.render.window.internal.gui.Widgets;

/** Lists what the mouse and the keys do. */
record HelpDialog(Dialogs dialogs) implements Dialog {
  /** An input and its effect. A heading has no effect. */
  private record Line(String input, String effect) {}

  private static final Line BLANK = new Line("", "");
  private static final float KEY_GAP = 10;

  private static final List<Line> MOUSE =
      List.of(
          new Line("Click", "Add, insert or select a point"),
          new Line("Click the first", "Close the loop"),
          new Line("Drag a point", "Move it"),
          new Line("Double-click", "Make a point sharp or smooth"),
          new Line("Drag a small dot", "Change the conic's weight"),
          new Line("Right-click", "Delete a point; remove a region"),
          new Line("Shift+click", "Add a place to the part"),
          new Line("Drag", "Orbit, unless the tool draws"),
          new Line("Alt+drag", "Orbit, in every tool"),
          new Line("Right-drag", "Pan; so does Shift+drag"),
          new Line("Scroll", "Zoom"),
          new Line("Drop a file", "Open it"));

  @Override
  public float width() {
    return 876;
  }

  @Override
  public void layOut(Widgets widgets) {
    dialogs.header(widgets, "Mouse and keys", "Close");
    List<Line> tools =
        Stream.of(Tool.values()).map(tool -> new Line("" + tool.key(), tool.label())).toList();
    List<Line> view = new ArrayList<>(keys(POLYGON, UP_AXIS));
    view.add(new Line("1 to 6", "Look from a side"));
    List<List<Line>> columns =
        List.of(
            column("Mouse", MOUSE, "Tools", tools),
            column("Curves", keys(NEW_CURVE, AUTOMATIC), "View", view),
            column("Editing", keys(TOOL, CANCEL), "Files", keys(OPEN, QUIT)));
    float[] widths = new float[2 * columns.size()];
    for (int i = 0; i < columns.size(); i++) {
      for (Line line : columns.get(i)) {
        widths[2 * i] = Math.max(widths[2 * i], widgets.brush.bold.width(line.input()) + KEY_GAP);
        widths[2 * i + 1] = Math.max(widths[2 * i + 1], widgets.widthOf(line.effect()));
      }
    }
    int rows = columns.stream().mapToInt(List::size).max().orElseThrow();
    for (int row = 0; row < rows; row++) {
      widgets.rowOfHeight(16, widths);
      for (List<Line> column : columns) {
        Line line = row < column.size() ? column.get(row) : BLANK;
        int color = line.effect().isEmpty() ? Theme.ACCENT : Theme.INK;
        widgets.brush.text(widgets.cell(), line.input(), widgets.brush.bold, color, Brush.LEFT);
        widgets.label(line.effect(), Theme.MUTED, Brush.LEFT);
      }
    }
  }

  private static List<Line> keys(Shortcut first, Shortcut last) {
    return EnumSet.range(first, last).stream()
        .map(key -> new Line(key.keys(), key.description))
        .toList();
  }

  private static List<Line> column(String above, List<Line> upper, String below, List<Line> lower) {
    return Stream.of(
            List.of(new Line(above, "")), upper, List.of(BLANK, new Line(below, "")), lower)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public void press(Input.Key key) {
    if (key.isEnter() || key.key() == GLFW_KEY_F1) {
      dialogs.close();
    }
  }
}
