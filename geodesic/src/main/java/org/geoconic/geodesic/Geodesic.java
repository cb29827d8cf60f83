package org.geoconic.geodesic;

import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/**
 * A straight path on a surface, at constant speed from t = 0 to t = 1. Its length may be 0.
 *
 * @param <P> a point on the surface
 */
public interface Geodesic<P> {
  /** Returns the length along the surface. */
  double length();

  /**
   * Returns the point a fraction t of the way along; 0 and 1 give the very points that the path was
   * made from. Outside [0, 1] the path carries straight on, and stops if it meets a border.
   */
  P at(double t);

  /** Tells whether the path, carried straight on, gets as far as t without meeting a border. */
  default boolean reaches(double t) {
    return true;
  }

  /**
   * Returns the part from {@code at(from)} to {@code at(to)}, without a new search. It runs
   * backward if {@code from > to}, and carries on outside [0, 1] as {@link #at} does.
   */
  Geodesic<P> slice(double from, double to);

  /** Returns the tangent vector at the start, in that point's frame, as long as the path. */
  Vector2D velocity();

  /**
   * Returns two or more points from the start to the end, close enough to draw straight between. On
   * a mesh they are exact, and each segment lies in one triangle.
   */
  List<P> polyline();

  /** Returns {@code at(0)}. */
  default P start() {
    return at(0);
  }

  /** Returns {@code at(1)}. */
  default P end() {
    return at(1);
  }

  /** Returns the same path from its end to its start. */
  default Geodesic<P> reversed() {
    return slice(1, 0);
  }
}
