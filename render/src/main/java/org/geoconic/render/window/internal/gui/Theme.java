package org.geoconic.render.window.internal.gui;

import org.geoconic.plugin.drawing.Palette;
import org.lwjgl.nuklear.NkColor;
import org.lwjgl.nuklear.NkStyle;
import org.lwjgl.nuklear.NkStyleEdit;
import org.lwjgl.nuklear.NkStyleItem;
import org.lwjgl.nuklear.NkStyleScrollbar;
import org.lwjgl.nuklear.Nuklear;

/** The panels' colours, as {@code 0xAARRGGBB}, and their measures in points. */
public final class Theme {
  public static final int NONE = 0;
  static final int WHITE = 0xFFFFFFFF;
  public static final int INK = Palette.INK;
  public static final int MUTED = 0xFF667080;
  public static final int FAINT = 0xFFA9B0BC;
  static final int CARD = 0xFFF7F8FA;
  static final int LINE = 0xFFD9DDE4;
  static final int CONTROL = 0xFFE7EAEF;
  static final int HOVER = 0xFFD9DEE6;
  public static final int ACCENT = 0xFF1F66E0;
  static final int ACCENT_HOVER = 0xFF1754BE;
  static final int SELECTED = 0xFFDCE8FC;
  public static final int DANGER = 0xFFC22F28;
  public static final int GOOD = 0xFF177245;
  public static final int CAUTION = 0xFF9A5B00;
  static final int VEIL = 0x40232A38;

  static final float ROW = 26;
  static final float LIST_ROW = 24;
  public static final float GAP = 4;
  public static final float PADDING = 12;
  public static final float MARGIN = 12;
  static final float ROUNDING = 6;

  private Theme() {}

  /** Styles what Nuklear draws itself. The rest is painted with a {@link Brush}. */
  static void apply(NkStyle style) {
    fill(style.window().fixed_background(), NONE);
    set(style.window().background(), NONE);
    style.window().padding().set(0, 0);
    style.window().group_padding().set(PADDING, PADDING);
    style.window().spacing().set(GAP, GAP);
    style.window().scrollbar_size().set(6, 0);

    NkStyleEdit edit = style.edit().border(0).rounding(ROUNDING).cursor_size(1).row_padding(0);
    edit.padding().set(7, 4);
    fill(edit.normal(), NONE);
    fill(edit.hover(), NONE);
    fill(edit.active(), NONE);
    set(edit.text_normal(), INK);
    set(edit.text_hover(), INK);
    set(edit.text_active(), INK);
    set(edit.cursor_normal(), ACCENT);
    set(edit.cursor_hover(), ACCENT);
    set(edit.cursor_text_normal(), WHITE);
    set(edit.cursor_text_hover(), WHITE);
    set(edit.selected_normal(), SELECTED);
    set(edit.selected_hover(), SELECTED);
    set(edit.selected_text_normal(), INK);
    set(edit.selected_text_hover(), INK);

    NkStyleScrollbar scrollbar = style.scrollv().border(0).border_cursor(0).rounding_cursor(3);
    fill(scrollbar.normal(), NONE);
    fill(scrollbar.hover(), NONE);
    fill(scrollbar.active(), NONE);
    fill(scrollbar.cursor_normal(), FAINT);
    fill(scrollbar.cursor_hover(), MUTED);
    fill(scrollbar.cursor_active(), MUTED);
  }

  static NkColor set(NkColor color, int argb) {
    return color.set((byte) (argb >> 16), (byte) (argb >> 8), (byte) argb, (byte) (argb >> 24));
  }

  private static void fill(NkStyleItem item, int argb) {
    set(item.type(Nuklear.NK_STYLE_ITEM_COLOR).data().color(), argb);
  }
}
