package org.geoconic.mesh.cut;

import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Topology;

/**
 * A border that passes no point twice, counter-clockwise as seen from outside its cap.
 *
 * @param halfedges the piece's halfedge that leaves each point, which runs against this order
 * @param area the cap's normal, as long as the area of the border's shadow along it
 */
record Rim(List<Integer> halfedges, List<Vector3D> points, Vector3D center, Vector3D area) {
  static Rim of(Refinement mesh, List<Integer> halfedges) {
    List<Vector3D> points = halfedges.stream().map(mesh::tail).toList();
    Vector3D first = points.get(0);
    Vector3D sum = Vector3D.ZERO;
    Vector3D area = Vector3D.ZERO;
    for (int i = 1; i < points.size(); i++) {
      Vector3D offset = points.get(i).subtract(first);
      sum = sum.add(offset);
      area = area.add(0.5, points.get(i - 1).subtract(first).cross(offset));
    }
    return new Rim(halfedges, points, first.add(1.0 / points.size(), sum), area);
  }

  int size() {
    return points.size();
  }

  Vector3D normal() {
    Vector3D unit = area.normalizeOrNull();
    return unit == null ? Vector3D.Unit.PLUS_Z : unit;
  }

  double radius() {
    return points.stream().mapToDouble(center::distance).max().orElseThrow();
  }

  /** Returns how far the points stray from another rim's plane, or from their own. */
  double heightOver(Rim plane) {
    Vector3D normal = plane.normal();
    return points.stream()
        .mapToDouble(point -> Math.abs(point.subtract(plane.center).dot(normal)))
        .max()
        .orElseThrow();
  }

  /** Tells whether the piece mostly leaves this border against a direction. */
  boolean hasWallsBelow(Refinement mesh, Vector3D up) {
    double rise = 0;
    for (int h : halfedges) {
      Vector3D along = mesh.tail(Topology.next(h)).subtract(mesh.tail(h));
      Vector3D inward = mesh.source().normal(mesh.parent(h / 3)).cross(along);
      rise += inward.dot(up);
    }
    return rise < 0;
  }
}
