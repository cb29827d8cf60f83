package org.geoconic.geodesic.internal.unfold;

import static org.geoconic.mesh.internal.Topology.NONE;
import static org.geoconic.mesh.internal.Topology.next;
import static org.geoconic.mesh.internal.Topology.previous;

import java.util.Objects;
import org.geoconic.geodesic.internal.intrinsic.FacePoint;
import org.geoconic.geodesic.internal.intrinsic.Heading;
import org.geoconic.geodesic.internal.intrinsic.IntrinsicMesh;
import org.geoconic.geodesic.internal.intrinsic.Planar;
import org.geoconic.mesh.internal.Cancellation;

/**
 * Walks straight ahead. At an inner node it leaves equal angles on both sides, which is Polthier
 * and Schmies's straightest geodesic; at a border node it leaves a straight angle on the surface.
 */
public final class Tracer {
  /** A walk that misses a node by less than this share of the face's size goes through it. */
  private static final double GRAZE = 1e-11;

  /** An angle, or a share of the walk, by which it may overshoot a border and not be blocked. */
  private static final double OVERSHOOT = 1e-9;

  private static final int SPARE_STEPS = 1_000_000;

  private final IntrinsicMesh mesh;
  private final Track.Builder track;
  private final double distance;
  private final double[] ahead = new double[3];
  private final double[] aside = new double[3];
  private FacePoint point;
  private Heading heading;
  private double remaining;

  /** The length of the segment that is not yet in the track. */
  private double segment;

  private Tracer(
      IntrinsicMesh mesh, Track.Builder track, FacePoint point, Heading heading, double distance) {
    this.mesh = mesh;
    this.track = track;
    this.point = point;
    this.heading = heading;
    this.distance = distance;
    this.remaining = distance;
  }

  /** Walks from a point. At a node, the heading must lead into the point's face. */
  public static Walk walk(IntrinsicMesh mesh, FacePoint from, Heading heading, double distance) {
    return new Tracer(mesh, new Track.Builder(mesh, from, 16), from, heading, distance).run();
  }

  /** Walks on from the end of a track's last segment, which has the given length. */
  static Walk carryOn(
      IntrinsicMesh mesh,
      Track.Builder track,
      double segment,
      FacePoint end,
      Heading arrival,
      double distance) {
    var tracer = new Tracer(mesh, track, end, arrival, distance);
    tracer.segment = segment;
    if (end.corner() == NONE || distance == 0) {
      tracer.heading = tracer.headingIn(end);
      return tracer.run();
    }
    return tracer.passNode() ? tracer.run() : tracer.finish();
  }

  private Walk run() {
    long limit = SPARE_STEPS + 4L * mesh.faceCount();
    for (long step = 0; remaining > 0 && crossFace(); step++) {
      Cancellation.check(step);
      if (step == limit) {
        throw new IllegalArgumentException(
            "a straight line of length %s crosses more than %s triangles"
                .formatted(distance, limit));
      }
    }
    return finish();
  }

  private Walk finish() {
    return new Walk(
        track.finish(point, segment, headingIn(point)), remaining > OVERSHOOT * distance);
  }

  /** A path that stops at a node may have come to it through another face than it is named in. */
  private Heading headingIn(FacePoint at) {
    return heading.frame() / 3 == at.face() ? heading : new Heading(3 * at.face(), 1, 0);
  }

  /** Walks to the far side of the face and over it; returns false at the end of the walk. */
  private boolean crossFace() {
    double graze = survey();
    int frame = heading.frame();
    int corner = NONE;
    double nearest = Double.POSITIVE_INFINITY;
    for (int k = 0, h = frame; k < 3; k++, h = next(h)) {
      if (Math.abs(aside[k]) <= graze
          && ahead[k] > 0
          && ahead[k] < nearest
          && point.corner() != h) {
        corner = h;
        nearest = ahead[k];
      }
    }
    if (corner != NONE) {
      return advance(FacePoint.atTail(corner), nearest) && passNode();
    }
    for (int k = 0, h = frame; k < 3; k++, h = next(h)) {
      int j = (k + 1) % 3;
      if (aside[k] < 0 && aside[j] > 0) {
        double t = aside[k] / (aside[k] - aside[j]);
        double step = Math.max(0, ahead[k] + t * (ahead[j] - ahead[k]));
        return advance(FacePoint.along(h, t), step) && crossEdge(h, t);
      }
    }
    // Only a walk that touches the face in one corner and points away has no way out of it.
    point = FacePoint.atTail(nearestCorner());
    return passNode();
  }

  /** Finds how far each corner lies ahead and to the left, and returns what counts as on line. */
  private double survey() {
    int frame = heading.frame();
    double x = point.x(mesh, frame);
    double y = point.y(mesh, frame);
    sight(0, -x, -y);
    sight(1, mesh.length(frame) - x, -y);
    sight(2, mesh.apexX(frame) - x, mesh.apexY(frame) - y);
    return GRAZE * (mesh.length(frame) + mesh.length(next(frame)));
  }

  private void sight(int corner, double x, double y) {
    ahead[corner] = heading.x() * x + heading.y() * y;
    aside[corner] = heading.x() * y - heading.y() * x;
  }

  private int nearestCorner() {
    int nearest = 3 * point.face();
    for (int h = nearest + 1; h < 3 * point.face() + 3; h++) {
      nearest = point.weight(h) > point.weight(nearest) ? h : nearest;
    }
    return nearest;
  }

  private boolean advance(FacePoint target, double step) {
    boolean arrives = step < remaining;
    point = arrives ? target : point.toward(target, remaining / step);
    segment += arrives ? step : remaining;
    remaining = arrives ? remaining - step : 0;
    return arrives;
  }

  private boolean crossEdge(int portal, double t) {
    if (point.corner() != NONE) {
      return passNode();
    }
    if (mesh.twin(portal) == NONE) {
      return false;
    }
    leaveBy(portal, t);
    point = point.across(mesh, portal);
    return true;
  }

  private void leaveBy(int portal, double t) {
    Heading out = heading.in(mesh, portal);
    track.cross(portal, t, segment, out.x(), out.y());
    segment = 0;
    heading = out.across(mesh, portal);
  }

  /** Turns through the fan of the node that the walk has come to, to the face that it leaves by. */
  private boolean passNode() {
    int arrived = Objects.requireNonNull(point.in(mesh, heading.frame() / 3)).corner();
    int node = mesh.node(arrived);
    double total = mesh.totalAngle(node);
    double back = mesh.angleInFan(arrived) + heading.opposite().angleInCorner(mesh, arrived);
    double onward;
    if (!mesh.isBorder(node)) {
      onward = back + total / 2;
    } else if (back + Math.PI <= total + OVERSHOOT) {
      onward = back + Math.PI;
    } else if (back - Math.PI >= -OVERSHOOT) {
      onward = back - Math.PI;
    } else {
      return false;
    }
    heading = headingIn(point);
    turn(onward - mesh.angleInFan(point.corner()));
    return true;
  }

  /** Takes the heading at an angle from the point's own corner, in whichever face that lies. */
  private void turn(double angle) {
    int corner = point.corner();
    double left = angle;
    while (left > mesh.angle(corner) && mesh.twin(previous(corner)) != NONE) {
      left -= mesh.angle(corner);
      leaveBy(previous(corner), 1);
      corner = mesh.twin(previous(corner));
    }
    while (left < 0 && mesh.twin(corner) != NONE) {
      leaveBy(corner, 0);
      corner = next(mesh.twin(corner));
      left += mesh.angle(corner);
    }
    point = FacePoint.atTail(corner);
    heading = Heading.atAngle(corner, Planar.clamp(left, 0, mesh.angle(corner)));
  }
}
