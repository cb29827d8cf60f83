package org.geoconic.render.window.internal.gl;

import static org.lwjgl.opengl.GL33C.*;

import java.nio.ByteBuffer;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.render.internal.SoftGrid;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** A soft shadow on the ground: the mesh flattened straight down, darker where it is low. */
final class ShadowLayer {
  private static final int SIDE = 192;
  private static final int BLUR = 4;
  private static final double REACH = 1.25;

  /** A sheet thinner than this, in radii, casts no shadow: it would be a smudged line. */
  private static final double FLAT = 0.01;

  private final ShaderProgram caster = new ShaderProgram("caster");
  private final ShaderProgram program = new ShaderProgram("shadow");
  private final int vertexArray = glGenVertexArrays();
  private final int framebuffer = glGenFramebuffers();
  private final int texture = ShaderProgram.texture(GL_CLAMP_TO_EDGE);

  /** Maps the square from -1 to 1 onto the ground, with z as the height above it. */
  private final Matrix4d ground = new Matrix4d();

  private boolean flat;

  ShadowLayer() {
    glTexImage2D(
        GL_TEXTURE_2D, 0, GL_R8, SIDE, SIDE, 0, GL_RED, GL_UNSIGNED_BYTE, (ByteBuffer) null);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    program.use().color("shadow", Palette.SHADOW);
  }

  /** Makes the shadow of the mesh that a layer holds. */
  void cast(TriangleMesh mesh, MeshLayer layer, Vector3D up) {
    Vector3d normal = Turntable.joml(up.normalize());
    Vector3d corner = BoundingBall.of(mesh).local(mesh.bounds().getMax());
    flat = corner.get(corner.minComponent()) < FLAT;
    double drop = corner.dot(new Vector3d(normal).absolute());
    ground.identity().rotateTowards(normal, Turntable.joml(up.orthogonal()));
    ground.translate(0, 0, -drop).scale(REACH, REACH, 1);

    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glViewport(0, 0, SIDE, SIDE);
    glClearBufferfv(GL_COLOR, 0, new float[4]);
    glEnable(GL_BLEND);
    glBlendEquation(GL_MAX);
    caster.use().set("toGround", ground.invert(new Matrix4d()));
    layer.drawShape();
    glBlendEquation(GL_FUNC_ADD);
    float[] darkness = new float[SIDE * SIDE];
    glReadPixels(0, 0, SIDE, SIDE, GL_RED, GL_FLOAT, darkness);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);

    float[] blurred =
        new SoftGrid(SIDE, SIDE, (x, y) -> darkness[SIDE * y + x]).blurred(BLUR).toArray();
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, SIDE, SIDE, GL_RED, GL_FLOAT, blurred);
  }

  void draw(Turntable camera) {
    Matrix4d groundView = camera.view().mul(ground);
    // It fades as the eye sinks to the ground, so it never hides the mesh from below.
    double elevation = groundView.originAffine(new Vector3d()).normalize().z;
    if (!flat && elevation > 0) {
      program.use().set("transform", camera.projection().mul(groundView));
      program.set("strength", Math.min(1, 6 * elevation));
      glEnable(GL_BLEND);
      glBindTexture(GL_TEXTURE_2D, texture);
      glBindVertexArray(vertexArray);
      glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    }
  }
}
