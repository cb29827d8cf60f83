package org.geoconic.plugin.host.arrays;

import java.nio.FloatBuffer;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.host.Host;
import org.geoconic.plugin.host.MeshArrays;
import org.geoconic.plugin.host.internal.Floats;
import org.geoconic.plugin.host.internal.RenderMeshes;

/** A mesh in plain arrays. A position is an array of x, y and z. */
public final class ArrayHost extends Host<double[], MeshArrays> {
  private ArrayHost(TriangleMesh mesh) {
    super(mesh);
  }

  /**
   * Copies x, y and z of each vertex, and three vertex numbers for each triangle.
   *
   * @throws IllegalArgumentException as {@link TriangleMesh#of} does
   */
  public static ArrayHost of(double[] positions, int[] triangles) {
    return new ArrayHost(RenderMeshes.builder(positions, triangles).build());
  }

  /** Does the same as {@link #of(double[], int[])} for floats. */
  public static ArrayHost of(float[] positions, int[] triangles) {
    return of(Floats.widen(FloatBuffer.wrap(positions)), triangles);
  }

  @Override
  protected Vector3D fromHost(double[] vector) {
    return Vector3D.of(vector);
  }

  @Override
  protected double[] toHost(Vector3D position) {
    return position.toArray();
  }

  @Override
  protected MeshArrays toHost(MeshArrays arrays) {
    return arrays;
  }
}
