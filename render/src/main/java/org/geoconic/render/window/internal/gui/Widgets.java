package org.geoconic.render.window.internal.gui;

import static org.lwjgl.nuklear.Nuklear.*;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.geoconic.render.window.internal.display.Input;
import org.lwjgl.nuklear.NkContext;
import org.lwjgl.nuklear.NkPanel;
import org.lwjgl.nuklear.NkRect;
import org.lwjgl.system.MemoryStack;

/** The controls of one layout pass. Each fills the next cell of the current {@link #row}. */
public final class Widgets {
  public static final Input.Move NOWHERE = new Input.Move(-1, -1);

  /** The width of the cell that takes what the others in its row leave. */
  public static final float REST = 0;

  private static final float TEXT_INSET = 7;
  private static final float TEXT_ROW = 14;
  private static final float DETAIL_COLUMN = 165;
  private static final int MOST_LINES = 12;
  private static final float KNOB = 14;
  private static final float ICON_GAP = 5;

  /**
   * Where the mouse is and its left button went down, if that has come up, and the wheel's turn.
   */
  record Mouse(Input.Move at, Input.Move pressed, boolean released, double scroll) {}

  /** How a button looks. */
  public enum Look {
    PLAIN(Theme.CONTROL, Theme.HOVER, Theme.INK),
    PRIMARY(Theme.ACCENT, Theme.ACCENT_HOVER, Theme.WHITE),
    CHOSEN(Theme.SELECTED, Theme.SELECTED, Theme.ACCENT),
    FLAT(Theme.NONE, Theme.HOVER, Theme.INK),
    QUIET(Theme.NONE, Theme.HOVER, Theme.MUTED),
    WARNING(0xFFFBEFD9, 0xFFF6E3BF, Theme.CAUTION),
    DISABLED(0x80E7EAEF, 0x80E7EAEF, Theme.FAINT);

    private final int normal;
    private final int hovered;
    private final int text;

    Look(int normal, int hovered, int text) {
      this.normal = normal;
      this.hovered = hovered;
      this.text = text;
    }

    public Look onlyIf(boolean enabled) {
      return enabled ? this : DISABLED;
    }

    public static Look chosenIf(boolean chosen) {
      return chosen ? CHOSEN : PLAIN;
    }
  }

  public final Brush brush;
  public final Cards cards;
  public final TextFields fields;
  private final NkContext context;
  private final Mouse mouse;
  private boolean live = true;
  private Box last = new Box(0, 0, 0, 0);
  private boolean hovered;
  private boolean held;
  private float rightIndent;
  private String tip = "";

  Widgets(NkContext context, Brush brush, Cards cards, TextFields fields, Mouse mouse) {
    this.context = context;
    this.brush = brush;
    this.cards = cards;
    this.fields = fields;
    this.mouse = mouse;
  }

  /** Lets the controls that follow answer the mouse, or not, as behind a dialog. */
  public void live(boolean live) {
    this.live = live;
  }

  public Box card(String name, Box room, float gravity, Runnable contents) {
    return cards.add(brush, name, room, gravity, contents);
  }

  /** Starts a row of cells that share the width in these proportions. */
  public void row(float... shares) {
    rowOfHeight(Theme.ROW, shares);
  }

  public void columns(int count) {
    float[] shares = new float[count];
    Arrays.fill(shares, 1);
    row(shares);
  }

  public void rowOfHeight(float height, float... shares) {
    float total = 0;
    for (float share : shares) {
      total += share;
    }
    float width = width() - Theme.GAP * (shares.length - 1);
    nk_layout_row_template_begin(context, height);
    for (int i = 0; i < shares.length - 1; i++) {
      nk_layout_row_template_push_static(context, Math.round(width * shares[i] / total));
    }
    nk_layout_row_template_push_dynamic(context);
    nk_layout_row_template_end(context);
  }

  /** Starts a row of cells of these widths, of which one is {@link #REST}. */
  public void cells(float... widths) {
    cellsOfHeight(Theme.ROW, widths);
  }

  /** Starts a row of a {@link ScrollingList}, as {@link #cells} does. */
  public void listRow(boolean selected, float... widths) {
    cellsOfHeight(Theme.LIST_ROW, widths);
    Box row = wholeRow().narrowed(0, rightIndent);
    brush.fill(row, Theme.ROUNDING, selected ? Theme.SELECTED : Theme.NONE);
  }

  private void cellsOfHeight(float height, float... widths) {
    float rest = width() - rightIndent - Theme.GAP * (widths.length - 1);
    for (float width : widths) {
      rest -= width;
    }
    nk_layout_row_template_begin(context, height);
    for (float width : widths) {
      nk_layout_row_template_push_static(context, width == REST ? Math.max(1, rest) : width);
    }
    nk_layout_row_template_end(context);
  }

  /** Returns the width of a cell that shows the whole of a text, in a field or on a button. */
  public float widthOf(String text) {
    return (float) Math.ceil(brush.bold.width(text)) + 2 * TEXT_INSET + 2;
  }

  void indentRight(float indent) {
    rightIndent = indent;
  }

  Box wholeRow() {
    NkPanel panel = Cards.panel(context);
    float top = panel.at_y() - panel.offset_y(1).get(0);
    return new Box(panel.at_x(), top, width(), panel.row().height() - Theme.GAP);
  }

  public void gap() {
    rowOfHeight(Theme.GAP, 1);
    cell();
  }

  public void rule() {
    rowOfHeight(9, 1);
    Box box = cell();
    brush.fill(box.slot(0, box.width(), 1), 0, Theme.LINE);
  }

  /** Adds a list that scrolls within the given height. */
  public void list(String name, float height, Runnable contents) {
    rowOfHeight(height, 1);
    try (MemoryStack stack = MemoryStack.stackPush()) {
      Box box = Box.of(nk_widget_bounds(context, NkRect.malloc(stack)));
      brush.outlined(box, Theme.ROUNDING, Theme.WHITE, Theme.LINE);
    }
    if (nk_group_begin(context, name, 0)) {
      contents.run();
      nk_group_end(context);
    }
  }

  /** Takes the next cell, to paint it by hand. */
  public Box cell() {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      NkRect rect = NkRect.calloc(stack);
      nk_widget(rect, context);
      Box box = Box.of(rect);
      last = box;
      hovered = isOver(box);
      held = isHeldIn(box);
      return box;
    }
  }

  Mouse mouse() {
    return mouse;
  }

  boolean isOver(Box box) {
    return shows(box, mouse.at());
  }

  boolean isHeldIn(Box box) {
    return shows(box, mouse.pressed());
  }

  private boolean shows(Box box, Input.Move point) {
    return live && box.contains(point) && Box.of(Cards.panel(context).clip()).contains(point);
  }

  /** Tells whether the last cell was just clicked. */
  public boolean clicked() {
    return hovered && held && mouse.released();
  }

  /** Explains the last cell in the hint line while the mouse is over it. */
  public void explain(String text) {
    if (hovered) {
      tip = text;
    }
  }

  public String tip() {
    return tip;
  }

  public void title(String text) {
    row(1);
    brush.text(cell(), text, brush.title, Theme.INK, Brush.LEFT);
  }

  public void label(String text, int color, float alignment) {
    brush.text(cell(), text, brush.regular, color, alignment);
  }

  public void paragraph(String text, int color, float alignment) {
    for (String line : brush.wrap(text, width() - 1, MOST_LINES)) {
      rowOfHeight(TEXT_ROW, 1);
      label(line, color, alignment);
    }
  }

  /** Adds a paragraph with an icon before it. */
  public void note(Icon icon, String text, int color) {
    float indent = icon == Icon.NONE ? 0 : Icon.SIZE + Theme.GAP;
    Icon first = icon;
    for (String line : brush.wrap(text, width() - indent - 1, MOST_LINES)) {
      rowOfHeight(TEXT_ROW, 1);
      Box box = cell();
      first.paint(brush, box, color);
      first = Icon.NONE;
      brush.text(box.narrowed(indent, 0), line, brush.regular, color, Brush.LEFT);
    }
  }

  public boolean button(String text, Look look, String explanation) {
    Box box = cell();
    boolean clicked = face(look, explanation);
    boolean strong = look == Look.PRIMARY || look == Look.CHOSEN;
    brush.text(
        box.narrowed(2, 2), text, strong ? brush.bold : brush.regular, look.text, Brush.CENTRE);
    return clicked;
  }

  /** Adds a button with an icon before its text, or in its middle if it has none. */
  public boolean button(Icon icon, String text, Look look, String explanation) {
    Box box = cell();
    boolean clicked = face(look, explanation);
    Box rest = text.isEmpty() ? box.centred(Icon.SIZE) : box.narrowed(ICON_GAP, 0);
    icon.paint(brush, rest, look.text);
    brush.text(
        rest.narrowed(text.isEmpty() ? 0 : Icon.SIZE + ICON_GAP, 0),
        text,
        brush.regular,
        look.text,
        Brush.LEFT);
    return clicked;
  }

  /** Adds a button that shows what is chosen, and opens the list to choose from. */
  public boolean chooser(String text, String explanation) {
    Box box = cell();
    boolean clicked = face(Look.PLAIN, explanation);
    float end = Icon.SIZE + ICON_GAP;
    brush.text(box.narrowed(TEXT_INSET + 2, end), text, brush.regular, Theme.INK, Brush.LEFT);
    Icon.DOWN.paint(brush, box.narrowed(box.width() - end, 0), Theme.MUTED);
    return clicked;
  }

  /** Starts a row of {@link #segment}s, as {@link #row} does. */
  public void segments(float... shares) {
    row(shares);
    brush.fill(wholeRow(), Theme.ROUNDING, Theme.CONTROL);
  }

  /** Adds one of several choices that exclude each other. */
  public boolean segment(String text, boolean chosen, String explanation) {
    Box box = cell();
    brush.fill(
        box.inset(2),
        Theme.ROUNDING - 1,
        chosen ? Theme.WHITE : hovered ? Theme.HOVER : Theme.NONE);
    brush.text(
        box,
        text,
        chosen ? brush.bold : brush.regular,
        chosen ? Theme.ACCENT : Theme.INK,
        Brush.CENTRE);
    explain(explanation);
    return clicked();
  }

  private boolean face(Look look, String explanation) {
    brush.fill(last, Theme.ROUNDING, hovered ? look.hovered : look.normal);
    explain(explanation);
    return look != Look.DISABLED && clicked();
  }

  /** Adds a labelled switch, and tells whether it was flipped. */
  public boolean toggle(String text, boolean on, boolean enabled) {
    Box box = cell();
    Box track = box.slot(box.width() - 28, 28, 16);
    int off = hovered && enabled ? Theme.FAINT : Theme.LINE;
    brush.text(
        box.narrowed(0, 30), text, brush.regular, enabled ? Theme.INK : Theme.FAINT, Brush.LEFT);
    brush.fill(track, 8, on && enabled ? Theme.ACCENT : enabled ? off : Theme.CONTROL);
    brush.fill(track.slot(on && enabled ? 14 : 2, 12, 12), 6, Theme.WHITE);
    return enabled && clicked();
  }

  /** Adds a line of a list, with a dot of colour unless it is {@link Theme#NONE}. */
  public boolean item(int dot, String text, String detail, boolean chosen) {
    Box box = cell();
    if (chosen || hovered) {
      brush.fill(box, Theme.ROUNDING, chosen ? Theme.SELECTED : Theme.CONTROL);
    }
    brush.fill(box.slot(8, 10, 10), 5, dot);
    Box rest = box.narrowed(dot == Theme.NONE ? 8 : 26, 8);
    GlyphAtlas face = chosen ? brush.bold : brush.regular;
    brush.text(rest, text, face, Theme.INK, Brush.LEFT);
    Box remainder = rest.narrowed(face.width(text) + 8, 0);
    if (remainder.width() > KNOB) {
      brush.text(remainder, detail, brush.regular, Theme.MUTED, Brush.RIGHT);
    }
    return clicked();
  }

  /** Adds a line of a menu, with its detail in a second column. */
  public boolean option(String text, String detail, boolean chosen) {
    boolean clicked = item(Theme.NONE, text, "", chosen);
    brush.text(last.narrowed(DETAIL_COLUMN, 8), detail, brush.regular, Theme.MUTED, Brush.LEFT);
    return clicked;
  }

  /** Adds a slider from 0 to 1, and gives the mouse's value while it is held. */
  public OptionalDouble slider(double value) {
    Box track = cell().narrowed(KNOB / 2, KNOB / 2);
    float filled = track.width() * (float) Math.max(0, Math.min(1, value));
    brush.fill(track.slot(0, track.width(), 4), 2, Theme.LINE);
    brush.fill(track.slot(0, filled, 4), 2, Theme.ACCENT);
    Box knob = track.slot(filled - KNOB / 2, KNOB, KNOB);
    brush.fill(knob, KNOB / 2, hovered || held ? Theme.ACCENT_HOVER : Theme.ACCENT);
    brush.fill(knob.inset(3), KNOB / 2, Theme.WHITE);
    double wanted = (mouse.at().x() - track.x()) / track.width();
    return held ? OptionalDouble.of(Math.max(0, Math.min(1, wanted))) : OptionalDouble.empty();
  }

  public void progress(double fraction) {
    rowOfHeight(8, 1);
    Box box = cell();
    brush.fill(box.slot(0, box.width(), 6), 3, Theme.LINE);
    brush.fill(box.slot(0, box.width() * (float) fraction, 6), 3, Theme.ACCENT);
  }

  /** Adds a text field. Its new text is accepted on Enter, on Tab, or on a click elsewhere. */
  public void field(TextFields.Id id, String value, String explanation, Consumer<String> accept) {
    if (live && fields.has(id)) {
      fields.editFocused(brush, id, value, accept);
      return;
    }
    Box box = cell();
    // In a list, a field looks like the other cells until the mouse is on it.
    if (hovered || !id.isListed()) {
      brush.outlined(box, Theme.ROUNDING, Theme.WHITE, hovered ? Theme.FAINT : Theme.LINE);
    }
    brush.text(box.narrowed(TEXT_INSET, TEXT_INSET), value, brush.regular, Theme.INK, Brush.LEFT);
    explain(explanation);
    if (clicked()) {
      fields.focus(id);
    }
  }

  public float width() {
    return Cards.panel(context).bounds().w();
  }
}
