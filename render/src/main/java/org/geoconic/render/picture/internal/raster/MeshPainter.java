package org.geoconic.render.picture.internal.raster;

import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.plugin.drawing.internal.ShadingNormals;
import org.geoconic.render.internal.Matcap;
import org.geoconic.render.picture.internal.pen.Bitmap;

/** Paints a lit mesh on its shadow, with several samples to a pixel along the triangles' edges. */
public final class MeshPainter {
  private static final int MOST_SAMPLES = 12_000_000;

  private final PinholeCamera camera;
  private final int across;
  private final ProjectedFace facet;
  private final DepthBuffer depths;
  private final Occlusion occlusion;
  private final GroundShadow shadow;
  private final Pigment pigment;
  private final float[] normals;

  public MeshPainter(
      Drawing drawing, TriangleMesh mesh, PinholeCamera camera, Vector3D up, double scale) {
    int affordable = (int) Math.sqrt(MOST_SAMPLES / ((double) camera.width() * camera.height()));
    this.camera = camera;
    this.across = Math.max(1, Math.min(3, affordable));
    this.facet = new ProjectedFace(mesh, camera.magnified(across));
    this.depths = new DepthBuffer(facet);
    this.occlusion = new Occlusion(depths, facet.camera());
    this.shadow = new GroundShadow(mesh, up.normalize(), camera);
    this.pigment = new Pigment(drawing, facet, across, scale);
    this.normals = ShadingNormals.of(mesh);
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
        bitmap.set(x, y, resolve(faces, x, y));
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
      double strength = shadow.at(x / across, y / across);
      return strength > 0
          ? Bitmap.over(Palette.BACKGROUND, Palette.SHADOW, strength)
          : Palette.BACKGROUND;
    }
    facet.moveTo(face);
    Vector3D normal = normal(face, x, y);
    // The square root stands in for the gamma of sRGB.
    double exposure = Math.sqrt(1 - occlusion.at(x, y));
    return Matcap.shade(pigment.at(face, x, y), normal.getX(), -normal.getY(), exposure);
  }

  private Vector3D normal(int face, double x, double y) {
    Vector3D sum = Vector3D.ZERO;
    for (int k = 0; k < 3; k++) {
      int i = 9 * face + 3 * k;
      sum = sum.add(facet.edge(k, x, y), Vector3D.of(normals[i], normals[i + 1], normals[i + 2]));
    }
    double length = Math.sqrt(PinholeCamera.dot(sum, sum));
    return length > 0
        ? camera.turn(sum).multiply((facet.showsBack() ? -1 : 1) / length)
        : Vector3D.Unit.MINUS_Z;
  }
}
