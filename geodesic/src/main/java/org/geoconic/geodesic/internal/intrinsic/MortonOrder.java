package org.geoconic.geodesic.internal.intrinsic;

import java.util.Arrays;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.geoconic.mesh.internal.Topology;

/** Orders nodes along a Z-shaped curve through space, which keeps a search in the cache. */
final class MortonOrder {
  private static final int BITS_PER_AXIS = 10;

  private MortonOrder() {}

  static int[] ofNodes(Topology topology) {
    Bounds3D box = topology.bounds();
    double[] low = box.getMin().toArray();
    double[] size = box.getDiagonal().toArray();
    double scale = ((1 << BITS_PER_AXIS) - 1) / Math.max(size[0], Math.max(size[1], size[2]));
    long[] keys = new long[topology.nodeCount()];
    for (int node = 0; node < keys.length; node++) {
      int vertex = topology.vertex(topology.fanStart(node));
      long code = 0;
      for (int axis = 0; axis < 3; axis++) {
        code |= spread((int) ((topology.coordinate(vertex, axis) - low[axis]) * scale)) << axis;
      }
      keys[node] = (code << 32) | node;
    }
    Arrays.sort(keys);
    int[] order = new int[keys.length];
    Arrays.setAll(order, i -> (int) keys[i]);
    return order;
  }

  /** Puts two zeros after each bit. */
  private static long spread(int value) {
    long spread = 0;
    for (int bit = 0; bit < BITS_PER_AXIS; bit++) {
      spread |= (value & (1L << bit)) << (2 * bit);
    }
    return spread;
  }
}
