package org.geoconic.plugin.host;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;

/**
 * Triangles in NIO buffers, laid out as in {@link MeshArrays}. The buffers are the caller's own.
 *
 * @param positions x, y and z of each vertex
 * @param normals x, y and z of each vertex's normal; empty if there are none
 * @param uvs u and v of each vertex; empty if there are none
 * @param triangles three vertex numbers for each triangle
 */
public record MeshBuffers(
    FloatBuffer positions, FloatBuffer normals, FloatBuffer uvs, IntBuffer triangles) {
  /** Fills new direct buffers in the machine's byte order, ready for OpenGL or Vulkan to read. */
  public static MeshBuffers of(MeshArrays arrays) {
    int[] triangles = arrays.triangles();
    return new MeshBuffers(
        direct(arrays.floatPositions()),
        direct(arrays.normals()),
        direct(arrays.uvs()),
        words(triangles.length).asIntBuffer().put(triangles).flip());
  }

  private static FloatBuffer direct(float[] values) {
    return words(values.length).asFloatBuffer().put(values).flip();
  }

  private static ByteBuffer words(int count) {
    return ByteBuffer.allocateDirect(Math.multiplyExact(count, Float.BYTES))
        .order(ByteOrder.nativeOrder());
  }
}
