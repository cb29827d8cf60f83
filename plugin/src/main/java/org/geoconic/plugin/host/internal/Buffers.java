package org.geoconic.plugin.host.internal;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.stream.IntStream;
import org.geoconic.mesh.TriangleMesh;

/** Reads a mesh from vertex and index buffers. */
public final class Buffers {
  private Buffers() {}

  /** Reads each buffer from its position to its limit, without moving either. */
  public static TriangleMesh read(FloatBuffer positions, IntBuffer triangles) {
    return TriangleMesh.of(
        Floats.widen(positions),
        IntStream.range(triangles.position(), triangles.limit()).map(triangles::get).toArray());
  }
}
