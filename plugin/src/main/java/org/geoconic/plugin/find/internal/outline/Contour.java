package org.geoconic.plugin.find.internal.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;

/**
 * Dense points along a border, with the part on their left. An open one ends on another line.
 *
 * @param clearance the distance from a point to the curves and points that this line must not cross
 */
public record Contour(
    List<MeshPoint> points, boolean closed, ToDoubleFunction<MeshPoint> clearance) {
  Contour(List<MeshPoint> points, boolean closed) {
    this(points, closed, point -> Double.POSITIVE_INFINITY);
  }

  /** Returns this contour, for a curve that must leave some points on their sides. */
  public Contour sparing(TriangleMesh mesh, List<MeshPoint> spared) {
    List<Vector3D> positions = spared.stream().map(mesh::position).toList();
    return new Contour(
        points,
        closed,
        point ->
            positions.stream()
                .mapToDouble(mesh.position(point)::distance)
                .reduce(clearance.applyAsDouble(point), Math::min));
  }

  /**
   * Returns how far a curve may be from a point: a tolerance, or less if there is little clearance.
   */
  double leeway(MeshPoint point, double tolerance) {
    return Math.min(tolerance, clearance.applyAsDouble(point) / 2);
  }

  double length(TriangleMesh mesh) {
    double length = 0;
    for (int i = closed ? 0 : 1; i < points.size(); i++) {
      MeshPoint before = points.get(Math.floorMod(i - 1, points.size()));
      length += mesh.position(before).distance(mesh.position(points.get(i)));
    }
    return length;
  }

  /**
   * Returns the first and last points, and between them points at least half their leeway apart.
   */
  List<MeshPoint> thinned(TriangleMesh mesh, double tolerance) {
    List<MeshPoint> kept = new ArrayList<>(points.subList(0, 1));
    for (MeshPoint point : points.subList(1, points.size() - 1)) {
      if (mesh.position(point).distance(mesh.position(kept.get(kept.size() - 1)))
          >= leeway(point, tolerance) / 2) {
        kept.add(point);
      }
    }
    kept.add(points.get(points.size() - 1));
    return kept;
  }
}
