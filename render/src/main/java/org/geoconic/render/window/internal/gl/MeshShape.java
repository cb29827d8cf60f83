package org.geoconic.render.window.internal.gl;

import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.drawing.internal.ShadingNormals;

/** A mesh's positions and normals, corner by corner, packed for OpenGL on any thread. */
final class MeshShape {
  /** Three floats for the position, and ten bits for each coordinate of the normal. */
  static final int WORDS = 4;

  private MeshShape() {}

  static int[] pack(TriangleMesh mesh) {
    BoundingBall frame = BoundingBall.of(mesh);
    float[] normals = ShadingNormals.of(mesh);
    int[] words = new int[3 * WORDS * mesh.faceCount()];
    for (int corner = 0; corner < 3 * mesh.faceCount(); corner++) {
      frame.put(mesh.vertex(mesh.corner(corner / 3, corner % 3)), words, WORDS * corner);
      words[WORDS * corner + 3] =
          normal(normals[3 * corner], normals[3 * corner + 1], normals[3 * corner + 2]);
    }
    return words;
  }

  /** Packs a unit vector as {@code GL_INT_2_10_10_10_REV}. */
  static int normal(double x, double y, double z) {
    return tenBits(x) | (tenBits(y) << 10) | (tenBits(z) << 20);
  }

  private static int tenBits(double coordinate) {
    return (int) Math.round(511 * coordinate) & 0x3FF;
  }
}
