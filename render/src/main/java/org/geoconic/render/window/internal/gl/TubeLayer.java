package org.geoconic.render.window.internal.gl;

import static org.lwjgl.opengl.GL33C.*;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.Marker;
import org.geoconic.plugin.drawing.Stroke;
import org.geoconic.render.internal.BoundingBall;
import org.geoconic.render.internal.FaintLines;
import org.geoconic.render.window.internal.display.Viewport;

/**
 * Strokes as shaded tubes and markers as balls, each of a constant size on the screen. They are
 * made of triangles, since a core profile may limit lines to one pixel.
 */
final class TubeLayer {
  /**
   * Both ends, the radius in points, the colour, the surface's normal, and the radius where it is
   * hidden.
   */
  private static final int WORDS = 10;

  private static final double MARKER_RIM = 1.5;

  private final ShaderProgram program = ShaderProgram.lit("tube");
  private final int vertexArray = glGenVertexArrays();
  private final int buffer = glGenBuffers();

  TubeLayer() {
    glBindVertexArray(vertexArray);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    ShaderProgram.attribute(0, 3, GL_FLOAT, 4 * WORDS, 0);
    ShaderProgram.attribute(1, 3, GL_FLOAT, 4 * WORDS, 12);
    ShaderProgram.attribute(2, 1, GL_FLOAT, 4 * WORDS, 24);
    ShaderProgram.attribute(3, 4, GL_UNSIGNED_BYTE, 4 * WORDS, 28);
    ShaderProgram.attribute(4, 4, GL_INT_2_10_10_10_REV, 4 * WORDS, 32);
    ShaderProgram.attribute(5, 1, GL_FLOAT, 4 * WORDS, 36);
    for (int index = 0; index < 6; index++) {
      glVertexAttribDivisor(index, 1);
    }
    program
        .use()
        .sampler("backdrop", Backdrop.COLOR_UNIT)
        .sampler("backdropDepth", Backdrop.DEPTH_UNIT);
    program.set("faintness", FaintLines.OPACITY);
  }

  /** Draws a drawing's strokes and markers over the {@link Backdrop}, whose depths hide them. */
  void draw(Drawing drawing, Turntable camera) {
    begin(camera, true);
    draw(
        segments(drawing.strokes(), stroke -> FaintLines.width(drawing, stroke), camera.frame()),
        0);
    draw(balls(drawing.markers(), camera.frame()), MARKER_RIM);
    glDisable(GL_SAMPLE_ALPHA_TO_COVERAGE);
  }

  /** Draws packed {@link #segments} into the backdrop, where the depth test hides them. */
  void drawUnder(int[] segments, Turntable camera) {
    begin(camera, false);
    draw(segments, 0);
    glDisable(GL_SAMPLE_ALPHA_TO_COVERAGE);
  }

  private void begin(Turntable camera, boolean overBackdrop) {
    Viewport viewport = camera.viewport();
    program.use().set("view", camera.view()).set("projection", camera.projection());
    program.set("pixels", viewport.pixelWidth(), viewport.pixelHeight());
    program.set("overBackdrop", overBackdrop).set("orthographic", camera.orthographic());
    program.set("density", viewport.density()).set("nearPlane", camera.nearPlane());
    glBindVertexArray(vertexArray);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    // Blending would leave fringes, as a half-covered pixel writes its depth too.
    glDisable(GL_BLEND);
    glEnable(GL_SAMPLE_ALPHA_TO_COVERAGE);
  }

  private void draw(int[] capsules, double rim) {
    program.set("rim", rim);
    glBufferData(GL_ARRAY_BUFFER, capsules, GL_STREAM_DRAW);
    glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, capsules.length / WORDS);
  }

  static int[] segments(
      List<Stroke> strokes, ToDoubleFunction<Stroke> hiddenWidth, BoundingBall frame) {
    int[] words = new int[WORDS * strokes.stream().mapToInt(s -> s.points().size() - 1).sum()];
    int at = 0;
    for (Stroke stroke : strokes) {
      List<Vector3D> points = stroke.points();
      for (int i = 1; i < points.size(); i++, at += WORDS) {
        frame.put(points.get(i - 1), words, at);
        frame.put(points.get(i), words, at + 3);
        putLook(stroke.width(), stroke.color(), stroke.normals().get(i - 1), words, at);
        words[at + 9] = Float.floatToRawIntBits((float) hiddenWidth.applyAsDouble(stroke) / 2);
      }
    }
    return words;
  }

  private static int[] balls(List<Marker> markers, BoundingBall frame) {
    int[] words = new int[WORDS * markers.size()];
    int at = 0;
    for (Marker marker : markers) {
      frame.put(marker.position(), words, at);
      frame.put(marker.position(), words, at + 3);
      putLook(marker.diameter(), marker.color(), marker.normal(), words, at);
      at += WORDS;
    }
    return words;
  }

  private static void putLook(double width, int color, Vector3D normal, int[] words, int at) {
    words[at + 6] = Float.floatToRawIntBits((float) width / 2);
    words[at + 7] = color;
    words[at + 8] = MeshShape.normal(normal.getX(), normal.getY(), normal.getZ());
  }
}
