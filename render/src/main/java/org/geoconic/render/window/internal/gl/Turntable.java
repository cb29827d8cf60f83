package org.geoconic.render.window.internal.gl;

import java.util.function.UnaryOperator;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.threed.rotation.QuaternionRotation;
import org.geoconic.mesh.Ray;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.Viewpoint;
import org.geoconic.plugin.editor.Aim;
import org.geoconic.render.internal.BoundingBall;
import org.geoconic.render.window.internal.display.Viewport;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** A turntable camera at one pose, looking through one viewport at one mesh's frame. */
public record Turntable(
    Viewpoint pose, Viewport viewport, BoundingBall frame, boolean orthographic) {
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

  /**
   * How many radii behind the eye an orthographic ray starts. From there a pixel spans the same
   * length at every depth of the mesh, to a part in a thousand.
   */
  private static final double FAR_OFF = 1000;

  /** Looks at a drawing. The plane is seen straight from above, whatever tilt a scene gave it. */
  public static Turntable of(Drawing drawing, Viewpoint pose, Viewport viewport) {
    return new Turntable(
        drawing.hasGrid() ? levelled(pose) : pose,
        viewport,
        BoundingBall.of(drawing),
        drawing.isOrthographic());
  }

  /**
   * Returns the pose that sees the plane z = 0 straight on, at the size that another sees its
   * target.
   */
  public static Viewpoint levelled(Viewpoint pose) {
    return above(pose.target(), pose.eye().distance(pose.target()));
  }

  private static Viewpoint above(Vector3D place, double height) {
    return new Viewpoint(
        Vector3D.of(place.getX(), place.getY(), height),
        Vector3D.of(place.getX(), place.getY(), 0),
        Vector3D.Unit.PLUS_Y);
  }

  /** Returns the ray through a position in the window. */
  public Aim aim(double x, double y) {
    Vector3D beside = shift(x - ViewArea.of(viewport).centre(), y - viewport.height() / 2.0, 1);
    if (!orthographic) {
      return new Aim(new Ray(pose.eye(), forward().add(beside)), pointSize());
    }
    double back = FAR_OFF * frame.radius();
    Vector3D origin =
        pose.target()
            .add(distance(), beside)
            .add(depth(frame.centre()) - distance() - back, forward());
    return new Aim(new Ray(origin, forward()), pointSize() * distance() / back);
  }

  /** Returns the point of a ray that is as far off as the target. */
  public Vector3D besideTarget(Ray ray) {
    double along =
        ray.origin().vectorTo(pose.target()).dot(forward()) / ray.direction().dot(forward());
    return ray.origin().add(along, ray.direction());
  }

  /** Returns the ray through the middle of the picture. */
  public Ray axis() {
    return aim(ViewArea.of(viewport).centre(), viewport.height() / 2.0).ray();
  }

  /** Turns about a point, which keeps its place in the window. */
  public Viewpoint orbited(double dx, double dy, Vector3D pivot) {
    double polar = pose.target().vectorTo(pose.eye()).angle(pose.up());
    double wanted = polar - dy * RADIANS_PER_POINT;
    double tilt = clamp(wanted, LEAST_POLAR_ANGLE, Math.PI - LEAST_POLAR_ANGLE) - polar;
    QuaternionRotation turn =
        QuaternionRotation.fromAxisAngle(pose.up(), -dx * RADIANS_PER_POINT)
            .multiply(QuaternionRotation.fromAxisAngle(right(), tilt));
    return moved(place -> pivot.add(turn.apply(pivot.vectorTo(place))));
  }

  /** Slides sideways so that a point follows the mouse. */
  public Viewpoint panned(double dx, double dy, Vector3D held) {
    return moved(shift(-dx, -dy, orthographic ? distance() : depth(held))::add);
  }

  /** Moves toward a point, which keeps its place in the window and is never passed. */
  public Viewpoint zoomed(double steps, Vector3D pivot) {
    double radii = distance() / frame.radius();
    double factor =
        clamp(
            Math.pow(ZOOM_PER_STEP, steps),
            Math.min(1, NEAREST / radii),
            Math.max(1, FARTHEST / radii));
    return moved(place -> pivot.add(factor, pivot.vectorTo(place)));
  }

  private Viewpoint moved(UnaryOperator<Vector3D> move) {
    return new Viewpoint(move.apply(pose.eye()), move.apply(pose.target()), pose.up());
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
    double left = -ViewArea.of(viewport).centre() * pointSize();
    double right = left + viewport.width() * pointSize();
    double top = viewport.height() * pointSize() / 2;
    double near = nearPlane();
    double far = depth(frame.centre()) / frame.radius() + REACH;
    if (orthographic) {
      double size = distance() / frame.radius();
      return new Matrix4d().ortho(size * left, size * right, -size * top, size * top, near, far);
    }
    return new Matrix4d()
        .frustum(near * left, near * right, -near * top, near * top, near, Math.max(far, 2 * near));
  }

  double nearPlane() {
    double front = depth(frame.centre()) / frame.radius() - REACH;
    return orthographic ? front : Math.max(front, 0.01 * Math.min(1, distance() / frame.radius()));
  }

  /** Returns the pose from which a picture that fills the window shows the plane as this does. */
  Viewpoint overPlane() {
    Vector3D middle = besideTarget(aim(viewport.width() / 2.0, viewport.height() / 2.0).ray());
    return above(middle, distance() * viewport.height() / ViewArea.of(viewport).height());
  }

  private double depth(Vector3D position) {
    return pose.eye().vectorTo(position).dot(forward());
  }

  /** Returns the vector that a movement in the window stands for, at a depth before the eye. */
  private Vector3D shift(double dx, double dy, double depth) {
    Vector3D down = forward().cross(right());
    return right().multiply(dx).add(dy, down).multiply(depth * pointSize());
  }

  private double pointSize() {
    return 2 * Math.tan(Viewpoint.FIELD_OF_VIEW / 2) / ViewArea.of(viewport).height();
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
