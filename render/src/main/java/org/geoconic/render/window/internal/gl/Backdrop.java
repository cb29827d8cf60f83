package org.geoconic.render.window.internal.gl;

import static org.lwjgl.opengl.GL33C.*;

import java.nio.ByteBuffer;
import org.geoconic.render.picture.internal.pen.Bitmap;
import org.geoconic.render.window.internal.display.DisplayFailure;
import org.geoconic.render.window.internal.display.Viewport;

/**
 * The picture of all that lies under the curves, kept from frame to frame with its depths. Its two
 * textures stay bound to units of their own, where the curves' shader reads them.
 */
final class Backdrop {
  static final int COLOR_UNIT = 2;
  static final int DEPTH_UNIT = 3;

  private final ShaderProgram program = new ShaderProgram("backdrop");
  private final int vertexArray = glGenVertexArrays();
  private final int samples = Math.min(4, glGetInteger(GL_MAX_SAMPLES));
  private final int sampled = glGenFramebuffers();
  private final int sampledColors = glGenRenderbuffers();
  private final int sampledDepths = glGenRenderbuffers();
  private final int kept = glGenFramebuffers();
  private final int colors = textureOn(COLOR_UNIT);
  private final int depths = textureOn(DEPTH_UNIT);
  private int width;
  private int height;

  Backdrop() {
    program.use().sampler("backdrop", COLOR_UNIT);
  }

  /**
   * Draws it anew.
   *
   * @param solid draws what hides curves
   * @param clear then draws what does not
   */
  void paint(Viewport viewport, Runnable solid, Runnable clear) {
    resize(viewport);
    glBindFramebuffer(GL_FRAMEBUFFER, sampled);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    solid.run();
    keep(GL_DEPTH_BUFFER_BIT);
    clear.run();
    keep(GL_COLOR_BUFFER_BIT);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
  }

  /** Replaces it with an image of the viewport's size, which hides nothing. */
  void paint(Viewport viewport, Bitmap image) {
    resize(viewport);
    int[] upward = new int[width * height];
    for (int row = 0; row < height; row++) {
      System.arraycopy(image.pixels(), row * width, upward, (height - 1 - row) * width, width);
    }
    glBindFramebuffer(GL_FRAMEBUFFER, kept);
    glClear(GL_DEPTH_BUFFER_BIT);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glActiveTexture(GL_TEXTURE0 + COLOR_UNIT);
    glTexSubImage2D(
        GL_TEXTURE_2D, 0, 0, 0, width, height, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, upward);
    glActiveTexture(GL_TEXTURE0);
  }

  /** Covers the window with it. */
  void show() {
    program.use();
    glBindVertexArray(vertexArray);
    glDisable(GL_DEPTH_TEST);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glEnable(GL_DEPTH_TEST);
  }

  private void keep(int buffer) {
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, kept);
    glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, buffer, GL_NEAREST);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, sampled);
  }

  private void resize(Viewport viewport) {
    if (width != viewport.pixelWidth() || height != viewport.pixelHeight()) {
      width = viewport.pixelWidth();
      height = viewport.pixelHeight();
      glBindFramebuffer(GL_FRAMEBUFFER, sampled);
      attachSampled(GL_COLOR_ATTACHMENT0, sampledColors, GL_RGBA8);
      attachSampled(GL_DEPTH_ATTACHMENT, sampledDepths, GL_DEPTH_COMPONENT24);
      checkComplete();
      glBindFramebuffer(GL_FRAMEBUFFER, kept);
      attachKept(GL_COLOR_ATTACHMENT0, COLOR_UNIT, colors, GL_RGBA8, GL_RGBA);
      attachKept(GL_DEPTH_ATTACHMENT, DEPTH_UNIT, depths, GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT);
      checkComplete();
    }
  }

  private void attachSampled(int attachment, int buffer, int storage) {
    glBindRenderbuffer(GL_RENDERBUFFER, buffer);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, storage, width, height);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffer);
  }

  private void attachKept(int attachment, int unit, int texture, int storage, int format) {
    glActiveTexture(GL_TEXTURE0 + unit);
    glTexImage2D(GL_TEXTURE_2D, 0, storage, width, height, 0, format, GL_FLOAT, (ByteBuffer) null);
    glActiveTexture(GL_TEXTURE0);
    glFramebufferTexture2D(GL_FRAMEBUFFER, attachment, GL_TEXTURE_2D, texture, 0);
  }

  private void checkComplete() {
    if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
      throw new DisplayFailure(
          "the OpenGL driver refused a picture of %sx%s".formatted(width, height));
    }
  }

  private static int textureOn(int unit) {
    glActiveTexture(GL_TEXTURE0 + unit);
    int texture = ShaderProgram.texture(GL_CLAMP_TO_EDGE);
    glActiveTexture(GL_TEXTURE0);
    return texture;
  }
}
