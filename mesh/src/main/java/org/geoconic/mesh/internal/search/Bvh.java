package org.geoconic.mesh.internal.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.internal.Lazy;
import org.geoconic.mesh.internal.Parallel;
import org.geoconic.mesh.internal.Topology;
import org.jspecify.annotations.Nullable;

/**
 * A balanced tree of boxes over the faces. Box n has the children 2n and 2n+1. Only the trunk is
 * built at once; each branch of a few thousand faces is built by the first search that enters it.
 */
public final class Bvh {
  /** A point on a face, with the cost that the search minimised. */
  public record Hit(int face, double a, double b, double c, double cost) {}

  /** What to minimise over the faces. */
  interface Query {
    /** Returns a cost that no face inside the box at this offset can beat. */
    double bound(double[] boxes, int offset);

    @Nullable Hit test(int face);
  }

  /** The faces from one place in the order to before another, under one box. */
  private record Run(int box, int from, int to) {}

  private static final int LEAF_SIZE = 8;
  private static final int BRANCH_SIZE = 4096;

  private final Topology topology;
  private final Bounds3D bounds;
  private final int[] faces;
  private final double[] trunk;

  /** The boxes of each branch, numbered from 1 again, under the number of its box in the trunk. */
  private final Map<Integer, Lazy<double[]>> branches = new HashMap<>();

  public Bvh(Topology topology, Bounds3D bounds) {
    this.topology = topology;
    this.bounds = bounds;
    var live = new IntList();
    live.expect(topology.faceCount());
    for (int face = 0; face < topology.faceCount(); face++) {
      if (!topology.isIgnored(face)) {
        live.add(face);
      }
    }
    this.faces = live.finish();
    var runs = new ArrayList<Run>();
    this.trunk = build(0, faces.length, BRANCH_SIZE, runs);
    for (Run run : runs) {
      branches.put(
          run.box, new Lazy<>(() -> build(run.from, run.to, LEAF_SIZE, new ArrayList<>())));
    }
  }

  public Hit nearest(Vector3D position) {
    Hit hit =
        search(new NearestPoint(topology, position), trunk, BRANCH_SIZE, 1, 0, faces.length, null);
    if (hit == null) {
      throw new IllegalArgumentException(position + " is too far from the mesh");
    }
    return hit;
  }

  public @Nullable Hit firstHit(Vector3D origin, Vector3D direction) {
    return search(
        new RayHit(topology, origin, direction), trunk, BRANCH_SIZE, 1, 0, faces.length, null);
  }

  private @Nullable Hit search(
      Query query, double[] boxes, int longestRun, int box, int from, int to, @Nullable Hit best) {
    if (to - from <= LEAF_SIZE) {
      for (int i = from; i < to; i++) {
        Hit hit = query.test(faces[i]);
        best = hit != null && hit.cost() < cost(best) ? hit : best;
      }
      return best;
    }
    if (to - from <= longestRun) {
      double[] branch = Objects.requireNonNull(branches.get(box)).get();
      return search(query, branch, LEAF_SIZE, 1, from, to, best);
    }
    int middle = (from + to) >>> 1;
    double left = query.bound(boxes, 12 * box);
    double right = query.bound(boxes, 12 * box + 6);
    boolean leftFirst = left <= right;
    if (leftFirst && left < cost(best)) {
      best = search(query, boxes, longestRun, 2 * box, from, middle, best);
    }
    if (right < cost(best)) {
      best = search(query, boxes, longestRun, 2 * box + 1, middle, to, best);
    }
    if (!leftFirst && left < cost(best)) {
      best = search(query, boxes, longestRun, 2 * box, from, middle, best);
    }
    return best;
  }

  private static double cost(@Nullable Hit hit) {
    return hit == null ? Double.POSITIVE_INFINITY : hit.cost();
  }

  /**
   * Orders some faces and returns the boxes over them, down to runs of a length, which it lists.
   */
  private double[] build(int from, int to, int longestRun, List<Run> runs) {
    SpatialOrder.sort(topology, bounds, faces, from, to, longestRun);
    list(1, from, to, longestRun, runs);
    double[] boxes =
        new double[6 * 4 * Integer.highestOneBit(Math.max(1, (to - from) / longestRun))];
    if (to - from > SpatialOrder.WORTH_SHARING) {
      Parallel.run(runs.size(), i -> fit(boxes, runs.get(i)));
    } else {
      runs.forEach(run -> fit(boxes, run));
    }
    unite(boxes, 1, to - from, longestRun);
    return boxes;
  }

  private static void list(int box, int from, int to, int longestRun, List<Run> runs) {
    if (to - from <= longestRun) {
      runs.add(new Run(box, from, to));
    } else {
      list(2 * box, from, (from + to) >>> 1, longestRun, runs);
      list(2 * box + 1, (from + to) >>> 1, to, longestRun, runs);
    }
  }

  private void fit(double[] boxes, Run run) {
    for (int axis = 0; axis < 3; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int i = run.from; i < run.to; i++) {
        for (int corner = 0; corner < 3; corner++) {
          double value = topology.coordinate(topology.vertex(3 * faces[i] + corner), axis);
          low = value < low ? value : low;
          high = value > high ? value : high;
        }
      }
      boxes[6 * run.box + axis] = low;
      boxes[6 * run.box + 3 + axis] = high;
    }
  }

  private static void unite(double[] boxes, int box, int count, int longestRun) {
    if (count > longestRun) {
      unite(boxes, 2 * box, count / 2, longestRun);
      unite(boxes, 2 * box + 1, count - count / 2, longestRun);
      for (int axis = 0; axis < 3; axis++) {
        int left = 12 * box + axis;
        boxes[6 * box + axis] = Math.min(boxes[left], boxes[left + 6]);
        boxes[6 * box + 3 + axis] = Math.max(boxes[left + 3], boxes[left + 9]);
      }
    }
  }
}
