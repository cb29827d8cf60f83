package org.geoconic.plugin.curve.internal.fit;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A polyline in space. A station is a distance along it; on a closed line, which ends with its
 * first point again, stations count on past either end.
 */
final class SpaceLine {
  /** The nearest place to some point: a fraction of the way along a segment. */
  record Foot(int segment, double fraction, double station, double distance) {}

  private final Vector3D[] points;
  private final double[] stations;
  private final boolean closed;

  SpaceLine(List<Vector3D> points, boolean closed) {
    this.points = points.toArray(Vector3D[]::new);
    this.stations = new double[points.size()];
    this.closed = closed;
    for (int i = 1; i < stations.length; i++) {
      stations[i] = stations[i - 1] + Math.sqrt(this.points[i].distanceSq(this.points[i - 1]));
    }
  }

  double length() {
    return stations[stations.length - 1];
  }

  double station(int point) {
    return stations[point];
  }

  Vector3D position(Foot foot) {
    return points[foot.segment].add(foot.fraction, step(foot.segment));
  }

  Vector3D step(int segment) {
    return points[segment + 1].subtract(points[segment]);
  }

  /** Searches the whole line. It is quickest if the answer is near the segment to try first. */
  Foot nearest(Vector3D target, int first) {
    return search(target, 0, points.length - 1, first);
  }

  /** Searches the segments that reach between two stations. */
  Foot nearest(Vector3D target, double from, double to) {
    int first = segmentAt(from);
    int last = Math.max(first, segmentAt(to));
    return search(target, first, last + 1, (first + last) / 2);
  }

  /** Returns the last index whose value is at most the given one, or -1. */
  static int floorIndex(double[] ascending, double value) {
    int found = Arrays.binarySearch(ascending, Math.nextUp(value));
    return found >= 0 ? found - 1 : -found - 2;
  }

  private int segmentAt(double station) {
    int count = points.length - 1;
    int laps = closed ? (int) Math.floor(station / length()) : 0;
    int segment = floorIndex(stations, station - laps * length());
    return laps * count + Math.max(0, Math.min(count - 1, segment));
  }

  private Foot search(Vector3D target, int from, int to, int first) {
    int count = points.length - 1;
    int best = first;
    double least = distance(Math.floorMod(first, count), target);
    // A place that is d away rules out the next d - least of the line.
    double ruledOut = 0;
    for (int i = from, k = Math.floorMod(from, count); i < to; i++, k = k + 1 < count ? k + 1 : 0) {
      double length = stations[k + 1] - stations[k];
      if (ruledOut <= length) {
        ruledOut = Math.sqrt(points[k].distanceSq(target)) - least;
        double distance = ruledOut <= length ? distance(k, target) : least;
        best = distance < least ? i : best;
        least = Math.min(least, distance);
      }
      ruledOut -= length;
    }
    int k = Math.floorMod(best, count);
    double t = fraction(k, target);
    double laps = Math.floorDiv(best, count) * length();
    return new Foot(k, t, laps + stations[k] + t * (stations[k + 1] - stations[k]), least);
  }

  /**
   * Vector3D's own dot product is exactly rounded, which is too slow for this, the hottest loop.
   */
  private double fraction(int segment, Vector3D target) {
    Vector3D a = points[segment];
    Vector3D b = points[segment + 1];
    double along =
        (b.getX() - a.getX()) * (target.getX() - a.getX())
            + (b.getY() - a.getY()) * (target.getY() - a.getY())
            + (b.getZ() - a.getZ()) * (target.getZ() - a.getZ());
    double squared = a.distanceSq(b);
    return along <= 0 ? 0 : along >= squared ? 1 : along / squared;
  }

  private double distance(int segment, Vector3D target) {
    return Math.sqrt(
        points[segment].add(fraction(segment, target), step(segment)).distanceSq(target));
  }
}
