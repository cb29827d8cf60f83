package org.geoconic.geodesic.internal.march;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.geoconic.geodesic.internal.intrinsic.FacePoint;
import org.geoconic.geodesic.internal.intrinsic.IntrinsicMesh;
import org.geoconic.geodesic.internal.intrinsic.Progress;
import org.geoconic.mesh.internal.Parallel;

/**
 * Distances from a few far-apart nodes of each part. By the triangle inequality two points are at
 * least as far apart as their distances from any landmark differ (Goldberg and Harrelson).
 */
public final class Landmarks {
  private static final int COUNT = 8;

  private final IntrinsicMesh mesh;

  /** The distances of each node, side by side, in units that fit a float at any scale. */
  private final float[] bearings;

  private final double unit;

  public Landmarks(IntrinsicMesh mesh) {
    this.mesh = mesh;

    this.unit = mesh.length(0);
    this.bearings = new float[COUNT * mesh.nodeCount()];
    List<List<FacePoint>> landmarks = spreadOut();
    Parallel.run(Parallel.THREADS, first -> survey(landmarks, first));
  }

  float[] bearings(FacePoint point) {
    float[] blend = new float[COUNT];
    for (int h = 3 * point.face(); h < 3 * point.face() + 3; h++) {
      for (int k = 0; k < COUNT; k++) {
        blend[k] += (float) point.weight(h) * bearings[COUNT * mesh.node(h) + k];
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

  /** Measures one thread's share of the landmarks, with one set of scratch arrays. */
  private void survey(List<List<FacePoint>> landmarks, int first) {
    var march = new FastMarching(mesh);
    for (int k = first; k < COUNT; k += Parallel.THREADS) {
      march.cover(landmarks.get(k), Double.POSITIVE_INFINITY, Progress.UNHEARD);
      for (int node = 0; node < mesh.nodeCount(); node++) {
        bearings[COUNT * node + k] = (float) (march.distances[node] / unit);
      }
    }
  }

  /**
   * Picks, round by round, the node of each part that is farthest through space from the earlier
   * picks. Measuring through space lets the marches run side by side.
   */
  private List<List<FacePoint>> spreadOut() {
    int[] parts = new int[mesh.nodeCount()];
    Arrays.setAll(parts, node -> mesh.component(mesh.fanStart(node) / 3));
    int[] picks = new int[mesh.componentCount()];
    for (int node = 0; node < parts.length; node++) {
      picks[parts[node]] = node;
    }
    double[] nearest = new double[parts.length];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    var rounds = new ArrayList<List<FacePoint>>();
    while (true) {
      rounds.add(Arrays.stream(picks).mapToObj(n -> FacePoint.atTail(mesh.fanStart(n))).toList());
      if (rounds.size() == COUNT) {
        return rounds;
      }
      for (int node = 0; node < parts.length; node++) {
        nearest[node] = Math.min(nearest[node], mesh.squaredDistance(node, picks[parts[node]]));
      }
      for (int node = 0; node < parts.length; node++) {
        if (nearest[node] > nearest[picks[parts[node]]]) {
          picks[parts[node]] = node;
        }
      }
    }
  }
}
