package org.geoconic.mesh.internal;

import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;

/**
 * The point of a triangle that is nearest to a position.
 *
 * @param a the weight of the first corner; on an edge or at a corner, the others' are exactly 0
 * @param distanceSq the square of the distance from the position
 */
public record TrianglePoint(double a, double b, double c, double distanceSq) {
  /** Weights below this are rounding error: the position was given on an edge or a vertex. */
  private static final double NEGLIGIBLE = 1e-14;

  /** Finds the nearest point of a face, and refuses a face that the mesh does not have. */
  public static TrianglePoint nearest(TriangleMesh mesh, int face, Vector3D position) {
    return nearest(
        mesh.vertex(mesh.corner(face, 0)),
        mesh.vertex(mesh.corner(face, 1)),
        mesh.vertex(mesh.corner(face, 2)),
        position);
  }

  /** Finds the nearest point of a face. */
  public static TrianglePoint nearest(Topology topology, int face, Vector3D position) {
    return nearest(
        topology.position(topology.vertex(3 * face)),
        topology.position(topology.vertex(3 * face + 1)),
        topology.position(topology.vertex(3 * face + 2)),
        position);
  }

  /** Finds the nearest point of the triangle pqr, which need not have an area. */
  public static TrianglePoint nearest(Vector3D p, Vector3D q, Vector3D r, Vector3D position) {
    Vector3D a = p.subtract(position);
    Vector3D b = q.subtract(position);
    Vector3D c = r.subtract(position);
    double ab = along(a, b);
    double bc = along(b, c);
    double ca = along(c, a);
    TrianglePoint best =
        weighted(a, b, c, 1 - ab, ab, 0)
            .orNearer(weighted(a, b, c, 0, 1 - bc, bc))
            .orNearer(weighted(a, b, c, ca, 0, 1 - ca));

    Vector3D normal = b.subtract(a).cross(c.subtract(a));
    double u = normal.dot(b.cross(c.subtract(b)));
    double v = normal.dot(c.cross(a.subtract(c)));
    double w = normal.dot(a.cross(b.subtract(a)));
    double sum = u + v + w;
    return sum > 0 && Math.min(u, Math.min(v, w)) > NEGLIGIBLE * sum
        ? weighted(a, b, c, u / sum, v / sum, w / sum).orNearer(best)
        : best;
  }

  public MeshPoint on(int face) {
    return new MeshPoint(face, a, b, c);
  }

  private TrianglePoint orNearer(TrianglePoint other) {
    return other.distanceSq < distanceSq ? other : this;
  }

  /** Returns the fraction of the segment from p to q that is nearest to the origin. */
  private static double along(Vector3D p, Vector3D q) {
    double t = Segments.nearestFraction(Vector3D.ZERO, p, q);
    return t > 1 - NEGLIGIBLE ? 1 : t > NEGLIGIBLE ? t : 0;
  }

  private static TrianglePoint weighted(
      Vector3D a, Vector3D b, Vector3D c, double u, double v, double w) {
    return new TrianglePoint(u, v, w, a.multiply(u).add(v, b).add(w, c).normSq());
  }
}
