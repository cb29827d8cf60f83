package org.geoconic.render.window.internal.gui;

import java.util.function.IntConsumer;

/**
 * Rows that take the room which the rest of their card leaves, and scroll within it. Only those in
 * view are laid out, so there may be any number.
 */
public final class ScrollingList {
  /** Stands for no row. */
  public static final int NONE = -1;

  private static final float STEP = Theme.LIST_ROW + Theme.GAP;
  private static final float BAR_ROOM = 10;
  private static final float BAR = 6;
  private static final float SHORTEST_THUMB = 18;
  private static final int ROWS_PER_NOTCH = 2;

  private double first;
  private int followed = NONE;
  private int shown;

  /**
   * Lays out the rows in view.
   *
   * @param selected a row to bring into view whenever it, or the room, changes
   * @param row lays out one row, starting with {@link Widgets#listRow}
   */
  public void layOut(Widgets widgets, int count, int selected, IntConsumer row) {
    int fitting = Math.max(1, (int) (widgets.cards.roomForList() / STEP));
    int rows = Math.min(count, fitting);
    scrollTo(first, count, rows);
    if (selected != NONE && (selected != followed || rows != shown)) {
      scrollTo(Math.max(selected - rows + 1, Math.min(selected, first)), count, rows);
    }
    followed = selected;
    shown = rows;
    widgets.cards.listTook(rows * STEP);
    widgets.indentRight(rows < count ? BAR_ROOM : 0);
    for (int i = 0; i < rows; i++) {
      row.accept((int) first + i);
    }
    widgets.indentRight(0);
    if (rows < count) {
      Box last = widgets.wholeRow();
      float above = (rows - 1) * STEP;
      scroll(
          widgets, new Box(last.x(), last.y() - above, last.width(), above + last.height()), count);
    }
  }

  private void scroll(Widgets widgets, Box list, int count) {
    Box track = list.narrowed(list.width() - BAR, 0);
    float length = Math.max(SHORTEST_THUMB, track.height() * shown / count);
    float travel = track.height() - length;
    boolean held = widgets.isHeldIn(track.narrowed(BAR - BAR_ROOM, 0));
    float top = track.y() + travel * (int) first / (count - shown);
    widgets.brush.fill(track, BAR / 2, Theme.CONTROL);
    widgets.brush.fill(
        new Box(track.x(), top, BAR, length), BAR / 2, held ? Theme.MUTED : Theme.FAINT);
    if (held) {
      double fraction = (widgets.mouse().at().y() - track.y() - length / 2) / travel;
      scrollTo(Math.rint(fraction * (count - shown)), count, shown);
    } else if (widgets.isOver(list)) {
      scrollTo(first - ROWS_PER_NOTCH * widgets.mouse().scroll(), count, shown);
    }
  }

  private void scrollTo(double row, int count, int rows) {
    first = Math.max(0, Math.min(count - rows, row));
  }
}
