package org.geoconic.mesh.internal;

import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Minimises the squared distance to a position. */
final class NearestPoint implements Bvh.Query {
  /** Weights below this are rounding error: the position was given on an edge or a vertex. */
  private static final double NEGLIGIBLE = 1e-14;

  private final Topology topology;
  private final Vector3D position;
  private final double[] coordinates;

  NearestPoint(Topology topology, Vector3D position) {
    this.topology = topology;
    this.position = position;
    this.coordinates = position.toArray();
  }

  @Override
  public double bound(double[] boxes, int offset) {
    double sum = 0;
    for (int axis = 0; axis < 3; axis++) {
      double x = coordinates[axis];
      double gap = Math.max(0, Math.max(boxes[offset + axis] - x, x - boxes[offset + 3 + axis]));
      sum += gap * gap;
    }
    return sum;
  }

  @Override
  public Bvh.Hit test(int face) {
    Vector3D a = corner(face, 0);
    Vector3D b = corner(face, 1);
    Vector3D c = corner(face, 2);
    double ab = along(a, b);
    double bc = along(b, c);
    double ca = along(c, a);
    Bvh.Hit best = hit(face, a, b, c, 1 - ab, ab, 0);
    best = nearer(best, hit(face, a, b, c, 0, 1 - bc, bc));
    best = nearer(best, hit(face, a, b, c, ca, 0, 1 - ca));

    Vector3D normal = b.subtract(a).cross(c.subtract(a));
    double u = normal.dot(b.cross(c.subtract(b)));
    double v = normal.dot(c.cross(a.subtract(c)));
    double w = normal.dot(a.cross(b.subtract(a)));
    double sum = u + v + w;
    if (sum > 0 && Math.min(u, Math.min(v, w)) > NEGLIGIBLE * sum) {
      best = nearer(hit(face, a, b, c, u / sum, v / sum, w / sum), best);
    }
    return best;
  }

  private Vector3D corner(int face, int corner) {
    return topology.position(topology.vertex(3 * face + corner)).subtract(position);
  }

  /** Returns the fraction of the segment from p to q that is nearest to the origin. */
  private static double along(Vector3D p, Vector3D q) {
    Vector3D side = q.subtract(p);
    double t = -p.dot(side) / side.normSq();
    return t > 1 - NEGLIGIBLE ? 1 : t > NEGLIGIBLE ? t : 0;
  }

  private static Bvh.Hit hit(
      int face, Vector3D a, Vector3D b, Vector3D c, double u, double v, double w) {
    return new Bvh.Hit(face, u, v, w, a.multiply(u).add(v, b).add(w, c).normSq());
  }

  private static Bvh.Hit nearer(Bvh.Hit first, Bvh.Hit second) {
    return second.cost() < first.cost() ? second : first;
  }
}
