package org.geoconic.mesh.solid.internal.cap;

import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A border that passes no point twice, counter-clockwise as seen from outside its cap.
 *
 * @param halfedges the open mesh's halfedge that leaves each point, which runs against this order
 * @param inward for each halfedge, a vector as long as it that points across it into the mesh
 * @param area the cap's normal, as long as the area of the border's shadow along it
 * @param place a face and a position on the border, for errors
 */
public record Rim(
    List<Integer> halfedges,
    List<Vector3D> points,
    List<Vector3D> inward,
    Vector3D center,
    Vector3D area,
    String place) {
  public static Rim of(
      List<Integer> halfedges, List<Vector3D> points, List<Vector3D> inward, String place) {
    Vector3D first = points.get(0);
    Vector3D sum = Vector3D.ZERO;
    Vector3D area = Vector3D.ZERO;
    for (int i = 1; i < points.size(); i++) {
      Vector3D offset = points.get(i).subtract(first);
      sum = sum.add(offset);
      area = area.add(0.5, points.get(i - 1).subtract(first).cross(offset));
    }
    return new Rim(halfedges, points, inward, first.add(1.0 / points.size(), sum), area, place);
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

  /** Tells whether the mesh mostly leaves this border against a direction. */
  boolean hasWallsBelow(Vector3D up) {
    double rise = 0;
    for (Vector3D direction : inward) {
      rise += direction.dot(up);
    }
    return rise < 0;
  }
}
