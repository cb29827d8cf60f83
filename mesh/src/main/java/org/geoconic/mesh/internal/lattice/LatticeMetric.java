package org.geoconic.mesh.internal.lattice;

import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.mesh.internal.Topology;

/** Gives the lattice a shape: the vectors that one step in x and one step in y stand for. */
public record LatticeMetric(Vector2D xStep, Vector2D yStep) {
  public static final LatticeMetric SQUARE =
      new LatticeMetric(Vector2D.of(1, 0), Vector2D.of(0, 1));

  /** Thinner faces are widened to this many tolerances, so that distinct nodes stay apart. */
  private static final double LEAST_HEIGHT = 4;

  /** Rounding can flatten a valid triangle, whose cotangents must stay finite all the same. */
  private static final double FLATTEST = 1e-16;

  /** Returns a face's true shape, with the tolerance as the unit of length. */
  public static LatticeMetric of(Topology topology, int face, double tolerance) {
    int base = 3 * face;
    for (int h = base + 1; h < 3 * face + 3; h++) {
      if (side(topology, h).normSq() > side(topology, base).normSq()) {
        base = h;
      }
    }
    Vector3D along = side(topology, base).multiply(1 / tolerance);
    Vector3D up = side(topology, Topology.previous(base)).multiply(-1 / tolerance);
    double length = along.norm();
    double height = Math.max(along.cross(up).norm() / length, LEAST_HEIGHT);
    var corners = new Vector2D[3];
    corners[base % 3] = Vector2D.ZERO;
    corners[(base + 1) % 3] = Vector2D.of(length, 0);
    corners[(base + 2) % 3] = Vector2D.of(along.dot(up) / length, height);
    return new LatticeMetric(
        corners[1].subtract(corners[0]).multiply(1.0 / LatticeNode.ONE),
        corners[2].subtract(corners[0]).multiply(1.0 / LatticeNode.ONE));
  }

  /** Subtracts on the lattice, where it is exact, so that short vectors keep their precision. */
  public Vector2D between(LatticeNode from, LatticeNode to) {
    double x = (double) (to.x() - from.x());
    double y = (double) (to.y() - from.y());
    return Vector2D.of(x * xStep.getX() + y * yStep.getX(), x * xStep.getY() + y * yStep.getY());
  }

  public Vector2D place(LatticeNode node) {
    return between(new LatticeNode(0, 0), node);
  }

  /** Returns the cotangent of the angle at the apex of a counter-clockwise triangle. */
  public double cotangent(LatticeNode apex, LatticeNode a, LatticeNode b) {
    Vector2D u = between(apex, a);
    Vector2D v = between(apex, b);
    double dot = u.dot(v);
    return dot / Math.max(u.signedArea(v), FLATTEST * Math.abs(dot));
  }

  private static Vector3D side(Topology topology, int halfedge) {
    return topology
        .position(topology.vertex(Topology.next(halfedge)))
        .subtract(topology.position(topology.vertex(halfedge)));
  }
}
