package org.geoconic.geodesic.internal.exact;

import static org.geoconic.mesh.internal.Topology.NONE;
import static org.geoconic.mesh.internal.Topology.next;
import static org.geoconic.mesh.internal.Topology.previous;

import org.geoconic.geodesic.internal.intrinsic.IntrinsicMesh;
import org.geoconic.geodesic.internal.intrinsic.Planar;

/**
 * The directions behind a saddle or border node that no straight line from a source reaches: those
 * more than a straight angle from the way that the node was reached, on both sides.
 */
final class NodeShadow {
  /** Receives a stretch of the side opposite the node, in one of the node's faces. */
  interface Receiver {
    void accept(int node, int side, double from, double to);
  }

  /** Widens the shadow, in radians, so that it overlaps the windows beside it. */
  private static final double PENUMBRA = 1e-7;

  /** An excess angle that is rounding error. Faces without area fit in shadows barely wider. */
  private static final double FLAT = 1e-14;

  private final IntrinsicMesh mesh;
  private final Arrivals arrivals;
  private final Receiver receiver;

  NodeShadow(IntrinsicMesh mesh, Arrivals arrivals, Receiver receiver) {
    this.mesh = mesh;
    this.arrivals = arrivals;
    this.receiver = receiver;
  }

  /** Tells whether a shortest path can go on from a node: into its shadow, or along a border. */
  boolean fallsBehind(int node) {
    double total = mesh.totalAngle(node);
    return total > 2 * Math.PI + FLAT || (total > Math.PI - PENUMBRA && mesh.isBorder(node));
  }

  void cast(int node) {
    if (mesh.totalAngle(node) <= Math.PI + FLAT) {
      // A straight border hides nothing, and a window from each of its nodes would be quadratic.
      return;
    }
    int frame = arrivals.frame(node);
    double x = arrivals.sourceX(node) - mesh.apexX(frame);
    double y = arrivals.sourceY(node) - mesh.apexY(frame);
    double back =
        mesh.angleInFan(previous(frame)) + Planar.angle(-mesh.cos(frame), -mesh.sin(frame), x, y);
    // A way that bends round the end of its window leaves its direction in doubt by that much.
    double crossing = arrivals.crossing(node) - mesh.apexX(frame);
    double doubt = Double.isNaN(crossing) ? 0 : Planar.angle(x, y, crossing, -mesh.apexY(frame));
    double turn = Math.PI - PENUMBRA - doubt;
    double total = mesh.totalAngle(node);
    boolean border = mesh.isBorder(node);
    double low = 0;
    for (int h = mesh.fanStart(node); h != NONE; h = mesh.nextInFan(h)) {
      cover(h, back + turn - low, (border ? total : back + total - turn) - low);
      cover(h, (border ? 0 : back - total + turn) - low, back - turn - low);
      low += mesh.angle(h);
    }
  }

  /** Reports what a corner has between two angles from its halfedge. */
  private void cover(int corner, double from, double to) {
    if (from < to && from < mesh.angle(corner) && to > 0) {
      receiver.accept(
          mesh.node(corner),
          next(corner),
          from <= 0 ? 0 : sight(corner, from),
          to >= mesh.angle(corner) ? mesh.length(next(corner)) : sight(corner, to));
    }
  }

  /** Returns how far along the far side a ray from a corner meets it, by the law of sines. */
  private double sight(int corner, double angle) {
    int far = next(corner);
    double along = mesh.length(corner) * Math.sin(angle) / Math.sin(angle + mesh.angle(far));
    return Planar.clamp(along, 0, mesh.length(far));
  }
}
