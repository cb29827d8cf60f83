package org.geoconic.plugin.host.arrays;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.host.Host;
import org.geoconic.plugin.host.MeshArrays;
import org.geoconic.plugin.host.MeshBuffers;
import org.geoconic.plugin.host.internal.Floats;
import org.geoconic.plugin.host.internal.RenderMeshes;

/** A mesh in NIO buffers. A position is an array of x, y and z. */
public final class BufferHost extends Host<float[], MeshBuffers> {
  private BufferHost(TriangleMesh mesh) {
    super(mesh);
  }

  /**
   * Copies x, y and z of each vertex, and three vertex numbers for each triangle. Each buffer is
   * read from its position to its limit, and neither moves.
   *
   * @throws IllegalArgumentException as {@link TriangleMesh#of} does
   */
  public static BufferHost of(FloatBuffer positions, IntBuffer triangles) {
    return new BufferHost(RenderMeshes.builder(positions, triangles).build());
  }

  @Override
  protected Vector3D fromHost(float[] vector) {
    return Vector3D.of(Floats.widen(FloatBuffer.wrap(vector)));
  }

  @Override
  protected float[] toHost(Vector3D position) {
    return Floats.narrow(position.toArray());
  }

  @Override
  protected MeshBuffers toHost(MeshArrays arrays) {
    return MeshBuffers.of(arrays);
  }
}
