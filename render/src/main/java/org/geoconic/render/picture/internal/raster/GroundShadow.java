package org.geoconic.render.picture.internal.raster;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.drawing.Viewpoint;
import org.geoconic.render.internal.BoundingBall;
import org.geoconic.render.internal.SoftGrid;

/**
 * The soft shadow under meshes, for pictures and the window alike. A camera sees them from below;
 * their blurred outline lies on the ground, darker and sharper where they come close.
 *
 * @param foot the middle of the square of ground that the shadow lies on
 * @param across from there to the side of the last column
 * @param along from there to the side of the last row
 * @param darkness 0 for none, and about 1 at most
 */
public record GroundShadow(Vector3D foot, Vector3D across, Vector3D along, SoftGrid darkness) {
  public static final int CELLS = 192;

  /** Half the square's side, in diagonals of the meshes. */
  private static final double REACH = 0.7;

  /** A sheet thinner than this, in diagonals, casts no shadow: it would be a smudged line. */
  private static final double FLAT = 0.005;

  /** Takes time in proportion to the meshes, of which there must be one or more. */
  public static GroundShadow under(List<TriangleMesh> meshes, Vector3D upward) {
    Vector3D up = upward.normalize();
    Bounds3D bounds = BoundingBall.box(meshes);
    Vector3D box = bounds.getDiagonal();
    double size = box.norm() > 0 ? box.norm() : Math.max(1, bounds.getCentroid().norm());
    Vector3D foot = foot(meshes, bounds.getCentroid(), up);
    Vector3D eye = foot.add(-REACH * size / Math.tan(Viewpoint.FIELD_OF_VIEW / 2), up);
    var below =
        PinholeCamera.of(new Viewpoint(eye, foot, up.orthogonal()), true, size, CELLS, CELLS);
    boolean flat = Math.min(box.getX(), Math.min(box.getY(), box.getZ())) < FLAT * size;
    List<DepthBuffer> depths =
        meshes.stream()
            .filter(any -> !flat)
            .map(mesh -> new DepthBuffer(new ProjectedFace(mesh, below)))
            .toList();
    SoftGrid broad = closeness(depths, 0.5 * size / below.unit()).blurred(5);
    SoftGrid contact = closeness(depths, 0.04 * size / below.unit()).blurred(1);
    return new GroundShadow(
        foot,
        below.right().multiply(REACH * size),
        below.down().multiply(REACH * size),
        new SoftGrid(
            CELLS,
            CELLS,
            (x, y) -> 0.9 * broad.at(x + 0.5, y + 0.5) + 0.7 * contact.at(x + 0.5, y + 0.5)));
  }

  /** Returns how much of it shows to an eye. From nearly the side it would be a hard line. */
  public double strengthFrom(Vector3D eye) {
    Vector3D toEye = foot.vectorTo(eye).normalizeOrNull();
    return toEye == null ? 0 : Math.max(0, Math.min(1, 6 * toEye.dot(up())));
  }

  /** Returns the darkness that a camera sees at each place of its picture. */
  DoubleBinaryOperator seenBy(PinholeCamera camera) {
    double strength = strengthFrom(camera.eye());
    Vector3D middle = camera.toView(foot);
    Vector3D up = camera.turn(up());
    double cellsPerUnit = CELLS / 2.0 * camera.unit() / across.norm();
    Vector3D toColumn = camera.turn(across.normalize()).multiply(cellsPerUnit);
    Vector3D toRow = camera.turn(along.normalize()).multiply(cellsPerUnit);
    return (x, y) -> {
      Vector3D sight = camera.through(x, y);
      double depth = PinholeCamera.dot(middle, up) / PinholeCamera.dot(sight, up);
      Vector3D offset = sight.multiply(depth).subtract(middle);
      // It fades toward the frame, which would otherwise cut it off.
      double margin = Math.min(Math.min(x, camera.width() - x), camera.height() - y);
      double fade = Math.min(1, margin / (0.1 * camera.height()));
      double column = CELLS / 2.0 + PinholeCamera.dot(offset, toColumn);
      double row = CELLS / 2.0 + PinholeCamera.dot(offset, toRow);
      return depth > 0 ? strength * darkness.at(column, row) * fade * fade * (3 - 2 * fade) : 0;
    };
  }

  private Vector3D up() {
    return across.normalize().cross(along.normalize());
  }

  private static Vector3D foot(List<TriangleMesh> meshes, Vector3D centre, Vector3D up) {
    double lowest = 0;
    for (TriangleMesh mesh : meshes) {
      for (int corner = 0; corner < 3 * mesh.faceCount(); corner++) {
        Vector3D vertex = mesh.vertex(mesh.corner(corner / 3, corner % 3));
        lowest = Math.min(lowest, PinholeCamera.dot(vertex.subtract(centre), up));
      }
    }
    return centre.add(lowest, up);
  }

  /** Gives 1 where a mesh touches the ground, falling off over a depth in the camera's units. */
  private static SoftGrid closeness(List<DepthBuffer> depths, double reach) {
    return new SoftGrid(
        CELLS,
        CELLS,
        (x, y) -> {
          double nearness = 0;
          for (DepthBuffer each : depths) {
            nearness = Math.max(nearness, each.nearness(x, y));
          }
          return StrictMath.exp((1 - 1 / nearness) / reach);
        });
  }
}
