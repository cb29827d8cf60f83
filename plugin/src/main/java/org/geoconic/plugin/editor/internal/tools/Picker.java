package org.geoconic.plugin.editor.internal.tools;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.Ray;
import org.geoconic.plugin.editor.Aim;
import org.geoconic.plugin.editor.internal.model.WorkSurface;
import org.geoconic.plugin.editor.internal.shape.Lines;

/** Measures on the screen what is near the mouse. */
record Picker<P>(WorkSurface<P> surface, Aim aim) {
  private static final double HANDLE_PIXELS = 10;
  private static final double LINE_PIXELS = 5;

  /** A handle this little behind the surface still shows, as it is drawn raised. */
  private static final double SUNKEN_PIXELS = 12;

  /** The directions in which the surface is looked for beside the mouse. */
  private static final int SPOKES = 8;

  Picker(ToolContext<P> context, Aim aim) {
    this(context.document().surface(), aim);
  }

  /** Returns where the mouse is part of the way from one place to another. */
  static Aim between(Aim from, Aim to, double fraction) {
    return new Aim(
        new Ray(
            from.ray().origin().lerp(to.ray().origin(), fraction),
            from.ray().direction().lerp(to.ray().direction(), fraction)),
        from.pixelAngle());
  }

  /** Returns the point of the surface under the mouse, unless that is seen through a hole. */
  Optional<P> hit() {
    return hit(aim.ray());
  }

  /** Returns a point of the surface that is so many pixels beside the mouse. */
  Optional<P> hitBeside(double pixels) {
    Vector3D ahead = aim.ray().direction();
    Vector3D right = ahead.orthogonal().multiply(pixels * aim.pixelAngle());
    Vector3D up = ahead.cross(right);
    return IntStream.range(0, SPOKES)
        .mapToDouble(spoke -> 2 * Math.PI * spoke / SPOKES)
        .mapToObj(angle -> ahead.add(Math.cos(angle), right).add(Math.sin(angle), up))
        .flatMap(direction -> hit(new Ray(aim.ray().origin(), direction)).stream())
        .findFirst();
  }

  /** Returns the far wall that the mouse points at through a hole. */
  Optional<P> throughHole() {
    return surface.canvas().pick(aim.ray()).filter(hit -> isThroughHole(aim.ray(), hit));
  }

  private Optional<P> hit(Ray ray) {
    return surface.canvas().pick(ray).filter(hit -> !isThroughHole(ray, hit));
  }

  private boolean isThroughHole(Ray ray, P hit) {
    return hit instanceof MeshPoint on
        && surface
            .rims()
            .isSeenThroughHole(ray, position(hit), surface.mesh().orElseThrow().normal(on.face()));
  }

  /** Returns the nearest of the handles that are in reach and not hidden. */
  <T> Optional<T> nearestHandle(List<T> handles, Function<T, P> place) {
    return handles.stream()
        .filter(handle -> pixelsTo(place.apply(handle)) <= HANDLE_PIXELS)
        .filter(handle -> isVisible(position(place.apply(handle))))
        .min(Comparator.comparingDouble(handle -> pixelsTo(place.apply(handle))));
  }

  /** Returns the one whose line is nearest to a {@link #hit}, of those in reach. */
  <T> Optional<T> nearestLine(P hit, List<T> candidates, Function<T, List<Vector3D>> line) {
    Vector3D position = position(hit);
    double reach = LINE_PIXELS * pixelAt(position);
    Optional<T> nearest = Optional.empty();
    for (T candidate : candidates) {
      double distance = Lines.nearest(line.apply(candidate), position).distance(position);
      if (distance < reach) {
        reach = distance;
        nearest = Optional.of(candidate);
      }
    }
    return nearest;
  }

  double pixelsTo(P point) {
    Ray ray = aim.ray();
    Vector3D sight = ray.origin().vectorTo(position(point));
    double depth = sight.dot(ray.direction());
    return depth > 0
        ? sight.cross(ray.direction()).norm() / (depth * aim.pixelAngle())
        : Double.POSITIVE_INFINITY;
  }

  /** Returns the length that one pixel covers at a position. */
  double pixelAt(Vector3D position) {
    return aim.ray().origin().distance(position) * aim.pixelAngle();
  }

  private boolean isVisible(Vector3D position) {
    Vector3D eye = aim.ray().origin();
    double clear = eye.distance(position) - SUNKEN_PIXELS * pixelAt(position);
    return surface
        .canvas()
        .pick(new Ray(eye, eye.vectorTo(position)))
        .map(hit -> eye.distance(position(hit)) >= clear)
        .orElse(true);
  }

  Vector3D position(P point) {
    return surface.canvas().surface().position(point);
  }
}
