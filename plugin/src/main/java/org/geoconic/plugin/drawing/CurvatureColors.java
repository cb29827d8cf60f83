package org.geoconic.plugin.drawing;

import java.util.Arrays;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.plugin.curve.internal.feature.EdgeGraph;
import org.geoconic.plugin.curve.internal.feature.Relief;

/** Colours for how a mesh bends at each vertex. */
final class CurvatureColors {
  static final int RIDGE = 0xFFF0964B;
  static final int VALLEY = 0xFF4672C4;

  /** The share of the vertices that bend less than one whose colour is three quarters full. */
  private static final double MOST = 0.9;

  private static final int MOST_PASSES = 12;

  private CurvatureColors() {}

  static int[] of(TriangleMesh mesh) {
    Topology topology = Topology.of(mesh);
    double[] bends = meanCurvatures(Relief.of(mesh, Double.POSITIVE_INFINITY), mesh.area());
    double[] sorted = Arrays.stream(bends).map(Math::abs).sorted().toArray();
    // On a flat mesh the bends are rounding errors, which must not be magnified.
    double strong = Math.max(sorted[(int) (MOST * sorted.length)], 1 / Math.sqrt(mesh.area()));
    int[] colors = new int[mesh.vertexCount()];
    for (int corner = 0; corner < 3 * mesh.faceCount(); corner++) {
      double bend = bends[topology.node(corner)];
      colors[topology.vertex(corner)] =
          Palette.mix(Palette.CLAY, bend > 0 ? RIDGE : VALLEY, Math.tanh(Math.abs(bend) / strong));
    }
    return colors;
  }

  /**
   * Returns, for each node, the folds of the edges near it times their lengths, over the area near
   * it. The relief's own principal curvatures would take ten times as long for a whole large mesh.
   */
  private static double[] meanCurvatures(Relief relief, double area) {
    EdgeGraph graph = relief.graph();
    Topology topology = graph.topology();
    double[] folds = new double[topology.nodeCount()];
    double[] areas = new double[folds.length];
    for (int edge = 0; edge < 3 * topology.faceCount(); edge++) {
      Cancellation.check();
      double length = EdgeGraph.distance(graph.tail(edge), graph.tail(Topology.next(edge)));
      if (length > 0) {
        folds[topology.node(edge)] += graph.angle(edge) * length / 4;
        areas[topology.node(edge)] +=
            EdgeGraph.distance(topology.areaVector(edge / 3), Vector3D.ZERO) / 3;
      }
    }
    // Passes spread by the root of their number in edges, until they cover the relief's scale.
    double passes =
        Math.min(MOST_PASSES, 2 * folds.length * relief.scale() * relief.scale() / area);
    for (int pass = 0; pass < passes; pass++) {
      spread(topology, folds);
      spread(topology, areas);
    }
    Arrays.setAll(folds, node -> areas[node] > 0 ? folds[node] / areas[node] : 0);
    return folds;
  }

  /**
   * Adds to each node half of what its neighbours have. Only ratios of the results mean anything.
   */
  private static void spread(Topology topology, double[] amounts) {
    double[] before = amounts.clone();
    for (int edge = 0; edge < 3 * topology.faceCount(); edge++) {
      amounts[topology.node(edge)] += before[topology.node(Topology.next(edge))] / 2;
    }
  }
}
