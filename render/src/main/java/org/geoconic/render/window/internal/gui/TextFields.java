package org.geoconic.render.window.internal.gui;

import static org.lwjgl.nuklear.Nuklear.*;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.lwjgl.nuklear.NkContext;
import org.lwjgl.nuklear.NkEditState;
import org.lwjgl.nuklear.NkRect;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** Nuklear's one-line text editor, for Java strings. */
public final class TextFields {
  /** The name of the one Nuklear window, which keeps the state of the active field. */
  static final String WINDOW = "window";

  public static final int MOST_BYTES = 4096;
  private static final int FLAGS = NK_EDIT_FIELD | NK_EDIT_SIG_ENTER | NK_EDIT_AUTO_SELECT;

  /** A field's text after an event, whether it has the keyboard, and whether Enter was pressed. */
  public record Typed(String text, boolean active, boolean entered) {}

  private final NkContext context;
  private final Map<String, String> drafts = new HashMap<>();
  private boolean typing;
  private boolean abandoned;

  TextFields(NkContext context) {
    this.context = context;
  }

  void begin() {
    typing = false;
    if (abandoned) {
      abandoned = false;
      drafts.clear();
      nk_edit_unfocus(context);
    }
  }

  /** Drops what is being typed. */
  void abandon() {
    abandoned = true;
  }

  public boolean isTyping() {
    return typing;
  }

  /** Adds a field, and gives its new text once the user presses Enter or clicks elsewhere. */
  public Optional<String> field(Brush brush, String name, String value) {
    Typed typed = edit(brush, drafts.getOrDefault(name, value), drafts.containsKey(name));
    if (typed.entered()) {
      nk_edit_unfocus(context);
      typing = false;
    } else if (typed.active()) {
      drafts.put(name, typed.text());
      return Optional.empty();
    }
    boolean changed = drafts.remove(name) != null && !typed.text().equals(value);
    return changed ? Optional.of(typed.text()) : Optional.empty();
  }

  /** Gives the next field the keyboard, with all of its text selected. */
  public void focusNext(String text) {
    nk_edit_focus(context, FLAGS);
    long state = Objects.requireNonNull(nk_window_find(context, WINDOW)).edit().address();
    int length = text.codePointCount(0, text.length());
    MemoryUtil.memPutInt(state + NkEditState.SEL_START, 0);
    MemoryUtil.memPutInt(state + NkEditState.SEL_END, length);
    MemoryUtil.memPutInt(state + NkEditState.CURSOR, length);
  }

  /** Adds a field whose text the caller keeps. */
  public Typed edit(Brush brush, String text, boolean focused) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    try (MemoryStack stack = MemoryStack.stackPush()) {
      Box box = Box.of(nk_widget_bounds(context, NkRect.malloc(stack)));
      brush.outlined(box, Theme.ROUNDING, Theme.WHITE, focused ? Theme.ACCENT : Theme.LINE);
      IntBuffer length = stack.ints(Math.min(bytes.length, MOST_BYTES - 1));
      ByteBuffer buffer = stack.calloc(MOST_BYTES).put(0, bytes, 0, length.get(0));
      int events = nk_edit_string(context, FLAGS, buffer, length, MOST_BYTES - 1, null);
      boolean active = (events & NK_EDIT_ACTIVE) != 0;
      typing |= active;
      return new Typed(
          MemoryUtil.memUTF8(buffer, length.get(0)), active, (events & NK_EDIT_COMMITED) != 0);
    }
  }
}
