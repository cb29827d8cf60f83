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
    return onSide(halfedge / 3, halfedge % 3, tail, head);
  }

  /** Returns the point with these weights on a face's corner {@code side} and the next. */
  public static MeshPoint onSide(int face, int side, double tail, double head) {
    return switch (side) {
      case 0 -> new MeshPoint(face, tail, head, 0);
      case 1 -> new MeshPoint(face, 0, tail, head);
      default -> new MeshPoint(face, head, 0, tail);
    };
  }

  /** Tells whether a point is a corner of its face. */
  public static boolean isCorner(MeshPoint point) {
    return Math.max(point.a(), Math.max(point.b(), point.c())) == 1;
  }

  /** Turns weights on the corners as they were given into those after repair, or back. */
  public static MeshPoint swapIfReversed(TriangleMesh mesh, MeshPoint point) {
    return mesh.isReversed(point.face())
        ? new MeshPoint(point.face(), point.a(), point.c(), point.b())
        : point;
  }

  /**
   * Says where a point is, for an error: its triangle, and its position as a user would type it.
   */
  public static String describe(TriangleMesh mesh, MeshPoint point) {
    Vector3D at = mesh.position(point);
    return "triangle f%s at %s,%s,%s".formatted(point.face(), at.getX(), at.getY(), at.getZ());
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
