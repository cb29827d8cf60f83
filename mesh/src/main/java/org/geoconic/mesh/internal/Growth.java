package org.geoconic.mesh.internal;

/** How the array of a list grows. Fresh memory is a large part of the cost of reading a mesh. */
final class Growth {
  /** An expected size may come from a file that lies, so it is approached in steps of this. */
  private static final int LARGEST_STEP = 8;

  private Growth() {}

  /** Returns the next capacity of a full list. The last step to the expected size is exact. */
  static int after(int size, int expected) {
    if (size >= expected) {
      return size + Math.max(size / 2, 16);
    }
    int capacity = expected;
    while (capacity / LARGEST_STEP > size) {
      capacity /= LARGEST_STEP;
    }
    return capacity;
  }
}
