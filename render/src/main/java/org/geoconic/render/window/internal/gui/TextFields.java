package org.geoconic.render.window.internal.gui;

import static org.lwjgl.nuklear.Nuklear.*;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.geoconic.render.window.internal.display.Input;
import org.jspecify.annotations.Nullable;
import org.lwjgl.nuklear.NkContext;
import org.lwjgl.nuklear.NkEditState;
import org.lwjgl.nuklear.NkRect;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/**
 * Nuklear's one-line text editor, for Java strings. Nuklear knows a field only by its place in the
 * order of layout, which changes as lists scroll, so it is given just the one that has the
 * keyboard.
 */
public final class TextFields {
  /** The name of the one Nuklear window, which keeps the state of the active field. */
  static final String WINDOW = "window";

  public static final int MOST_BYTES = 4096;
  private static final int FLAGS = NK_EDIT_FIELD | NK_EDIT_SIG_ENTER | NK_EDIT_AUTO_SELECT;

  /** A field's text after an event, whether it has the keyboard, and whether Enter was pressed. */
  public record Typed(String text, boolean active, boolean entered) {}

  /** Names one of a column of fields, which Tab steps through. A lone field has the count 0. */
  public record Id(String column, int index, int count) {
    public static Id of(String name) {
      return new Id(name, 0, 0);
    }

    boolean isListed() {
      return count > 0;
    }

    boolean isSameAs(Id other) {
      return column.equals(other.column) && index == other.index;
    }
  }

  /** The field that has the keyboard, as it was last laid out. */
  private static final class Focus {
    Id id;
    boolean lasting;
    boolean seen = true;
    boolean active;
    Box box = new Box(0, 0, 0, 0);
    String value = "";
    String draft = "";
    Consumer<String> accept = text -> {};

    Focus(Id id) {
      this.id = id;
    }
  }

  private final NkContext context;
  private @Nullable Focus focus;
  private boolean typing;

  TextFields(NkContext context) {
    this.context = context;
  }

  /** Starts a layout. A field that was missing from the last one is finished. */
  void begin() {
    typing = false;
    if (focus != null && !focus.seen) {
      finish();
    } else if (focus != null) {
      focus.seen = false;
    }
  }

  /** Gives a field the keyboard, with all of its text selected. */
  public void focus(Id id) {
    finish();
    focus = new Focus(id);
  }

  /** Does as {@link #focus} does. A click in the view accepts the text but leaves the keyboard. */
  public void focusLasting(Id id) {
    focus(id);
    Objects.requireNonNull(focus).lasting = true;
  }

  /** Returns which field of a column has the keyboard. */
  public OptionalInt focusIn(String column) {
    return focus != null && focus.id.column().equals(column)
        ? OptionalInt.of(focus.id.index())
        : OptionalInt.empty();
  }

  boolean has(Id id) {
    return focus != null && focus.id.isSameAs(id);
  }

  /** Accepts what is being typed. */
  void finish() {
    Focus ended = focus;
    focus = null;
    if (ended != null && !ended.draft.equals(ended.value)) {
      ended.accept.accept(ended.draft);
    }
  }

  /** Drops what is being typed. */
  void abandon() {
    focus = null;
  }

  /** Accepts what is being typed, and goes up or down the column. */
  void tab(int step) {
    Id id = focus == null ? null : focus.id;
    finish();
    if (id != null && id.count() > 1) {
      focus(new Id(id.column(), Math.floorMod(id.index() + step, id.count()), id.count()));
    }
  }

  void press(Input.Move at, boolean inView) {
    if (focus != null && focus.lasting && inView) {
      focusLasting(focus.id);
    } else if (focus != null && !focus.box.contains(at)) {
      finish();
    }
  }

  public boolean isTyping() {
    return typing || focus != null;
  }

  /** Lays out the field that {@linkplain #has has} the keyboard. */
  void editFocused(Brush brush, Id id, String value, Consumer<String> accept) {
    Focus field = Objects.requireNonNull(focus);
    if (field.draft.equals(field.value) && !value.equals(field.value)) {
      field.value = value;
      field.draft = value;
      field.active = false;
    }
    if (!field.active) {
      focusNext(field.draft);
    }
    field.id = id;
    field.seen = true;
    field.accept = accept;
    field.box = nextBox();
    Typed typed = edit(brush, field.draft, true);
    field.draft = typed.text();
    field.active = typed.active();
    typing = false;
    if (typed.entered()) {
      finish();
    }
  }

  /** Gives the next {@link #edit} the keyboard, with all of its text selected. */
  public void focusNext(String text) {
    nk_edit_focus(context, FLAGS);
    long state = Objects.requireNonNull(nk_window_find(context, WINDOW)).edit().address();
    int length = text.codePointCount(0, text.length());
    MemoryUtil.memPutInt(state + NkEditState.SEL_START, 0);
    MemoryUtil.memPutInt(state + NkEditState.SEL_END, length);
    MemoryUtil.memPutInt(state + NkEditState.CURSOR, length);
    MemoryUtil.memPutInt(state + NkEditState.SCROLLBAR, 0);
  }

  /** Adds a field whose text the caller keeps. */
  public Typed edit(Brush brush, String text, boolean focused) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    brush.outlined(nextBox(), Theme.ROUNDING, Theme.WHITE, focused ? Theme.ACCENT : Theme.LINE);
    try (MemoryStack stack = MemoryStack.stackPush()) {
      IntBuffer length = stack.ints(Math.min(bytes.length, MOST_BYTES - 1));
      ByteBuffer buffer = stack.calloc(MOST_BYTES).put(0, bytes, 0, length.get(0));
      int events = nk_edit_string(context, FLAGS, buffer, length, MOST_BYTES - 1, null);
      boolean active = (events & NK_EDIT_ACTIVE) != 0;
      typing |= active;
      return new Typed(
          MemoryUtil.memUTF8(buffer, length.get(0)), active, (events & NK_EDIT_COMMITED) != 0);
    }
  }

  private Box nextBox() {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      return Box.of(nk_widget_bounds(context, NkRect.malloc(stack)));
    }
  }
}
