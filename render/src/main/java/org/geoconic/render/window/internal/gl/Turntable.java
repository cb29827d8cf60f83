package org.geoconic.render.window.internal.gl;

import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.threed.rotation.QuaternionRotation;
import org.geoconic.mesh.Ray;
import org.geoconic.plugin.drawing.Viewpoint;
import org.geoconic.plugin.editor.Aim;
import org.geoconic.render.window.internal.display.Viewport;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** A turntable camera at one pose, looking through one viewport at one mesh's frame. */
public record Turntable(Viewpoint pose, Viewport viewport, BoundingBall frame) {
  /** A pose for when nothing is open. */
  public static final Viewpoint UNUSED =
      new Viewpoint(Vector3D.Unit.PLUS_Z, Vector3D.ZERO, Vector3D.Unit.PLUS_Y);

  private static final double RADIANS_PER_POINT = 0.008;
  private static final double LEAST_POLAR_ANGLE = 0.01;
  private static final double ZOOM_PER_STEP = 0.87;
  private static final double NEAREST = 1e-4;
  private static final double FARTHEST = 100;

  /** Combs and the shadow reach beyond the mesh's ball, this many radii from its centre. */
  private static final double REACH = 2;

  /** Returns the ray through a position in the window. */
  public Aim aim(double x, double y) {
    Vector3D direction =
        forward().add(shift(x - viewport.width() / 2.0, y - viewport.height() / 2.0, 1));
    return new Aim(new Ray(pose.eye(), direction), pointSize());
  }

  public Viewpoint orbited(double dx, double dy) {
    Vector3D back = pose.target().vectorTo(pose.eye());
    double polar = back.angle(pose.up());
    double wanted = polar - dy * RADIANS_PER_POINT;
    double tilt = clamp(wanted, LEAST_POLAR_ANGLE, Math.PI - LEAST_POLAR_ANGLE) - polar;
    Vector3D tilted = QuaternionRotation.fromAxisAngle(right(), tilt).apply(back);
    Vector3D turned =
        QuaternionRotation.fromAxisAngle(pose.up(), -dx * RADIANS_PER_POINT).apply(tilted);
    return new Viewpoint(pose.target().add(turned), pose.target(), pose.up());
  }

  public Viewpoint panned(double dx, double dy) {
    Vector3D shift = shift(-dx, -dy, distance());
    return new Viewpoint(pose.eye().add(shift), pose.target().add(shift), pose.up());
  }

  /** Moves along a ray toward what it hits, which stays under the mouse and is never passed. */
  public Viewpoint zoomed(double steps, Ray ray, Optional<Vector3D> hit) {
    Vector3D pivot =
        hit.orElse(pose.eye().add(distance() / ray.direction().dot(forward()), ray.direction()));
    double radii = distance() / frame.radius();
    double factor =
        clamp(
            Math.pow(ZOOM_PER_STEP, steps),
            Math.min(1, NEAREST / radii),
            Math.max(1, FARTHEST / radii));
    return new Viewpoint(
        pivot.add(factor, pivot.vectorTo(pose.eye())),
        pivot.add(factor, pivot.vectorTo(pose.target())),
        pose.up());
  }

  /** Turns the whole pose about the mesh so that z is up in place of y, or y in place of z. */
  public static Viewpoint withOtherAxisUp(Viewpoint pose, BoundingBall frame) {
    Vector3D up = isZUp(pose) ? Vector3D.Unit.PLUS_Y : Vector3D.Unit.PLUS_Z;
    QuaternionRotation turn = QuaternionRotation.createVectorRotation(pose.up(), up);
    Vector3D centre = frame.centre();
    return new Viewpoint(
        centre.add(turn.apply(centre.vectorTo(pose.eye()))),
        centre.add(turn.apply(centre.vectorTo(pose.target()))),
        up);
  }

  public static boolean isZUp(Viewpoint pose) {
    return pose.up().normalize().getZ() > 0.5;
  }

  /** Maps the frame's unit ball into the eye's coordinates. */
  Matrix4d view() {
    Vector3d eye = frame.local(pose.eye());
    return new Matrix4d().lookAt(eye, joml(forward()).add(eye), joml(pose.up().normalize()));
  }

  Matrix4d projection() {
    double aspect = (double) viewport.pixelWidth() / viewport.pixelHeight();
    double far = Math.max(centreDepth() + REACH, 2 * nearPlane());
    return new Matrix4d().perspective(Viewpoint.FIELD_OF_VIEW, aspect, nearPlane(), far);
  }

  double nearPlane() {
    return Math.max(centreDepth() - REACH, 0.01 * Math.min(1, distance() / frame.radius()));
  }

  private double centreDepth() {
    return pose.eye().vectorTo(frame.centre()).dot(forward()) / frame.radius();
  }

  /** Returns the vector that a movement in the window stands for, at a depth before the eye. */
  private Vector3D shift(double dx, double dy, double depth) {
    Vector3D down = forward().cross(right());
    return right().multiply(dx).add(dy, down).multiply(depth * pointSize());
  }

  private double pointSize() {
    return 2 * Math.tan(Viewpoint.FIELD_OF_VIEW / 2) / viewport.height();
  }

  private double distance() {
    return pose.eye().distance(pose.target());
  }

  private Vector3D forward() {
    return pose.eye().directionTo(pose.target());
  }

  private Vector3D right() {
    return forward().cross(pose.up()).normalize();
  }

  static Vector3d joml(Vector3D vector) {
    return new Vector3d(vector.toArray());
  }

  private static double clamp(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }
}
