package org.geoconic.mesh.internal;

import java.util.BitSet;
import java.util.Set;
import java.util.function.IntFunction;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * An edge as a place in space, whatever its direction and vertex numbers: both sides of a seam, and
 * all sheets at a non-manifold edge, have the same span.
 */
public record Span(Vector3D low, Vector3D high) {
  public static Span of(Vector3D a, Vector3D b) {
    Vector3D p = site(a);
    Vector3D q = site(b);
    return Vector3D.COORDINATE_ASCENDING_ORDER.compare(p, q) <= 0 ? new Span(p, q) : new Span(q, p);
  }

  public static Span of(Topology topology, int halfedge) {
    return of(
        topology.position(topology.vertex(halfedge)),
        topology.position(topology.vertex(Topology.next(halfedge))));
  }

  /** Returns a position as a key: adding zero turns -0.0 into 0.0. */
  public static Vector3D site(Vector3D position) {
    return position.add(Vector3D.ZERO);
  }

  /** Returns the vertices that lie at any of the sites. */
  public static BitSet verticesAt(Set<Vector3D> sites, int count, IntFunction<Vector3D> positions) {
    var found = new BitSet();
    for (int vertex = 0; vertex < count && !sites.isEmpty(); vertex++) {
      if (sites.contains(site(positions.apply(vertex)))) {
        found.set(vertex);
      }
    }
    return found;
  }

  public static Vector3D between(Vector3D a, Vector3D b, double t) {
    return a.add(t, b.subtract(a));
  }

  public double distance(Vector3D point) {
    return point.distance(between(low, high, Segments.nearestFraction(point, low, high)));
  }

  public double distance(Span other) {
    double least = Math.min(distance(other.low), distance(other.high));
    least = Math.min(least, Math.min(other.distance(low), other.distance(high)));
    Vector3D along = high.subtract(low);
    Vector3D across = other.high.subtract(other.low);
    Vector3D normal = along.cross(across);
    double t = other.low.subtract(low).cross(across).dot(normal) / normal.normSq();
    return t > 0 && t < 1 ? Math.min(least, other.distance(between(low, high, t))) : least;
  }

  public double length() {
    return low.distance(high);
  }
}
