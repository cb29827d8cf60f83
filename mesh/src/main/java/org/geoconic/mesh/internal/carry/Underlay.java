package org.geoconic.mesh.internal.carry;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.TrianglePoint;

/**
 * The source's triangles under a face that is part of no single one. It copies their corners, so
 * that a record of origins does not keep the source in memory.
 */
final class Underlay {
  private final List<Vector3D> face;
  private final List<Integer> triangles;
  private final List<Vector3D> corners;

  /** Takes the origins of the face's corners. */
  Underlay(TriangleMesh source, List<MeshPoint> origins, List<Integer> triangles) {
    this.face = origins.stream().map(source::position).toList();
    this.triangles = triangles;
    this.corners =
        triangles.stream()
            .flatMap(t -> IntStream.range(0, 3).mapToObj(k -> source.vertex(source.corner(t, k))))
            .toList();
  }

  /** Returns the source's point that is nearest to a point of the face. */
  MeshPoint under(MeshPoint point) {
    Vector3D a = face.get(0);
    Vector3D position =
        a.add(point.b(), a.vectorTo(face.get(1))).add(point.c(), a.vectorTo(face.get(2)));
    int best = 0;
    for (int i = 1; i < triangles.size(); i++) {
      best = nearest(i, position).distanceSq() < nearest(best, position).distanceSq() ? i : best;
    }
    return nearest(best, position).on(triangles.get(best));
  }

  private TrianglePoint nearest(int i, Vector3D position) {
    return TrianglePoint.nearest(
        corners.get(3 * i), corners.get(3 * i + 1), corners.get(3 * i + 2), position);
  }
}
