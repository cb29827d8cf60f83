package org.geoconic.plugin.scheme.internal.fair;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.Geodesic;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.geodesic.Surface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.internal.MeshPoints;
import org.geoconic.mesh.internal.Parallel;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.plugin.scheme.Polygon;

/**
 * One side of a polygon, laid flat from the origin along the x axis. A geodesic can bend where it
 * passes a saddle vertex or the corner of a hole, and is laid out with those bends.
 *
 * @param middle where the point halfway along lies
 * @param middleHeading the direction there, in radians
 * @param end where it ends
 * @param nextHeading the direction of the next side, or its own at an open end
 * @param turn the angle from its end into the next side
 * @param squaredBends the sum of the squares of the angles by which it bends, along the surface or
 *     to the eye
 * @param snag where it is caught on a border
 */
record UnrolledSide(
    Vector2D middle,
    double middleHeading,
    Vector2D end,
    double nextHeading,
    double turn,
    double squaredBends,
    Snag snag) {
  /** The sharpest bend round a corner of a border, at a fraction of the side; or a bend of 0. */
  record Snag(double at, double bend) {
    static final Snag NONE = new Snag(0.5, 0);
  }

  /** A segment shorter than this share of its neighbour has no direction that can be trusted. */
  private static final double TINY = 1e-9;

  static <P> List<UnrolledSide> of(Polygon<P> polygon) {
    return Parallel.gather(polygon.sideCount(), (flat, i) -> flat.add(of(polygon, i)));
  }

  /** Unrolls a polygon that has some of its sides from an earlier one with as many. */
  @SuppressWarnings("ReferenceEquality") // A side that was kept is the very same object.
  static <P> List<UnrolledSide> of(
      Polygon<P> polygon, Polygon<P> earlier, List<UnrolledSide> known) {
    List<UnrolledSide> flat = new ArrayList<>(known);
    for (int i = 0; i < flat.size(); i++) {
      if (polygon.side(i) != earlier.side(i)
          || (polygon.hasSide(i + 1) && polygon.side(i + 1) != earlier.side(i + 1))) {
        flat.set(i, of(polygon, i));
      }
    }
    return flat;
  }

  /** Unrolls one side of a polygon. */
  static <P> UnrolledSide of(Polygon<P> polygon, int side) {
    return of(polygon.surface(), polygon.side(side), turnAfter(polygon, side));
  }

  /** A polygon measures all its turns at once and on one thread, so it is asked only at repeats. */
  private static <P> double turnAfter(Polygon<P> polygon, int side) {
    if (!polygon.hasSide(side + 1)) {
      return 0;
    }
    if (polygon.side(side).length() == 0 || polygon.side(side + 1).length() == 0) {
      return polygon.turn(side + 1);
    }
    return angle(
        polygon.side(side).reversed().velocity().negate(), polygon.side(side + 1).velocity());
  }

  private static double angle(Vector2D in, Vector2D out) {
    return Math.atan2(in.signedArea(out), in.dot(out));
  }

  /** Returns the sum of the squares of its bends and its turn. */
  double squaredTurns() {
    return squaredBends + turn * turn;
  }

  /** Turns a vector counter-clockwise. */
  static Vector2D rotated(Vector2D v, double angle) {
    if (angle == 0) {
      return v;
    }
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return Vector2D.of(cos * v.getX() - sin * v.getY(), sin * v.getX() + cos * v.getY());
  }

  private static <P> UnrolledSide of(Surface<P> surface, Geodesic<P> side, double turn) {
    double half = side.length() / 2;
    Vector2D middle = Vector2D.of(half, 0);
    Vector2D end = Vector2D.of(side.length(), 0);
    double middleHeading = 0;
    double heading = 0;
    double bends = 0;
    List<P> line = side.start() instanceof MeshPoint ? side.polyline() : List.of();
    Snag snag = Snag.NONE;
    double walked = 0;
    for (int k = 1, measured = 0; k < line.size() - 1; k++) {
      double bend =
          line.get(k) instanceof MeshPoint at && MeshPoints.isCorner(at)
              ? bend(surface, line, k)
              : 0;
      if (bend != 0) {
        for (; measured < k; measured++) {
          walked +=
              surface
                  .position(line.get(measured))
                  .distance(surface.position(line.get(measured + 1)));
        }
        if (Math.abs(bend) > Math.abs(snag.bend) && isOnBorder(surface, line.get(k))) {
          snag = new Snag(walked / side.length(), bend);
        }
        Vector2D swing =
            rotated(rotated(Vector2D.Unit.PLUS_X, bend).subtract(Vector2D.Unit.PLUS_X), heading);
        heading += bend;
        bends += Math.pow(Math.max(Math.abs(bend), seenBend(surface, line, k)), 2);
        end = end.add(side.length() - walked, swing);
        if (walked < half) {
          middle = middle.add(half - walked, swing);
          middleHeading = heading;
        }
      }
    }
    return new UnrolledSide(middle, middleHeading, end, heading + turn, turn, bends, snag);
  }

  private static <P> boolean isOnBorder(Surface<P> surface, P vertex) {
    if (!(surface instanceof MeshSurface on && vertex instanceof MeshPoint at)) {
      return false;
    }
    Topology topology = Topology.of(on.mesh());
    int node = topology.node(3 * at.face() + (at.a() == 1 ? 0 : at.b() == 1 ? 1 : 2));
    return topology.twin(topology.fanStart(node)) == Topology.NONE;
  }

  /**
   * Returns the turn at a vertex as the eye sees it, with one face rolled straight onto the next.
   * At a lopsided saddle that is large even for a path with equal angles on both sides.
   */
  private static <P> double seenBend(Surface<P> surface, List<P> line, int k) {
    if (!(surface instanceof MeshSurface on
        && line.get(k - 1) instanceof MeshPoint before
        && line.get(k) instanceof MeshPoint at)) {
      return 0;
    }
    Vector3D from = on.mesh().normal(before.face());
    Vector3D to = on.mesh().normal(at.face());
    Vector3D in = on.position(before).vectorTo(on.position(at));
    Vector3D out = on.position(at).vectorTo(surface.position(line.get(k + 1)));
    Vector3D rolled = in.multiply(1 + from.dot(to)).add(-in.dot(to), from.add(to));
    return Math.abs(Math.atan2(rolled.cross(out).dot(to), rolled.dot(out)));
  }

  /** Returns the turn at a vertex, with the angles round it scaled to one full turn. */
  private static <P> double bend(Surface<P> surface, List<P> line, int k) {
    P at = line.get(k);
    Vector3D here = surface.position(at);
    Vector3D back = here.vectorTo(surface.position(line.get(k - 1)));
    Vector3D ahead = here.vectorTo(surface.position(line.get(k + 1)));
    if (Math.min(back.normSq(), ahead.normSq()) <= TINY * TINY * (back.normSq() + ahead.normSq())) {
      return 0;
    }
    return angle(surface.tangentToFrame(at, back).negate(), surface.tangentToFrame(at, ahead));
  }
}
