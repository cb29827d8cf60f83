package org.geoconic.render.window.internal.gl;

import static org.lwjgl.opengl.GL33C.*;

import java.util.stream.IntStream;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.drawing.internal.ShadingNormals;
import org.geoconic.render.internal.BoundingBall;

/**
 * A mesh's positions and normals, corner by corner, packed for OpenGL on any thread. Each triangle
 * stands for one face of the mesh.
 */
final class MeshShape {
  /** Three floats for the position, and ten bits for each coordinate of the normal. */
  static final int WORDS = 4;

  static final MeshShape EMPTY = new MeshShape(new int[0], new int[0]);

  final int[] words;
  final int[] faces;

  MeshShape(int[] words, int[] faces) {
    this.words = words;
    this.faces = faces;
  }

  static MeshShape of(TriangleMesh mesh, BoundingBall frame) {
    float[] normals = ShadingNormals.of(mesh);
    int[] words = new int[3 * WORDS * mesh.faceCount()];
    for (int corner = 0; corner < 3 * mesh.faceCount(); corner++) {
      frame.put(mesh.vertex(mesh.corner(corner / 3, corner % 3)), words, WORDS * corner);
      words[WORDS * corner + 3] =
          normal(normals[3 * corner], normals[3 * corner + 1], normals[3 * corner + 2]);
    }
    return new MeshShape(words, IntStream.range(0, mesh.faceCount()).toArray());
  }

  /** Tells the bound vertex array that the bound buffer holds such words. */
  static void describeAttributes() {
    ShaderProgram.attribute(0, 3, GL_FLOAT, 4 * WORDS, 0);
    ShaderProgram.attribute(1, 4, GL_INT_2_10_10_10_REV, 4 * WORDS, 12);
  }

  /** Packs a unit vector as {@code GL_INT_2_10_10_10_REV}. */
  static int normal(double x, double y, double z) {
    return tenBits(x) | (tenBits(y) << 10) | (tenBits(z) << 20);
  }

  private static int tenBits(double coordinate) {
    return (int) Math.round(511 * coordinate) & 0x3FF;
  }
}
