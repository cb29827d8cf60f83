package org.geoconic.geodesic.internal;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a search is heading. */
final class Goal {
  /** Its number among the {@link Arrivals}: its node, or the one after all nodes. */
  final int index;

  private final IntrinsicMesh mesh;
  private final Spot name;
  private final Spot otherName;
  private final double x;
  private final double y;
  private final double z;

  Goal(IntrinsicMesh mesh, Spot spot) {
    List<Spot> names = spot.names(mesh);
    this.mesh = mesh;
    this.index = spot.corner() == NONE ? mesh.nodeCount() : mesh.node(spot.corner());
    this.name = spot;
    this.otherName = names.get(names.size() - 1);
    this.x = spot.coordinate(mesh, 0);
    this.y = spot.coordinate(mesh, 1);
    this.z = spot.coordinate(mesh, 2);
  }

  /** Names the goal in a face; null if it is elsewhere, or is a node and reached as one. */
  @Nullable Spot within(int face) {
    if (index < mesh.nodeCount()) {
      return null;
    }
    return face == name.face() ? name : face == otherName.face() ? otherName : null;
  }

  /** Returns the distance through space from a node. No path is shorter. */
  double distanceFrom(int node) {
    return distanceFrom(node, node, 0);
  }

  /** Returns the distance through space from a point a fraction of the way between two nodes. */
  double distanceFrom(int tail, int head, double t) {
    double dx = between(tail, head, t, 0, x);
    double dy = between(tail, head, t, 1, y);
    double dz = between(tail, head, t, 2, z);
    return Math.sqrt(dx * dx + dy * dy + dz * dz);
  }

  private double between(int tail, int head, double t, int axis, double origin) {
    double start = mesh.coordinate(tail, axis);
    return start - origin + t * (mesh.coordinate(head, axis) - start);
  }
}
