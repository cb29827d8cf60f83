package org.geoconic.render.picture.internal.raster;

import java.util.function.DoubleBinaryOperator;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.render.internal.BoundingBall;
import org.geoconic.render.internal.Matcap;
import org.geoconic.render.picture.internal.pen.Bitmap;
import org.jspecify.annotations.Nullable;

/** Paints a lit mesh on its shadow, with several samples to a pixel along the triangles' edges. */
public final class MeshPainter {
  private static final int MOST_SAMPLES = 12_000_000;

  private final PinholeCamera camera;
  private final int across;
  private final ProjectedFace facet;
  private final DepthBuffer depths;
  private final Occlusion occlusion;
  private final DoubleBinaryOperator shadow;
  private final Pigment pigment;
  private final SmoothNormals normals;
  private final @Nullable GhostPainter ghost;

  public MeshPainter(
      Drawing drawing, TriangleMesh mesh, PinholeCamera camera, Vector3D up, double scale) {
    int affordable = (int) Math.sqrt(MOST_SAMPLES / ((double) camera.width() * camera.height()));
    this.camera = camera;
    this.across = Math.max(1, Math.min(3, affordable));
    this.facet = new ProjectedFace(mesh, camera.magnified(across));
    this.depths = new DepthBuffer(facet);
    this.occlusion = new Occlusion(depths, facet.camera());
    this.shadow = GroundShadow.under(BoundingBall.meshes(drawing), up).seenBy(camera);
    this.pigment = new Pigment(drawing, facet, across, scale);
    this.normals = new SmoothNormals(facet);
    this.ghost =
        drawing
            .ghost()
            .map(
                other -> new GhostPainter(new ProjectedFace(other, facet.camera()), depths, across))
            .orElse(null);
  }

  public Bitmap paint() {
    var bitmap = new Bitmap(camera.width(), camera.height());
    int[] faces = new int[across * across];
    for (int y = 0; y < camera.height(); y++) {
      Cancellation.check();
      for (int x = 0; x < camera.width(); x++) {
        for (int i = 0; i < faces.length; i++) {
          faces[i] = depths.face(across * x + i % across, across * y + i / across);
        }
        int color = resolve(faces, x, y);
        bitmap.set(x, y, ghost == null ? color : ghost.over(color, x, y));
      }
    }
    return bitmap;
  }

  /** Shades each triangle in a pixel once, at the middle of its samples, and averages them. */
  private int resolve(int[] faces, int x, int y) {
    int color = 0;
    int done = 0;
    for (int first = 0; done != (1 << faces.length) - 1; first++) {
      if ((done >> first & 1) == 0) {
        int count = 0;
        double sumX = 0;
        double sumY = 0;
        for (int i = first; i < faces.length; i++) {
          if (faces[i] == faces[first]) {
            int row = i / across;
            done |= 1 << i;
            count++;
            sumX += across * x + i % across + 0.5;
            sumY += across * y + row + 0.5;
          }
        }
        int shade = shade(faces[first], sumX / count, sumY / count);
        color =
            first == 0 ? shade : Palette.mix(color, shade, 1.0 * count / Integer.bitCount(done));
      }
    }
    return color;
  }

  private int shade(int face, double x, double y) {
    if (face == DepthBuffer.NOTHING) {
      double strength = shadow.applyAsDouble(x / across, y / across);
      return strength > 0
          ? Bitmap.over(Palette.BACKGROUND, Palette.SHADOW, strength)
          : Palette.BACKGROUND;
    }
    Vector3D normal = normals.at(face, x, y);
    // The square root stands in for the gamma of sRGB.
    double exposure = Math.sqrt(1 - occlusion.at(x, y));
    return Matcap.shade(pigment.at(face, x, y), normal.getX(), -normal.getY(), exposure);
  }
}
