package org.geoconic.render.window.internal.gl;

import static org.lwjgl.opengl.GL33C.*;

import org.geoconic.render.internal.GhostGlass;

/** A mesh that is seen through. Only its nearest sheet is drawn, so no triangles need sorting. */
final class GhostLayer {
  private final ShaderProgram program = ShaderProgram.lit("ghost");
  private final int vertexArray = glGenVertexArrays();
  private final int buffer = glGenBuffers();
  private int corners;

  GhostLayer() {
    glBindVertexArray(vertexArray);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    MeshShape.describeAttributes();
    program
        .use()
        .color("glass", GhostGlass.COLOR)
        .set("opacities", GhostGlass.CLEAREST, GhostGlass.DENSEST);
  }

  void shape(int[] words) {
    corners = words.length / MeshShape.WORDS;
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, words, GL_STATIC_DRAW);
  }

  void draw(Turntable camera) {
    program.use().set("view", camera.view()).set("projection", camera.projection());
    glBindVertexArray(vertexArray);
    glColorMask(false, false, false, false);
    glDrawArrays(GL_TRIANGLES, 0, corners);
    glColorMask(true, true, true, true);
    glDepthFunc(GL_EQUAL);
    glEnable(GL_BLEND);
    glDrawArrays(GL_TRIANGLES, 0, corners);
    glDisable(GL_BLEND);
    glDepthFunc(GL_LESS);
  }
}
