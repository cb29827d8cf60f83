package org.geoconic.mesh.cut.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Topology;

/** A segment of a polyline, with both ends named through one face. */
public record Stroke(MeshPoint from, MeshPoint to) {
  /** Finds a face that both points touch, and prefers the one that the first is named through. */
  public static Optional<Stroke> joining(Topology topology, MeshPoint from, MeshPoint to) {
    if (from.face() == to.face()) {
      return Optional.of(new Stroke(from, to));
    }
    Map<Integer, MeshPoint> ends = names(topology, to);
    for (MeshPoint start : names(topology, from).values()) {
      MeshPoint end = ends.get(start.face());
      if (end != null) {
        return Optional.of(new Stroke(start, end));
      }
    }
    return Optional.empty();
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
          names.putIfAbsent(h / 3, onHalfedge(h, 1, 0));
          h = topology.nextInFan(h);
        } while (h != Topology.NONE && h != start);
      } else if (topology.twin(halfedge) != Topology.NONE) {
        int twin = topology.twin(halfedge);
        names.putIfAbsent(twin / 3, onHalfedge(twin, head, point.weight(k)));
      }
    }
    return names;
  }

  public static MeshPoint onHalfedge(int halfedge, double tail, double head) {
    double[] weights = new double[3];
    weights[halfedge % 3] = tail;
    weights[(halfedge + 1) % 3] = head;
    return new MeshPoint(halfedge / 3, weights[0], weights[1], weights[2]);
  }

  public MeshPoint at(double t) {
    return new MeshPoint(
        from.face(),
        (1 - t) * from.a() + t * to.a(),
        (1 - t) * from.b() + t * to.b(),
        (1 - t) * from.c() + t * to.c());
  }
}
