package org.geoconic.mesh.internal.search;

import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.internal.Topology;

/** Orders faces so that every aligned run of them is compact in space, as in a k-d tree. */
final class SpatialOrder {
  private final int[] faces;
  private final float[][] centres;

  private SpatialOrder(Topology topology) {
    var live = new IntList();
    for (int face = 0; face < topology.faceCount(); face++) {
      if (!topology.isIgnored(face)) {
        live.add(face);
      }
    }
    faces = live.toArray();
    centres = new float[3][faces.length];
    Bounds3D box = topology.bounds();
    double[] low = box.getMin().toArray();
    double scale = 1 / box.getDiagonal().norm();
    for (int i = 0; i < faces.length; i++) {
      for (int axis = 0; axis < 3; axis++) {
        double sum = 0;
        for (int h = 3 * faces[i]; h < 3 * faces[i] + 3; h++) {
          sum += topology.coordinate(topology.vertex(h), axis) - low[axis];
        }
        centres[axis][i] = (float) (sum * scale);
      }
    }
  }

  /** Returns the faces that are not ignored. Each half of the list, recursively, is one box. */
  static int[] of(Topology topology) {
    var order = new SpatialOrder(topology);
    order.split(0, order.faces.length);
    return order.faces;
  }

  private void split(int from, int to) {
    if (to - from > Bvh.LEAF_SIZE) {
      int middle = (from + to) >>> 1;
      select(centres[widestAxis(from, to)], from, to - 1, middle);
      split(from, middle);
      split(middle, to);
    }
  }

  private int widestAxis(int from, int to) {
    int stride = 1 + (to - from) / 64;
    int widest = 0;
    float width = -1;
    for (int axis = 0; axis < 3; axis++) {
      float low = centres[axis][from];
      float high = low;
      for (int i = from; i < to; i += stride) {
        low = centres[axis][i] < low ? centres[axis][i] : low;
        high = centres[axis][i] > high ? centres[axis][i] : high;
      }
      if (high - low > width) {
        width = high - low;
        widest = axis;
      }
    }
    return widest;
  }

  /** Hoare's selection. A scrambled pivot keeps the regular orders of grids from being slow. */
  private void select(float[] keys, int low, int high, int rank) {
    while (low < high) {
      float pivot = keys[low + Math.floorMod((31 * low + high) * 0x9E3779B9, high - low + 1)];
      int i = low;
      int j = high;
      while (i <= j) {
        while (keys[i] < pivot) {
          i++;
        }
        while (keys[j] > pivot) {
          j--;
        }
        if (i <= j) {
          swap(i++, j--);
        }
      }
      low = j < rank ? i : low;
      high = rank < i ? j : high;
    }
  }

  private void swap(int i, int j) {
    int face = faces[i];
    faces[i] = faces[j];
    faces[j] = face;
    for (float[] keys : centres) {
      float key = keys[i];
      keys[i] = keys[j];
      keys[j] = key;
    }
  }
}
