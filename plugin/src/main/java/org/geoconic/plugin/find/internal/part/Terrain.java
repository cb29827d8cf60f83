package org.geoconic.plugin.find.internal.part;

import java.util.Arrays;
import org.geoconic.mesh.internal.SparseCholesky;
import org.geoconic.plugin.find.internal.cells.CellGraph;

/** What a border costs on each link, and how heat spreads. Valleys are cheap, and stop heat. */
public final class Terrain {
  /** The price of a length of border falls by e for each 1/7 radian of {@link Concavity}. */
  private static final double FALL = 7;

  /** Its least price. All clear valleys are then alike: a tooth's fissures and its gum line. */
  private static final double LEAST_PRICE = 0.1;

  /** The price of the mesh's own border: not nothing, or every corner of a sheet were a part. */
  private static final double RIM_PRICE = 0.3;

  /** Heat leaks away everywhere. At this rate it reaches about across the mesh. */
  private static final double LEAK = 1;

  private final CellGraph graph;
  private final double[] costs;
  private final SparseCholesky diffusion;

  public Terrain(CellGraph graph) {
    this.graph = graph;
    this.costs = new double[graph.linkCount()];
    double[] concavities = Concavity.ofLinks(graph);
    double[] values = new double[costs.length];
    double[] diagonal = new double[graph.count()];
    double[] places = new double[3 * graph.count()];
    for (int cell = 0; cell < diagonal.length; cell++) {
      System.arraycopy(graph.centre(cell).toArray(), 0, places, 3 * cell, 3);
      diagonal[cell] = LEAK * Math.max(graph.area(cell), 1e-12);
      for (int link = graph.firstLink(cell); link < graph.firstLink(cell + 1); link++) {
        double price = LEAST_PRICE + (1 - LEAST_PRICE) * Math.exp(-FALL * concavities[link]);
        costs[link] = graph.width(link) * price;
        // Conductance is the cube of the price, so that heat fills a part before it leaves.
        values[link] = -costs[link] / graph.length(link) * price * price;
        diagonal[cell] -= values[link];
      }
    }
    int[] starts = new int[graph.count() + 1];
    int[] columns = new int[costs.length];
    Arrays.setAll(starts, graph::firstLink);
    Arrays.setAll(columns, graph::target);
    this.diffusion =
        new SparseCholesky(new SparseCholesky.Rows(starts, columns, values, diagonal), places);
  }

  public CellGraph graph() {
    return graph;
  }

  double cost(int link) {
    return costs[link];
  }

  double rimCost(int cell) {
    return RIM_PRICE * graph.rim(cell);
  }

  /** Returns the steady heat of every cell, with some cells held at 1 and others at 0. */
  double[] heat(Pins pins) {
    int[] held = pins.all().stream().toArray();
    double[][] fields = new double[held.length][];
    double[] wanted = new double[held.length];
    for (int i = 0; i < held.length; i++) {
      double[] source = new double[graph.count()];
      source[held[i]] = 1;
      fields[i] = diffusion.solve(source);
      wanted[i] = pins.inside().get(held[i]) ? 1 : 0;
    }
    // Each field is cleared of the earlier ones, so that it leaves their cells as they are.
    double[] heat = new double[graph.count()];
    for (int i = 0; i < held.length; i++) {
      for (int j = 0; j < i; j++) {
        add(-fields[i][held[j]] / fields[j][held[j]], fields[j], fields[i]);
      }
      add((wanted[i] - heat[held[i]]) / fields[i][held[i]], fields[i], heat);
    }
    return heat;
  }

  private static void add(double factor, double[] field, double[] to) {
    for (int cell = 0; cell < to.length; cell++) {
      to[cell] += factor * field[cell];
    }
  }
}
