package org.geoconic.plugin.host.internal;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.stream.IntStream;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.mesh.TriangleMesh;

/** Reads a host's triangles, whose repeated vertices at seams are no fault. */
public final class RenderMeshes {
  private RenderMeshes() {}

  public static MeshBuilder builder(double[] positions, int[] triangles) {
    return TriangleMesh.builder(positions, triangles).expectSeams();
  }

  /** Reads each buffer from its position to its limit, without moving either. */
  public static MeshBuilder builder(FloatBuffer positions, IntBuffer triangles) {
    return builder(
        Floats.widen(positions),
        IntStream.range(triangles.position(), triangles.limit()).map(triangles::get).toArray());
  }
}
