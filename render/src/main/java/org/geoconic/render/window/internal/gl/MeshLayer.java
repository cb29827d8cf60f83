package org.geoconic.render.window.internal.gl;

import static org.lwjgl.opengl.GL33C.*;

import java.util.ArrayList;
import java.util.List;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.render.internal.DecodedImage;

/** A mesh on the graphics card, drawn in soft light that moves with the eye. */
final class MeshLayer {
  private static final int NO_TEXTURE = 0;

  private final ShaderProgram program = ShaderProgram.lit("mesh");
  private final int vertexArray = glGenVertexArrays();
  private final int shapeBuffer = glGenBuffers();
  private final int paintBuffer = glGenBuffers();
  private final List<Runnable> batches = new ArrayList<>();
  private final List<Integer> textures = new ArrayList<>();

  MeshLayer() {
    glBindVertexArray(vertexArray);
    glBindBuffer(GL_ARRAY_BUFFER, shapeBuffer);
    MeshShape.describeAttributes();
    glBindBuffer(GL_ARRAY_BUFFER, paintBuffer);
    ShaderProgram.attribute(2, 4, GL_UNSIGNED_BYTE, 4 * MeshPaint.WORDS, 0);
    ShaderProgram.attribute(3, 3, GL_FLOAT, 4 * MeshPaint.WORDS, 4);
    program.use().color("backFace", Palette.BACK_FACE);
    program.color("wire", Palette.WIREFRAME).color("isoline", Palette.ISOLINE);
  }

  void shape(int[] words) {

    glBindBuffer(GL_ARRAY_BUFFER, shapeBuffer);
    glBufferData(GL_ARRAY_BUFFER, words, GL_STATIC_DRAW);
  }

  void paint(MeshPaint paint) {
    glBindBuffer(GL_ARRAY_BUFFER, paintBuffer);
    glBufferData(GL_ARRAY_BUFFER, paint.words, GL_STATIC_DRAW);
    program.use().set("blends", paint.blends);
    glDeleteTextures(toArray(textures));
    textures.clear();
    batches.clear();
    for (MeshPaint.Batch batch : paint.batches()) {
      int texture = batch.image.map(image -> upload(image, batch.repeats)).orElse(NO_TEXTURE);
      int[] starts = toArray(batch.starts);
      int[] lengths = toArray(batch.lengths);
      textures.add(texture);
      batches.add(
          () -> {
            program.set("textured", texture != NO_TEXTURE);
            glBindTexture(GL_TEXTURE_2D, texture);
            glMultiDrawArrays(GL_TRIANGLES, starts, lengths);
          });
    }
  }

  private static int upload(DecodedImage image, boolean repeats) {
    int width = image.width();
    int height = image.height();
    if (Math.max(width, height) > glGetInteger(GL_MAX_TEXTURE_SIZE)) {
      return NO_TEXTURE;
    }
    int texture = ShaderProgram.texture(repeats ? GL_REPEAT : GL_CLAMP_TO_EDGE);
    glTexImage2D(
        GL_TEXTURE_2D,
        0,
        GL_RGBA8,
        width,
        height,
        0,
        GL_BGRA,
        GL_UNSIGNED_INT_8_8_8_8_REV,
        image.pixels());
    glGenerateMipmap(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    return texture;
  }

  void draw(Turntable camera, boolean wireframe) {
    float density = camera.viewport().density();
    program.use().set("view", camera.view()).set("projection", camera.projection());
    program.set("density", density).set("wireframe", wireframe);
    glBindVertexArray(vertexArray);

    batches.forEach(Runnable::run);
  }

  private static int[] toArray(List<Integer> values) {
    return values.stream().mapToInt(Integer::intValue).toArray();
  }
}
