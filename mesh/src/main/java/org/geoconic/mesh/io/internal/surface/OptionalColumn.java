package org.geoconic.mesh.io.internal.surface;

import org.geoconic.mesh.internal.IntList;

/** An optional int for each element of a mesh. It takes no room until one is set. */
final class OptionalColumn {
  private final IntList values = new IntList();
  private final int absent;

  OptionalColumn(int absent) {
    this.absent = absent;
  }

  void set(int index, int value) {
    while (values.size() <= index) {
      values.add(absent);
    }
    values.set(index, value);
  }

  int get(int index) {
    return index < values.size() ? values.get(index) : absent;
  }

  boolean isUsed() {
    return !values.isEmpty();
  }

  int[] toArray(int size) {
    int[] all = new int[size];
    for (int i = 0; i < size; i++) {
      all[i] = get(i);
    }
    return all;
  }

  int[] gather(int[] indices) {
    int[] picked = new int[indices.length];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = get(indices[i]);
    }
    return picked;
  }
}
