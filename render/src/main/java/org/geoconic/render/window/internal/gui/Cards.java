package org.geoconic.render.window.internal.gui;

import static org.lwjgl.nuklear.Nuklear.*;
import static org.lwjgl.nuklear.Nuklear.nk_push_scissor;
import static org.lwjgl.nuklear.Nuklear.nk_window_get_canvas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.geoconic.render.window.internal.display.Input;
import org.lwjgl.nuklear.NkContext;
import org.lwjgl.nuklear.NkPanel;
import org.lwjgl.nuklear.NkVec2;
import org.lwjgl.system.MemoryStack;

/**
 * Floating panels that are as tall as their contents. Where the room ends, a card's {@link
 * ScrollingList} gives way first, and only then does the whole card scroll.
 */
public final class Cards {
  private static final float ROUNDING = 10;

  /** The height of a card's contents, and how much of that its list takes. */
  private record Height(float whole, float list) {}

  private final NkContext context;
  private final Map<String, Height> heights = new HashMap<>();
  private final List<Box> solid = new ArrayList<>();
  private Box window = new Box(0, 0, 0, 0);
  private boolean settled;
  private float roomForList;
  private float listHeight;

  Cards(NkContext context) {
    this.context = context;
  }

  void begin(Box whole) {
    window = whole;
    solid.clear();
    settled = true;
  }

  public Box window() {
    return window;
  }

  /** Dims all that came before, and keeps the mouse from the view behind it. */
  public void veil(Brush brush) {
    brush.fill(window, 0, Theme.VEIL);
    solid.add(window);
  }

  /**
   * Adds a card. Its height is what the last layout measured.
   *
   * @param room the column that it may fill
   * @param gravity 0 puts it at the column's top, 1 at its bottom
   * @return where it is
   */
  Box add(Brush brush, String name, Box room, float gravity, Runnable contents) {
    Height last = heights.getOrDefault(name, new Height(room.height(), 0));
    float wanted = last.whole();
    roomForList = room.height() - wanted + last.list();
    listHeight = 0;
    float height = Math.min(wanted, room.height());
    float top = Math.round(room.y() + gravity * (room.height() - height));
    var box = new Box(Math.round(room.x()), top, Math.round(room.width()), height);
    solid.add(box);
    for (int spread = 1; spread <= 4; spread++) {
      var shadow = new Box(box.x(), box.y() + 2, box.width(), box.height());
      brush.fill(shadow.inset(-spread), ROUNDING + spread, 0x05000000);
    }
    brush.outlined(box, ROUNDING, Theme.CARD, Theme.LINE);
    try (MemoryStack stack = MemoryStack.stackPush()) {
      nk_layout_space_push(context, box.on(stack));
    }
    boolean fits = wanted <= room.height();
    if (fits) {
      nk_group_set_scroll(context, name, 0, 0);
    }
    if (nk_group_begin(context, name, fits ? NK_WINDOW_NO_SCROLLBAR : 0)) {
      NkPanel panel = panel(context);
      contents.run();
      float bottom = panel.at_y() + panel.row().height() - Theme.GAP + Theme.PADDING;
      var measured = new Height(Math.round(bottom - box.y()), listHeight);
      settled &= measured.equals(last);
      heights.put(name, measured);
      nk_group_end(context);
    }
    return box;
  }

  /** Adds a strip of one row. */
  public void bar(Brush brush, Box box, Runnable contents) {
    solid.add(box);
    brush.fill(box, 0, Theme.CARD);
    brush.fill(new Box(box.x(), box.y(), box.width(), 1), 0, Theme.LINE);
    try (MemoryStack stack = MemoryStack.stackPush()) {
      nk_layout_space_push(context, box.on(stack));
    }
    NkVec2 padding = context.style().window().group_padding();
    padding.y((box.height() - Theme.ROW) / 2);
    if (nk_group_begin(context, "bar", NK_WINDOW_NO_SCROLLBAR)) {
      // Text may take two lines, and so more than the row.
      try (MemoryStack stack = MemoryStack.stackPush()) {
        nk_push_scissor(Objects.requireNonNull(nk_window_get_canvas(context)), box.on(stack));
      }
      contents.run();
      nk_group_end(context);
    }
    padding.y(Theme.PADDING);
  }

  float roomForList() {
    return roomForList;
  }

  void listTook(float height) {
    listHeight = height;
  }

  /** Returns the card or list that is being filled. */
  static NkPanel panel(NkContext context) {
    return Objects.requireNonNull(nk_window_get_panel(context));
  }

  public boolean isSettled() {
    return settled;
  }

  boolean cover(Input.Move point) {
    return solid.stream().anyMatch(box -> box.contains(point));
  }
}
