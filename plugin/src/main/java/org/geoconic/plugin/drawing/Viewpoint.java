package org.geoconic.plugin.drawing;

import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A camera's pose, in the surface's coordinates.
 *
 * @param eye where the camera stands
 * @param target the point that it looks at and orbits
 * @param up the axis that it orbits about, which points up in the picture
 */
public record Viewpoint(Vector3D eye, Vector3D target, Vector3D up) {
  /** The angle from the picture's bottom edge to its top, in radians. */
  public static final double FIELD_OF_VIEW = Math.toRadians(30);

  /**
   * Checks that the pose gives a view.
   *
   * @throws IllegalArgumentException if a vector is not finite, the eye is at the target, or the
   *     camera looks along its up axis
   */
  public Viewpoint {
    if (target.subtract(eye).cross(up).normalizeOrNull() == null) {
      throw new IllegalArgumentException(
          "a camera at %s cannot look at %s with %s as up".formatted(eye, target, up));
    }
  }

  /** Moves the eye round the target to see it from one side, at the same distance. */
  public Viewpoint from(StandardView side) {
    Vector3D moved = target.add(eye.distance(target), side.direction(up));
    return new Viewpoint(moved, target, up);
  }

  /**
   * Frames a whole drawing from this pose's direction, with its up axis.
   *
   * @param aspect the picture's width over its height
   * @throws IllegalArgumentException if the aspect is not a positive number
   */
  public Viewpoint fitting(Drawing drawing, double aspect) {
    return new Framing(drawing, aspect).from(target.directionTo(eye), up);
  }

  /**
   * Frames a whole drawing: straight on if it is flat, else in a three-quarter view. An open sheet,
   * such as a scan of a face or a jaw, is seen from the side that its triangles face. Up is y, or z
   * if the mesh stands on a flat base at its lowest z.
   *
   * @param aspect the picture's width over its height
   * @throws IllegalArgumentException if the aspect is not a positive number
   */
  public static Viewpoint framing(Drawing drawing, double aspect) {
    return new Vantage(drawing, aspect).standard();
  }

  /**
   * Frames a whole drawing as {@link #framing} does, but from the side that shows the most of its
   * strokes, or of its markers if it has no strokes.
   */
  public static Viewpoint facing(Drawing drawing, double aspect) {
    return new Vantage(drawing, aspect).facingCurves();
  }
}
