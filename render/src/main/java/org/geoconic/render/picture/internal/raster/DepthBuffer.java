package org.geoconic.render.picture.internal.raster;

import java.util.Arrays;
import org.geoconic.mesh.internal.Cancellation;

/** The nearest triangle at the centre of each pixel. */
final class DepthBuffer {
  static final int NOTHING = -1;

  private final int width;
  private final int height;
  private final int[] faces;
  private final float[] nearness;

  /**
   * Taken off each nearness. A distant camera's are all close to 1, and would be equal as floats.
   */
  private final double base;

  DepthBuffer(ProjectedFace facet) {
    this.width = facet.camera().width();
    this.height = facet.camera().height();
    this.faces = new int[width * height];
    this.nearness = new float[width * height];
    this.base = facet.camera().distant() ? 1 : 0;
    Arrays.fill(faces, NOTHING);
    Arrays.fill(nearness, (float) -base);
    for (int face = 0; face < facet.mesh().faceCount(); face++) {
      Cancellation.check();
      facet.moveTo(face);
      if (!facet.isEdgeOn()) {
        int last = (int) Math.min(height - 1, Math.floor(facet.extremeRow(-1)));
        for (int y = (int) Math.max(0, facet.extremeRow(1)); y <= last; y++) {
          fillRow(facet, face, y);
        }
      }
    }
  }

  int face(int x, int y) {
    return faces[y * width + x];
  }

  /** Returns one over the depth, or 0 where there is nothing. */
  double nearness(int x, int y) {
    return x < 0 || x >= width || y < 0 || y >= height ? 0 : base + nearness[y * width + x];
  }

  private void fillRow(ProjectedFace facet, int face, int y) {
    double from = 0;
    double to = width - 1;
    for (int corner = 0; corner < 3; corner++) {
      double start = facet.edge(corner, 0.5, y + 0.5);
      double slope = facet.edgePerX(corner);
      if (slope > 0) {
        from = Math.max(from, Math.ceil(-start / slope));
      } else if (slope < 0) {
        to = Math.min(to, Math.floor(-start / slope));
      } else if (start < 0) {
        return;
      }
    }
    for (int x = (int) from; x <= to; x++) {
      float near = (float) (facet.nearness(x + 0.5, y + 0.5) - base);
      int pixel = y * width + x;
      if (near > nearness[pixel] && near < 1 / PinholeCamera.NEAR) {
        nearness[pixel] = near;
        faces[pixel] = face;
      }
    }
  }
}
