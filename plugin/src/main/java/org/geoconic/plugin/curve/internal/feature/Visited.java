package org.geoconic.plugin.curve.internal.feature;

import org.geoconic.mesh.internal.IntList;

/** Numbers the nodes or faces that a search meets, in order, in memory that follows the search. */
public final class Visited {
  private final IntList items = new IntList();

  /** An open hash table of pairs: an item, and its number plus 1. */
  private int[] table = new int[128];

  /** Returns an item's number, which is {@link #size} if the item is new. */
  public int add(int item) {
    int slot = slot(table, item);
    int number = table[slot + 1] - 1;
    if (number < 0) {
      number = items.size();
      items.add(item);
      table[slot] = item;
      table[slot + 1] = number + 1;
      if (4 * items.size() > table.length) {
        grow();
      }
    }
    return number;
  }

  /** Returns the item with that number. */
  public int get(int number) {
    return items.get(number);
  }

  public int size() {
    return items.size();
  }

  /** Mixes the bits of a number; no two numbers give the same result. */
  static int scramble(int item) {
    int product = item * 0x9E3779B9;
    return (product ^ (product >>> 15)) * 0x85EBCA6B;
  }

  private void grow() {
    table = new int[4 * table.length];
    for (int number = 0; number < items.size(); number++) {
      int slot = slot(table, items.get(number));
      table[slot] = items.get(number);
      table[slot + 1] = number + 1;
    }
  }

  private static int slot(int[] table, int item) {
    int slot = (scramble(item) >>> Integer.numberOfLeadingZeros(table.length - 1)) & ~1;
    while (table[slot + 1] != 0 && table[slot] != item) {
      slot = (slot + 2) & (table.length - 1);
    }
    return slot;
  }
}
