package org.geoconic.render.window.internal.gl;

import static org.lwjgl.opengl.GL33C.*;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.geoconic.render.internal.Matcap;
import org.geoconic.render.window.internal.display.DisplayFailure;
import org.joml.Matrix4dc;

/** A linked pair of shaders, {@code NAME.vert} and {@code NAME.frag}. */
public final class ShaderProgram {
  private static final int MATCAP_UNIT = 1;

  private final int id = glCreateProgram();

  public ShaderProgram(String name) {
    this(name, List.of());
  }

  private ShaderProgram(String name, List<String> libraries) {
    libraries.forEach(library -> attach(GL_FRAGMENT_SHADER, library));
    attach(GL_VERTEX_SHADER, name + ".vert");
    attach(GL_FRAGMENT_SHADER, name + ".frag");
    glLinkProgram(id);
    if (glGetProgrami(id, GL_LINK_STATUS) == GL_FALSE) {
      throw refusal(name, glGetProgramInfoLog(id));
    }
  }

  /** Makes a program whose fragment shader may call {@code shade}, once the matcap is loaded. */
  static ShaderProgram lit(String name) {
    return new ShaderProgram(name, List.of("matcap.glsl")).use().sampler("matcap", MATCAP_UNIT);
  }

  /** Sends the lighting to a texture unit that nothing else uses. */
  static void loadMatcap() {
    glActiveTexture(GL_TEXTURE0 + MATCAP_UNIT);
    texture(GL_CLAMP_TO_EDGE);
    glTexImage2D(
        GL_TEXTURE_2D,
        0,
        GL_RGBA32F,
        Matcap.SIDE,
        Matcap.SIDE,
        0,
        GL_RGBA,
        GL_FLOAT,
        Matcap.cells());
    glActiveTexture(GL_TEXTURE0);
  }

  private void attach(int stage, String file) {
    int shader = glCreateShader(stage);
    glShaderSource(shader, source(file));
    glCompileShader(shader);
    if (glGetShaderi(shader, GL_COMPILE_STATUS) == GL_FALSE) {
      throw refusal(file, glGetShaderInfoLog(shader));
    }
    glAttachShader(id, shader);
    glDeleteShader(shader);
  }

  private static String source(String name) {
    try (InputStream in = ShaderProgram.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static DisplayFailure refusal(String name, String log) {
    return new DisplayFailure(
        "the OpenGL driver refused the shader " + name + ": " + log.strip().replace('\n', ' '));
  }

  public ShaderProgram use() {
    glUseProgram(id);
    return this;
  }

  ShaderProgram sampler(String name, int unit) {
    glUniform1i(glGetUniformLocation(id, name), unit);
    return this;
  }

  public ShaderProgram set(String name, boolean value) {
    glUniform1i(glGetUniformLocation(id, name), value ? 1 : 0);
    return this;
  }

  public ShaderProgram set(String name, double value) {
    glUniform1f(glGetUniformLocation(id, name), (float) value);
    return this;
  }

  public ShaderProgram set(String name, double x, double y) {
    glUniform2f(glGetUniformLocation(id, name), (float) x, (float) y);
    return this;
  }

  public ShaderProgram color(String name, int argb) {
    float[] rgba = new float[4];
    for (int i = 0; i < 4; i++) {
      rgba[i] = (Integer.rotateLeft(argb, 8 * (i + 2)) & 0xFF) / 255f;
    }
    glUniform4fv(glGetUniformLocation(id, name), rgba);
    return this;
  }

  public ShaderProgram set(String name, Matrix4dc value) {
    glUniformMatrix4fv(glGetUniformLocation(id, name), false, value.get(new float[16]));
    return this;
  }

  /** Describes the next attribute of the bound vertex array; integers are normalised. */
  public static void attribute(int index, int size, int type, int stride, int offset) {
    glEnableVertexAttribArray(index);
    glVertexAttribPointer(index, size, type, type != GL_FLOAT, stride, offset);
  }

  /** Makes and binds a texture that is smoothly filtered, and has no picture yet. */
  public static int texture(int wrap) {
    int texture = glGenTextures();
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrap);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, wrap);
    return texture;
  }
}
