package org.geoconic.plugin.curve.internal.contour;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Values by number, made when first asked for. A hash map of boxed keys took a sixth of the time.
 */
public final class NumberedTable<T> {
  private final IntFunction<T> maker;
  private int[] keys = new int[1024];
  private @Nullable Object[] values = new Object[1024];
  private int size;

  /** The maker must not ask this table. */
  public NumberedTable(IntFunction<T> maker) {
    this.maker = maker;
  }

  @SuppressWarnings("unchecked") // Only the maker's values are stored.
  public T get(int key) {
    int slot = slot(key);
    Object value = values[slot];
    if (value == null) {
      value = maker.apply(key);
      keys[slot] = key;
      values[slot] = value;
      if (2 * ++size > keys.length) {
        grow();
      }
    }
    return (T) value;
  }

  private int slot(int key) {
    int slot = (key * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(keys.length - 1);
    while (values[slot] != null && keys[slot] != key) {
      slot = (slot + 1) & (keys.length - 1);
    }
    return slot;
  }

  private void grow() {
    int[] oldKeys = keys;
    @Nullable Object[] oldValues = values;
    keys = new int[4 * oldKeys.length];
    values = new Object[keys.length];
    for (int i = 0; i < oldKeys.length; i++) {
      if (oldValues[i] != null) {
        int slot = slot(oldKeys[i]);
        keys[slot] = oldKeys[i];
        values[slot] = oldValues[i];
      }
    }
  }
}
