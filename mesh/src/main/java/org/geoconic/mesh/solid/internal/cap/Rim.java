package org.geoconic.mesh.solid.internal.cap;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.solid.internal.sheet.Skin;

/**
 * A border that passes no point twice, counter-clockwise as seen from outside its cap. The faces of
 * its halfedges are its <em>front</em>.
 *
 * @param halfedges the open surface's halfedge that leaves each point, which runs against this
 *     order
 * @param area the cap's normal, as long as the area of the border's shadow along it
 * @param radius the distance from the centre to the furthest point
 */
public record Rim(
    List<Integer> halfedges, List<Vector3D> points, Vector3D center, Vector3D area, double radius) {
  /** Takes a border's halfedges in their own order. */
  public static Rim of(Skin skin, List<Integer> border) {
    var halfedges = new ArrayList<>(border);
    Collections.reverse(halfedges);
    return of(halfedges, halfedges.stream().map(skin.triangles()::corner).toList());
  }

  /** Takes points in the rim's order, and the halfedge that leaves each. */
  public static Rim of(List<Integer> halfedges, List<Vector3D> points) {
    Vector3D first = points.get(0);
    Vector3D sum = Vector3D.ZERO;
    Vector3D area = Vector3D.ZERO;
    for (int i = 1; i < points.size(); i++) {
      Vector3D offset = points.get(i).subtract(first);
      sum = sum.add(offset);
      area = area.add(0.5, points.get(i - 1).subtract(first).cross(offset));
    }
    Vector3D center = first.add(1.0 / points.size(), sum);
    double radius = points.stream().mapToDouble(center::distance).max().orElseThrow();
    return new Rim(List.copyOf(halfedges), points, center, area, radius);
  }

  static List<Integer> halfedges(List<Rim> rims) {
    return rims.stream().flatMap(rim -> rim.halfedges.stream()).toList();
  }

  static List<Vector3D> points(List<Rim> rims) {
    return rims.stream().flatMap(rim -> rim.points.stream()).toList();
  }

  /** Returns one face of the front. */
  public int face() {
    return halfedges.get(0) / 3;
  }

  /** Tells whether there is skin on both sides all along. */
  boolean isTwoSided(Skin skin) {
    return halfedges.stream().allMatch(h -> skin.twin(h) != NONE);
  }

  /** Returns a two-sided rim with its other side as the front. */
  Rim turned(Skin skin) {
    return of(skin, halfedges.stream().map(skin::twin).toList());
  }

  int size() {
    return points.size();
  }

  Vector3D normal() {
    Vector3D unit = area.normalizeOrNull();
    return unit == null ? Vector3D.Unit.PLUS_Z : unit;
  }

  /** Returns how far the points stray from another rim's plane, or from their own. */
  double heightOver(Rim plane) {
    Vector3D normal = plane.normal();
    return points.stream()
        .mapToDouble(point -> Math.abs(point.subtract(plane.center).dot(normal)))
        .max()
        .orElseThrow();
  }

  /** Returns how far round each point is, from 0 to 1, with no step too small to resolve. */
  double[] shares() {
    double least = 1e-3 * radius / size();
    double[] lengths = new double[size() + 1];
    for (int i = 0; i < size(); i++) {
      double step = points.get(i).distance(points.get((i + 1) % size()));
      lengths[i + 1] = lengths[i] + Math.max(step, least);
    }
    return Arrays.stream(lengths).map(length -> length / lengths[size()]).toArray();
  }

  /** Returns the last point before each of so many even steps round the rim. */
  int[] spread(int count) {
    double[] shares = shares();
    return IntStream.range(0, count)
        .map(i -> Arrays.binarySearch(shares, (double) i / count))
        .map(found -> found >= 0 ? found : -found - 2)
        .toArray();
  }
}
