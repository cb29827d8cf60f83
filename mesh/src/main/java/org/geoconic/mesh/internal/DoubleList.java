package org.geoconic.mesh.internal;

import java.util.Arrays;

/** A growing list of doubles, without boxing. */
public final class DoubleList {
  private double[] items = new double[16];
  private int size;
  private int expected;

  /** Says how long the list will probably be, which saves copying. A wrong guess does no harm. */
  public void expect(int count) {
    expected = count;
  }

  public void add(double item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, Growth.after(size, expected));
    }
    items[size++] = item;
  }

  public double get(int index) {
    return items[index];
  }

  public void set(int index, double item) {
    items[index] = item;
  }

  public int size() {
    return size;
  }

  public void clear() {
    size = 0;
  }

  /** Returns the items of a finished list. Where it is exactly full, the two share the array. */
  public double[] finish() {
    return size == items.length ? items : toArray();
  }

  public double[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
