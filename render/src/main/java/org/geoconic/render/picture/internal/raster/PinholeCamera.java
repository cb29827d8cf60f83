package org.geoconic.render.picture.internal.raster;

import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.plugin.drawing.Viewpoint;

/**
 * A pinhole camera. Its view space has the eye at the origin, x to the right, y down and z ahead,
 * and the distance to the target as its unit: tiny, huge and far-off meshes all look alike there.
 *
 * @param focalLength in pixels
 * @param distant whether it stands so far off that it is as good as orthographic
 */
public record PinholeCamera(
    Vector3D eye,
    Vector3D right,
    Vector3D down,
    Vector3D ahead,
    double unit,
    double focalLength,
    int width,
    int height,
    boolean distant) {
  /** Nothing nearer than this is drawn. */
  static final double NEAR = 1e-4;

  /** From this many times as far, no point is a tenth of a pixel from its orthographic place. */
  private static final double FAR_OFF = 1e4;

  /**
   * Sets a camera up.
   *
   * @param distant whether the view is orthographic
   * @param radius of what there is to see, all of which an orthographic view must have before it
   */
  public static PinholeCamera of(
      Viewpoint viewpoint, boolean distant, double radius, int width, int height) {
    Vector3D sight = viewpoint.eye().vectorTo(viewpoint.target());
    Vector3D ahead = sight.normalize();
    Vector3D right = ahead.cross(viewpoint.up()).normalize();

    double unit = distant ? FAR_OFF * Math.max(sight.norm(), radius) : sight.norm();
    double focalLength = height / (2 * Math.tan(Viewpoint.FIELD_OF_VIEW / 2));
    return new PinholeCamera(
        distant ? viewpoint.target().add(-unit, ahead) : viewpoint.eye(),
        right,
        ahead.cross(right),
        ahead,
        unit,
        focalLength * (unit / sight.norm()),
        width,
        height,
        distant);
  }

  /** Returns the same view with this many pixels, each way, for each one of this. */
  PinholeCamera magnified(int times) {
    return new PinholeCamera(
        eye, right, down, ahead, unit, times * focalLength, times * width, times * height, distant);
  }

  public Vector3D toView(Vector3D position) {
    return turn(position.subtract(eye)).multiply(1 / unit);
  }

  /** Returns a direction's components in view space. */
  Vector3D turn(Vector3D v) {
    return Vector3D.of(dot(v, right), dot(v, down), dot(v, ahead));
  }

  public Vector2D toPixel(Vector3D view) {
    double scale = focalLength / view.getZ();
    return Vector2D.of(width / 2.0 + scale * view.getX(), height / 2.0 + scale * view.getY());
  }

  /** Returns the view-space point at depth 1 behind a place in the picture. */
  Vector3D through(double x, double y) {
    return Vector3D.of((x - width / 2.0) / focalLength, (y - height / 2.0) / focalLength, 1);
  }

  /** Vector3D's own product is exact to the last bit, and several times slower. */
  public static double dot(Vector3D a, Vector3D b) {
    return a.getX() * b.getX() + a.getY() * b.getY() + a.getZ() * b.getZ();
  }
}
