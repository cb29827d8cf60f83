package org.geoconic.geodesic.internal.exact;

import java.util.Arrays;
import org.geoconic.mesh.internal.IntList;

/**
 * The windows that wait to be propagated, in flat arrays whose slots are reused. A window is a
 * stretch of a halfedge, lit by straight lines from one source, which lies below it in its frame.
 */
final class WindowStore {
  private static final int STRIDE = 5;

  private final IntList free = new IntList();
  private int[] links = new int[2 * 256];
  private double[] shapes = new double[STRIDE * 256];
  private int count;

  void clear() {
    free.clear();
    count = 0;
  }

  int add(int edge, double from, double to, double x, double y, double behind, int origin) {
    int window = free.isEmpty() ? count++ : free.removeLast();
    if (2 * window == links.length) {
      links = Arrays.copyOf(links, 2 * links.length);
      shapes = Arrays.copyOf(shapes, 2 * shapes.length);
    }
    links[2 * window + 1] = origin;
    shapes[STRIDE * window + 4] = behind;
    move(window, edge, from, to, x, y);
    return window;
  }

  /** Puts a window on another edge, with its source in that edge's frame. */
  void move(int window, int edge, double from, double to, double x, double y) {
    links[2 * window] = edge;
    shapes[STRIDE * window] = from;
    shapes[STRIDE * window + 1] = to;
    shapes[STRIDE * window + 2] = x;
    shapes[STRIDE * window + 3] = y;
  }

  /** Returns the memory that it holds, with room for every slot to be free. */
  long bytes() {
    return 6L * links.length + 8L * shapes.length;
  }

  void release(int window) {
    free.add(window);
  }

  int edge(int window) {
    return links[2 * window];
  }

  /** Returns the node that the source is, or NONE if it is one of the search's own. */
  int origin(int window) {
    return links[2 * window + 1];
  }

  double from(int window) {
    return shapes[STRIDE * window];
  }

  double to(int window) {
    return shapes[STRIDE * window + 1];
  }

  double sourceX(int window) {
    return shapes[STRIDE * window + 2];
  }

  double sourceY(int window) {
    return shapes[STRIDE * window + 3];
  }

  /** Returns the source's own distance. */
  double behind(int window) {
    return shapes[STRIDE * window + 4];
  }
}
