package org.geoconic.geodesic.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Distances from a few far-apart nodes of each part. By the triangle inequality two points are at
 * least as far apart as their distances from any landmark differ (Goldberg and Harrelson).
 */
public final class Landmarks {
  private static final int COUNT = 12;

  private final IntrinsicMesh mesh;

  /** The distances of each node, side by side, in units that fit a float at any scale. */
  private final float[] bearings;

  private final double unit;

  public Landmarks(IntrinsicMesh mesh) {
    this.mesh = mesh;
    this.unit = mesh.length(0);
    this.bearings = new float[COUNT * mesh.nodeCount()];
    var march = new FastMarching(mesh);
    int[] parts = new int[mesh.nodeCount()];
    Arrays.setAll(parts, node -> mesh.component(mesh.fanStart(node) / 3));
    double[] nearest = new double[mesh.nodeCount()];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (int k = 0; k < COUNT; k++) {
      march.cover(farthest(nearest, parts));
      for (int node = 0; node < nearest.length; node++) {
        bearings[COUNT * node + k] = (float) (march.distances[node] / unit);
        nearest[node] = Math.min(nearest[node], march.distances[node]);
      }
    }
  }

  float[] bearings(Spot spot) {
    float[] blend = new float[COUNT];
    for (int h = 3 * spot.face(); h < 3 * spot.face() + 3; h++) {
      for (int k = 0; k < COUNT; k++) {
        blend[k] += (float) spot.weight(h) * bearings[COUNT * mesh.node(h) + k];
      }
    }
    return blend;
  }

  /** Returns the largest difference between a node's distances and the given ones. */
  double gap(int node, float[] others) {
    // Floats that are not negative order as their bits do, and an integer maximum has no branch.
    int gap = 0;
    for (int k = 0; k < COUNT; k++) {
      float difference = bearings[COUNT * node + k] - others[k];
      gap = Math.max(gap, Float.floatToRawIntBits(difference) & Integer.MAX_VALUE);
    }
    return Float.intBitsToFloat(gap) * unit;
  }

  /** Returns the node of each part that is farthest from the landmarks so far. */
  private List<Spot> farthest(double[] nearest, int[] parts) {
    int[] best = new int[mesh.componentCount()];
    Arrays.fill(best, -1);
    for (int node = 0; node < nearest.length; node++) {
      if (best[parts[node]] < 0 || nearest[node] > nearest[best[parts[node]]]) {
        best[parts[node]] = node;
      }
    }
    var spots = new ArrayList<Spot>();
    for (int node : best) {
      spots.add(Spot.atTail(mesh.fanStart(node)));
    }
    return spots;
  }
}
