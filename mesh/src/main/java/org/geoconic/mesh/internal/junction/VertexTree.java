package org.geoconic.mesh.internal.junction;

import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.geoconic.mesh.internal.Topology;

/** A k-d tree of some vertices, in one array: the middle one of each range divides the others. */
final class VertexTree {
  private final int[] vertices;
  private final double[] xyz;

  /** The axis along which each vertex divides its range. */
  private final byte[] axes;

  /** Takes over the array of vertices. */
  VertexTree(Topology topology, int[] vertices) {
    this.vertices = vertices;
    this.xyz = new double[3 * vertices.length];
    this.axes = new byte[vertices.length];
    for (int i = 0; i < xyz.length; i++) {
      xyz[i] = topology.coordinate(vertices[i / 3], i % 3);
    }
    divide(0, vertices.length, new SplittableRandom(1));
  }

  /** Visits the vertices in a box. */
  void visit(double[] low, double[] high, IntConsumer visitor) {
    visit(0, vertices.length, low, high, visitor);
  }

  private void visit(int from, int to, double[] low, double[] high, IntConsumer visitor) {
    while (from < to) {
      int middle = (from + to) >>> 1;
      int axis = axes[middle];
      double divider = xyz[3 * middle + axis];
      if (divider > high[axis]) {
        to = middle;
        continue;
      }
      if (divider >= low[axis]) {
        if (isInside(middle, low, high)) {
          visitor.accept(vertices[middle]);
        }
        visit(from, middle, low, high, visitor);
      }
      from = middle + 1;
    }
  }

  private boolean isInside(int index, double[] low, double[] high) {
    for (int axis = 0; axis < 3; axis++) {
      if (xyz[3 * index + axis] < low[axis] || xyz[3 * index + axis] > high[axis]) {
        return false;
      }
    }
    return true;
  }

  private void divide(int from, int to, SplittableRandom pivots) {
    if (to - from > 1) {
      int middle = (from + to) >>> 1;
      int axis = widestAxis(from, to);
      for (int first = from, last = to - 1; first < last; ) {
        int split = partition(first, last, axis, pivots.nextInt(first, last + 1));
        first = split < middle ? split + 1 : first;
        last = split < middle ? last : split;
      }
      axes[middle] = (byte) axis;
      divide(from, middle, pivots);
      divide(middle + 1, to, pivots);
    }
  }

  private int widestAxis(int from, int to) {
    int widest = 0;
    double width = 0;
    for (int axis = 0; axis < 3; axis++) {
      double low = xyz[3 * from + axis];
      double high = low;
      for (int i = from + 1; i < to; i++) {
        low = Math.min(low, xyz[3 * i + axis]);
        high = Math.max(high, xyz[3 * i + axis]);
      }
      if (high - low > width) {
        width = high - low;
        widest = axis;
      }
    }
    return widest;
  }

  /** Hoare's partition: returns the end of the lower part, which is before {@code last}. */
  private int partition(int first, int last, int axis, int pivot) {
    swap(first, pivot);
    double value = xyz[3 * first + axis];
    for (int i = first, j = last; ; swap(i++, j--)) {
      while (xyz[3 * i + axis] < value) {
        i++;
      }
      while (xyz[3 * j + axis] > value) {
        j--;
      }
      if (i >= j) {
        return j;
      }
    }
  }

  private void swap(int i, int j) {
    int vertex = vertices[i];
    vertices[i] = vertices[j];
    vertices[j] = vertex;
    for (int axis = 0; axis < 3; axis++) {
      double kept = xyz[3 * i + axis];
      xyz[3 * i + axis] = xyz[3 * j + axis];
      xyz[3 * j + axis] = kept;
    }
  }
}
