package org.geoconic.geodesic.internal;

import static org.geoconic.mesh.internal.Topology.NONE;
import static org.geoconic.mesh.internal.Topology.next;
import static org.geoconic.mesh.internal.Topology.previous;

import java.util.Arrays;

/**
 * A chain of faces, as the halfedges that it leaves each by: its portals. A portal has its tail on
 * the traveller's right. Crossing straight back undoes a crossing, so a strip says only on which
 * side of each node a path passes.
 */
final class Strip {
  private final IntrinsicMesh mesh;
  private int[] portals = new int[64];
  private int size;

  Strip(IntrinsicMesh mesh) {
    this.mesh = mesh;
  }

  int size() {
    return size;
  }

  int portal(int index) {
    return portals[index];
  }

  void clear() {
    size = 0;
  }

  void set(Strip other) {
    if (portals.length < other.size) {
      portals = new int[other.portals.length];
    }
    System.arraycopy(other.portals, 0, portals, 0, other.size);
    size = other.size;
  }

  void cross(int halfedge) {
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

  /** Goes from a spot's face to another face that touches the spot. */
  void pivot(Spot spot, int face) {
    if (spot.face() == face) {
      return;
    }
    int corner = spot.corner();
    if (corner == NONE) {
      cross(spot.edge());
      return;
    }
    boolean counterClockwise = isNearerCounterClockwise(corner, face);
    while (corner / 3 != face) {
      corner = turn(corner, counterClockwise);
    }
  }

  /** Drops the portals at the start that the spot lies on, and names it in the first face left. */
  Spot trimStart(Spot start) {
    Spot spot = start;
    int dropped = 0;
    while (dropped < size && spot.touches(portals[dropped])) {
      spot = spot.across(mesh, portals[dropped++]);
    }
    if (dropped > 0) {
      size -= dropped;
      System.arraycopy(portals, dropped, portals, 0, size);
    }
    return spot;
  }

  /** Drops the portals at the end that the spot lies on, and names it in the last face left. */
  Spot trimEnd(Spot end) {
    Spot spot = end;
    while (size > 0 && spot.touches(mesh.twin(portals[size - 1]))) {
      spot = spot.across(mesh, mesh.twin(portals[--size]));
    }
    return spot;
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
