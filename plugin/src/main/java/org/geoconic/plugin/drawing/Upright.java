package org.geoconic.plugin.drawing;

import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.TriangleMesh;

/** Which way a model stands and faces, which mesh files do not say. */
record Upright(Vector3D up, Vector3D front) {
  /** As in graphics: it faces z. */
  static final Upright Y = new Upright(Vector3D.Unit.PLUS_Y, Vector3D.Unit.PLUS_Z);

  /** As in CAD and printing: it faces away from y. */
  static final Upright Z = new Upright(Vector3D.Unit.PLUS_Z, Vector3D.Unit.MINUS_Y);

  private static final double LEAST_BASE = 0.01;
  private static final double BASE_HEIGHT = 0.02;
  private static final double LEVEL = 0.995;
  private static final double STEEPEST = 60;

  /** Guesses y, unless the mesh clearly stands on a flat base at its lowest z. */
  static Upright of(TriangleMesh mesh) {
    return Z.base(mesh) > Math.max(2 * Y.base(mesh), LEAST_BASE * mesh.area()) ? Z : Y;
  }

  /** Stands a model along any axis, with x as nearly to the right as it can be. */
  static Upright along(Vector3D up) {
    Vector3D front = Vector3D.Unit.PLUS_X.cross(up).normalizeOrNull();
    return new Upright(up.normalize(), front == null ? Y.front : front);
  }

  /** Returns the axis to keep upward when looking back along a direction. */
  Vector3D upFor(Vector3D direction) {
    return Math.abs(direction.dot(up)) < 0.99 ? up : front.negate();
  }

  /** Returns the direction at these angles to the right of the front, and above it. */
  Vector3D direction(double azimuthDegrees, double elevationDegrees) {
    double azimuth = Math.toRadians(azimuthDegrees);
    double elevation = Math.toRadians(elevationDegrees);
    return front
        .multiply(Math.cos(azimuth))
        .add(Math.sin(azimuth), up.cross(front))
        .multiply(Math.cos(elevation))
        .add(Math.sin(elevation), up);
  }

  /** Returns a direction a little to the right of another and above it, which shows more depth. */
  Vector3D beside(Vector3D direction) {
    double elevation = 90 - Math.toDegrees(direction.angle(up));
    if (Math.abs(elevation) > STEEPEST) {
      return direction(0, Math.copySign(STEEPEST, elevation));
    }
    double azimuth = Math.atan2(direction.dot(up.cross(front)), direction.dot(front));
    return direction(Math.toDegrees(azimuth) + 15, Math.min(STEEPEST, elevation + 15));
  }

  /** Adds up the level area at the very bottom. */
  private double base(TriangleMesh mesh) {
    double top = mesh.bounds().getMin().dot(up) + BASE_HEIGHT * mesh.bounds().getDiagonal().dot(up);
    double area = 0;
    for (int face = 0; face < mesh.faceCount(); face++) {
      if (mesh.vertex(mesh.corner(face, 0)).dot(up) < top
          && Math.abs(mesh.normal(face).dot(up)) > LEVEL) {
        area += mesh.area(face);
      }
    }
    return area;
  }
}
