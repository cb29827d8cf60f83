package org.geoconic.geodesic.internal.unfold;

import static org.geoconic.mesh.internal.Topology.next;

import org.geoconic.geodesic.internal.intrinsic.FacePoint;
import org.geoconic.geodesic.internal.intrinsic.Heading;
import org.geoconic.geodesic.internal.intrinsic.IntrinsicMesh;
import org.geoconic.geodesic.internal.intrinsic.Planar;

/**
 * A strip laid flat, with the shortest path through it, found by Lee and Preparata's funnel.
 *
 * <p>Its points are numbered as the strip meets them: the start, the right and left ends of the
 * first portal, one new end for each further portal, and the end of the path. The <em>bends</em>
 * are the points that the path touches, from the start to the end.
 */
final class Unfolding {
  /** A path that misses a node by less than this share of its length goes through it. */
  private static final double GRAZE = 1e-13;

  private final IntrinsicMesh mesh;
  final Strip strip;
  private FacePoint start = FacePoint.atTail(0);
  private FacePoint end = start;
  private double length;
  private int bendCount;

  // By point.
  private double[] xs = new double[0];
  private double[] ys = new double[0];
  private int[] parents = new int[0];
  private int[] bends = new int[0];
  private int[] funnel = new int[0];

  // By portal: its ends, and its direction, which a very short portal's ends would not give.
  private int[] lefts = new int[0];
  private int[] rights = new int[0];
  private double[] axisXs = new double[0];
  private double[] axisYs = new double[0];

  Unfolding(IntrinsicMesh mesh) {
    this.mesh = mesh;
    this.strip = new Strip(mesh);
  }

  /** Unfolds the strip, which leads from the face of one point to that of the other. */
  void unfold(FacePoint from, FacePoint to) {
    start = strip.trimStart(from);
    end = strip.trimEnd(to);
    reserve(strip.size() + 3);
    if (strip.size() == 0) {
      layOneFace();
    } else {
      layFlat();
      pullTight();
    }
    length = 0;
    for (int i = 1; i < bendCount; i++) {
      length += distance(bends[i - 1], bends[i]);
    }
  }

  FacePoint start() {
    return start;
  }

  FacePoint end() {
    return end;
  }

  /** Returns the memory that its arrays and its strip hold: 56 bytes for each point. */
  long bytes() {
    return 56L * xs.length;
  }

  double length() {
    return length;
  }

  int bendCount() {
    return bendCount;
  }

  int bend(int index) {
    return bends[index];
  }

  /** Returns the first portal that a point between the start and the end is on. */
  static int firstPortal(int point) {
    return Math.max(0, point - 2);
  }

  boolean isLeft(int point) {
    return lefts[firstPortal(point)] == point;
  }

  /** Returns the halfedge that leaves a point, in the face before its first portal. */
  int corner(int point) {
    int portal = strip.portal(firstPortal(point));
    return isLeft(point) ? next(portal) : portal;
  }

  double distance(int p, int q) {
    return Planar.norm(xs[q] - xs[p], ys[q] - ys[p]);
  }

  /** Returns twice the signed area of three points: positive if r is left of the line p to q. */
  double cross(int p, int q, int r) {
    return (xs[q] - xs[p]) * (ys[r] - ys[p]) - (ys[q] - ys[p]) * (xs[r] - xs[p]);
  }

  /** Returns the angle at a point between an earlier and a later one, through the strip. */
  double angleThroughStrip(int before, int point, int after) {
    boolean left = isLeft(point);
    int[] wall = left ? lefts : rights;
    double outward = left ? -1 : 1;
    int portal = firstPortal(point);
    double angle = angleToPortal(point, before, portal, outward);
    while (portal + 1 < strip.size() && wall[portal + 1] == point) {
      portal++;
      angle += mesh.angle(left ? next(strip.portal(portal)) : strip.portal(portal));
    }
    return angle + angleToPortal(point, after, portal, outward);
  }

  /** Returns the path as its crossings of the portals. */
  Track track() {
    var track = new Track.Builder(mesh, start, strip.size() + 1);
    int last = bends[bendCount - 1];
    int piece = 0;
    double x = xs[0];
    double y = ys[0];
    double reach = distance(0, bends[1]);
    for (int i = 0; i < strip.size(); i++) {
      int p = bends[piece];
      int q = bends[piece + 1];
      double dx = reach > 0 ? (xs[q] - xs[p]) / reach : 1;
      double dy = reach > 0 ? (ys[q] - ys[p]) / reach : 0;
      double t = crossing(i, p, q, reach, x, y);
      double nextX = xs[rights[i]] + t * (xs[lefts[i]] - xs[rights[i]]);
      double nextY = ys[rights[i]] + t * (ys[lefts[i]] - ys[rights[i]]);
      track.cross(
          strip.portal(i),
          t,
          Planar.norm(nextX - x, nextY - y),
          dx * axisXs[i] + dy * axisYs[i],
          dy * axisXs[i] - dx * axisYs[i]);
      x = nextX;
      y = nextY;
      if (q != last && firstPortal(q) <= i) {
        piece++;
        reach = distance(q, bends[piece + 1]);
      }
    }
    return track.finish(end, Planar.norm(xs[last] - x, ys[last] - y), lastHeading());
  }

  private Heading lastHeading() {
    int p = bends[bendCount - 2];
    int q = bends[bendCount - 1];
    double reach = distance(p, q);
    double dx = reach > 0 ? (xs[q] - xs[p]) / reach : 1;
    double dy = reach > 0 ? (ys[q] - ys[p]) / reach : 0;
    int i = strip.size() - 1;
    if (i < 0) {
      return new Heading(3 * start.face(), dx, dy);
    }
    return new Heading(
        mesh.twin(strip.portal(i)),
        -(dx * axisXs[i] + dy * axisYs[i]),
        dx * axisYs[i] - dy * axisXs[i]);
  }

  /** Returns how far along a portal the line from p to q crosses it, having come as far as x, y. */
  private double crossing(int portal, int p, int q, double reach, double x, double y) {
    int right = rights[portal];
    int left = lefts[portal];
    if (right == q || left == q) {
      return right == q ? 0 : 1;
    }
    if (right == p || left == p) {
      return right == p ? 0 : 1;
    }
    double rightGap = -cross(p, q, right);
    double leftGap = cross(p, q, left);
    double graze = GRAZE * reach * reach;
    if (rightGap <= graze && leftGap <= graze) {
      // The path runs along the portal, so it crosses as early as it can.
      double along = (x - xs[right]) * axisXs[portal] + (y - ys[right]) * axisYs[portal];
      return Planar.clamp(along / mesh.length(strip.portal(portal)), 0, 1);
    }
    double t = Planar.clamp(rightGap / (rightGap + leftGap), 0, 1);
    // A path that nearly follows the portal may pass near an end which it never reaches.
    double slack = GRAZE * reach / mesh.length(strip.portal(portal));
    return t < slack ? 0 : t > 1 - slack ? 1 : t;
  }

  private double angleToPortal(int from, int to, int portal, double sign) {
    return Planar.angle(
        xs[to] - xs[from], ys[to] - ys[from], sign * axisXs[portal], sign * axisYs[portal]);
  }

  private void layOneFace() {
    int frame = 3 * start.face();
    place(0, start.x(mesh, frame), start.y(mesh, frame));
    place(1, end.x(mesh, frame), end.y(mesh, frame));
    bends[0] = 0;
    bends[1] = 1;
    bendCount = 2;
  }

  private void layFlat() {
    int portal = strip.portal(0);
    place(0, start.x(mesh, portal), start.y(mesh, portal));
    place(1, 0, 0);
    place(2, mesh.length(portal), 0);
    int right = 1;
    int left = 2;
    double axisX = 1;
    double axisY = 0;
    for (int i = 0; ; ) {
      rights[i] = right;
      lefts[i] = left;
      axisXs[i] = axisX;
      axisYs[i] = axisY;
      int entry = mesh.twin(portal);
      if (++i == strip.size()) {
        double x = end.x(mesh, entry);
        double y = end.y(mesh, entry);
        place(i + 2, xs[left] - x * axisX + y * axisY, ys[left] - x * axisY - y * axisX);
        return;
      }
      portal = strip.portal(i);
      boolean keepsRight = portal == next(entry);
      double cos = mesh.cos(keepsRight ? portal : entry);
      double sin = keepsRight ? -mesh.sin(portal) : mesh.sin(entry);
      double turnedX = axisX * cos - axisY * sin;
      axisY = axisX * sin + axisY * cos;
      axisX = turnedX;
      double span = mesh.length(portal);
      if (keepsRight) {
        left = i + 2;
        place(left, xs[right] + span * axisX, ys[right] + span * axisY);
      } else {
        right = i + 2;
        place(right, xs[left] - span * axisX, ys[left] - span * axisY);
      }
    }
  }

  /** The funnel is one array: its left wall grows down from the apex, and its right wall up. */
  private void pullTight() {
    int last = strip.size() + 2;
    int apex = last;
    int low = apex;
    int high = apex;
    funnel[apex] = 0;
    for (int point = 1; point <= last; point++) {
      if (point == last || isLeft(point)) {
        while (low < apex && cross(funnel[low + 1], funnel[low], point) <= 0) {
          low++;
        }
        while (low == apex && high > apex && cross(funnel[low], funnel[low + 1], point) < 0) {
          low = ++apex;
        }
        parents[point] = funnel[low];
        funnel[--low] = point;
      } else {
        while (high > apex && cross(funnel[high - 1], funnel[high], point) >= 0) {
          high--;
        }
        while (high == apex && low < apex && cross(funnel[high], funnel[high - 1], point) > 0) {
          high = --apex;
        }
        parents[point] = funnel[high];
        funnel[++high] = point;
      }
    }
    bendCount = 1;
    for (int point = last; point != 0; point = parents[point]) {
      bendCount++;
    }
    for (int i = bendCount - 1, point = last; i >= 0; i--, point = parents[point]) {
      bends[i] = point;
    }
  }

  private void place(int point, double x, double y) {
    xs[point] = x;
    ys[point] = y;
  }

  private void reserve(int points) {
    if (xs.length < points) {
      int capacity = 2 * points;
      xs = new double[capacity];
      ys = new double[capacity];
      parents = new int[capacity];
      bends = new int[capacity];
      funnel = new int[2 * capacity];
      lefts = new int[capacity];
      rights = new int[capacity];
      axisXs = new double[capacity];
      axisYs = new double[capacity];
    }
  }
}
