package org.geoconic.plugin.canvas;

import java.util.List;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.apache.commons.geometry.spherical.twod.Point2S;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.geodesic.Surface;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.Ray;
import org.geoconic.mesh.TriangleMesh;

/**
 * A surface together with the ways to name, snap and pick its points. Immutable, and safe to share
 * between threads.
 *
 * @param <P> a point on the surface
 */
public sealed interface Canvas<P> permits PlaneCanvas, SphereCanvas, MeshCanvas {
  /** Returns the plane z = 0. */
  static Canvas<Vector2D> plane() {
    return PlaneCanvas.INSTANCE;
  }

  /** Returns the unit sphere. */
  static Canvas<Point2S> sphere() {
    return SphereCanvas.INSTANCE;
  }

  /** Prepares a mesh for drawing, in time proportional to its size. */
  static MeshCanvas of(TriangleMesh mesh) {
    return of(MeshSurface.of(mesh));
  }

  /** Returns the canvas of a mesh that is already prepared. */
  static MeshCanvas of(MeshSurface surface) {
    return new MeshCanvas(surface);
  }

  /** Returns the surface that draws the straight lines. */
  Surface<P> surface();

  /**
   * Reads a point as people write it.
   *
   * <ul>
   *   <li>{@code x,y,z} is the nearest point of any surface, and {@code x,y} means z = 0 on the
   *       plane and on a mesh that lies in it.
   *   <li>{@code v123} is a mesh's vertex, counted from 0 in the file's order.
   *   <li>{@code f12:0.2,0.3,0.5} is a mesh's triangle, with weights on its corners in the file's
   *       order.
   * </ul>
   *
   * @throws IllegalArgumentException if the text names no point of this surface
   */
  P parse(String text);

  /**
   * Writes a point so that {@link #parse} reads it back: exactly on the plane and on a mesh, and to
   * rounding error on the sphere. The text is the same in every locale.
   */
  String format(P point);

  /**
   * Returns the point that is nearest to a position.
   *
   * @throws IllegalArgumentException if the position is not finite, or is the sphere's centre
   */
  P nearest(Vector3D position);

  /** Returns the first point that a ray hits, from either side. */
  Optional<P> pick(Ray ray);

  /**
   * Returns the canvas on which curves treat holes in this way. A mesh is filled once, on the first
   * call that needs it, and each of its points is a point of the filled mesh too.
   */
  default Canvas<P> withHoles(Holes holes) {
    return this;
  }

  /** Returns the frame and the unit of the coordinates. Only a mesh may know them. */
  default Metadata metadata() {
    return Metadata.NONE;
  }

  /** Returns how many coordinates a point is written with: 2 on the plane, otherwise 3. */
  default int dimension() {
    return 3;
  }

  /**
   * Returns triangles that show the surface: a mesh itself, a fine sphere, or a square of the
   * plane.
   *
   * @param around points that the square must hold, with a margin; if there are none, it reaches
   *     from -2 to 2
   */
  TriangleMesh backdrop(List<P> around);
}
