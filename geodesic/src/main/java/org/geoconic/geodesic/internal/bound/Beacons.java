package org.geoconic.geodesic.internal.bound;

import java.util.Arrays;
import java.util.List;
import org.geoconic.geodesic.internal.intrinsic.FacePoint;
import org.geoconic.geodesic.internal.intrinsic.IntrinsicMesh;

/**
 * Fields that change between two nodes by no more than the distance between them, as the exact
 * distance from a point does. So each proves that two nodes are at least as far apart as its values
 * differ. The marched landmarks that steer a march prove nothing. Immutable.
 */
public final class Beacons {
  /** The number of steps that values are counted in. A step is far above any rounding error. */
  private static final int STEPS = 1 << 24;

  private final IntrinsicMesh mesh;
  private final int count;

  /** The values of each node, side by side, rounded down to steps. */
  private final int[] values;

  private final double step;

  /** Starts with no fields. */
  public Beacons(IntrinsicMesh mesh) {
    this(mesh, 0, new int[0], 1);
  }

  private Beacons(IntrinsicMesh mesh, int count, int[] values, double step) {
    this.mesh = mesh;
    this.count = count;
    this.values = values;
    this.step = step;
  }

  public int count() {
    return count;
  }

  /** Returns these and one more field, which is finite and not negative at every node. */
  public Beacons with(double[] field) {
    int nodes = mesh.nodeCount();
    // No distance is over twice the largest of the first field, so all later ones fit an int.
    double size = count > 0 ? step : Arrays.stream(field, 0, nodes).max().orElseThrow() / STEPS;
    int[] wider = new int[(count + 1) * nodes];
    for (int node = 0; node < nodes; node++) {
      System.arraycopy(values, count * node, wider, (count + 1) * node, count);
      wider[(count + 1) * node + count] = (int) Math.min(4.0 * STEPS, field[node] / size);
    }
    return new Beacons(mesh, count + 1, wider, size);
  }

  /** Returns the node of each part that is farthest from the sources of the fields so far. */
  public List<FacePoint> nextSources() {
    int[] picks = new int[mesh.componentCount()];
    int[] farthest = new int[picks.length];
    for (int node = 0; node < mesh.nodeCount(); node++) {
      int nearest = Integer.MAX_VALUE;
      for (int k = 0; k < count; k++) {
        nearest = Math.min(nearest, value(node, k));
      }
      int part = mesh.component(mesh.fanStart(node) / 3);
      if (nearest >= farthest[part]) {
        farthest[part] = nearest;
        picks[part] = node;
      }
    }
    return Arrays.stream(picks).mapToObj(node -> FacePoint.atTail(mesh.fanStart(node))).toList();
  }

  int value(int node, int field) {
    return values[count * node + field];
  }

  double step() {
    return step;
  }
}
