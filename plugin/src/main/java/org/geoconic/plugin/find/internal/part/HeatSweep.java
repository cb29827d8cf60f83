package org.geoconic.plugin.find.internal.part;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.geoconic.mesh.internal.Ordering;
import org.geoconic.mesh.internal.Parallel;
import org.geoconic.plugin.find.internal.cells.CellGraph;

/**
 * Takes the cells from the hottest down, and finds the best border in each of a row of overlapping
 * bands. The best border has the least cost for the root of its area, which no scale changes.
 */
public final class HeatSweep {
  /** The least area that is searched, as a share of the mesh's: about ten cells. */
  private static final double SMALLEST = 8e-4;

  /** The most, as a share of the sheet that was clicked. */
  private static final double LARGEST = 0.75;

  /** The area grows by this factor from band to band. */
  private static final double STEP = 1.3;

  /** A band reaches this factor in area to either side, so that three or four see each border. */
  private static final double REACH = 1.6;

  private final Terrain terrain;
  private final CellGraph graph;
  private final Pins pins;
  private final int[] order;

  /** The area of the hottest cells, and the cost of their border, for each number of them. */
  private final double[] areas;

  private final double[] costs;

  private HeatSweep(Terrain terrain, Pins pins) {
    this.terrain = terrain;
    this.graph = terrain.graph();
    this.pins = pins;
    double[] heat = terrain.heat(pins);
    int[] sheet = graph.sheetOf(pins.click()).stream().toArray();
    double[] keys = Arrays.stream(sheet).mapToDouble(cell -> -heat[cell]).toArray();
    this.order = Arrays.stream(Ordering.ascending(keys)).map(i -> sheet[i]).toArray();
    this.areas = new double[order.length + 1];
    this.costs = new double[order.length + 1];
    var taken = new BitSet();
    for (int i = 0; i < order.length; i++) {
      int cell = order[i];
      areas[i + 1] = areas[i] + graph.area(cell);
      costs[i + 1] = costs[i] + terrain.rimCost(cell);
      for (int link = graph.firstLink(cell); link < graph.firstLink(cell + 1); link++) {
        costs[i + 1] += taken.get(graph.target(link)) ? -terrain.cost(link) : terrain.cost(link);
      }
      taken.set(cell);
    }
  }

  /** Returns the cuts that the pins allow, from the smallest band to the largest. */
  public static List<BandCut> cuts(Terrain terrain, Pins pins) {
    return new HeatSweep(terrain, pins).cuts();
  }

  private List<BandCut> cuts() {
    double[] middles =
        DoubleStream.iterate(
                SMALLEST, area -> area < LARGEST * areas[order.length], area -> area * STEP)
            .toArray();
    // The largest bands take longest, so they go first.
    List<Optional<BandCut>> cuts =
        new ArrayList<>(Parallel.map(middles.length, i -> cut(middles[middles.length - 1 - i])));
    Collections.reverse(cuts);
    return cuts.stream().flatMap(Optional::stream).toList();
  }

  private Optional<BandCut> cut(double area) {
    double whole = areas[order.length];
    BitSet core = hottest(area / REACH);
    core.or(pins.inside());
    core.andNot(pins.outside());
    BitSet band = hottest(Math.min(area * REACH, (area + whole) / 2));
    band.andNot(core);
    band.andNot(pins.outside());
    // At this reward for area, a small move of the border leaves cost over root of area as it is.
    double reward = costs[countWithin(area)] / (2 * areas[countWithin(area)]);
    BitSet cheapest = MinCut.around(terrain, core, band, reward);
    BitSet cells = graph.flood(Pins.at(pins.click()).inside(), cheapest::get);
    if (!pins.allow(cells) || cells.cardinality() == order.length) {
      return Optional.empty();
    }
    return Optional.of(BandCut.of(terrain, cells, whole))
        .filter(cut -> pins.outside().stream().noneMatch(cell -> isPinhole(cell, cut)));
  }

  /** A point outside asks for another border, and not for a hole round that point. */
  private boolean isPinhole(int outside, BandCut cut) {
    BitSet beyond = graph.flood(Pins.at(outside).inside(), cell -> !cut.cells().get(cell));
    BandCut hole = BandCut.of(terrain, beyond, 1);
    return graph.grown(beyond).intersects(cut.cells())
        && hole.area() < cut.area()
        && (hole.area() < SMALLEST || !hole.isSetOff());
  }

  private BitSet hottest(double area) {
    var cells = new BitSet(graph.count());
    for (int i = countWithin(area) - 1; i >= 0; i--) {
      cells.set(order[i]);
    }
    return cells;
  }

  private int countWithin(double area) {
    int found = Arrays.binarySearch(areas, area);
    return Math.min(order.length, found < 0 ? -found - 1 : found);
  }
}
