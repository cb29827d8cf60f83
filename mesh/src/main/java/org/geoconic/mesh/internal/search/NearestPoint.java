package org.geoconic.mesh.internal.search;

import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.internal.TrianglePoint;

/** Minimises the squared distance to a position. */
final class NearestPoint implements Bvh.Query {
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
    var nearest = TrianglePoint.nearest(topology, face, position);
    return new Bvh.Hit(face, nearest.a(), nearest.b(), nearest.c(), nearest.distanceSq());
  }
}
