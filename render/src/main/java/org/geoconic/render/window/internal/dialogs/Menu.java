package org.geoconic.render.window.internal.dialogs;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_1;

import java.util.List;
import org.geoconic.render.window.internal.display.Input;
import org.geoconic.render.window.internal.gui.Brush;
import org.geoconic.render.window.internal.gui.Theme;
import org.geoconic.render.window.internal.gui.Widgets;

/**
 * A list to pick one thing from. Enter picks the first, and the keys 1 to 9 count down the list.
 */
public record Menu(Dialogs dialogs, String title, float width, List<Item> items) implements Dialog {
  private static final float ITEM_HEIGHT = 22;
  private static final int DIGITS = 9;

  /** One choice. A heading is shown where it differs from the one before. */
  public record Item(String heading, String label, String detail, boolean chosen, Runnable action) {
    public Item(String heading, String label, String detail, Runnable action) {
      this(heading, label, detail, false, action);
    }
  }

  @Override
  public void layOut(Widgets widgets) {
    dialogs.header(widgets, title, "Cancel");
    String heading = "";
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      if (!item.heading().equals(heading)) {
        heading = item.heading();
        widgets.heading(heading);
      }
      widgets.rowOfHeight(
          items.size() > 2 * DIGITS ? ITEM_HEIGHT - 4 : ITEM_HEIGHT,
          14,
          width - 2 * Theme.PADDING - 14);
      widgets.label(i < DIGITS ? String.valueOf(i + 1) : "", Theme.FAINT, Brush.CENTRE);
      if (widgets.option(item.label(), item.detail(), item.chosen())) {
        dialogs.answer(item.action());
      }
    }
  }

  @Override
  public void press(Input.Key key) {
    int index = key.isEnter() ? 0 : key.key() - GLFW_KEY_1;
    if (index >= 0 && index < Math.min(DIGITS, items.size())) {
      dialogs.answer(items.get(index).action());
    }
  }
}
