package org.geoconic.plugin.find.internal.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;

/**
 * Takes the wrinkles out of a contour. It is smoothed in space, where the eye judges it, and each
 * point then walks a bounded way over the surface toward its smoothed place.
 */
final class Unwrinkling {
  /** The blur, as a share of the length. A loop keeps the shape of a saddle, and little more. */
  private static final double BLUR = 1 / 14.0;

  private final boolean closed;
  private final double[] stations;
  private final double length;

  private Unwrinkling(List<Vector3D> positions, boolean closed) {
    this.closed = closed;
    int count = positions.size();
    this.stations = new double[count + 1];
    for (int i = 1; i <= count; i++) {
      double step =
          i < count || closed ? positions.get(i - 1).distance(positions.get(i % count)) : 0;
      stations[i] = stations[i - 1] + step;
    }
    this.length = stations[count];
  }

  /** Returns a thinned contour whose points moved by less than a tolerance. Its ends stay. */
  static Contour of(MeshSurface surface, Contour contour, double tolerance) {
    List<MeshPoint> points = contour.thinned(surface.mesh(), tolerance);
    List<Vector3D> positions = points.stream().map(surface::position).toList();
    var filter = new Unwrinkling(positions, contour.closed());
    // One blur shrinks a ring. The wrinkles of the wrinkles do not.
    List<Vector3D> wrinkles = filter.lessBlurred(filter.lessBlurred(positions));
    List<MeshPoint> moved = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      MeshPoint point = points.get(i);
      double leeway = contour.leeway(point, tolerance);
      double size = wrinkles.get(i).norm();
      Vector3D step = wrinkles.get(i).multiply(-leeway / Math.hypot(leeway, size));
      boolean stays = filter.reach(i) == 0 || size == 0;
      moved.add(
          stays ? point : surface.exp(point, surface.tangentToFrame(point, step)).path().end());
    }
    return new Contour(moved, contour.closed(), contour.clearance());
  }

  private List<Vector3D> lessBlurred(List<Vector3D> values) {
    return IntStream.range(0, values.size())
        .mapToObj(i -> reach(i) == 0 ? Vector3D.ZERO : values.get(i).subtract(blurred(values, i)))
        .toList();
  }

  private Vector3D blurred(List<Vector3D> values, int at) {
    double reach = reach(at);
    var sum = Vector3D.Sum.create();
    double total = 0;
    for (int i = 0; i < values.size(); i++) {
      double apart = Math.abs(stations[i] - stations[at]);
      double offset = (closed ? Math.min(apart, length - apart) : apart) / reach;
      if (offset < 3) {
        double weight = Math.exp(-offset * offset / 2) * share(i);
        sum.addScaled(weight, values.get(i));
        total += weight;
      }
    }
    return total > 0 ? sum.get().multiply(1 / total) : values.get(at);
  }

  /** Near an end the blur is narrower, so that it has as much on either side. */
  private double reach(int i) {
    return closed
        ? BLUR * length
        : Math.min(BLUR * length, Math.min(stations[i], length - stations[i]) / 2);
  }

  /** Returns the length of the two steps at a point. */
  private double share(int i) {
    return stations[i + 1] - (i > 0 ? stations[i - 1] : stations[stations.length - 2] - length);
  }
}
