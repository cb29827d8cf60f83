package org.geoconic.geodesic.internal.exact;

import static org.geoconic.geodesic.internal.intrinsic.Planar.clamp;
import static org.geoconic.geodesic.internal.intrinsic.Planar.crossing;
import static org.geoconic.geodesic.internal.intrinsic.Planar.norm;
import static org.geoconic.mesh.internal.Topology.NONE;
import static org.geoconic.mesh.internal.Topology.next;
import static org.geoconic.mesh.internal.Topology.previous;

import java.util.List;
import org.geoconic.geodesic.internal.bound.LowerBound;
import org.geoconic.geodesic.internal.intrinsic.FacePoint;
import org.geoconic.geodesic.internal.intrinsic.Goal;
import org.geoconic.geodesic.internal.intrinsic.IntrinsicMesh;
import org.geoconic.geodesic.internal.intrinsic.MinHeap;
import org.geoconic.geodesic.internal.intrinsic.Progress;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Exact distances, by Chen and Han's unfolding of windows with Xin and Wang's filters. A search for
 * one goal also drops every window that cannot beat a path already known.
 *
 * <p>Given a {@link LowerBound}, it caps each node's distance at what would still let a way through
 * it beat that path. The filters then treat the cap as they do a known way to the node.
 */
public final class WindowPropagation {
  /** The most that its arrays hold for each node of the mesh. */
  public static final int BYTES_PER_NODE = 56;

  /** Distances that differ by a smaller share are equal. */
  private static final double TIE = 1e-13;

  /** A lower bound spares ways that are longer by this share, so that ties come to light. */
  private static final double LEEWAY = 1e-9;

  /** A window narrower than this share of its distance is left to its neighbours. */
  private static final double SLIT = 1e-10;

  /** A node this near a window, by that share, is reached round its edge; this closes any gaps. */
  private static final double NEAR = 1e-5;

  /** A window may run this many edge lengths ahead of the queue's order, to save queueing it. */
  private static final double RUN = 1;

  /** A lower bound leaves few windows, and the order matters less to those. */
  private static final double BOUNDED_RUN = 4;

  /** A window with less than this share of its edge is likely to pass several faces whole. */
  private static final double NARROW = 0.3;

  /** Such a window may glide this many edge lengths ahead of the queue's order. */
  private static final double GLIDE = 6;

  private final IntrinsicMesh mesh;
  private final WindowStore windows = new WindowStore();
  private final MinHeap queue = new MinHeap();
  private final IntList ready = new IntList();
  private final boolean[] waiting;
  private final NodeShadow shadow;
  public final Arrivals arrivals;
  private final double[] distances;

  private @Nullable Goal goal;
  private @Nullable LowerBound remaining;

  /** The length that a way to the goal must beat. */
  private double bound;

  /** The distance that the queue has come to. */
  private double horizon;

  /** The longest edge that a window has met. */
  private double longestEdge;

  private long steps;

  public WindowPropagation(IntrinsicMesh mesh) {
    this.mesh = mesh;
    this.arrivals = new Arrivals(mesh.nodeCount());
    this.distances = arrivals.distances;
    this.waiting = new boolean[mesh.nodeCount()];
    this.shadow = new NodeShadow(mesh, arrivals, this::shineFromApex);
  }

  /**
   * Finds the distance from the nearest source to every node within a limit, and to the other
   * corners of their faces.
   */
  public void cover(List<FacePoint> sources, double limit, Progress progress) {
    goal = null;
    remaining = null;
    bound = Double.POSITIVE_INFINITY;
    begin(sources);
    advance(limit, progress);
    advance(limit + longestEdge, progress);
  }

  /**
   * Looks for the shortest path among those shorter than a length, between points that share no
   * face. Returns the goal's number among the arrivals, or NONE if there is no such path. Only with
   * a lower bound do the arrivals tell of ties; only without one is the winner of a tie fixed.
   */
  public int beat(
      FacePoint source,
      FacePoint target,
      double length,
      @Nullable LowerBound toTarget,
      Progress progress) {
    var sought = new Goal(mesh, target);
    goal = sought;
    remaining = toTarget;
    bound = length * (1 - TIE);
    begin(List.of(source));
    advance(Double.POSITIVE_INFINITY, progress);
    return distances[sought.index] < length * (1 - TIE) ? sought.index : NONE;
  }

  /** Returns the number of windows and nodes that the last search handled. */
  public long steps() {
    return steps;
  }

  /** Returns the size of the buffers that grow with a query. */
  public long grownBytes() {
    return windows.bytes() + queue.bytes();
  }

  private void begin(List<FacePoint> sources) {
    arrivals.clear();
    windows.clear();
    queue.clear();
    ready.clear();
    horizon = 0;
    longestEdge = 0;
    steps = 0;
    sources.forEach(this::seed);
  }

  private void advance(double limit, Progress progress) {
    for (; !ready.isEmpty() || (!queue.isEmpty() && queue.leastKey() <= limit); steps++) {
      Cancellation.check(steps);
      if (Progress.isDue(steps)) {
        if (goal == null) {
          progress.reportField(arrivals.reachedCount(), mesh.nodeCount(), horizon / limit);
        } else {
          progress.report(horizon / bound);
        }
      }
      if (!ready.isEmpty()) {
        carry(ready.removeLast());
        continue;
      }
      horizon = queue.leastKey();
      int item = queue.remove();
      if (item >= mesh.nodeCount()) {
        carry(item - mesh.nodeCount());
      } else if (waiting[item]) {
        waiting[item] = false;
        radiate(item);
      }
    }
  }

  private void seed(FacePoint source) {
    for (FacePoint name : source.names(mesh)) {
      for (int h = 3 * name.face(); h < 3 * name.face() + 3; h++) {
        arriveAtApex(h, name.x(mesh, h), name.y(mesh, h), 0, NONE);
      }
    }
    for (FacePoint name : source.names(mesh)) {
      for (int h = 3 * name.face(); h < 3 * name.face() + 3; h++) {
        if (!name.touches(h)) {
          shine(h, 0, mesh.length(h), name.x(mesh, h), name.y(mesh, h), 0, NONE);
        }
      }
    }
  }

  /** Makes a node the source for the corners round it and for its shadow. */
  private void radiate(int node) {
    double behind = distances[node];
    for (int h = mesh.fanStart(node); h != NONE; h = mesh.nextInFan(h)) {
      arriveAtApex(h, 0, 0, behind, node);
      arriveAtApex(previous(h), mesh.length(previous(h)), 0, behind, node);
      FacePoint sought = goal == null ? null : goal.within(h / 3);
      if (sought != null) {
        arriveInFace(mesh.nodeCount(), behind + sought.distanceToTail(mesh, h), h, 0, 0, node);
      }
    }
    shadow.cast(node);
  }

  private void shineFromApex(int node, int side, double from, double to) {
    shine(side, from, to, mesh.apexX(side), mesh.apexY(side), distances[node], node);
  }

  /** Opens a window out of a face, from a source at x, y inside it. */
  private void shine(int h, double from, double to, double x, double y, double behind, int origin) {
    double span = mesh.length(h);
    offer(mesh.twin(h), span - to, span - from, span - x, -y, behind, origin);
  }

  private void arriveAtApex(int frame, double x, double y, double behind, int origin) {
    double distance = behind + norm(mesh.apexX(frame) - x, mesh.apexY(frame) - y);
    arriveInFace(mesh.node(previous(frame)), distance, frame, x, y, origin);
  }

  private void arriveInFace(int node, double distance, int frame, double x, double y, int origin) {
    if (remaining != null) {
      cap(node);
      arrivals.compare(node, distance, origin, true);
    }
    arrive(node, distance, frame, x, y, origin);
  }

  private void cap(int node) {
    if (distances[node] == Double.POSITIVE_INFINITY
        && remaining != null
        && goal != null
        && node != goal.index) {
      double least = Math.max(remaining.from(node), goal.distanceFrom(node));
      arrivals.cap(node, bound * (1 + LEEWAY) - least);
    }
  }

  private boolean arrive(int node, double distance, int frame, double x, double y, int origin) {
    if (!(distance < distances[node] * (1 - TIE))) {
      return false;
    }
    arrivals.set(node, distance, frame, x, y, origin);
    if (goal != null && node == goal.index) {
      bound = Math.min(bound, remaining == null ? distance : distance * (1 + LEEWAY));
    } else if (shadow.fallsBehind(node)
        && (goal == null || distance + goal.distanceFrom(node) < bound)) {
      waiting[node] = distance > 0;
      queue.add(distance, node);
    }
    return true;
  }

  private void carry(int window) {
    double span = mesh.length(windows.edge(window));
    if (windows.to(window) - windows.from(window) > NARROW * span || glide(window, span)) {
      propagate(window);
    }
    windows.release(window);
  }

  /**
   * Moves a narrow window over the faces in which nothing happens to it, which on a fine mesh is
   * most. Held as two rays it needs no root and no division. Returns whether it stopped at a face
   * that needs the full step; if not, it was offered again or met a border.
   */
  private boolean glide(int window, double firstSpan) {
    int h = windows.edge(window);
    double x = windows.sourceX(window);
    double y = windows.sourceY(window);
    double behind = windows.behind(window);
    double leftScale = 1 / norm(windows.from(window) - x, y);
    double rightScale = 1 / norm(windows.to(window) - x, y);
    double leftX = (windows.from(window) - x) * leftScale;
    double leftY = -y * leftScale;
    double rightX = (windows.to(window) - x) * rightScale;
    double rightY = -y * rightScale;
    double end = horizon + GLIDE * firstSpan - behind;
    double reach = 0;
    while (reach < end && (goal == null || goal.within(h / 3) == null)) {
      int before = previous(h);
      int after = next(h);
      double span = mesh.length(h);
      longestEdge = span > longestEdge ? span : longestEdge;
      double side = mesh.length(before);
      double cos = mesh.cos(h);
      double sin = mesh.sin(h);
      double apexX = side * cos - x;
      double apexY = side * sin - y;
      double clearance = NEAR * (Math.abs(apexX) + apexY);
      int apex = mesh.node(before);
      // The corner that is left behind may beat the window, if it beats the farther ray beside it.
      // The next frame is turned about that side's other end: span in this frame, side in that.
      if (apexX * rightY - apexY * rightX > clearance) {
        if (behind + (span - x) * leftX - y * leftY > distances[mesh.node(after)]) {
          break;
        }
        h = mesh.twin(before);
        span = 0;
        side = 0;
      } else if (apexY * leftX - apexX * leftY > clearance) {
        if (behind - x * rightX - y * rightY > distances[mesh.node(h)]) {
          break;
        }
        h = mesh.twin(after);
        side = mesh.length(after);
        cos = mesh.cos(after);
        sin = -mesh.sin(after);
      } else {
        break;
      }
      if (h == NONE) {
        return false;
      }
      cap(apex);
      reach = apexX * leftX + apexY * leftY;
      double turned = side + (x - span) * cos + y * sin;
      y = y * cos - (x - span) * sin;
      x = turned;
      turned = leftX * cos + leftY * sin;
      leftY = leftY * cos - leftX * sin;
      leftX = turned;
      turned = rightX * cos + rightY * sin;
      rightY = rightY * cos - rightX * sin;
      rightX = turned;
    }
    if (h == windows.edge(window) && reach == 0) {
      return true;
    }
    double from = clamp(x - y * leftX / leftY, 0, mesh.length(h));
    double to = clamp(x - y * rightX / rightY, 0, mesh.length(h));
    if (reach >= end) {
      offer(h, from, to, x, y, behind, windows.origin(window));
      return false;
    }
    windows.move(window, h, from, to, x, y);
    return y < 0;
  }

  /** Carries a window over its face, to the one or two edges beyond. */
  private void propagate(int window) {
    int h = windows.edge(window);
    FacePoint sought = goal == null ? null : goal.within(h / 3);
    if (sought != null) {
      arriveThrough(window, mesh.nodeCount(), sought.x(mesh, h), sought.y(mesh, h));
    }
    double from = windows.from(window);
    double to = windows.to(window);
    double x = windows.sourceX(window);
    double y = windows.sourceY(window);
    int apex = mesh.node(previous(h));
    double apexX = mesh.apexX(h);
    double apexY = mesh.apexY(h);
    double split = crossing(x, y, apexX, apexY);
    double direct = norm(apexX - x, apexY - y);
    double atApex = windows.behind(window) + direct;
    double leftEnd = split;
    double rightStart = split;
    cap(apex);
    if (atApex < distances[apex] * (remaining == null ? 1 : 1 + Arrivals.CLOSE)) {
      if (Math.max((split - from) * y, (to - split) * y) < NEAR * direct * direct) {
        arriveThrough(window, apex, apexX, apexY);
      }
    } else if (arrivals.frame(apex) == h && atApex > distances[apex] * (1 + TIE)) {
      // Lines that would cross the shorter way to the apex are beaten from there on.
      double crossing = arrivals.crossing(apex);
      leftEnd = crossing < split ? crossing : split;
      rightStart = crossing > split ? crossing : split;
    }
    if (from < leftEnd) {
      passLeft(window, to < leftEnd ? to : leftEnd, split);
    }
    if (rightStart < to) {
      passRight(window, from > rightStart ? from : rightStart, split);
    }
  }

  /** Passes on the lines left of the apex, unless the corner on the right beats them. */
  private void passLeft(int window, double end, double split) {
    int h = windows.edge(window);
    double cos = mesh.cos(h);
    double sin = mesh.sin(h);
    double span = mesh.length(h);
    double side = mesh.length(previous(h));
    double x = windows.sourceX(window) * cos + windows.sourceY(window) * sin;
    double y = windows.sourceY(window) * cos - windows.sourceX(window) * sin;
    double from = project(x, y, windows.from(window) * cos, -windows.from(window) * sin, side);
    double to = end == split ? side : project(x, y, end * cos, -end * sin, side);
    double behind = windows.behind(window);
    double rival = distances[mesh.node(next(h))] + norm(span * cos - from, span * sin);
    if (behind + norm(x - from, y) <= rival * (1 + TIE)) {
      offer(mesh.twin(previous(h)), from, to, x, y, behind, windows.origin(window));
    }
  }

  /** Passes on the lines right of the apex, unless the corner on the left beats them. */
  private void passRight(int window, double start, double split) {
    int h = windows.edge(window);
    double cos = mesh.cos(next(h));
    double sin = mesh.sin(next(h));
    double span = mesh.length(h);
    double side = mesh.length(next(h));
    double x = side + (windows.sourceX(window) - span) * cos - windows.sourceY(window) * sin;
    double y = (windows.sourceX(window) - span) * sin + windows.sourceY(window) * cos;
    double near = start - span;
    double far = windows.to(window) - span;
    double from = start == split ? 0 : project(x, y, side + near * cos, near * sin, side);
    double to = project(x, y, side + far * cos, far * sin, side);
    double behind = windows.behind(window);
    double rival = distances[mesh.node(h)] + norm(side - span * cos - to, span * sin);
    if (behind + norm(x - to, y) <= rival * (1 + TIE)) {
      offer(mesh.twin(next(h)), from, to, x, y, behind, windows.origin(window));
    }
  }

  /** Returns where the line from a source at u, v through x, y meets an edge on the x axis. */
  private static double project(double u, double v, double x, double y, double span) {
    return clamp(crossing(u, v, x, y), 0, span);
  }

  /** Reaches a point of the window's face, straight or round the window's nearer end. */
  private void arriveThrough(int window, int node, double px, double py) {
    double x = windows.sourceX(window);
    double y = windows.sourceY(window);
    double from = windows.from(window);
    double to = windows.to(window);
    double crossing = clamp(crossing(x, y, px, py), from, to);
    double distance = windows.behind(window) + norm(crossing - x, y) + norm(px - crossing, py);
    if (remaining != null) {
      arrivals.compare(node, distance, windows.origin(window), false);
    }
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
    longestEdge = span > longestEdge ? span : longestEdge;
    if (goal != null
        && remaining == null
        && nearest + goal.distanceFrom(tail, head, (from + to) / (2 * span)) - width / 2 >= bound) {
      return;
    }
    int window = windows.add(h, from, to, x, y, behind, origin);
    if (nearest < horizon + (remaining == null ? RUN : BOUNDED_RUN) * span) {
      ready.add(window);
    } else {
      queue.add(nearest, mesh.nodeCount() + window);
    }
  }
}
