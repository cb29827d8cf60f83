package org.geoconic.plugin.host;

import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;

/** Finds positions again on the faces that they are said to lie in. */
final class Faces {
  /** A weight below this is the rounding error of a point on an edge. */
  private static final double ROUNDING = 1e-9;

  private Faces() {}

  /** Returns a face's nearest point. On an edge or at a corner, the other weights are exactly 0. */
  static MeshPoint nearest(TriangleMesh mesh, int face, Vector3D position) {
    Vector3D[] toCorner = new Vector3D[3];
    for (int k = 0; k < 3; k++) {
      toCorner[k] = position.vectorTo(mesh.vertex(mesh.corner(face, k)));
      if (toCorner[k].normSq() == 0) {
        return onEdge(face, k, 0);
      }
    }
    Vector3D normal = mesh.normal(face);
    double a = toCorner[1].cross(toCorner[2]).dot(normal);
    double b = toCorner[2].cross(toCorner[0]).dot(normal);
    double c = toCorner[0].cross(toCorner[1]).dot(normal);
    return Math.min(a, Math.min(b, c)) > ROUNDING * Math.abs(a + b + c)
        ? new MeshPoint(face, a, b, c)
        : nearestOnRim(face, toCorner);
  }

  private static MeshPoint nearestOnRim(int face, Vector3D[] toCorner) {
    MeshPoint best = onEdge(face, 0, 0);
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < 3; k++) {
      Vector3D edge = toCorner[k].vectorTo(toCorner[(k + 1) % 3]);
      double t = Math.max(0, Math.min(1, -toCorner[k].dot(edge) / edge.normSq()));
      double distance = toCorner[k].add(t, edge).normSq();
      if (distance < least) {
        least = distance;
        best = onEdge(face, k, t);
      }
    }
    return best;
  }

  private static MeshPoint onEdge(int face, int corner, double t) {
    double[] weights = new double[3];
    weights[corner] = 1 - t;
    weights[(corner + 1) % 3] = t;
    return new MeshPoint(face, weights[0], weights[1], weights[2]);
  }
}
