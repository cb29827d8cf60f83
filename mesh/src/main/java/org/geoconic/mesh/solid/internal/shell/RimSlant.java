package org.geoconic.mesh.solid.internal.shell;

import java.util.Arrays;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Evens out the way up along a border, since the noise of a scan would make the rim ragged. */
final class RimSlant {
  /** The way up is averaged over this many heights on either side. */
  private static final double WINDOW = 1;

  /** Round a small border, it is averaged over at most this share of the length. */
  private static final double WIDEST = 1.0 / 24;

  /** The rim leaves each face of the skin at an angle with at least this sine. */
  private static final double STEEP_ENOUGH = 0.3;

  private final ShellSkin skin;
  private final int[] nodes;

  /** Each node stands for the border between the middles of its edges. These are the starts. */
  private final double[] arcs;

  /** The integral of the way up to each of the arcs. */
  private final Vector3D[] sums;

  /** Takes the nodes of a border in order. */
  RimSlant(ShellSkin skin, int[] nodes) {
    this.skin = skin;
    this.nodes = nodes;
    this.arcs = new double[nodes.length + 1];
    this.sums = new Vector3D[nodes.length + 1];
    sums[0] = Vector3D.ZERO;
    for (int i = 0; i < nodes.length; i++) {
      double share = (edge(i - 1) + edge(i)) / 2;
      arcs[i + 1] = arcs[i] + share;
      sums[i + 1] = sums[i].add(share, skin.up(nodes[i]));
    }
  }

  Vector3D up(int index, double height) {
    double arc = arcs[index] + edge(index - 1) / 2;
    double window = Math.min(WINDOW * height, WIDEST * arcs[nodes.length]);
    Vector3D mean = sumTo(arc + window).subtract(sumTo(arc - window)).normalizeOrNull();
    return mean != null && skin.leastRise(nodes[index], mean) > STEEP_ENOUGH
        ? mean
        : skin.up(nodes[index]);
  }

  private Vector3D sumTo(double arc) {
    double laps = Math.floor(arc / arcs[nodes.length]);
    double rest = arc - laps * arcs[nodes.length];
    int found = Arrays.binarySearch(arcs, 1, nodes.length, rest);
    int i = found >= 0 ? found : -found - 2;
    return sums[i].add(rest - arcs[i], skin.up(nodes[i])).add(laps, sums[nodes.length]);
  }

  private double edge(int index) {
    return skin.position(nodes[Math.floorMod(index, nodes.length)])
        .distance(skin.position(nodes[(index + 1) % nodes.length]));
  }
}
