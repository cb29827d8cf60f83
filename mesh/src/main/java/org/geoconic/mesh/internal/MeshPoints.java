package org.geoconic.mesh.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;

/** Makes points of a mesh, and finds the other names of those on edges and vertices. */
public final class MeshPoints {
  private MeshPoints() {}

  /** Returns the corner that a halfedge starts at. */
  public static MeshPoint atTail(int halfedge) {
    return onHalfedge(halfedge, 1, 0);
  }

  /** Returns the point with these weights on the two ends of a halfedge. */
  public static MeshPoint onHalfedge(int halfedge, double tail, double head) {
    return switch (halfedge % 3) {
      case 0 -> new MeshPoint(halfedge / 3, tail, head, 0);
      case 1 -> new MeshPoint(halfedge / 3, 0, tail, head);
      default -> new MeshPoint(halfedge / 3, head, 0, tail);
    };
  }

  /** Checks a point's face, and moves it off a collapsed or duplicate one. */
  public static MeshPoint onSurface(TriangleMesh mesh, MeshPoint point) {
    Vector3D position = mesh.position(point);
    return Topology.of(mesh).isIgnored(point.face()) ? mesh.nearest(position) : point;
  }

  /** Returns a point's name in each face that it touches, its own first. */
  public static Map<Integer, MeshPoint> names(Topology topology, MeshPoint point) {
    var names = new LinkedHashMap<Integer, MeshPoint>();
    names.put(point.face(), point);
    for (int k = 0; k < 3; k++) {
      int halfedge = 3 * point.face() + k;
      double head = point.weight((k + 1) % 3);
      if (point.weight((k + 2) % 3) != 0) {
        continue;
      }
      if (head == 0) {
        int start = topology.fanStart(topology.node(halfedge));
        int h = start;
        do {
          names.putIfAbsent(h / 3, atTail(h));
          h = topology.nextInFan(h);
        } while (h != Topology.NONE && h != start);
      } else if (topology.twin(halfedge) != Topology.NONE) {
        int twin = topology.twin(halfedge);
        names.putIfAbsent(twin / 3, onHalfedge(twin, head, point.weight(k)));
      }
    }
    return names;
  }
}
