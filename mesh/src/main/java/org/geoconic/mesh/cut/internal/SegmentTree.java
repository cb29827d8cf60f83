package org.geoconic.mesh.cut.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * Finds the segments near a place, and takes more at any time. Each branch halves the space of its
 * parent, so the order in which they come cannot unbalance the tree.
 */
final class SegmentTree<T> {
  /** The least x, y and z, then the greatest. */
  private static final class Box {
    private final double[] limits = new double[6];

    Box(Vector3D a, Vector3D b, double margin) {
      double[] p = a.toArray();
      double[] q = b.toArray();
      for (int axis = 0; axis < 3; axis++) {
        limits[axis] = Math.min(p[axis], q[axis]) - margin;
        limits[axis + 3] = Math.max(p[axis], q[axis]) + margin;
      }
    }

    Box(Box other) {
      System.arraycopy(other.limits, 0, limits, 0, 6);
    }

    double middle(int axis) {
      return (limits[axis] + limits[axis + 3]) / 2;
    }

    double width(int axis) {
      return limits[axis + 3] - limits[axis];
    }

    int longestAxis() {
      int axis = width(0) >= width(1) ? 0 : 1;
      return width(axis) >= width(2) ? axis : 2;
    }

    void include(Box other) {
      for (int axis = 0; axis < 3; axis++) {
        limits[axis] = Math.min(limits[axis], other.limits[axis]);
        limits[axis + 3] = Math.max(limits[axis + 3], other.limits[axis + 3]);
      }
    }

    boolean touches(Box other) {
      for (int axis = 0; axis < 3; axis++) {
        if (limits[axis] > other.limits[axis + 3] || other.limits[axis] > limits[axis + 3]) {
          return false;
        }
      }
      return true;
    }
  }

  private record Entry<T>(T item, Box box) {}

  private static final int LEAF_SIZE = 16;

  /** Segments with the same middle can never be parted. */
  private static final int MAX_DEPTH = 90;

  /** Holds the middles of this branch's segments. */
  private final Box cell;

  /** Holds the segments whole. */
  private final Box reach;

  private final int depth;
  private final List<Entry<T>> entries = new ArrayList<>();
  private List<SegmentTree<T>> halves = List.of();

  SegmentTree(Bounds3D space) {
    this(new Box(space.getMin(), space.getMax(), 0), 0);
  }

  private SegmentTree(Box cell, int depth) {
    this.cell = cell;
    this.reach = new Box(cell);
    this.depth = depth;
  }

  void add(T item, Vector3D from, Vector3D to) {
    add(new Entry<>(item, new Box(from, to, 0)));
  }

  /** Returns each item whose segment comes within a distance of this one, and some others. */
  List<T> near(Vector3D from, Vector3D to, double distance) {
    var found = new ArrayList<T>();
    search(new Box(from, to, distance), found::add);
    return found;
  }

  private void add(Entry<T> entry) {
    reach.include(entry.box);
    int axis = cell.longestAxis();
    if (!halves.isEmpty()) {
      halves.get(entry.box.middle(axis) < cell.middle(axis) ? 0 : 1).add(entry);
      return;
    }
    entries.add(entry);
    if (entries.size() > LEAF_SIZE && depth < MAX_DEPTH) {
      halves = List.of(halfWithout(axis + 3), halfWithout(axis));
      entries.forEach(this::add);
      entries.clear();
    }
  }

  private SegmentTree<T> halfWithout(int limit) {
    var half = new Box(cell);
    half.limits[limit] = cell.middle(limit % 3);
    return new SegmentTree<>(half, depth + 1);
  }

  private void search(Box box, Consumer<T> found) {
    if (reach.touches(box)) {
      halves.forEach(half -> half.search(box, found));
      for (Entry<T> entry : entries) {
        if (entry.box.touches(box)) {
          found.accept(entry.item);
        }
      }
    }
  }
}
