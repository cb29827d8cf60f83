package org.geoconic.mesh.cut.internal.tidy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Segments;
import org.geoconic.mesh.internal.Span;

/**
 * An edge of the band that stands for a stretch of a curve, or of one of the source's features.
 *
 * @param curves the curves that run along it; none for a feature
 * @param trace the stretch itself, from near {@code from} to near {@code to}
 * @param slack how far the edge may be from the stretch
 */
record Guide(
    BandVertex from,
    BandVertex to,
    Kind kind,
    Set<Integer> curves,
    List<Vector3D> trace,
    double slack) {
  enum Kind {
    CURVE,
    /** A crease, or a line where the looks or the labels change. */
    MARK,
    /** A line with other vertex numbers on each side. */
    SEAM,
    BORDER
  }

  boolean isCurve() {
    return kind == Kind.CURVE;
  }

  BandVertex other(BandVertex end) {
    return end.equals(from) ? to : from;
  }

  /** Returns one edge for the two that meet at a vertex. */
  static Guide joining(List<Guide> two, BandVertex at) {
    Guide first = two.get(0).to.equals(at) ? two.get(0) : two.get(0).reversed();
    Guide second = two.get(1).from.equals(at) ? two.get(1) : two.get(1).reversed();
    var trace = new ArrayList<>(first.trace);
    trace.addAll(second.trace.subList(1, second.trace.size()));
    return new Guide(
        first.from,
        second.to,
        first.kind,
        first.curves,
        trace,
        Math.min(first.slack, second.slack));
  }

  /** Returns two edges that meet at a vertex, each with its part of the stretch. */
  List<Guide> through(BandVertex vertex) {
    int segment = nearestSegment(vertex.position);
    Vector3D joint = nearestOn(segment, vertex.position);
    var before = new ArrayList<>(trace.subList(0, segment + 1));
    before.add(joint);
    var after = new ArrayList<>(List.of(joint));
    after.addAll(trace.subList(segment + 1, trace.size()));
    return List.of(
        new Guide(from, vertex, kind, curves, before, slack),
        new Guide(vertex, to, kind, curves, after, slack));
  }

  /** Returns the point of the stretch that is nearest to a position. */
  Vector3D nearest(Vector3D position) {
    return nearestOn(nearestSegment(position), position);
  }

  /** Tells whether every point of the edge is within the slack of the stretch, and the reverse. */
  boolean holds() {
    return from.position.distance(trace.get(0)) <= slack
        && to.position.distance(trace.get(trace.size() - 1)) <= slack
        && trace.stream().allMatch(p -> Segments.distance(p, from.position, to.position) <= slack);
  }

  private Guide reversed() {
    var back = new ArrayList<>(trace);
    Collections.reverse(back);
    return new Guide(to, from, kind, curves, back, slack);
  }

  private int nearestSegment(Vector3D position) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int segment = 0; segment + 1 < trace.size(); segment++) {
      double distance = nearestOn(segment, position).distanceSq(position);
      if (distance < least) {
        least = distance;
        nearest = segment;
      }
    }
    return nearest;
  }

  private Vector3D nearestOn(int segment, Vector3D position) {
    Vector3D a = trace.get(segment);
    Vector3D b = trace.get(segment + 1);
    return Span.between(a, b, Segments.nearestFraction(position, a, b));
  }
}
