package org.geoconic.render.window.internal.gl;

import static org.lwjgl.opengl.GL33C.*;

import org.geoconic.plugin.drawing.Palette;
import org.geoconic.render.internal.BoundingBall;
import org.geoconic.render.picture.internal.raster.GroundShadow;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** A {@link GroundShadow} on the graphics card. */
final class ShadowLayer {
  private final ShaderProgram program = new ShaderProgram("shadow");
  private final int vertexArray = glGenVertexArrays();
  private final int texture = ShaderProgram.texture(GL_CLAMP_TO_EDGE);
  private @Nullable GroundShadow shadow;

  ShadowLayer() {
    program.use().color("shadow", Palette.SHADOW);
  }

  void set(GroundShadow cast) {
    shadow = cast;
    int side = GroundShadow.CELLS;
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(
        GL_TEXTURE_2D, 0, GL_R16F, side, side, 0, GL_RED, GL_FLOAT, cast.darkness().toArray());
  }

  void draw(Turntable camera) {
    if (shadow == null) {
      return;
    }
    BoundingBall frame = camera.frame();
    Vector3d across = Turntable.joml(shadow.across()).div(frame.radius());
    Vector3d along = Turntable.joml(shadow.along()).div(frame.radius());
    Matrix4d ground =
        new Matrix4d(new Matrix3d(across, along, new Vector3d(across).cross(along)))
            .setTranslation(frame.local(shadow.foot()));
    program.use().set("transform", camera.projection().mul(camera.view()).mul(ground));
    program.set("strength", shadow.strengthFrom(camera.axis().origin()));
    glEnable(GL_BLEND);
    glBindTexture(GL_TEXTURE_2D, texture);
    glBindVertexArray(vertexArray);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    glDisable(GL_BLEND);
  }
}
