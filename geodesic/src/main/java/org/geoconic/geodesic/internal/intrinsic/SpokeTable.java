package org.geoconic.geodesic.internal.intrinsic;

import static org.geoconic.mesh.internal.Topology.NONE;
import static org.geoconic.mesh.internal.Topology.next;
import static org.geoconic.mesh.internal.Topology.previous;

/**
 * The spokes of each node, counter-clockwise and side by side in memory, so that a march reads two
 * cache lines for a node and not a dozen. A closed ring repeats its first spoke at the end. Floats
 * are precise enough, since the march only chooses a route.
 */
public final class SpokeTable {
  private static final int STRIDE = 4;

  private final int[] starts;

  /** For each spoke: its far node, its length, and the cosine and sine of the angle to the next. */
  private final int[] spokes;

  /** Brings lengths into the range of a float, at any scale. */
  private final double unit;

  SpokeTable(IntrinsicMesh mesh) {
    starts = new int[mesh.nodeCount() + 1];
    spokes = new int[STRIDE * (3 * mesh.faceCount() + mesh.nodeCount())];
    unit = Math.scalb(1.0, Math.getExponent(mesh.length(0)));
    int spoke = 0;
    for (int node = 0; node < mesh.nodeCount(); node++) {
      int last = NONE;
      for (int h = mesh.fanStart(node); h != NONE; h = mesh.nextInFan(h)) {
        put(spoke++, mesh.node(next(h)), mesh.length(h), mesh.cos(h), mesh.sin(h));
        last = previous(h);
      }
      put(spoke++, mesh.node(last), mesh.length(last), 0, 0);
      starts[node + 1] = spoke;
    }
  }

  public int first(int node) {
    return starts[node];
  }

  public int last(int node) {
    return starts[node + 1] - 1;
  }

  public int neighbor(int spoke) {
    return spokes[STRIDE * spoke];
  }

  public double length(int spoke) {
    return unit * Float.intBitsToFloat(spokes[STRIDE * spoke + 1]);
  }

  public double cos(int spoke) {
    return Float.intBitsToFloat(spokes[STRIDE * spoke + 2]);
  }

  public double sin(int spoke) {
    return Float.intBitsToFloat(spokes[STRIDE * spoke + 3]);
  }

  private void put(int spoke, int neighbor, double length, double cos, double sin) {
    spokes[STRIDE * spoke] = neighbor;
    spokes[STRIDE * spoke + 1] = Float.floatToRawIntBits((float) (length / unit));
    spokes[STRIDE * spoke + 2] = Float.floatToRawIntBits((float) cos);
    spokes[STRIDE * spoke + 3] = Float.floatToRawIntBits((float) sin);
  }
}
