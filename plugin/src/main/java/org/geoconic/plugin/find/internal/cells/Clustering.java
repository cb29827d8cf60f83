package org.geoconic.plugin.find.internal.cells;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.Arrays;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.internal.Ordering;
import org.geoconic.mesh.internal.Parallel;

/**
 * Gathers facets into cells. A facet that is far from every seed so far becomes one, and takes the
 * facets round it that are nearer to it than to their own. Distance counts the difference of
 * normals too, so that cells end at folds and are smaller on thin limbs.
 */
final class Clustering {
  /** The numbers that describe a facet or a cell: its centre, its unit normal and its area. */
  static final int STRIDE = 7;

  static final int NORMAL = 3;
  static final int AREA = 6;

  private final Facets facets;
  private final float[] shapes;
  private final int[] order;
  private final int[] cells;
  private int count;

  Clustering(Facets facets) {
    this.facets = facets;
    this.shapes = new float[STRIDE * facets.count()];
    this.cells = new int[facets.count()];
    Parallel.ranges(
        cells.length,
        (from, to) -> {
          for (int facet = from; facet < to; facet++) {
            Cancellation.check(facet);
            if (!facets.isIgnored(facet)) {
              measure(facet);
            }
          }
        });
    this.order = fromOutsideIn();
  }

  /**
   * Makes the cells, and returns how many there are.
   *
   * @param radius the distance from a seed at which the next one starts
   * @param turn the angle between normals, in radians, that counts as that distance
   */
  int gather(double radius, double turn) {
    double reach = radius * radius;
    double normalWeight = reach / (turn * turn);
    float[] distances = new float[cells.length];
    Arrays.fill(distances, Float.POSITIVE_INFINITY);
    Arrays.fill(cells, NONE);
    count = 0;
    var open = new IntList();
    for (int seed : order) {
      if (cells[seed] != NONE || facets.isIgnored(seed)) {
        continue;
      }
      Cancellation.check();
      cells[seed] = count;
      distances[seed] = 0;
      open.add(seed);
      while (!open.isEmpty()) {
        int facet = open.removeLast();
        for (int h = 3 * facet; h < 3 * facet + 3; h++) {
          int other = facets.twin(h) / 3;
          if (facets.twin(h) == NONE || cells[other] == count) {
            continue;
          }
          double distance = apartSq(seed, other, 0) + normalWeight * apartSq(seed, other, NORMAL);
          if (distance < reach && distance < distances[other]) {
            distances[other] = (float) distance;
            cells[other] = count;
            open.add(other);
          }
        }
      }
      count++;
    }
    return count;
  }

  /** Returns the cell of each facet, or {@code NONE} for an ignored one. */
  int[] cells() {
    return cells;
  }

  /** Returns the shape of each cell. Its normal is the mean of its facets', made a unit. */
  double[] cellShapes() {
    double[] sums = new double[STRIDE * count];
    for (int facet = 0; facet < cells.length; facet++) {
      if (cells[facet] != NONE) {
        double area = Math.max(shapes[STRIDE * facet + AREA], Float.MIN_NORMAL);
        for (int i = 0; i < AREA; i++) {
          sums[STRIDE * cells[facet] + i] += area * shapes[STRIDE * facet + i];
        }
        sums[STRIDE * cells[facet] + AREA] += area;
      }
    }
    for (int at = 0; at < sums.length; at += STRIDE) {
      double length = 0;
      for (int axis = 0; axis < 3; axis++) {
        length += sums[at + NORMAL + axis] * sums[at + NORMAL + axis];
      }
      for (int axis = 0; axis < 3; axis++) {
        sums[at + axis] /= sums[at + AREA];
        sums[at + NORMAL + axis] /= length > 0 ? Math.sqrt(length) : 1;
      }
    }
    return sums;
  }

  private double apartSq(int facet, int other, int offset) {
    int a = STRIDE * facet + offset;
    int b = STRIDE * other + offset;
    double x = shapes[a] - shapes[b];
    double y = shapes[a + 1] - shapes[b + 1];
    double z = shapes[a + 2] - shapes[b + 2];
    return x * x + y * y + z * z;
  }

  private void measure(int facet) {
    var a = facets.position(facets.node(3 * facet));
    var b = facets.position(facets.node(3 * facet + 1));
    var c = facets.position(facets.node(3 * facet + 2));
    var normal = b.subtract(a).cross(c.subtract(a));
    double length = Math.sqrt(normal.normSq());
    double scale = length > 0 ? 1 / length : 0;
    int at = STRIDE * facet;
    shapes[at] = (float) ((a.getX() + b.getX() + c.getX()) / 3);
    shapes[at + 1] = (float) ((a.getY() + b.getY() + c.getY()) / 3);
    shapes[at + 2] = (float) ((a.getZ() + b.getZ() + c.getZ()) / 3);
    shapes[at + NORMAL] = (float) (scale * normal.getX());
    shapes[at + NORMAL + 1] = (float) (scale * normal.getY());
    shapes[at + NORMAL + 2] = (float) (scale * normal.getZ());
    shapes[at + AREA] = (float) (length / 2);
  }

  /** Orders the facets by their distance from the centroid, which no pose or numbering changes. */
  private int[] fromOutsideIn() {
    double[] centroid = new double[3];
    for (int at = 0; at < shapes.length; at += STRIDE) {
      for (int axis = 0; axis < 3; axis++) {
        centroid[axis] += (double) shapes[at + AREA] * shapes[at + axis];
      }
    }
    double[] keys = new double[cells.length];
    for (int facet = 0; facet < keys.length; facet++) {
      for (int axis = 0; axis < 3; axis++) {
        double offset = shapes[STRIDE * facet + axis] - centroid[axis];
        keys[facet] -= offset * offset;
      }
    }
    return Ordering.ascending(keys);
  }
}
