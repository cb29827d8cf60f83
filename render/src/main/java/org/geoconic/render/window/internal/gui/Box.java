package org.geoconic.render.window.internal.gui;

import org.geoconic.render.window.internal.display.Input;
import org.lwjgl.nuklear.NkRect;
import org.lwjgl.system.MemoryStack;

/** A rectangle in points, measured from the window's top left. */
public record Box(float x, float y, float width, float height) {
  public static Box of(NkRect rect) {
    return new Box(rect.x(), rect.y(), rect.w(), rect.h());
  }

  NkRect on(MemoryStack stack) {
    return NkRect.malloc(stack).set(x, y, width, height);
  }

  public boolean contains(Input.Move point) {
    return point.x() >= x && point.x() < x + width && point.y() >= y && point.y() < y + height;
  }

  public Box inset(float amount) {
    return new Box(x + amount, y + amount, width - 2 * amount, height - 2 * amount);
  }

  /** Takes some of the width off each side. */
  public Box narrowed(float left, float right) {
    return new Box(x + left, y, width - left - right, height);
  }

  /** Returns the column in the middle, no wider than this box. */
  public Box centred(float columnWidth) {
    float margin = Math.max(0, (width - columnWidth) / 2);
    return narrowed(margin, margin);
  }

  public Box shifted(float down) {
    return new Box(x, y + down, width, height);
  }

  /** Returns a box of the given size, centred from top to bottom, at an offset from the left. */
  public Box slot(float offset, float slotWidth, float slotHeight) {
    return new Box(x + offset, y + (height - slotHeight) / 2, slotWidth, slotHeight);
  }
}
