package org.geoconic.plugin.find.internal.loop;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.find.internal.sketch.MeshLine;

/**
 * A section that goes squarely round a limb.
 *
 * @param cost its length, raised where the plane slants to the surface: a plane that only shaves a
 *     cap off gives a short loop, but no cheap one
 */
record CrossSection(Vector3D normal, MeshLine line, double cost) {
  private static final int DIRECTIONS = 16;
  private static final int NORMALS = 64;

  /** A loop round air, as inside a handle or a bore, wins only if it is so many times as short. */
  private static final double ROUND_AIR = 4;

  /** Tilting stops at this share of the first length, short of any wrinkle beside the point. */
  private static final double LEAST_SHARE = 0.7;

  private static final double LAST_TILT = 0.01;
  private static final int MOST_TILTS = 24;

  /** Tries planes that stand upright on the surface at a point, and returns the best closed one. */
  static Optional<CrossSection> upright(MeshSurface surface, MeshPoint point, Slicer slicer) {
    TriangleMesh mesh = surface.mesh();
    Vector3D up = surface.normal(point);
    // An edge, unlike an axis, turns with the mesh.
    Vector3D edge =
        mesh.vertex(mesh.corner(point.face(), 0))
            .vectorTo(mesh.vertex(mesh.corner(point.face(), 1)));
    Vector3D across = up.cross(edge).normalizeOrNull();
    Vector3D u = across == null ? up.orthogonal() : across;
    List<CrossSection> closed = new ArrayList<>();
    List<MeshLine> open = new ArrayList<>();
    for (int i = 0; i < DIRECTIONS; i++) {
      double angle = Math.PI * i / DIRECTIONS;
      Vector3D normal = u.multiply(Math.cos(angle)).add(Math.sin(angle), up.cross(u));
      slicer
          .slice(normal)
          .ifPresent(
              line -> {
                if (line.isClosed()) {
                  closed.add(of(mesh, normal, line));
                } else {
                  open.add(line);
                }
              });
    }
    // Beside the rim of a tube, only planes that are nearly square to its axis stay on it.
    for (MeshLine line : open) {
      Optional.ofNullable(axis(mesh, line).normalizeOrNull())
          .flatMap(axis -> closed(mesh, slicer, axis))
          .filter(section -> Math.abs(section.normal.dot(up)) < Math.sqrt(0.5))
          .ifPresent(closed::add);
    }
    return closed.stream().min(Comparator.comparingDouble(CrossSection::cost));
  }

  /** Tilts the plane in ever smaller steps for as long as that lowers the cost. */
  CrossSection settled(TriangleMesh mesh, Slicer slicer) {
    CrossSection best = this;
    double tilt = Math.PI / DIRECTIONS / 2;
    for (int round = 0; round < MOST_TILTS && tilt > LAST_TILT; round++) {
      CrossSection from = best;
      Vector3D u =
          from.normal
              .cross(from.line.positions().get(0).vectorTo(mesh.position(from.line.at(0.5))))
              .normalizeOrNull();
      if (u == null) {
        break;
      }
      Vector3D v = u.cross(from.normal);
      for (Vector3D toward : List.of(u, u.negate(), v, v.negate())) {
        double least = best.cost;
        best =
            closed(mesh, slicer, from.normal.add(tilt, toward).normalize())
                .filter(
                    next -> next.cost < least && next.line.length() > LEAST_SHARE * line.length())
                .orElse(best);
      }
      tilt /= best.cost < from.cost ? 1 : 2;
    }
    return best;
  }

  private static Optional<CrossSection> closed(TriangleMesh mesh, Slicer slicer, Vector3D normal) {
    return slicer.slice(normal).filter(MeshLine::isClosed).map(line -> of(mesh, normal, line));
  }

  private static CrossSection of(TriangleMesh mesh, Vector3D normal, MeshLine line) {
    double slant =
        normals(mesh, line).stream()
            .mapToDouble(n -> n.dot(normal) * n.dot(normal))
            .average()
            .orElse(0);
    double air = line.areaVector().dot(normal) < 0 ? ROUND_AIR : 1;
    return new CrossSection(
        normal, line, air * line.length() / Math.max(Double.MIN_NORMAL, 1 - slant));
  }

  /** Along any line on a tube, the surface's normal turns about the tube's axis. */
  private static Vector3D axis(TriangleMesh mesh, MeshLine line) {
    List<Vector3D> normals = normals(mesh, line);
    Vector3D sum = Vector3D.ZERO;
    for (int i = 1; i < normals.size(); i++) {
      sum = sum.add(normals.get(i - 1).cross(normals.get(i)));
    }
    return sum;
  }

  private static List<Vector3D> normals(TriangleMesh mesh, MeshLine line) {
    return line.divided(NORMALS).stream().map(point -> mesh.normal(point.face())).toList();
  }
}
