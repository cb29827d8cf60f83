package org.geoconic.geodesic.internal.exact;

import java.util.Arrays;
import org.geoconic.mesh.internal.IntList;

/**
 * The shortest way found so far to each node, and to a goal, which is numbered after them. A way
 * comes straight from a source, given in the frame of a halfedge of the face that it arrives in.
 */
public final class Arrivals {
  private static final int STRIDE = 4;

  public final double[] distances;
  private final int[] links;
  private final double[] shapes;
  private final IntList touched = new IntList();

  Arrivals(int nodeCount) {
    distances = new double[nodeCount + 1];
    links = new int[2 * distances.length];
    shapes = new double[STRIDE * distances.length];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
  }

  public void clear() {
    while (!touched.isEmpty()) {
      distances[touched.removeLast()] = Double.POSITIVE_INFINITY;
    }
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
