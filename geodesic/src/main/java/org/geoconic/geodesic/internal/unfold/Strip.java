package org.geoconic.geodesic.internal.unfold;

import static org.geoconic.mesh.internal.Topology.NONE;
import static org.geoconic.mesh.internal.Topology.next;
import static org.geoconic.mesh.internal.Topology.previous;

import java.util.Arrays;
import org.geoconic.geodesic.internal.intrinsic.FacePoint;
import org.geoconic.geodesic.internal.intrinsic.IntrinsicMesh;

/**
 * A chain of faces, as the halfedges that it leaves each by: its portals. A portal has its tail on
 * the traveller's right. Crossing straight back undoes a crossing, so a strip says only on which
 * side of each node a path passes.
 */
public final class Strip {
  private final IntrinsicMesh mesh;
  private int[] portals = new int[64];
  private int size;

  public Strip(IntrinsicMesh mesh) {
    this.mesh = mesh;
  }

  public int size() {
    return size;
  }

  int portal(int index) {
    return portals[index];
  }

  public void clear() {
    size = 0;
  }

  public void set(Strip other) {
    if (portals.length < other.size) {
      portals = new int[other.portals.length];
    }
    System.arraycopy(other.portals, 0, portals, 0, other.size);
    size = other.size;
  }

  public void cross(int halfedge) {
    if (size > 0 && portals[size - 1] == mesh.twin(halfedge)) {
      size--;
      return;
    }
    if (size == portals.length) {
      portals = Arrays.copyOf(portals, 2 * size);
    }
    portals[size++] = halfedge;
  }

  /** Goes once round the inner node at a halfedge's tail, from that halfedge's face. */
  void circle(int corner, boolean counterClockwise) {
    int h = corner;
    do {
      h = turn(h, counterClockwise);
    } while (h != corner);
  }

  /** Goes from a point's face to another face that touches the point. */
  public void pivot(FacePoint point, int face) {
    if (point.face() == face) {
      return;
    }
    int corner = point.corner();
    if (corner == NONE) {
      cross(point.edge());
      return;
    }
    boolean counterClockwise = isNearerCounterClockwise(corner, face);
    while (corner / 3 != face) {
      corner = turn(corner, counterClockwise);
    }
  }

  /** Drops the portals at the start that the point lies on, and names it in the first face left. */
  FacePoint trimStart(FacePoint start) {
    FacePoint point = start;
    int dropped = 0;
    while (dropped < size && point.touches(portals[dropped])) {
      point = point.across(mesh, portals[dropped++]);
    }
    if (dropped > 0) {
      size -= dropped;
      System.arraycopy(portals, dropped, portals, 0, size);
    }
    return point;
  }

  /** Drops the portals at the end that the point lies on, and names it in the last face left. */
  FacePoint trimEnd(FacePoint end) {
    FacePoint point = end;
    while (size > 0 && point.touches(mesh.twin(portals[size - 1]))) {
      point = point.across(mesh, mesh.twin(portals[--size]));
    }
    return point;
  }

  private int turn(int corner, boolean counterClockwise) {
    int portal = counterClockwise ? previous(corner) : corner;
    cross(portal);
    return counterClockwise ? mesh.twin(portal) : next(mesh.twin(portal));
  }

  private boolean isNearerCounterClockwise(int corner, int face) {
    double swept = 0;
    for (int h = corner; h / 3 != face; ) {
      h = mesh.twin(previous(h));
      if (h == NONE) {
        return false;
      }
      swept += mesh.angle(h);
    }
    int node = mesh.node(corner);
    return mesh.isBorder(node) || 2 * swept <= mesh.totalAngle(node);
  }
}
