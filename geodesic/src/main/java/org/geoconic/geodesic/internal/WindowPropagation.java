package org.geoconic.geodesic.internal;

import static org.geoconic.geodesic.internal.Planar.clamp;
import static org.geoconic.geodesic.internal.Planar.norm;
import static org.geoconic.mesh.internal.Topology.NONE;
import static org.geoconic.mesh.internal.Topology.next;
import static org.geoconic.mesh.internal.Topology.previous;

import java.util.List;
import org.geoconic.mesh.internal.IntList;

/**
 * Exact distances, by Chen and Han's unfolding of windows with Xin and Wang's filters. A search for
 * one goal also drops every window that cannot beat a path already known.
 */
final class WindowPropagation {
  /** Distances that differ by a smaller share are equal. */
  private static final double TIE = 1e-13;

  /** A window narrower than this share of its distance is left to its neighbours. */
  private static final double SLIT = 1e-10;

  /** A node this near a window, by that share, is reached round its edge; this closes any gaps. */
  private static final double NEAR = 1e-5;

  /** Widens the shadow behind a node, in radians, so that it overlaps the windows beside it. */
  private static final double PENUMBRA = 1e-7;

  /** An excess angle that is rounding error. Faces without area fit in shadows barely wider. */
  private static final double FLAT = 1e-14;

  /** A window may run this many edge lengths ahead of the queue's order, to save queueing it. */
  private static final double RUN = 1;

  private final IntrinsicMesh mesh;
  private final Windows windows = new Windows();
  private final MinHeap queue = new MinHeap();
  private final IntList ready = new IntList();
  private final boolean[] waiting;
  final Arrivals arrivals;
  private final double[] distances;

  private List<Spot> goalNames = List.of();
  private int goal;
  private int goalFace;
  private int otherGoalFace;
  private double goalX;
  private double goalY;
  private double goalZ;
  private double bound;
  private double horizon;

  WindowPropagation(IntrinsicMesh mesh) {
    this.mesh = mesh;
    this.arrivals = new Arrivals(mesh.nodeCount());
    this.distances = arrivals.distances;
    this.waiting = new boolean[mesh.nodeCount()];
  }

  /** Finds the distance from the nearest source to every node. */
  void cover(List<Spot> sources) {
    goal = NONE;
    goalFace = NONE;
    otherGoalFace = NONE;
    bound = Double.POSITIVE_INFINITY;
    run(sources, Long.MAX_VALUE);
  }

  /**
   * Looks for a path shorter than a known length, between spots that share no face. Returns the
   * goal's number among the arrivals, or NONE if it found no such path in so many steps.
   */
  int beat(Spot source, Spot target, double length, long mostSteps) {
    boolean atNode = target.corner() != NONE;
    goalNames = atNode ? List.of() : target.names(mesh);
    goal = atNode ? mesh.node(target.corner()) : mesh.nodeCount();
    goalFace = atNode ? NONE : target.face();
    otherGoalFace = atNode ? NONE : goalNames.get(goalNames.size() - 1).face();
    goalX = target.coordinate(mesh, 0);
    goalY = target.coordinate(mesh, 1);
    goalZ = target.coordinate(mesh, 2);
    bound = length * (1 - TIE);
    run(List.of(source), mostSteps);
    return distances[goal] < length * (1 - TIE) ? goal : NONE;
  }

  private void run(List<Spot> sources, long mostSteps) {
    arrivals.clear();
    windows.clear();
    queue.clear();
    ready.clear();
    horizon = 0;
    sources.forEach(this::seed);
    for (long step = 0; step < mostSteps && !(ready.isEmpty() && queue.isEmpty()); step++) {
      Cancellation.check(step);
      if (!ready.isEmpty()) {
        propagate(ready.removeLast());
        continue;
      }
      horizon = queue.leastKey();
      int item = queue.remove();
      if (item >= mesh.nodeCount()) {
        propagate(item - mesh.nodeCount());
      } else if (waiting[item]) {
        waiting[item] = false;
        radiate(item);
      }
    }
  }

  private void seed(Spot source) {
    for (Spot name : source.names(mesh)) {
      for (int h = 3 * name.face(); h < 3 * name.face() + 3; h++) {
        arriveAtApex(h, name.x(mesh, h), name.y(mesh, h), 0, NONE);
      }
    }
    for (Spot name : source.names(mesh)) {
      for (int h = 3 * name.face(); h < 3 * name.face() + 3; h++) {
        if (!name.touches(h)) {
          shine(h, 0, mesh.length(h), name.x(mesh, h), name.y(mesh, h), 0, NONE);
        }
      }
    }
  }

  /** Makes a saddle or border node the source for the shadow that lies behind it. */
  private void radiate(int node) {
    int frame = arrivals.frame(node);
    int arrived = previous(frame);
    double x = arrivals.sourceX(node) - mesh.apexX(frame);
    double y = arrivals.sourceY(node) - mesh.apexY(frame);
    double back = mesh.angleInFan(arrived) + Planar.angle(-mesh.cos(frame), -mesh.sin(frame), x, y);
    // A way that bends round the end of its window leaves its direction in doubt by that much.
    double crossing = arrivals.crossing(node) - mesh.apexX(frame);
    double doubt = Double.isNaN(crossing) ? 0 : Planar.angle(x, y, crossing, -mesh.apexY(frame));
    double total = mesh.totalAngle(node);
    double turn = Math.PI - PENUMBRA - doubt;
    boolean border = mesh.isBorder(node);
    double low = 0;
    for (int h = mesh.fanStart(node); h != NONE; h = mesh.nextInFan(h)) {
      arriveFromTail(h, node);
      light(h, back + turn - low, (border ? total : back + total - turn) - low, node);
      light(h, (border ? 0 : back - total + turn) - low, back - turn - low, node);
      low += mesh.angle(h);
    }
  }

  /** Reaches the other corners of a face, and the goal if it is there, from a halfedge's tail. */
  private void arriveFromTail(int h, int node) {
    double behind = distances[node];
    arriveAtApex(h, 0, 0, behind, node);
    arriveAtApex(previous(h), mesh.length(previous(h)), 0, behind, node);
    for (int i = 0; i < goalNames.size() && (h / 3 == goalFace || h / 3 == otherGoalFace); i++) {
      Spot name = goalNames.get(i);
      if (name.face() == h / 3) {
        arrive(goal, behind + name.distanceToTail(mesh, h), h, 0, 0, node);
      }
    }
  }

  /** Opens a window on the far side of a corner, between two angles from the corner's halfedge. */
  private void light(int corner, double from, double to, int node) {
    if (from < to && from < mesh.angle(corner) && to > 0) {
      int far = next(corner);
      double span = mesh.length(far);
      shine(
          far,
          from <= 0 ? 0 : sight(corner, from),
          to >= mesh.angle(corner) ? span : sight(corner, to),
          mesh.apexX(far),
          mesh.apexY(far),
          distances[node],
          node);
    }
  }

  /** Returns how far along the far side a ray from a corner meets it, by the law of sines. */
  private double sight(int corner, double angle) {
    int far = next(corner);
    double along = mesh.length(corner) * Math.sin(angle) / Math.sin(angle + mesh.angle(far));
    return clamp(along, 0, mesh.length(far));
  }

  /** Opens a window out of a face, from a source at x, y inside it. */
  private void shine(int h, double from, double to, double x, double y, double behind, int origin) {
    double span = mesh.length(h);
    offer(mesh.twin(h), span - to, span - from, span - x, -y, behind, origin);
  }

  private void arriveAtApex(int frame, double x, double y, double behind, int origin) {
    double distance = behind + norm(mesh.apexX(frame) - x, mesh.apexY(frame) - y);
    arrive(mesh.node(previous(frame)), distance, frame, x, y, origin);
  }

  private boolean arrive(int node, double distance, int frame, double x, double y, int origin) {
    if (!(distance < distances[node] * (1 - TIE))) {
      return false;
    }
    arrivals.set(node, distance, frame, x, y, origin);
    if (node == goal) {
      bound = Math.min(bound, distance);
    } else if (castsShadow(node) && distance + toGoal(node, node, 0) < bound) {
      waiting[node] = distance > 0;
      queue.add(distance, node);
    }
    return true;
  }

  private boolean castsShadow(int node) {
    double total = mesh.totalAngle(node);
    return total > 2 * Math.PI + FLAT || (total > Math.PI - PENUMBRA && mesh.isBorder(node));
  }

  /** Carries a window over its face, to the one or two edges beyond. */
  private void propagate(int window) {
    int h = windows.edge(window);
    if (h / 3 == goalFace || h / 3 == otherGoalFace) {
      Spot name = goalNames.get(h / 3 == goalFace ? 0 : 1);
      arriveThrough(window, goal, name.x(mesh, h), name.y(mesh, h));
    }
    double from = windows.from(window);
    double to = windows.to(window);
    double x = windows.sourceX(window);
    double y = windows.sourceY(window);
    double behind = windows.behind(window);
    int origin = windows.origin(window);
    int apex = mesh.node(previous(h));
    double apexX = mesh.apexX(h);
    double apexY = mesh.apexY(h);
    double split = x + (apexX - x) * y / (y - apexY);
    double direct = norm(apexX - x, apexY - y);
    double leftEnd = split;
    double rightStart = split;
    if (behind + direct < distances[apex]) {
      if ((split - from) * y < NEAR * direct * direct
          && (to - split) * y < NEAR * direct * direct) {
        arriveThrough(window, apex, apexX, apexY);
      }
    } else if (arrivals.frame(apex) == h && behind + direct > distances[apex] * (1 + TIE)) {
      // Lines that would cross the shorter way to the apex are beaten from there on.
      double crossing = arrivals.crossing(apex);
      leftEnd = crossing < split ? crossing : split;
      rightStart = crossing > split ? crossing : split;
    }
    windows.release(window);

    double span = mesh.length(h);
    if (from < leftEnd) {
      double cos = mesh.cos(h);
      double sin = mesh.sin(h);
      double side = mesh.length(previous(h));
      double u = x * cos + y * sin;
      double v = y * cos - x * sin;
      double end = to < leftEnd ? to : leftEnd;
      double low = project(u, v, from * cos, -from * sin, side);
      double high = end == split ? side : project(u, v, end * cos, -end * sin, side);
      double rival = distances[mesh.node(next(h))] + norm(span * cos - low, span * sin);
      if (behind + norm(u - low, v) <= rival * (1 + TIE)) {
        offer(mesh.twin(previous(h)), low, high, u, v, behind, origin);
      }
    }
    if (rightStart < to) {
      double cos = mesh.cos(next(h));
      double sin = mesh.sin(next(h));
      double side = mesh.length(next(h));
      double u = side + (x - span) * cos - y * sin;
      double v = (x - span) * sin + y * cos;
      double start = from > rightStart ? from : rightStart;
      double low =
          start == split
              ? 0
              : project(u, v, side + (start - span) * cos, (start - span) * sin, side);
      double high = project(u, v, side + (to - span) * cos, (to - span) * sin, side);
      double rival = distances[mesh.node(h)] + norm(side - span * cos - high, span * sin);
      if (behind + norm(u - high, v) <= rival * (1 + TIE)) {
        offer(mesh.twin(next(h)), low, high, u, v, behind, origin);
      }
    }
  }

  /** Returns where the line from a source at u, v through x, y meets an edge on the x axis. */
  private static double project(double u, double v, double x, double y, double span) {
    return clamp(u + (x - u) * v / (v - y), 0, span);
  }

  /** Reaches a point of the window's face, straight or round the window's nearer end. */
  private void arriveThrough(int window, int node, double px, double py) {
    double x = windows.sourceX(window);
    double y = windows.sourceY(window);
    double from = windows.from(window);
    double to = windows.to(window);
    double crossing = clamp(x + (px - x) * y / (y - py), from, to);
    double distance = windows.behind(window) + norm(crossing - x, y) + norm(px - crossing, py);
    if (arrive(node, distance, windows.edge(window), x, y, windows.origin(window))) {
      arrivals.setWindow(node, crossing, (from + to) / 2);
    }
  }

  /** Queues a window, unless the ends of its edge or the known path beat all of it. */
  private void offer(int h, double from, double to, double x, double y, double behind, int origin) {
    if (h == NONE || !(y < 0)) {
      return;
    }
    double span = mesh.length(h);
    double width = to - from;
    double atFrom = behind + norm(x - from, y);
    double atTo = behind + norm(x - to, y);
    int tail = mesh.node(h);
    int head = mesh.node(next(h));
    if ((width <= SLIT * (atFrom - behind) && width < span / 2)
        || atTo > (distances[tail] + to) * (1 + TIE)
        || atFrom > (distances[head] + span - from) * (1 + TIE)) {
      return;
    }
    double nearest = Math.abs(atFrom + atTo - width) / 2;
    if (goal != NONE
        && nearest + toGoal(tail, head, (from + to) / (2 * span)) - width / 2 >= bound) {
      return;
    }
    int window = windows.add(h, from, to, x, y, behind, origin);
    if (nearest < horizon + RUN * span) {
      ready.add(window);
    } else {
      queue.add(nearest, mesh.nodeCount() + window);
    }
  }

  /** Returns the distance through space from a point between two nodes to the goal, if any. */
  private double toGoal(int tail, int head, double t) {
    if (goal == NONE) {
      return 0;
    }
    double x = offset(tail, head, t, 0, goalX);
    double y = offset(tail, head, t, 1, goalY);
    double z = offset(tail, head, t, 2, goalZ);
    return Math.sqrt(x * x + y * y + z * z);
  }

  private double offset(int tail, int head, double t, int axis, double origin) {
    double start = mesh.coordinate(tail, axis);
    return start - origin + t * (mesh.coordinate(head, axis) - start);
  }
}
