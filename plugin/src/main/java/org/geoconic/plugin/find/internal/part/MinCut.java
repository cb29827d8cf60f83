package org.geoconic.plugin.find.internal.part;

import java.util.BitSet;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.plugin.find.internal.cells.CellGraph;

/**
 * The cheapest border through a band of cells, by pushing and relabelling (Goldberg and Tarjan,
 * 1988). The band's cells and their links are numbered afresh, which keeps the arrays small.
 */
final class MinCut {
  private final int[] starts;
  private final int[] targets;
  private final int[] reverses;
  private final double[] room;

  /** What a cell has to pass on or, if negative, can still take. */
  private final double[] excess;

  /** No more than the steps to a cell that can take something; {@link #far} if there is none. */
  private final int[] heights;

  private final int far;

  private MinCut(Terrain terrain, BitSet core, int[] band, double reward) {
    CellGraph graph = terrain.graph();
    this.far = band.length + 1;
    this.excess = new double[band.length];
    this.heights = new int[band.length];
    this.starts = new int[band.length + 1];
    int[] placesFromOne = new int[graph.count()];
    for (int i = 0; i < band.length; i++) {
      placesFromOne[band[i]] = i + 1;
      starts[i + 1] = starts[i] + graph.firstLink(band[i] + 1) - graph.firstLink(band[i]);
    }
    this.room = new double[starts[band.length]];
    this.targets = new int[room.length];
    this.reverses = new int[room.length];
    for (int i = 0; i < band.length; i++) {
      excess[i] = reward * graph.area(band[i]) - terrain.rimCost(band[i]);
      for (int at = starts[i], link = graph.firstLink(band[i]); at < starts[i + 1]; at++, link++) {
        int other = graph.target(link);
        int place = placesFromOne[other] - 1;
        if (place < 0) {
          // A link out of the band is paid for at once, and stays as one to itself with no room.
          excess[i] += core.get(other) ? terrain.cost(link) : -terrain.cost(link);
          targets[at] = i;
          reverses[at] = at;
        } else {
          room[at] = terrain.cost(link);
          targets[at] = place;
          reverses[at] = starts[place] + graph.reverse(link) - graph.firstLink(other);
        }
      }
    }
  }

  /**
   * Returns the core and those cells of the band that make the cost of the border, less a reward
   * for each unit of area, least.
   */
  static BitSet around(Terrain terrain, BitSet core, BitSet band, double reward) {
    int[] free = band.stream().toArray();
    var cut = new MinCut(terrain, core, free, reward);
    cut.flow();
    var inside = (BitSet) core.clone();
    for (int i = 0; i < free.length; i++) {
      inside.set(free[i], cut.heights[i] == cut.far);
    }
    return inside;
  }

  /** Each round saturates a link or raises a cell, and neither can go on for ever. */
  private void flow() {
    for (IntList active = measureHeights(); !active.isEmpty(); active = measureHeights()) {
      Cancellation.check();
      int relabels = 0;
      for (int i = 0; i < active.size() && relabels <= heights.length / 2; i++) {
        relabels += discharge(active.get(i), active);
      }
    }
  }

  /** Makes the heights exact, and returns the cells that can pass something on, highest first. */
  private IntList measureHeights() {
    int[] queue = new int[heights.length];
    int queued = 0;
    for (int cell = 0; cell < heights.length; cell++) {
      heights[cell] = excess[cell] < 0 ? 0 : far;
      if (excess[cell] < 0) {
        queue[queued++] = cell;
      }
    }
    for (int i = 0; i < queued; i++) {
      int cell = queue[i];
      for (int link = starts[cell]; link < starts[cell + 1]; link++) {
        int other = targets[link];
        if (heights[other] == far && room[reverses[link]] > 0) {
          heights[other] = heights[cell] + 1;
          queue[queued++] = other;
        }
      }
    }
    var active = new IntList();
    for (int i = queued - 1; i >= 0; i--) {
      if (excess[queue[i]] > 0) {
        active.add(queue[i]);
      }
    }
    return active;
  }

  /** Pushes a cell's excess downhill, and returns 1 if the cell had to rise. */
  private int discharge(int cell, IntList active) {
    int lowest = far;
    for (int link = starts[cell]; link < starts[cell + 1]; link++) {
      int other = targets[link];
      if (room[link] > 0 && heights[other] < heights[cell]) {
        double amount = excess[cell] < room[link] ? excess[cell] : room[link];
        if (excess[other] <= 0 && excess[other] + amount > 0) {
          active.add(other);
        }
        excess[other] += amount;
        excess[cell] -= amount;
        room[link] -= amount;
        room[reverses[link]] += amount;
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
