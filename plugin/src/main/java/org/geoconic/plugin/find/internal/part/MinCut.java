package org.geoconic.plugin.find.internal.part;

import java.util.BitSet;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.plugin.find.internal.cells.CellGraph;

/**
 * The cheapest border through a band of cells, by pushing and relabelling (Goldberg and Tarjan,
 * 1988). One thread may use it for many bands.
 */
final class MinCut {
  private final CellGraph graph;
  private final Terrain terrain;
  private final double[] room;

  /** What a cell has to pass on or, if negative, can still take. */
  private final double[] excess;

  /** No more than the steps to a cell that can take something; {@link #far} if there is none. */
  private final int[] heights;

  private final int far;

  MinCut(Terrain terrain) {
    this.graph = terrain.graph();
    this.terrain = terrain;
    this.room = new double[graph.linkCount()];
    this.excess = new double[graph.count()];
    this.heights = new int[graph.count()];
    this.far = graph.count() + 1;
  }

  /**
   * Returns the core and those cells of the band that make the cost of the border, less a reward
   * for each unit of area, least.
   */
  BitSet around(BitSet core, BitSet band, double reward) {
    int[] free = band.stream().toArray();
    for (int cell : free) {
      excess[cell] = reward * graph.area(cell) - terrain.rimCost(cell);
      for (int link = graph.firstLink(cell); link < graph.firstLink(cell + 1); link++) {
        int other = graph.target(link);
        room[link] = band.get(other) ? terrain.cost(link) : 0;
        if (!band.get(other)) {
          excess[cell] += core.get(other) ? terrain.cost(link) : -terrain.cost(link);
        }
      }
    }
    // Each round saturates a link or raises a cell, and neither can go on for ever.
    for (IntList active = measureHeights(free); !active.isEmpty(); active = measureHeights(free)) {
      Cancellation.check();
      int relabels = 0;
      for (int i = 0; i < active.size() && relabels <= free.length / 2; i++) {
        relabels += discharge(active.get(i), active);
      }
    }
    var inside = (BitSet) core.clone();
    for (int cell : free) {
      inside.set(cell, heights[cell] == far);
      // Outside a band, no cell may seem to wait for a height.
      heights[cell] = 0;
    }
    return inside;
  }

  /** Makes the heights exact, and returns the cells that can pass something on, highest first. */
  private IntList measureHeights(int[] free) {
    var queue = new IntList();
    for (int cell : free) {
      heights[cell] = excess[cell] < 0 ? 0 : far;
      if (excess[cell] < 0) {
        queue.add(cell);
      }
    }
    for (int i = 0; i < queue.size(); i++) {
      int cell = queue.get(i);
      for (int link = graph.firstLink(cell); link < graph.firstLink(cell + 1); link++) {
        int other = graph.target(link);
        if (heights[other] == far && room[graph.reverse(link)] > 0) {
          heights[other] = heights[cell] + 1;
          queue.add(other);
        }
      }
    }
    var active = new IntList();
    for (int i = queue.size() - 1; i >= 0; i--) {
      if (excess[queue.get(i)] > 0) {
        active.add(queue.get(i));
      }
    }
    return active;
  }

  /** Pushes a cell's excess downhill, and returns 1 if the cell had to rise. */
  private int discharge(int cell, IntList active) {
    int lowest = far;
    for (int link = graph.firstLink(cell); link < graph.firstLink(cell + 1); link++) {
      int other = graph.target(link);
      if (room[link] > 0 && heights[other] < heights[cell]) {
        double amount = Math.min(excess[cell], room[link]);
        if (excess[other] <= 0 && excess[other] + amount > 0) {
          active.add(other);
        }
        excess[other] += amount;
        excess[cell] -= amount;
        room[link] -= amount;
        room[graph.reverse(link)] += amount;
        if (excess[cell] == 0) {
          return 0;
        }
      } else if (room[link] > 0) {
        lowest = Math.min(lowest, heights[other] + 1);
      }
    }
    heights[cell] = lowest;
    if (lowest < far) {
      active.add(cell);
    }
    return 1;
  }
}
