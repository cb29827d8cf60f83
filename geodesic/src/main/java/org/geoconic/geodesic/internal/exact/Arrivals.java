package org.geoconic.geodesic.internal.exact;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.Arrays;
import org.geoconic.mesh.internal.IntList;

/**
 * The shortest way found so far to each node, and to a goal, which is numbered after them. A way
 * comes straight from a source, given in the frame of a halfedge of the face that it arrives in.
 */
public final class Arrivals {
  /** Ways that differ by a smaller share may come in either order. */
  static final double CLOSE = 1e-12;

  private static final int STRIDE = 4;

  public final double[] distances;
  private final int[] links;
  private final double[] shapes;
  private final boolean[] tied;
  private final IntList touched = new IntList();

  Arrivals(int nodeCount) {
    distances = new double[nodeCount + 1];
    links = new int[2 * distances.length];
    shapes = new double[STRIDE * distances.length];
    tied = new boolean[distances.length];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
  }

  public void clear() {
    while (!touched.isEmpty()) {
      distances[touched.removeLast()] = Double.POSITIVE_INFINITY;
    }
  }

  /** Returns the nodes that have a distance. */
  public int[] reached() {
    return touched.toArray();
  }

  int reachedCount() {
    return touched.size();
  }

  /** Gives a node that has no way yet a distance which any way must beat. */
  void cap(int node, double distance) {
    touched.add(node);
    distances[node] = distance;
    links[2 * node] = NONE;
  }

  /** Notes another way to a node, which ties with the known one if it is about as long. */
  void compare(int node, double distance, int origin, boolean inFace) {
    if (distance < distances[node] * (1 - CLOSE)) {
      tied[node] = false;
    } else if (distance <= distances[node] * (1 + CLOSE)) {
      // A source reaches its neighbour through both faces of their edge, always in one order.
      tied[node] |= !(inFace && origin == origin(node) && Double.isNaN(crossing(node)));
    }
  }

  /** Tells whether the way to a node has a rival, anywhere along it, that is as short. */
  public boolean isTied(int end) {
    for (int node = end; node != NONE; node = origin(node)) {
      if (tied[node]) {
        return true;
      }
    }
    return false;
  }

  /** Records a way from a source in the same face. */
  public void set(int node, double distance, int frame, double x, double y, int origin) {
    if (distances[node] == Double.POSITIVE_INFINITY) {
      touched.add(node);
    }
    distances[node] = distance;
    links[2 * node] = frame;
    links[2 * node + 1] = origin;
    shapes[STRIDE * node] = x;
    shapes[STRIDE * node + 1] = y;
    setWindow(node, Double.NaN, Double.NaN);
  }

  /** Adds that the way enters the face through a window on its frame. */
  void setWindow(int node, double crossing, double middle) {
    shapes[STRIDE * node + 2] = crossing;
    shapes[STRIDE * node + 3] = middle;
  }

  public int frame(int node) {
    return links[2 * node];
  }

  public int origin(int node) {
    return links[2 * node + 1];
  }

  public double sourceX(int node) {
    return shapes[STRIDE * node];
  }

  public double sourceY(int node) {
    return shapes[STRIDE * node + 1];
  }

  /** Returns where the way crosses its frame, or NaN if its source is in the face. */
  double crossing(int node) {
    return shapes[STRIDE * node + 2];
  }

  /** Returns the middle of the window that the way came through, or NaN. */
  public double middle(int node) {
    return shapes[STRIDE * node + 3];
  }
}
