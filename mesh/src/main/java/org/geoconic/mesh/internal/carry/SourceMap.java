package org.geoconic.mesh.internal.carry;

import java.util.List;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;

/**
 * Where the faces and vertices of a new mesh lie on the source that it is made from. A cap lies
 * nowhere on the source, so it names the places on its rim that stand in for it.
 */
public interface SourceMap {
  TriangleMesh source();

  boolean isCap(int face);

  /** Tells whether a face that {@link #isCap} fills a hole, and goes on record as a patch. */
  default boolean isPatch(int face) {
    return false;
  }

  /** Tells whether the source's faces now show their other side, so that normals are negated. */
  default boolean isTurnedOver() {
    return false;
  }

  /** Tells whether a face is all of its source triangle, corner for corner. */
  boolean isWhole(int face);

  /** Returns the source's triangle that a face is part of, or that stands in for a cap. */
  int sourceTriangle(int face);

  /** Returns the triangles that a remeshed face lies over; none if it is part of its source's. */
  default List<Integer> straddled(int face) {
    return List.of();
  }

  /**
   * Returns a point of the {@link #sourceTriangle}, or of one that is {@link #straddled}, for a
   * corner in the order it is given in.
   */
  MeshPoint cornerOrigin(int face, int corner);

  /** Returns the source's vertex that a vertex takes its values from, or -1 if it lies between. */
  int sourceVertex(int vertex);

  /** Returns the place of a vertex that has no {@link #sourceVertex}. */
  MeshPoint vertexOrigin(int vertex);

  /** Takes a number for each vertex, and interpolates those inside caps from those on the rims. */
  void interpolateInCaps(double[] values);
}
