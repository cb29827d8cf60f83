package org.geoconic.plugin.drawing;

import java.util.Arrays;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.plugin.curve.internal.feature.Curvatures;
import org.geoconic.plugin.curve.internal.feature.Fold;
import org.geoconic.plugin.curve.internal.feature.Relief;

/** Colours for how a mesh bends at each vertex. */
final class CurvatureColors {
  static final int RIDGE = 0xFFF0964B;
  static final int VALLEY = 0xFF4672C4;

  /** The share of the vertices that bend less than one whose colour is three quarters full. */
  private static final double MOST = 0.9;

  private CurvatureColors() {}

  static int[] of(TriangleMesh mesh) {
    Topology topology = Topology.of(mesh);
    Curvatures curvatures = Relief.of(mesh, Double.POSITIVE_INFINITY).curvatures();
    double[] bends = new double[topology.nodeCount()];
    for (int node = 0; node < bends.length; node++) {
      Cancellation.check();
      bends[node] = curvatures.at(node, Fold.CONVEX) - curvatures.at(node, Fold.CONCAVE);
    }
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
}
