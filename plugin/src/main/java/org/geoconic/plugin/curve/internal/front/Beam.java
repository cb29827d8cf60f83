package org.geoconic.plugin.curve.internal.front;

import org.geoconic.plugin.curve.internal.contour.Emitter;
import org.geoconic.plugin.curve.internal.contour.Flank;

/**
 * Straight paths that enter a face by an interval of one side, in that side's frame.
 *
 * @param parallel whether (x, y) is their direction, and not the point that they fan out of
 * @param head the distance at that point or, if they are parallel, at the frame's origin
 * @param error how far its distances may be off, since beams were merged
 */
record Beam(
    FrontFace face,
    int side,
    double from,
    double to,
    boolean parallel,
    double x,
    double y,
    double head,
    Flank flank,
    double error)
    implements Emitter {
  /** A bent path loses a tie with a straight one, which knows the right flank. */
  private static final double BENT = 1 + 1e-8;

  /** Returns the distance at a place on the side. */
  double distanceAt(double along) {
    return head + (parallel ? x * along : FrontFace.norm(along - x, y));
  }

  /** Returns the same for a place that may be outside the interval. */
  double distanceOnSide(double along) {
    return distanceAt(clamp(along)) + Math.abs(along - clamp(along));
  }

  /** Returns how far along the side the path by a place on it runs for each unit into the face. */
  double lean(double along) {
    return parallel ? x / y : (x - along) / y;
  }

  Beam shifted(double farther, double error) {
    return new Beam(face, side, from, to, parallel, x, y, head + farther, flank, error);
  }

  double leastDistance() {
    return distanceAt(clamp(parallel ? (x > 0 ? from : to) : x));
  }

  /** Returns where the path to a place in the face crosses the side's line. */
  double entry(double placeX, double placeY) {
    return parallel ? placeX - x * placeY / y : placeX + (x - placeX) * placeY / (placeY - y);
  }

  double clamp(double along) {
    return along < from ? from : along > to ? to : along;
  }

  /** A place beside the beam is reached round the end of the interval, which closes any gap. */
  double distanceTo(double placeX, double placeY) {
    double entry = entry(placeX, placeY);
    if (entry >= from && entry <= to) {
      return head + (parallel ? x * placeX + y * placeY : FrontFace.norm(placeX - x, placeY - y));
    }
    double end = entry < from ? from : to;
    return distanceAt(end) + BENT * FrontFace.norm(placeX - end, placeY);
  }

  /** Tells whether a path by either end of the side beats every path of the beam. */
  boolean isBeaten(double margin) {
    return face.nodes[side].distance + to + margin < distanceAt(to)
        || face.nodes[(side + 1) % 3].distance + face.lengths[side] - from + margin
            < distanceAt(from);
  }

  @Override
  public double distance(double[] at) {
    return distanceTo(face.x(side, at), face.y(side, at));
  }

  @Override
  public Flank flank(double[] at) {
    return flank;
  }
}
