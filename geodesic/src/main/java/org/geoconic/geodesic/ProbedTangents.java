package org.geoconic.geodesic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.threed.rotation.QuaternionRotation;
import org.apache.commons.geometry.euclidean.twod.PolarCoordinates;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.internal.intrinsic.Sector;
import org.geoconic.mesh.NoAnswerException;
import org.jspecify.annotations.Nullable;

/** Finds how the frame at a point of any surface lies in space, by taking short walks. */
record ProbedTangents<P>(Surface<P> surface, P base) {
  private static final int SECTORS = 16;

  private static final int MOST_SECTORS = 512;

  /** A sector whose middle strays further from its plane, in radians, has a crease in it. */
  private static final double FLAT = 1e-6;

  /** The directions that are tried for a way out of a border's corner. */
  private static final int WAYS_OUT = 720;

  /** Irrational, so that two steps never agree by being rounded alike. */
  private static final double GROWTH = Math.E * Math.E;

  private static final int STEPS = 24;

  /** Two steps whose velocities differ by this share are clear of rounding error. */
  private static final double CLEAR = 1e-5;

  /** Of steps that agree this well, the longest is best: a surface may round short ones away. */
  private static final double SETTLED = 1e-8;

  /** Steps that differ by this share have gone round a bend. */
  private static final double ASTRAY = 0.5;

  Vector3D toSpace(Vector2D tangent) {
    return direction(Math.atan2(tangent.getY(), tangent.getX())).multiply(tangent.norm());
  }

  Vector2D toFrame(Vector3D vector) {
    Sector.Polar nearest = Sector.nearest(flatSectors(), vector);
    return PolarCoordinates.toCartesian(nearest.length(), nearest.angle());
  }

  /** Halves sectors until each is flat, which closes in on the creases at the point. */
  private List<Sector> flatSectors() {
    Queue<Sector> untested = new ArrayDeque<>();
    double width = 2 * Math.PI / SECTORS;
    for (int i = 0; i < SECTORS; i++) {
      untested.add(sector(i * width, width, direction(i * width), direction((i + 1) * width)));
    }
    var sectors = new ArrayList<Sector>();
    while (!untested.isEmpty() && sectors.size() + untested.size() < MOST_SECTORS) {
      Sector whole = untested.remove();
      double half = whole.width() / 2;
      double angle = whole.start() + half;
      Vector3D middle = direction(angle);
      if (half < FLAT || middle.distance(whole.direction(angle)) < FLAT) {
        sectors.add(whole);
      } else {
        untested.add(sector(whole.start(), half, whole.x(), middle));
        untested.add(sector(angle, half, middle, whole.direction(angle + half)));
      }
    }
    sectors.addAll(untested);
    return sectors;
  }

  private static Sector sector(double start, double width, Vector3D from, Vector3D to) {
    Vector3D across = to.reject(from).normalizeOrNull();
    return new Sector(
        start, width, from, across == null ? from.orthogonal() : across, from.angle(to));
  }

  /** A direction that leads over a border is the nearest open one, turned about the normal. */
  private Vector3D direction(double angle) {
    for (int i = 0; i < WAYS_OUT; i++) {
      double turn = (i % 2 == 0 ? -i : i + 1) * Math.PI / WAYS_OUT;
      Vector3D open = probe(angle + turn);
      if (open != null) {
        return i == 0
            ? open
            : QuaternionRotation.fromAxisAngle(surface.normal(base), -turn).apply(open);
      }
    }
    throw new NoAnswerException("no walk leaves " + surface.position(base));
  }

  /**
   * Returns the unit direction of a walk, or null if it gets nowhere. The surface's size is not
   * known, so the step grows until the error from curving outweighs that from rounding.
   */
  private @Nullable Vector3D probe(double angle) {
    Vector3D origin = surface.position(base);
    double step = Math.max(1e-11 * origin.norm(), 1e-15);
    double least = Double.POSITIVE_INFINITY;
    Vector3D before = Vector3D.ZERO;
    Vector3D best = Vector3D.ZERO;
    for (int i = 0; i < STEPS; i++, step *= GROWTH) {
      Trace<P> walk = surface.exp(base, PolarCoordinates.toCartesian(step, angle));
      if (walk.stoppedAtBorder()) {
        return least < CLEAR ? best.normalize() : null;
      }
      Vector3D velocity = origin.vectorTo(surface.position(walk.path().end())).multiply(1 / step);
      double change = velocity.distance(before) / velocity.norm();
      if (change <= Math.max(least, SETTLED)) {
        least = change;
        best = before;
      } else if (least < CLEAR && change > ASTRAY) {
        break;
      }
      before = velocity;
    }
    return best.normalizeOrNull();
  }
}
