package org.geoconic.mesh.internal.search;

import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Topology;
import org.jspecify.annotations.Nullable;

/**
 * Minimises the distance along a ray. Corners are projected along the ray one by one, so two faces
 * compute the same value for their shared edge and no ray slips between them (Woop, Benthin and
 * Wald's watertight test).
 */
final class RayHit implements Bvh.Query {
  /** Widens boxes past the rounding error of the slab test. */
  private static final double SLACK = 1e-12;

  private final Topology topology;
  private final double[] origin;
  private final double[] direction;
  private final int depthAxis;

  RayHit(Topology topology, Vector3D origin, Vector3D direction) {
    this.topology = topology;
    this.origin = origin.toArray();
    this.direction = direction.toArray();
    int steepest = 0;
    for (int axis = 1; axis < 3; axis++) {
      if (Math.abs(this.direction[axis]) > Math.abs(this.direction[steepest])) {
        steepest = axis;
      }
    }
    this.depthAxis = steepest;
  }

  @Override
  public double bound(double[] boxes, int offset) {
    double enter = 0;
    double leave = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < 3; axis++) {
      double low = boxes[offset + axis] - origin[axis];
      double high = boxes[offset + 3 + axis] - origin[axis];
      if (direction[axis] != 0) {
        enter = Math.max(enter, Math.min(low / direction[axis], high / direction[axis]));
        leave = Math.min(leave, Math.max(low / direction[axis], high / direction[axis]));
      } else if (low > 0 || high < 0) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return enter * (1 - SLACK) <= leave ? enter * (1 - SLACK) : Double.POSITIVE_INFINITY;
  }

  @Override
  public Bvh.@Nullable Hit test(int face) {
    Vector3D a = project(3 * face);
    Vector3D b = project(3 * face + 1);
    Vector3D c = project(3 * face + 2);
    double u = b.getX() * c.getY() - b.getY() * c.getX();
    double v = c.getX() * a.getY() - c.getY() * a.getX();
    double w = a.getX() * b.getY() - a.getY() * b.getX();
    double sum = u + v + w;
    if (sum == 0 || ((u < 0 || v < 0 || w < 0) && (u > 0 || v > 0 || w > 0))) {
      return null;
    }
    double distance = (u * a.getZ() + v * b.getZ() + w * c.getZ()) / sum;
    return distance >= 0 ? new Bvh.Hit(face, u / sum, v / sum, w / sum, distance) : null;
  }

  /** Returns a corner in a sheared frame where the ray is the z axis. */
  private Vector3D project(int halfedge) {
    int vertex = topology.vertex(halfedge);
    int x = (depthAxis + 1) % 3;
    int y = (depthAxis + 2) % 3;
    double depth = offset(vertex, depthAxis) / direction[depthAxis];
    return Vector3D.of(
        offset(vertex, x) - depth * direction[x], offset(vertex, y) - depth * direction[y], depth);
  }

  private double offset(int vertex, int axis) {
    return topology.coordinate(vertex, axis) - origin[axis];
  }
}
