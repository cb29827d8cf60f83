package org.geoconic.geodesic;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/**
 * A surface that can draw straight lines on itself. Implement it to run every scheme on a surface
 * of your own.
 *
 * <p>A tangent vector is a {@link Vector2D} in an orthonormal frame, counter-clockwise about the
 * {@link #normal}. The surface chooses the frame, which depends on the base point's value alone.
 * {@link #tangentToFrame} and {@link #tangentToSpace} convert from and to vectors in space.
 *
 * @param <P> an immutable point on the surface
 */
public interface Surface<P> {
  /**
   * Returns the shortest path between two points. It starts and ends at these very values.
   *
   * @throws org.geoconic.mesh.NoAnswerException if no path joins them
   */
  Geodesic<P> geodesic(P from, P to);

  /**
   * Returns a geodesic between the two ends of a route that keeps to the route's side of holes,
   * handles and limbs, even where the shortest path does not. By default it is the shortest path.
   *
   * @param route one or more geodesics of this surface, each starting where the one before ends
   * @throws IllegalArgumentException if the route is empty, or two of its legs do not meet. Two
   *     names for one place meet, as when a point on an edge is named through both of its faces.
   */
  default Geodesic<P> straighten(List<Geodesic<P>> route) {
    Legs.requireNearlyMeeting(this, route);
    return geodesic(route.get(0).start(), route.get(route.size() - 1).end());
  }

  /** Walks straight ahead from a point for the length of a tangent vector, or up to a border. */
  Trace<P> exp(P base, Vector2D tangent);

  /** Returns the tangent vector that {@link #exp} carries along the shortest path to a target. */
  default Vector2D log(P base, P target) {
    return geodesic(base, target).velocity();
  }

  /**
   * Turns a vector in space into the tangent vector that {@link #exp} takes: the one whose {@link
   * #tangentToSpace} is nearest to it. Where the surface is smooth, that drops the part along the
   * normal. On a crease or a corner, a vector that leads into any face there keeps its direction
   * and length.
   *
   * <p>The default measures the frame by a thousand short walks or so, to four digits or better.
   * Override it and {@link #tangentToSpace} if you know your frame.
   *
   * @throws IllegalArgumentException if the vector is not finite
   */
  default Vector2D tangentToFrame(P base, Vector3D vector) {
    return new ProbedTangents<>(this, base).toFrame(Tangents.finite(vector));
  }

  /**
   * Returns the vector in space along which {@link #exp} sets out, as long as the tangent. Past a
   * border, the surface is taken to carry on flat; past a corner that is not flat, surfaces differ
   * in how. The default measures it by short walks.
   *
   * @throws IllegalArgumentException if the tangent is not finite
   */
  default Vector3D tangentToSpace(P base, Vector2D tangent) {
    return new ProbedTangents<>(this, base).toSpace(Tangents.finite(tangent));
  }

  /** Returns where a point lies in space. */
  Vector3D position(P point);

  /** Returns the unit normal at a point. */
  Vector3D normal(P point);

  /**
   * Returns a surface whose every geodesic, a straightened one too, is the globally shortest path.
   * By default it is this one.
   */
  default Surface<P> exact() {
    return this;
  }

  /**
   * Returns a surface with the same answers that tells a listener how far each long query has come,
   * from 0 to 1. By default no query is long, and it is this one.
   */
  default Surface<P> withProgress(DoubleConsumer listener) {
    return this;
  }
}
