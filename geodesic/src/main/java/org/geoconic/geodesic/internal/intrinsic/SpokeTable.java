package org.geoconic.geodesic.internal.intrinsic;

import static org.geoconic.mesh.internal.Topology.NONE;
import static org.geoconic.mesh.internal.Topology.next;
import static org.geoconic.mesh.internal.Topology.previous;

import org.geoconic.mesh.internal.Parallel;
import org.geoconic.mesh.internal.Topology;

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

  /** Fills the array that {@link #roomFor} made. */
  SpokeTable(IntrinsicMesh mesh, int[] room) {
    starts = new int[mesh.nodeCount() + 1];
    spokes = room;
    unit = Math.scalb(1.0, Math.getExponent(mesh.length(0)));
    for (int h = 0; h < 3 * mesh.faceCount(); h++) {
      starts[mesh.node(h) + 1]++;
    }
    for (int node = 0; node < mesh.nodeCount(); node++) {
      starts[node + 1] += starts[node] + 1;
    }
    Parallel.ranges(
        mesh.nodeCount(),
        (from, to) -> {
          for (int node = from; node < to; node++) {
            putFan(mesh, node);
          }
        });
  }

  static int[] roomFor(Topology topology) {
    return new int[STRIDE * (3 * topology.faceCount() + topology.nodeCount())];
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

  private void putFan(IntrinsicMesh mesh, int node) {
    int h = mesh.fanStart(node);
    int back = NONE;
    for (int spoke = first(node); spoke < last(node); spoke++) {
      put(spoke, mesh.node(next(h)), mesh.length(h), mesh.cos(h), mesh.sin(h));
      back = previous(h);
      h = mesh.twin(back);
    }
    put(last(node), mesh.node(back), mesh.length(back), 0, 0);
  }

  private void put(int spoke, int neighbor, double length, double cos, double sin) {
    spokes[STRIDE * spoke] = neighbor;
    spokes[STRIDE * spoke + 1] = Float.floatToRawIntBits((float) (length / unit));
    spokes[STRIDE * spoke + 2] = Float.floatToRawIntBits((float) cos);
    spokes[STRIDE * spoke + 3] = Float.floatToRawIntBits((float) sin);
  }
}
