package org.geoconic.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Measures segments in space, counting once what several of them cover. */
final class Coverage {
  record Segment(Vector3D from, Vector3D to) {
    Vector3D vector() {
      return to.subtract(from);
    }

    double length() {
      return from.distance(to);
    }
  }

  private record Interval(double from, double to) {}

  private Coverage() {}

  /**
   * Returns the length of the segments from a given one on, less what lies within a distance of an
   * earlier segment.
   */
  static double freshLength(List<Segment> segments, int first, double within) {
    var index = new HPRtree();
    for (int i = 0; i < segments.size(); i++) {
      index.insert(box(segments.get(i), within), i);
    }
    double length = 0;
    for (int i = first; i < segments.size(); i++) {
      Segment segment = segments.get(i);
      var covered = new ArrayList<Interval>();
      for (Object found : index.query(box(segment, within))) {
        if ((Integer) found < i) {
          beside(segment, segments.get((Integer) found), within).ifPresent(covered::add);
        }
      }
      length += segment.length() * uncovered(covered);
    }
    return length;
  }

  /** Returns the part of a segment that lies in the cylinder round another. */
  private static Optional<Interval> beside(Segment segment, Segment other, double radius) {
    Vector3D axis = other.vector().normalizeOrNull();
    if (axis == null) {
      return Optional.empty();
    }
    Vector3D start = segment.from.subtract(other.from);
    double rate = nonZero(segment.vector().dot(axis));
    double enters = -start.dot(axis) / rate;
    double leaves = enters + other.length() / rate;
    Vector3D offset = start.cross(axis);
    Vector3D drift = segment.vector().cross(axis);
    double nearest = -offset.dot(drift) / nonZero(drift.normSq());
    double room = radius * radius - offset.add(nearest, drift).normSq();
    double half = Math.sqrt(room / nonZero(drift.normSq()));
    double from = Math.max(Math.max(0, nearest - half), Math.min(enters, leaves));
    double to = Math.min(Math.min(1, nearest + half), Math.max(enters, leaves));
    return from < to ? Optional.of(new Interval(from, to)) : Optional.empty();
  }

  private static double uncovered(List<Interval> covered) {
    covered.sort(Comparator.comparingDouble(Interval::from));
    double free = 0;
    double reached = 0;
    for (Interval interval : covered) {
      free += Math.max(0, interval.from - reached);
      reached = Math.max(reached, interval.to);
    }
    return free + 1 - reached;
  }

  private static double nonZero(double value) {
    return value == 0 ? 1e-200 : value;
  }

  private static Envelope box(Segment s, double margin) {
    var box = new Envelope(s.from.getX(), s.to.getX(), s.from.getY(), s.to.getY());
    box.expandBy(margin);
    return box;
  }
}
