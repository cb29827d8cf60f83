package org.geoconic.plugin.editor.internal.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Ray;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.solid.Border;
import org.geoconic.mesh.solid.Filling;

/** The borders of a mesh as loops in space, each with the surface on its right. Immutable. */
public final class Rims {
  public static final Rims NONE = new Rims(List.of());

  /** One border, which ends with its first point again, and a ball that holds it. */
  private record Rim(List<Vector3D> points, Vector3D center, double radius, boolean isHole) {
    static Rim of(TriangleMesh mesh, Border border) {
      List<Vector3D> points = new ArrayList<>();
      border.vertices().forEach(vertex -> points.add(mesh.vertex(vertex)));
      points.add(points.get(0));
      Bounds3D box = Bounds3D.from(points);
      return new Rim(points, box.getCentroid(), box.getDiagonal().norm() / 2, !border.isOuter());
    }

    /** Returns 1 if the ray passes through from the surface's front, -1 from its back, else 0. */
    long winding(Ray ray) {
      Vector3D along = ray.direction();
      if (ray.origin().vectorTo(center).cross(along).norm() > radius) {
        return 0;
      }
      double turned = 0;
      for (int i = 1; i < points.size(); i++) {
        Vector3D from = aside(ray, points.get(i - 1));
        Vector3D to = aside(ray, points.get(i));
        turned += Math.atan2(to.cross(from).dot(along), from.dot(to));
      }
      return Math.round(turned / (2 * Math.PI));
    }

    /** Returns how far along a ray the rim passes nearest to it. */
    double depth(Ray ray) {
      Vector3D nearest =
          Collections.min(points, Comparator.comparingDouble(at -> aside(ray, at).normSq()));
      return ray.origin().vectorTo(nearest).dot(ray.direction());
    }

    private static Vector3D aside(Ray ray, Vector3D point) {
      return ray.origin().vectorTo(point).reject(ray.direction());
    }
  }

  private final List<Rim> rims;

  private Rims(List<Rim> rims) {
    this.rims = rims;
  }

  /** Takes time in proportion to the mesh. */
  public static Rims of(TriangleMesh mesh) {
    return new Rims(
        Filling.of(mesh, border -> false).leftOpen().stream()
            .map(border -> Rim.of(mesh, border))
            .toList());
  }

  public int holeCount() {
    return (int) rims.stream().filter(Rim::isHole).count();
  }

  /** Tells whether the rim of a hole passes within a distance of a position. */
  public boolean isNearHole(Vector3D position, double reach) {
    return rims.stream()
        .anyMatch(
            rim ->
                rim.isHole
                    && rim.center.distance(position) <= rim.radius + reach
                    && Lines.nearest(rim.points, position).distance(position) <= reach);
  }

  /**
   * Tells whether a ray went through a hole to reach a place, and sees that from the other side
   * than it sees the surface round the hole: the inside of the far wall.
   */
  public boolean isSeenThroughHole(Ray ray, Vector3D place, Vector3D normal) {
    double facing = normal.dot(ray.direction());
    double depth = ray.origin().distance(place);
    for (Rim rim : rims) {
      if (rim.isHole && facing * (double) rim.winding(ray) > 0) {
        double passed = rim.depth(ray);
        if (passed > 0 && passed < depth) {
          return true;
        }
      }
    }
    return false;
  }
}
