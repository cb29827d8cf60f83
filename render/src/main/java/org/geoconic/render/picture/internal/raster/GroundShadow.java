package org.geoconic.render.picture.internal.raster;

import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.drawing.Viewpoint;
import org.geoconic.render.internal.SoftGrid;

/**
 * The soft shadow under a mesh. A second camera sees the mesh from far below; its blurred outline
 * lies on the ground, darker and sharper where the mesh comes close.
 */
final class GroundShadow {
  private static final int CELLS = 192;

  /** How far below the second camera is, in diagonals of the mesh. */
  private static final double DISTANCE = 20;

  private final PinholeCamera camera;
  private final PinholeCamera below;
  private final SoftGrid darkness;
  private final Vector3D eyeFromBelow;
  private final Vector3D[] axesFromBelow;

  GroundShadow(TriangleMesh mesh, Vector3D up, PinholeCamera camera) {
    double size = mesh.bounds().getDiagonal().norm();
    Vector3D foot = foot(mesh, up);
    var viewpoint = new Viewpoint(foot.add(-DISTANCE * size, up), foot, up.orthogonal());
    this.camera = camera;
    this.below = PinholeCamera.of(viewpoint, 1.4 / DISTANCE, CELLS, CELLS);
    var depths = new DepthBuffer(new ProjectedFace(mesh, below));
    SoftGrid broad = closeness(depths, 0.5).blurred(5);
    SoftGrid contact = closeness(depths, 0.04).blurred(1);
    this.darkness =
        new SoftGrid(
            CELLS,
            CELLS,
            (x, y) -> 0.9 * broad.at(x + 0.5, y + 0.5) + 0.7 * contact.at(x + 0.5, y + 0.5));
    this.eyeFromBelow = below.toView(camera.eye());
    this.axesFromBelow =
        new Vector3D[] {
          below.turn(camera.right()), below.turn(camera.down()), below.turn(camera.ahead())
        };
  }

  /** Returns the shadow's strength at a place in the picture: 0 for none, and about 1 at most. */
  double at(double x, double y) {
    Vector3D view = camera.through(x, y);
    Vector3D sight =
        axesFromBelow[2].add(view.getX(), axesFromBelow[0]).add(view.getY(), axesFromBelow[1]);
    double height = eyeFromBelow.getZ() - 1;
    if (height <= 0 || sight.getZ() >= 0) {
      return 0;
    }
    Vector2D cell = below.toPixel(eyeFromBelow.add(-height / sight.getZ(), sight));
    // It fades toward the frame, which would otherwise cut it off.
    double margin = Math.min(Math.min(x, camera.width() - x), camera.height() - y);
    double fade = Math.min(1, margin / (0.1 * camera.height()));
    // Seen from nearly the side it would be a hard line.
    double steepness = Math.min(1, -6 * sight.getZ());
    return darkness.at(cell.getX(), cell.getY()) * steepness * fade * fade * (3 - 2 * fade);
  }

  private static Vector3D foot(TriangleMesh mesh, Vector3D up) {
    Vector3D centre = mesh.bounds().getCentroid();
    double lowest = 0;
    for (int corner = 0; corner < 3 * mesh.faceCount(); corner++) {
      Vector3D vertex = mesh.vertex(mesh.corner(corner / 3, corner % 3));
      lowest = Math.min(lowest, PinholeCamera.dot(vertex.subtract(centre), up));
    }
    return centre.add(lowest, up);
  }

  /** Gives 1 where the mesh touches the ground, falling off over a height in diagonals. */
  private static SoftGrid closeness(DepthBuffer depths, double reach) {
    return new SoftGrid(
        CELLS, CELLS, (x, y) -> StrictMath.exp((1 - 1 / depths.nearness(x, y)) * DISTANCE / reach));
  }
}
