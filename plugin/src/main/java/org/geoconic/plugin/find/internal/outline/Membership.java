package org.geoconic.plugin.find.internal.outline;

import static org.geoconic.mesh.internal.Topology.NONE;
import static org.geoconic.mesh.internal.Topology.next;
import static org.geoconic.mesh.internal.Topology.previous;
import static org.geoconic.plugin.find.internal.cells.CellGraph.SPACING;

import java.util.Arrays;
import java.util.BitSet;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.plugin.find.internal.cells.CellGraph;
import org.geoconic.plugin.find.internal.cells.Facets;

/**
 * How much each facet belongs to a part: 1 in its cells and 0 outside, blurred near the border so
 * that the level of a half is smooth.
 */
final class Membership {
  /** The width of the blur. */
  private static final double BLUR = SPACING;

  /** The factor of over-relaxation. */
  private static final double OVERSHOOT = 1.6;

  private final CellGraph graph;
  private final Facets facets;
  private final BitSet cells;
  private final int[] band;

  /** One more than the place of each facet in the band, or 0. */
  private final int[] places;

  private final double[] values;

  /** Blurs the border of some cells, but not within the pinned ones. */
  Membership(CellGraph graph, BitSet cells, BitSet pinned) {
    this.graph = graph;
    this.facets = graph.facets();
    this.cells = cells;
    BitSet near = graph.grown(graph.alongBorder(cells));
    near.andNot(pinned);
    this.band = near.stream().flatMap(cell -> Arrays.stream(graph.facetsOf(cell))).toArray();
    this.places = new int[facets.count()];
    this.values = new double[band.length];
    for (int i = 0; i < band.length; i++) {
      places[band[i]] = i + 1;
      values[i] = unblurred(band[i]);
    }
    // Over-relaxation needs about as many sweeps as the band is facets wide.
    blur(10 + (int) (4 * Math.sqrt(band.length / (near.cardinality() + 1.0))));
  }

  /** Returns the facets near the border. */
  int[] band() {
    return band;
  }

  /** Returns the mean, by angle, of the facets round the node that a halfedge starts at. */
  double atTail(int halfedge) {
    int first = halfedge;
    while (facets.twin(first) != NONE && next(facets.twin(first)) != halfedge) {
      first = next(facets.twin(first));
    }
    double sum = 0;
    double angles = 0;
    int h = first;
    do {
      Vector3D out = facets.edge(h);
      Vector3D back = facets.edge(previous(h));
      double angle = Math.atan2(out.cross(back).norm(), -out.dot(back)) + 1e-9;
      sum += angle * of(h / 3);
      angles += angle;
      h = facets.twin(previous(h));
    } while (h != NONE && h != first);
    return sum / angles;
  }

  private double of(int facet) {
    return places[facet] == 0 ? unblurred(facet) : values[places[facet] - 1];
  }

  private double unblurred(int facet) {
    return cells.get(graph.cellOf(facet)) ? 1 : 0;
  }

  private void blur(int sweeps) {
    int[] neighbours = new int[3 * band.length];
    double[] weights = new double[3 * band.length];
    double[] fixed = new double[band.length];
    double[] totals = new double[band.length];
    for (int i = 0; i < band.length; i++) {
      Cancellation.check(i);
      totals[i] = facets.areaVector(band[i]).norm() / (BLUR * BLUR) + Double.MIN_NORMAL;
      fixed[i] = totals[i] * values[i];
      for (int side = 0; side < 3; side++) {
        int twin = facets.twin(3 * band[i] + side);
        if (twin != NONE) {
          double weight = conductance(3 * band[i] + side, twin);
          totals[i] += weight;
          if (places[twin / 3] == 0) {
            fixed[i] += weight * unblurred(twin / 3);
          } else {
            neighbours[3 * i + side] = places[twin / 3] - 1;
            weights[3 * i + side] = weight;
          }
        }
      }
    }
    for (int sweep = 0; sweep < sweeps; sweep++) {
      Cancellation.check();
      for (int i = 0; i < band.length; i++) {
        double sum = fixed[i];
        for (int k = 3 * i; k < 3 * i + 3; k++) {
          sum += weights[k] * values[neighbours[k]];
        }
        values[i] += OVERSHOOT * (sum / totals[i] - values[i]);
      }
    }
  }

  private double conductance(int h, int twin) {
    double width = facets.edge(h).norm();
    double areas = facets.areaVector(h / 3).norm() + facets.areaVector(twin / 3).norm();
    // The centres of two triangles lie a third of their heights from the edge.
    return width / Math.max(2 * areas / (3 * width), width / 20);
  }
}
