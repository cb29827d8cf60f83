package org.geoconic.plugin.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.Geodesic;
import org.geoconic.geodesic.Surface;
import org.geoconic.mesh.internal.Segments;

/** Geodesics end to end, measured by arc length. */
final class Chain<P> {
  /** Tangents are central differences over this share of the length. */
  private static final double TANGENT_REACH = 1e-5;

  private final Surface<P> surface;
  private final List<Geodesic<P>> sides;
  private final boolean closed;
  private final double[] arcLengths;

  Chain(Surface<P> surface, List<Geodesic<P>> sides, boolean closed) {
    this.surface = surface;
    this.sides = sides.stream().map(MemoSurface::unwrap).toList();
    this.closed = closed;
    this.arcLengths = new double[sides.size() + 1];
    for (int i = 0; i < sides.size(); i++) {
      arcLengths[i + 1] = arcLengths[i] + sides.get(i).length();
    }
  }

  List<Geodesic<P>> sides() {
    return sides;
  }

  double length() {
    return arcLengths[sides.size()];
  }

  List<P> vertices() {
    return IntStream.range(0, closed ? sides.size() : sides.size() + 1)
        .mapToObj(this::vertex)
        .toList();
  }

  List<P> polyline() {
    List<P> points = new ArrayList<>(List.of(vertex(0)));
    for (Geodesic<P> side : sides) {
      for (P point : side.polyline()) {
        if (!point.equals(points.get(points.size() - 1))) {
          points.add(point);
        }
      }
    }
    P end = vertex(sides.size());
    if (points.size() == 1 || !end.equals(points.get(points.size() - 1))) {
      points.add(end);
    }
    return Collections.unmodifiableList(points);
  }

  CurvePoint<P> atVertex(int i) {
    return framed(vertex(i), arcLengths[i]);
  }

  CurvePoint<P> at(double arcLength) {
    return framed(point(arcLength), arcLength);
  }

  /** Returns the side nearest to a place in space, plus the fraction of the way along that side. */
  double locate(Vector3D target) {
    double best = 0;
    double bestDistance = Double.POSITIVE_INFINITY;
    for (int i = 0; i < sides.size(); i++) {
      List<Vector3D> corners = sides.get(i).polyline().stream().map(surface::position).toList();
      double walked = 0;
      for (int k = 1; k < corners.size(); k++) {
        Vector3D start = corners.get(k - 1);
        Vector3D step = start.vectorTo(corners.get(k));
        if (step.normSq() > 0 && sides.get(i).length() > 0) {
          double t = Segments.nearestFraction(target, start, corners.get(k));
          double distance = start.add(t, step).distance(target);
          if (distance < bestDistance) {
            bestDistance = distance;
            best = i + Math.min(1, (walked + t * step.norm()) / sides.get(i).length());
          }
          walked += step.norm();
        }
      }
    }
    return best;
  }

  private P vertex(int i) {
    return i < sides.size() ? sides.get(i).start() : sides.get(i - 1).end();
  }

  private P point(double arcLength) {
    double s =
        closed && length() > 0
            ? arcLength - Math.floor(arcLength / length()) * length()
            : arcLength;
    int found = Arrays.binarySearch(arcLengths, Math.max(0, Math.min(length(), s)));
    if (found >= 0) {
      return vertex(found);
    }
    int i = -found - 2;
    return sides.get(i).at((s - arcLengths[i]) / (arcLengths[i + 1] - arcLengths[i]));
  }

  private CurvePoint<P> framed(P point, double arcLength) {
    Vector3D position = surface.position(point);
    Vector3D normal = surface.normal(point);
    Vector3D behind = surface.position(point(arcLength - TANGENT_REACH * length()));
    Vector3D ahead = surface.position(point(arcLength + TANGENT_REACH * length()));
    Vector3D tangent = behind.vectorTo(ahead).reject(normal).normalizeOrNull();
    if (tangent == null) {
      tangent = position.vectorTo(ahead).reject(normal).normalizeOrNull();
    }
    return new CurvePoint<>(
        point, arcLength, position, tangent == null ? normal.orthogonal() : tangent, normal);
  }
}
