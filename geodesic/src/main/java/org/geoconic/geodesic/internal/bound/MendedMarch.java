package org.geoconic.geodesic.internal.bound;

import java.util.Arrays;
import org.geoconic.geodesic.internal.intrinsic.FacePoint;
import org.geoconic.geodesic.internal.intrinsic.Goal;
import org.geoconic.geodesic.internal.intrinsic.IntrinsicMesh;
import org.geoconic.geodesic.internal.intrinsic.MinHeap;
import org.geoconic.geodesic.internal.intrinsic.SpokeTable;
import org.geoconic.geodesic.internal.march.CircularFront;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.IntList;

/**
 * A march from the goal whose values are lowered until, interpolated linearly, they have a slope of
 * at most 1 in every face. Along any path they then rise by no more than its length, so they bound
 * distances from below, whatever the errors of the march. On a fine mesh they fall short by a few
 * edges.
 *
 * <p>It covers only the faces round nodes that a short enough path could pass, judged by their
 * value and their distance through space from the start. Such a path, followed from the goal,
 * therefore never leaves the covered faces.
 */
public final class MendedMarch implements LowerBound {
  /** The most that its arrays hold for each node of the mesh. */
  public static final int BYTES_PER_NODE = 13;

  /** A face is mended if it is steeper than this, and all values are divided by it in the end. */
  private static final double STEEPEST = 1.0005;

  /** The rounding error of the spoke table's floats, with room to spare. */
  private static final double ROUNDING = 4e-7;

  /** A waiting node is queued again if it improves by this share of an edge. */
  private static final double REOPEN = 1e-2;

  /** With more visits than this to each node, the mending is not worth finishing. */
  private static final int MOST_VISITS = 40;

  private static final int WAITING = 1;
  private static final int SETTLED = 2;
  private static final double FAR = Double.POSITIVE_INFINITY;

  private final IntrinsicMesh mesh;
  private final SpokeTable spokes;
  private final MinHeap front = new MinHeap();
  private final IntList lowered = new IntList();
  private final IntList touched = new IntList();
  private final double[] values;
  private final byte[] states;
  private double atGoal;

  public MendedMarch(IntrinsicMesh mesh) {
    this.mesh = mesh;
    this.spokes = mesh.spokes();
    this.values = new double[mesh.nodeCount()];
    this.states = new byte[mesh.nodeCount()];
    Arrays.fill(values, FAR);
  }

  /**
   * Prepares the bound for paths from a start to a goal that are no longer than a length. Returns
   * false if it gave up, and then proves nothing.
   */
  public boolean cover(FacePoint start, FacePoint goal, double length) {
    begin(goal);
    var toStart = new Goal(mesh, start);
    for (long step = 0; !lowered.isEmpty() || !front.isEmpty(); step++) {
      Cancellation.check(step);
      if (step > (long) MOST_VISITS * touched.size()) {
        return false;
      }
      int node = lowered.isEmpty() ? front.remove() : lowered.removeLast();
      if ((states[node] & WAITING) != 0) {
        states[node] = SETTLED;
        double reach = mendAround(node);
        if (states[node] == SETTLED) {
          spread(node, from(node) + toStart.distanceFrom(node) <= length + STEEPEST * reach);
        }
      }
    }
    return true;
  }

  @Override
  public double from(int node) {
    return (values[node] - atGoal) / (STEEPEST + ROUNDING);
  }

  /** Returns the size of the buffers that grow with a query. */
  public long grownBytes() {
    return front.bytes();
  }

  private void begin(FacePoint goal) {
    while (!touched.isEmpty()) {
      int node = touched.removeLast();
      values[node] = FAR;
      states[node] = 0;
    }
    front.clear();
    lowered.clear();
    atGoal = 0;
    for (int h = 3 * goal.face(); h < 3 * goal.face() + 3; h++) {
      offer(mesh.node(h), goal.distanceToTail(mesh, h), 0, true);
      atGoal += goal.weight(h) * goal.distanceToTail(mesh, h);
    }
  }

  /** Mends the faces round a node whose corners are all settled, and returns its longest edge. */
  private double mendAround(int node) {
    double longest = spokes.length(spokes.first(node));
    for (int spoke = spokes.first(node); spoke < spokes.last(node); spoke++) {
      int right = spokes.neighbor(spoke);
      int left = spokes.neighbor(spoke + 1);
      double toLeft = spokes.length(spoke + 1);
      longest = toLeft > longest ? toLeft : longest;
      if ((states[right] & states[left] & SETTLED) != 0) {
        double along = (values[right] - values[node]) / spokes.length(spoke);
        double other = (values[left] - values[node]) / toLeft;
        double doubt = ROUNDING * (Math.abs(along) + Math.abs(other));
        double across = (Math.abs(other - along * spokes.cos(spoke)) + doubt) / spokes.sin(spoke);
        double squared = along * along + across * across;
        if (!(squared <= STEEPEST * STEEPEST)) {
          flatten(node, right, left, squared < FAR ? 1 / Math.sqrt(squared) : 0);
        }
      }
    }
    return longest;
  }

  /** Scales a face's slope about its lowest corner, which keeps the slope's direction. */
  private void flatten(int a, int b, int c, double factor) {
    double base = Math.min(values[a], Math.min(values[b], values[c]));
    lower(a, base, factor);
    lower(b, base, factor);
    lower(c, base, factor);
  }

  private void lower(int node, double base, double factor) {
    if (values[node] > base) {
      values[node] = base + factor * (values[node] - base);
      if (states[node] == SETTLED) {
        states[node] = SETTLED | WAITING;
        lowered.add(node);
      }
    }
  }

  /** Updates a node's neighbours as any march does, and those not yet reached only if it grows. */
  private void spread(int node, boolean grows) {
    double here = values[node];
    int last = spokes.last(node);
    for (int spoke = spokes.first(node); spoke <= last; spoke++) {
      offer(spokes.neighbor(spoke), here + spokes.length(spoke), spokes.length(spoke), grows);
      if (spoke < last) {
        int right = spokes.neighbor(spoke);
        int left = spokes.neighbor(spoke + 1);
        if (((states[right] ^ states[left]) & SETTLED) != 0) {
          boolean leftward = (states[right] & SETTLED) != 0;
          double span = spokes.length(leftward ? spoke : spoke + 1);
          double far = spokes.length(leftward ? spoke + 1 : spoke);
          double known = values[leftward ? right : left];
          double x = far * spokes.cos(spoke);
          double y = far * spokes.sin(spoke);
          offer(
              leftward ? left : right, CircularFront.through(here, known, span, x, y), far, grows);
        }
      }
    }
  }

  private void offer(int node, double value, double span, boolean grows) {
    double known = values[node];
    if (!(value < known) || (states[node] & SETTLED) != 0 || (known == FAR && !grows)) {
      return;
    }
    if (known == FAR) {
      touched.add(node);
    }
    values[node] = value;
    if (known - value > REOPEN * span) {
      states[node] = WAITING;
      front.add(value, node);
    }
  }
}
