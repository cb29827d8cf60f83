package org.geoconic.render.window.internal.dialogs;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_1;

import java.util.ArrayList;
import java.util.List;
import org.geoconic.render.window.internal.display.Input;
import org.geoconic.render.window.internal.gui.Brush;
import org.geoconic.render.window.internal.gui.ScrollingList;
import org.geoconic.render.window.internal.gui.Theme;
import org.geoconic.render.window.internal.gui.Widgets;

/**
 * A list to pick one thing from. Enter picks the first, and the keys 1 to 9 count down the list.
 */
public final class Menu implements Dialog {
  private static final int DIGITS = 9;

  /** One choice. A heading is shown where it differs from the one before. */
  public record Item(String heading, String label, String detail, boolean chosen, Runnable action) {
    public Item(String heading, String label, String detail, Runnable action) {
      this(heading, label, detail, false, action);
    }
  }

  /** A line of the list: an item, or the heading above it. */
  private record Row(int item, boolean isHeading) {}

  private final Dialogs dialogs;
  private final String title;
  private final float width;
  private final List<Item> items;
  private final List<Row> rows = new ArrayList<>();
  private final ScrollingList list = new ScrollingList();
  private int chosenRow = ScrollingList.NONE;

  public Menu(Dialogs dialogs, String title, float width, List<Item> items) {
    this.dialogs = dialogs;
    this.title = title;
    this.width = width;
    this.items = List.copyOf(items);
    for (int i = 0; i < items.size(); i++) {
      if (!items.get(i).heading().equals(i == 0 ? "" : items.get(i - 1).heading())) {
        rows.add(new Row(i, true));
      }
      chosenRow = items.get(i).chosen() ? rows.size() : chosenRow;
      rows.add(new Row(i, false));
    }
  }

  @Override
  public float width() {
    return width;
  }

  @Override
  public void layOut(Widgets widgets) {
    dialogs.header(widgets, title, "Cancel");
    list.layOut(widgets, rows.size(), chosenRow, i -> layOut(widgets, rows.get(i)));
  }

  private void layOut(Widgets widgets, Row row) {
    Item item = items.get(row.item());
    if (row.isHeading()) {
      widgets.listRow(false, Widgets.REST);
      widgets.brush.text(
          widgets.cell().shifted(3), item.heading(), widgets.brush.bold, Theme.INK, Brush.LEFT);
      return;
    }
    widgets.listRow(false, 12, Widgets.REST);
    widgets.label(
        row.item() < DIGITS ? String.valueOf(row.item() + 1) : "", Theme.FAINT, Brush.CENTRE);
    if (widgets.option(item.label(), item.detail(), item.chosen())) {
      dialogs.answer(item.action());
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
