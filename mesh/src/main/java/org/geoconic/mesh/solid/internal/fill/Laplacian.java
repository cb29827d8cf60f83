package org.geoconic.mesh.solid.internal.fill;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.solid.internal.remesh.EditableMesh;

/** The cotangent Laplacian at one vertex of a patch, gathered a triangle at a time. */
final class Laplacian {
  /** Stands for a vertex of the source, outside the patch. */
  static final int OUTSIDE = -1;

  /** Slivers would outweigh all other triangles. This is the cotangent of about one degree. */
  private static final double LARGEST_COTANGENT = 60;

  private final int vertex;
  private final Vector3D position;
  private final Map<Integer, Double> weights = new HashMap<>();
  private Vector3D ofPosition = Vector3D.ZERO;
  private double area;

  /** Starts with the patch's own triangles. */
  Laplacian(EditableMesh mesh, int vertex) {
    this.vertex = vertex;
    this.position = mesh.position(vertex);
    for (int face : mesh.facesAt(vertex)) {
      int a = mesh.after(face, vertex);
      int b = mesh.after(face, a);
      addTriangle(a, mesh.position(a), b, mesh.position(b));
    }
  }

  void addTriangle(int a, Vector3D atA, int b, Vector3D atB) {
    Vector3D toA = position.vectorTo(atA);
    Vector3D toB = position.vectorTo(atB);
    double twiceArea = toA.cross(toB).norm();
    if (twiceArea > 0) {
      area += twiceArea / 6;
      addEdge(a, toA, toB.dot(toB.subtract(toA)) / twiceArea);
      addEdge(b, toB, toA.dot(toA.subtract(toB)) / twiceArea);
    }
  }

  /** Returns the weight of the vertex itself and of each neighbour. */
  Map<Integer, Double> weights() {
    return weights;
  }

  /** Returns the Laplacian of the position, which is along the normal and grows with curvature. */
  Vector3D ofPosition() {
    return ofPosition;
  }

  double area() {
    return area;
  }

  private void addEdge(int neighbor, Vector3D edge, double cotangent) {
    double weight = Math.max(-LARGEST_COTANGENT, Math.min(LARGEST_COTANGENT, cotangent)) / 2;
    weights.merge(neighbor, weight, Double::sum);
    weights.merge(vertex, -weight, Double::sum);
    ofPosition = ofPosition.add(weight, edge);
  }
}
