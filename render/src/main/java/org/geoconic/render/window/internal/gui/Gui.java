package org.geoconic.render.window.internal.gui;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.nuklear.Nuklear.*;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.geoconic.render.window.internal.display.Input;
import org.geoconic.render.window.internal.display.Viewport;
import org.jspecify.annotations.Nullable;
import org.lwjgl.nuklear.NkAllocator;
import org.lwjgl.nuklear.NkContext;
import org.lwjgl.nuklear.NkVec2;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/**
 * Nuklear, fed one event at a time. Laying the panels out is apart from drawing them, so a press
 * and its release both count even when they come within one frame.
 */
public final class Gui implements AutoCloseable {
  private static final Map<Integer, Integer> EDITING_KEYS =
      Map.of(
          GLFW_KEY_DELETE, NK_KEY_DEL,
          GLFW_KEY_BACKSPACE, NK_KEY_BACKSPACE,
          GLFW_KEY_ENTER, NK_KEY_ENTER,
          GLFW_KEY_KP_ENTER, NK_KEY_ENTER,
          GLFW_KEY_LEFT, NK_KEY_LEFT,
          GLFW_KEY_RIGHT, NK_KEY_RIGHT,
          GLFW_KEY_HOME, NK_KEY_TEXT_LINE_START,
          GLFW_KEY_END, NK_KEY_TEXT_LINE_END);

  private final NkAllocator allocator = NkAllocator.calloc();
  private final NkContext context = NkContext.calloc();
  private final GuiLayer layer = new GuiLayer();
  private final Cards cards = new Cards(context);
  private final TextFields fields = new TextFields(context);
  private Brush brush;
  private Input.Move mouse = Widgets.NOWHERE;
  private Input.Move pressed = Widgets.NOWHERE;

  public Gui(float density) {
    allocator.alloc((handle, old, size) -> MemoryUtil.nmemAllocChecked(size));
    allocator.mfree((handle, address) -> MemoryUtil.nmemFree(address));
    brush = new Brush(context, density);
    nk_init(context, allocator, brush.regular.font());
    Theme.apply(context.style());
  }

  /** Lays the panels out, letting them answer an event if there is one. */
  public void layOut(@Nullable Input input, Viewport viewport, Consumer<Widgets> panels) {
    nk_clear(context);
    if (viewport.density() != brush.density) {
      brush.close();
      brush = new Brush(context, viewport.density());
      nk_style_set_font(context, brush.regular.font());
    }
    brush.written.clear();
    nk_input_begin(context);
    boolean released = input != null && feed(input);
    nk_input_end(context);
    // One window holds every card, so none of them has to be focused before it answers.
    try (MemoryStack stack = MemoryStack.stackPush()) {
      var whole = new Box(0, 0, viewport.width(), viewport.height());
      nk_begin(context, TextFields.WINDOW, whole.on(stack), NK_WINDOW_NO_SCROLLBAR);
      nk_layout_space_begin(context, NK_STATIC, whole.height(), Integer.MAX_VALUE);
      cards.begin(whole);
      fields.begin();
      double scroll = input instanceof Input.Scroll wheel ? wheel.steps() : 0;
      var mouseState = new Widgets.Mouse(mouse, pressed, released, scroll);
      panels.accept(new Widgets(context, brush, cards, fields, mouseState));
      nk_layout_space_end(context);
      nk_end(context);
    }
    if (released) {
      pressed = Widgets.NOWHERE;
    }
  }

  /** Passes an event on, and tells whether it released the left button. */
  private boolean feed(Input input) {
    if (input instanceof Input.Button button && button.down()) {
      fields.press(mouse, !isUnderMouse());
    }
    if (input instanceof Input.Move move) {
      mouse = move;
      nk_input_motion(context, (int) move.x(), (int) move.y());
    } else if (input instanceof Input.Button button && button.button() == GLFW_MOUSE_BUTTON_LEFT) {
      nk_input_button(context, NK_BUTTON_LEFT, (int) mouse.x(), (int) mouse.y(), button.down());
      pressed = button.down() ? mouse : pressed;
      return !button.down();
    } else if (input instanceof Input.Scroll scroll) {
      try (MemoryStack stack = MemoryStack.stackPush()) {
        nk_input_scroll(context, NkVec2.malloc(stack).set(0, (float) scroll.steps()));
      }
    } else if (input instanceof Input.Text text) {
      nk_input_unicode(context, text.codePoint());
    } else if (input instanceof Input.Key key) {
      feed(key);
    }
    return false;
  }

  private void feed(Input.Key key) {
    nk_input_key(context, NK_KEY_SHIFT, (key.modifiers() & GLFW_MOD_SHIFT) != 0);
    int code =
        key.isCommand(GLFW_KEY_A)
            ? NK_KEY_TEXT_SELECT_ALL
            : EDITING_KEYS.getOrDefault(key.key(), NK_KEY_NONE);
    nk_input_key(context, code, true);
    nk_input_key(context, code, false);
    if (key.key() == GLFW_KEY_ESCAPE) {
      fields.abandon();
    } else if (key.key() == GLFW_KEY_TAB) {
      fields.tab((key.modifiers() & GLFW_MOD_SHIFT) != 0 ? -1 : 1);
    }
  }

  /** Accepts what is being typed into a panel. */
  public void finishTyping() {
    fields.finish();
  }

  /** Tells whether the cards that were just laid out have the height of their contents. */
  public boolean isSettled() {
    return cards.isSettled();
  }

  /** Lists the text of the last layout, topmost last, so that a script can find a control. */
  public List<Brush.Label> labels() {
    return List.copyOf(brush.written);
  }

  public boolean isUnderMouse() {
    return cards.cover(mouse);
  }

  public boolean isTyping() {
    return fields.isTyping();
  }

  public void draw(Viewport viewport) {
    brush.upload();
    layer.draw(context, allocator, viewport);
  }

  @Override
  public void close() {
    nk_free(context);
    context.free();
    brush.close();
    requireNonNull(allocator.alloc()).free();
    requireNonNull(allocator.mfree()).free();
    allocator.free();
  }
}
