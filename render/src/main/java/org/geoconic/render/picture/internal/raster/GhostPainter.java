package org.geoconic.render.picture.internal.raster;

import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.render.internal.GhostGlass;
import org.geoconic.render.internal.Matcap;

/** Lays the nearest sheet of a ghost over a picture, wherever the mesh does not hide it. */
final class GhostPainter {
  private final DepthBuffer solid;
  private final DepthBuffer depths;
  private final SmoothNormals normals;
  private final int across;

  /** Takes the ghost and the mesh as one camera sees them, with so many samples across a pixel. */
  GhostPainter(ProjectedFace ghost, DepthBuffer solid, int across) {
    this.solid = solid;
    this.depths = new DepthBuffer(ghost);
    this.normals = new SmoothNormals(ghost);
    this.across = across;
  }

  int over(int color, int x, int y) {
    int covered = 0;
    Vector3D normal = Vector3D.ZERO;
    for (int i = 0; i < across * across; i++) {
      int column = across * x + i % across;
      int row = across * y + i / across;
      if (depths.nearness(column, row) > solid.nearness(column, row) && covered++ == 0) {
        normal = normals.at(depths.face(column, row), column + 0.5, row + 0.5);
      }
    }
    if (covered == 0) {
      return color;
    }
    int lit = Matcap.shade(GhostGlass.COLOR, normal.getX(), -normal.getY(), 1);
    return Palette.mix(color, lit, GhostGlass.opacity(normal.getZ()) * covered / (across * across));
  }
}
