package org.geoconic.geodesic.internal.intrinsic;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a search is heading. */
public final class Goal {
  /** Its number among the arrivals of an exact search: its node, or the one after all nodes. */
  public final int index;

  private final IntrinsicMesh mesh;
  private final FacePoint name;
  private final FacePoint otherName;
  private final double x;
  private final double y;
  private final double z;

  public Goal(IntrinsicMesh mesh, FacePoint point) {
    List<FacePoint> names = point.names(mesh);
    this.mesh = mesh;
    this.index = point.corner() == NONE ? mesh.nodeCount() : mesh.node(point.corner());
    this.name = point;
    this.otherName = names.get(names.size() - 1);
    this.x = point.coordinate(mesh, 0);
    this.y = point.coordinate(mesh, 1);
    this.z = point.coordinate(mesh, 2);
  }

  /** Names the goal in a face; null if it is elsewhere, or is a node and reached as one. */
  public @Nullable FacePoint within(int face) {
    if (index < mesh.nodeCount()) {
      return null;
    }
    return face == name.face() ? name : face == otherName.face() ? otherName : null;
  }

  /** Returns the distance through space from a node. No path is shorter. */
  public double distanceFrom(int node) {
    return distanceFrom(node, node, 0);
  }

  /** Returns the distance through space from a point a fraction of the way between two nodes. */
  public double distanceFrom(int tail, int head, double t) {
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
