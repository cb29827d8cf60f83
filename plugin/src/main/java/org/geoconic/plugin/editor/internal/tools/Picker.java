package org.geoconic.plugin.editor.internal.tools;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Ray;
import org.geoconic.mesh.internal.Segments;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.editor.Aim;

/** Measures on the screen what is near the mouse. */
record Picker<P>(Canvas<P> canvas, Aim aim) {
  private static final double HANDLE_PIXELS = 10;
  private static final double LINE_PIXELS = 5;

  /** A handle this little behind the surface still shows, as it is drawn raised. */
  private static final double SUNKEN_PIXELS = 12;

  /** Returns the point of the surface under the mouse. */
  Optional<P> hit() {
    return canvas.pick(aim.ray());
  }

  /** Returns the nearest of the handles that are in reach and not hidden. */
  <T extends Target<P>> Optional<T> nearestHandle(List<T> handles) {
    return handles.stream()
        .filter(handle -> pixelsTo(handle) <= HANDLE_PIXELS && isVisible(position(handle.place())))
        .min(Comparator.comparingDouble(this::pixelsTo));
  }

  /** Returns the one whose line is nearest to a {@link #hit}, of those in reach. */
  <T> Optional<T> nearestLine(P hit, List<T> candidates, Function<T, List<Vector3D>> line) {
    Vector3D position = position(hit);
    double reach = LINE_PIXELS * pixelAt(position);
    Optional<T> nearest = Optional.empty();
    for (T candidate : candidates) {
      List<Vector3D> points = line.apply(candidate);
      for (int i = 1; i < points.size(); i++) {
        double distance = Segments.distance(position, points.get(i - 1), points.get(i));
        if (distance < reach) {
          reach = distance;
          nearest = Optional.of(candidate);
        }
      }
    }
    return nearest;
  }

  private double pixelsTo(Target<P> handle) {
    Ray ray = aim.ray();
    Vector3D sight = ray.origin().vectorTo(position(handle.place()));
    double depth = sight.dot(ray.direction());
    return depth > 0
        ? sight.cross(ray.direction()).norm() / (depth * aim.pixelAngle())
        : Double.POSITIVE_INFINITY;
  }

  /** Returns the length that one pixel covers at a position. */
  private double pixelAt(Vector3D position) {
    return aim.ray().origin().distance(position) * aim.pixelAngle();
  }

  private boolean isVisible(Vector3D position) {
    Vector3D eye = aim.ray().origin();
    double clear = eye.distance(position) - SUNKEN_PIXELS * pixelAt(position);
    return canvas
        .pick(new Ray(eye, eye.vectorTo(position)))
        .map(hit -> eye.distance(position(hit)) >= clear)
        .orElse(true);
  }

  private Vector3D position(P point) {
    return canvas.surface().position(point);
  }
}
