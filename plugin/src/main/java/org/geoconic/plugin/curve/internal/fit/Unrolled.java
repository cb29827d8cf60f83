package org.geoconic.plugin.curve.internal.fit;

import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.Geodesic;

/**
 * A chain of geodesics laid flat with its own lengths and turns, so that a fold of the surface is
 * no corner. A closed chain is laid out three times, and its vertices are numbered in the middle
 * lap.
 */
final class Unrolled {
  private final Vector2D[] points;
  private final double[] stations;
  private final int first;

  <P> Unrolled(List<Geodesic<P>> legs, boolean closed) {
    int count = legs.size();
    double[] turns = new double[count];
    for (int i = closed ? 0 : 1; i < count; i++) {
      turns[i] = turn(legs.get(Math.floorMod(i - 1, count)), legs.get(i));
    }
    first = closed ? count : 0;
    points = new Vector2D[count + 2 * first + 1];
    stations = new double[points.length];
    points[0] = Vector2D.ZERO;
    double heading = 0;
    for (int i = 0; i + 1 < points.length; i++) {
      double length = legs.get(i % count).length();
      heading += turns[i % count];
      points[i + 1] = points[i].add(length, Vector2D.of(Math.cos(heading), Math.sin(heading)));
      stations[i + 1] = stations[i] + length;
    }
  }

  /** Returns the angle, positive to the left, from one geodesic into the next. */
  static <P> double turn(Geodesic<P> in, Geodesic<P> out) {
    return angle(in.reversed().velocity().negate(), out.velocity());
  }

  double station(int vertex) {
    return stations[first + vertex] - stations[first];
  }

  /** Returns the turn at a vertex, between the chords to the places a reach before and after it. */
  double turn(int vertex, double reach) {
    Vector2D here = points[first + vertex];
    double station = stations[first + vertex];
    return angle(at(station - reach).vectorTo(here), here.vectorTo(at(station + reach)));
  }

  /** Tells whether the legs that start at two vertices cross. */
  boolean crosses(int leg, int other) {
    return straddles(first + leg, first + other) && straddles(first + other, first + leg);
  }

  private boolean straddles(int leg, int other) {
    Vector2D ahead = points[leg].vectorTo(points[leg + 1]);
    double start = ahead.signedArea(points[leg].vectorTo(points[other]));
    double end = ahead.signedArea(points[leg].vectorTo(points[other + 1]));
    return start * end < 0 && Math.abs(start - end) > 1e-9 * ahead.normSq();
  }

  private Vector2D at(double station) {
    int i = Math.max(0, Math.min(points.length - 2, SpaceLine.floorIndex(stations, station)));
    double length = stations[i + 1] - stations[i];
    double t = length == 0 ? 0 : Math.max(0, Math.min(1, (station - stations[i]) / length));
    return points[i].lerp(points[i + 1], t);
  }

  private static double angle(Vector2D from, Vector2D to) {
    return Math.atan2(from.signedArea(to), from.dot(to));
  }
}
