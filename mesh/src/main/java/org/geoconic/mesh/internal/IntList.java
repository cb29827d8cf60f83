package org.geoconic.mesh.internal;

import java.util.Arrays;

/** A growing list of ints, without boxing. */
public final class IntList {
  private int[] items = new int[16];
  private int size;
  private int expected;

  /** Says how long the list will probably be, which saves copying. A wrong guess does no harm. */
  public void expect(int count) {
    expected = count;
  }

  public void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, Growth.after(size, expected));
    }
    items[size++] = item;
  }

  public int get(int index) {
    return items[index];
  }

  public void set(int index, int item) {
    items[index] = item;
  }

  public int removeLast() {
    return items[--size];
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  /** Returns the items of a finished list. Where it is exactly full, the two share the array. */
  public int[] finish() {
    return size == items.length ? items : toArray();
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
