package org.geoconic.render.window;

import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.drawing.ShadingNormals;

/** A mesh's positions and normals, corner by corner, packed for OpenGL on any thread. */
final class MeshShape {
  /** Three floats for the position, and ten bits for each coordinate of the normal. */
  static final int WORDS = 4;

  private MeshShape() {}

  static int[] pack(TriangleMesh mesh) {
    Frame frame = Frame.of(mesh);
    float[] normals = ShadingNormals.of(mesh);
    int[] words = new int[3 * WORDS * mesh.faceCount()];
    for (int corner = 0; corner < 3 * mesh.faceCount(); corner++) {
      frame.put(mesh.vertex(mesh.corner(corner / 3, corner % 3)), words, WORDS * corner);
      for (int axis = 0; axis < 3; axis++) {
        int bits = Math.round(511 * normals[3 * corner + axis]) & 0x3FF;
        words[WORDS * corner + 3] |= bits << (10 * axis);
      }
    }
    return words;
  }
}
