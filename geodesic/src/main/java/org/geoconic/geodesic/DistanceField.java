package org.geoconic.geodesic;

import java.util.function.ToDoubleFunction;
import org.geoconic.geodesic.internal.field.DistanceMap;
import org.geoconic.mesh.MeshPoint;

/**
 * The distance along a mesh from the nearest of some sources. It is infinite where no path leads,
 * and beyond the field's limit if it has one. Immutable.
 *
 * @see MeshSurface#distances
 */
public final class DistanceField {
  private final DistanceMap byVertex;
  private final ToDoubleFunction<MeshPoint> atPoint;

  DistanceField(DistanceMap byVertex, ToDoubleFunction<MeshPoint> atPoint) {
    this.byVertex = byVertex;
    this.atPoint = atPoint;
  }

  /** Returns the distance at a vertex; infinity if no triangle uses it. */
  public double atVertex(int vertex) {
    return byVertex.get(vertex);
  }

  /**
   * Returns the distance at any point, interpolated from the corners round it. For an exact one
   * between vertices, ask the exact surface for a geodesic.
   */
  public double at(MeshPoint point) {
    return atPoint.applyAsDouble(point);
  }

  /** Returns the distances at all vertices, in a new array. */
  public double[] toArray() {
    return byVertex.toArray();
  }

  /**
   * Returns the vertices whose distance is finite, in ascending order. For a field with a limit,
   * this takes time in proportion to their number, and {@link #toArray} to the whole mesh.
   */
  public int[] reachedVertices() {
    return byVertex.reached();
  }
}
