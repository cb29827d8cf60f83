package org.geoconic.plugin.host;

import java.util.stream.IntStream;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.host.internal.Floats;

/**
 * Indexed triangles as a renderer wants them: a vertex is repeated wherever its normal or texture
 * coordinates jump. Immutable; each method returns a new array.
 */
public final class MeshArrays {
  private final double[] positions;
  private final float[] normals;
  private final float[] uvs;
  private final int[] triangles;
  private final int[] weldedTriangles;

  MeshArrays(
      double[] positions, float[] normals, float[] uvs, int[] triangles, int[] weldedTriangles) {
    this.positions = positions;
    this.normals = normals;
    this.uvs = uvs;
    this.triangles = triangles;
    this.weldedTriangles = weldedTriangles;
  }

  /**
   * Lays out any mesh, such as one read from a file, for a host to draw. Faces keep their order.
   */
  public static MeshArrays of(TriangleMesh mesh) {
    var vertices = new RenderVertices(mesh);
    return vertices.arrays(
        IntStream.range(0, 3 * mesh.faceCount()).map(i -> vertices.at(i / 3, i % 3)).toArray());
  }

  /** Returns the number of vertices. */
  public int vertexCount() {
    return positions.length / 3;
  }

  /** Returns x, y and z of each vertex. */
  public double[] positions() {
    return positions.clone();
  }

  /** Returns the {@link #positions}, rounded to floats. */
  public float[] floatPositions() {
    return Floats.narrow(positions);
  }

  /** Returns x, y and z of each vertex's normal, or an empty array if there are none. */
  public float[] normals() {
    return normals.clone();
  }

  /** Returns u and v of each vertex, with v upward, or an empty array if there are none. */
  public float[] uvs() {
    return uvs.clone();
  }

  /** Returns three vertex numbers for each triangle. */
  public int[] triangles() {
    return triangles.clone();
  }

  /**
   * Returns the {@link #triangles} with each repeat of a vertex replaced by the first, for a
   * toolkit that numbers positions apart from normals and texture coordinates.
   */
  public int[] weldedTriangles() {
    return weldedTriangles.clone();
  }
}
