package org.geoconic.geodesic.internal.march;

import static org.geoconic.geodesic.internal.march.CircularFront.through;
import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.Arrays;
import java.util.List;
import org.geoconic.geodesic.internal.intrinsic.FacePoint;
import org.geoconic.geodesic.internal.intrinsic.IntrinsicMesh;
import org.geoconic.geodesic.internal.intrinsic.MinHeap;
import org.geoconic.geodesic.internal.intrinsic.Progress;
import org.geoconic.geodesic.internal.intrinsic.SpokeTable;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Kimmel and Sethian's fast marching, with a circular front in the triangle update.
 *
 * <p>An obtuse corner, or steering toward a goal, can settle a node before the two that its path
 * comes between. Such a node is settled again when they improve it.
 */
public final class FastMarching {
  /** The most that its arrays, and those of its {@link Descent}, hold for each node of the mesh. */
  public static final int BYTES_PER_NODE = 30;

  /** A node is queued again if it improves by this share of an edge. */
  private static final double REOPEN = 1e-2;

  /** The march goes on past the goal by this share of an edge, to settle the corners round it. */
  private static final double SLACK = 0.5;

  /** A limited field goes on by so many edges, since later nodes can improve earlier ones. */
  private static final double OVERRUN = 2;

  private static final int MOST_SETTLINGS = 8;
  private static final int WAITING = 1;
  private static final double FAR = Double.POSITIVE_INFINITY;

  private final IntrinsicMesh mesh;
  private final SpokeTable spokes;
  private final MinHeap front = new MinHeap();
  private final IntList touched = new IntList();
  private final CircularFront wavefront;
  public final double[] distances;
  private final double[] estimates;

  /** For each node, the neighbour that first reached it; NONE beside a source. */
  private final int[] waysBack;

  /** Twice the number of times that each node was settled, plus 1 while it waits in the front. */
  private final byte[] states;

  private @Nullable Steering steering;
  private double longestEdge;

  public FastMarching(IntrinsicMesh mesh) {
    this.mesh = mesh;
    spokes = mesh.spokes();
    distances = new double[mesh.nodeCount()];
    estimates = new double[mesh.nodeCount()];
    waysBack = new int[mesh.nodeCount()];
    states = new byte[mesh.nodeCount()];
    wavefront = new CircularFront(mesh, this::distance);
    Arrays.fill(distances, FAR);
  }

  /**
   * Finds the distance from the nearest source to every node within a limit, and to the other
   * corners of their faces.
   */
  public void cover(List<FacePoint> sources, double limit, Progress progress) {
    begin(null);
    sources.forEach(this::seed);
    double end = limit;
    for (FacePoint source : sources) {
      end = Math.max(end, limit + OVERRUN * longestSide(source.names(mesh)));
    }
    for (long step = 0; !front.isEmpty() && front.leastKey() <= end; step++) {
      Cancellation.check(step);
      double reached = front.leastKey();
      if (Progress.isDue(step)) {
        progress.reportField(touched.size(), mesh.nodeCount(), reached / limit);
      }
      settle(front.remove());
      if (reached <= limit && limit + OVERRUN * longestEdge > end) {
        end = limit + OVERRUN * longestEdge;
      }
    }
  }

  /** Marches from a source to a goal in the same part; false if that takes too many steps. */
  public boolean reach(FacePoint source, FacePoint goal, Steering toGoal, long mostSteps) {
    begin(toGoal);
    seed(source);
    List<FacePoint> names = goal.names(mesh);
    double size = longestSide(names);
    wavefront.reset();
    double limit = FAR;
    for (long step = 0; !front.isEmpty() && front.leastKey() < limit; step++) {
      Cancellation.check(step);
      if (step == mostSteps) {
        return false;
      }
      int node = front.remove();
      if (settle(node) && estimates[node] <= 2 * size && isCorner(node, names)) {
        wavefront.reset();
        names.forEach(wavefront::consider);
        limit = wavefront.distance + SLACK * size;
      }
    }
    return true;
  }

  /** Returns the distance that the last march found to its goal. */
  public double arrival() {
    return wavefront.distance;
  }

  /** Returns the nodes that the last march reached. */
  public int[] reached() {
    return touched.toArray();
  }

  /** Tells whether the last march crossed ground on which it cannot be trusted. */
  public boolean wasRough() {
    return Roughness.isRough(mesh, touched);
  }

  double distance(int node) {
    return distances[node];
  }

  int wayBack(int node) {
    return waysBack[node];
  }

  /** Returns the longest edge that the last march met, which bounds how well it could see. */
  public double longestEdge() {
    return longestEdge;
  }

  /** Returns the size of the buffers that grow with a query. */
  public long grownBytes() {
    return front.bytes();
  }

  private double longestSide(List<FacePoint> names) {
    double longest = 0;
    for (FacePoint name : names) {
      longest = Math.max(longest, mesh.longestSide(name.face()));
    }
    return longest;
  }

  private boolean isCorner(int node, List<FacePoint> names) {
    for (int i = 0; i < names.size(); i++) {
      int h = 3 * names.get(i).face();
      if (mesh.node(h) == node || mesh.node(h + 1) == node || mesh.node(h + 2) == node) {
        return true;
      }
    }
    return false;
  }

  /** Clears only what the last march touched, so that a short one is cheap on any mesh. */
  private void begin(@Nullable Steering toGoal) {
    for (int i = 0; i < touched.size(); i++) {
      distances[touched.get(i)] = FAR;
      states[touched.get(i)] = 0;
    }
    touched.clear();
    front.clear();
    steering = toGoal;
    longestEdge = 0;
  }

  private void seed(FacePoint source) {
    for (FacePoint name : source.names(mesh)) {
      for (int h = 3 * name.face(); h < 3 * name.face() + 3; h++) {
        offer(mesh.node(h), name.distanceToTail(mesh, h), 0, NONE);
      }
    }
  }

  /**
   * Goes once round a node. Each face updates either of its other corners from the node and the
   * third; a neighbour is offered the better of its two faces, so that it is queued only once.
   */
  private boolean settle(int node) {
    if ((states[node] & WAITING) == 0) {
      return false;
    }
    states[node]++;
    double here = distances[node];
    int first = spokes.first(node);
    int last = spokes.last(node);
    int right = spokes.neighbor(first);
    double toRight = spokes.length(first);
    double atRight = least(distances[right], here + toRight);
    for (int spoke = first; spoke < last; spoke++) {
      int left = spokes.neighbor(spoke + 1);
      double toLeft = spokes.length(spoke + 1);
      double atLeft = least(distances[left], here + toLeft);
      double cos = spokes.cos(spoke);
      double sin = spokes.sin(spoke);
      if (atRight < atLeft) {
        atLeft = least(atLeft, through(here, atRight, toRight, toLeft * cos, toLeft * sin));
      } else {
        atRight = least(atRight, through(here, atLeft, toLeft, toRight * cos, toRight * sin));
      }
      offer(right, atRight, toRight, node);
      longestEdge = toRight > longestEdge ? toRight : longestEdge;
      right = left;
      toRight = toLeft;
      atRight = atLeft;
    }
    offer(right, atRight, toRight, node);
    return true;
  }

  private void offer(int node, double distance, double span, int wayBack) {
    double known = distances[node];
    if (distance >= known) {
      return;
    }
    distances[node] = distance;
    if (known == FAR) {
      touched.add(node);
      waysBack[node] = wayBack;
      estimates[node] = steering == null ? 0 : steering.estimate(node);
    }
    if (known - distance > REOPEN * span && states[node] < 2 * MOST_SETTLINGS) {
      states[node] = (byte) (states[node] | WAITING);
      front.add(distance + estimates[node], node);
    }
  }

  /** Unlike {@link Math#min}, spends nothing on NaN and negative zero. */
  private static double least(double a, double b) {
    return b < a ? b : a;
  }
}
