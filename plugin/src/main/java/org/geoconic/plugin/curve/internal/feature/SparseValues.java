package org.geoconic.plugin.curve.internal.feature;

import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * A long array of numbers that takes memory only round those that are set. Threads may share it if
 * each number can only be given one value.
 */
final class SparseValues {
  private static final int PAGE = 512;

  /** Bits are stored inverted, so that a new page reads as NaN. */
  private final AtomicReferenceArray<AtomicLongArray> pages;

  SparseValues(long size) {
    pages = new AtomicReferenceArray<>((int) (size / PAGE + 1));
  }

  /** Returns NaN for a number that is not set. */
  double get(long index) {
    AtomicLongArray page = pages.get((int) (index / PAGE));
    return page == null ? Double.NaN : Double.longBitsToDouble(~page.get((int) (index % PAGE)));
  }

  /** Returns the value. */
  double set(long index, double value) {
    int page = (int) (index / PAGE);
    if (pages.get(page) == null) {
      pages.compareAndSet(page, null, new AtomicLongArray(PAGE));
    }
    pages.get(page).lazySet((int) (index % PAGE), ~Double.doubleToRawLongBits(value));
    return value;
  }
}
