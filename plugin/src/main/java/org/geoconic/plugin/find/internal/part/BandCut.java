package org.geoconic.plugin.find.internal.part;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.geoconic.plugin.find.internal.cells.CellGraph;

/**
 * The region within the best border of one band.
 *
 * @param links the links that leave it
 * @param length the length of the whole border, the mesh's own included
 * @param price the mean cost of a unit of its length between cells: 1 on the flat, and less in a
 *     valley
 * @param strain the logarithm of the whole border's cost over the root of the area that it parts
 * @param remains the number of pieces that are left without it: 1 for a limb, and for a handle
 */
public record BandCut(
    BitSet cells,
    BitSet links,
    double area,
    double length,
    double price,
    double strain,
    int remains) {

  /** The price of a border that lies mostly in a valley. */
  private static final double VALLEY = 0.35;

  /** The length of border for the root of the area, below which a region stands out as a dome. */
  private static final double DOME = 3.3;

  /** A valley is as deep as another if its price is at most this many times the other's. */
  private static final double AS_DEEP = 1.05;

  /** A patch that neither stands out nor has a valley round it is only a point's surroundings. */
  boolean isSetOff() {
    return price < VALLEY || length < DOME * Math.sqrt(area);
  }

  /**
   * Tells whether this is a thing of its own within a larger region, as a tooth is in a row. The
   * fissure that parts off a cusp is shallower than the valley round its tooth.
   */
  boolean standsApartIn(BandCut larger) {
    return area < Ranking.SAME_PART * larger.area
        && price < Math.min(VALLEY, AS_DEEP * larger.price);
  }

  static BandCut of(Terrain terrain, BitSet cells, double sheetArea) {
    CellGraph graph = terrain.graph();
    var links = new BitSet();
    double area = 0;
    double length = 0;
    double cost = 0;
    double rim = 0;
    double rimCost = 0;
    for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
      area += graph.area(cell);
      rim += graph.rim(cell);
      rimCost += terrain.rimCost(cell);
      for (int link = graph.firstLink(cell); link < graph.firstLink(cell + 1); link++) {
        if (!cells.get(graph.target(link))) {
          links.set(link);
          length += graph.width(link);
          cost += terrain.cost(link);
        }
      }
    }
    double strain = Math.log((cost + rimCost) / Math.sqrt(area * (1 - area / sheetArea)));
    return new BandCut(
        cells, links, area, length + rim, cost / length, strain, remains(graph, cells, links));
  }

  private static int remains(CellGraph graph, BitSet cells, BitSet links) {
    var beyond = new BitSet();
    links.stream().forEach(link -> beyond.set(graph.target(link)));
    // One loop shows itself near the border, which saves flooding the mesh.
    BitSet near = graph.grown(beyond);
    return groups(graph, beyond, cell -> near.get(cell) && !cells.get(cell)) == 1
        ? 1
        : groups(graph, beyond, cell -> !cells.get(cell));
  }

  /** Counts the groups into which paths through passable cells join some cells. */
  private static int groups(CellGraph graph, BitSet cells, IntPredicate passable) {
    var waiting = (BitSet) cells.clone();
    int count = 0;
    for (; !waiting.isEmpty(); count++) {
      waiting.andNot(graph.flood(Pins.at(waiting.nextSetBit(0)).inside(), passable));
    }
    return count;
  }
}
