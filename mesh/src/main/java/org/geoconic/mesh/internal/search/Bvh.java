package org.geoconic.mesh.internal.search;

import java.util.Arrays;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Topology;
import org.jspecify.annotations.Nullable;

/** A balanced tree of boxes over the faces. Box n has the children 2n and 2n+1. */
public final class Bvh {
  /** A point on a face, with the cost that the search minimised. */
  public record Hit(int face, double a, double b, double c, double cost) {}

  /** What to minimise over the faces. */
  interface Query {
    /** Returns a cost that no face inside the box at this offset can beat. */
    double bound(double[] boxes, int offset);

    @Nullable Hit test(int face);
  }

  static final int LEAF_SIZE = 8;

  private final Topology topology;
  private final int[] faces;
  private final double[] boxes;

  public Bvh(Topology topology) {
    this.topology = topology;
    this.faces = SpatialOrder.of(topology);
    this.boxes = new double[6 * 4 * Integer.highestOneBit(Math.max(1, faces.length / LEAF_SIZE))];
    fit(1, 0, faces.length);
  }

  public Hit nearest(Vector3D position) {
    Hit hit = search(new NearestPoint(topology, position), 1, 0, faces.length, null);
    if (hit == null) {
      throw new IllegalArgumentException(position + " is too far from the mesh");
    }
    return hit;
  }

  public @Nullable Hit firstHit(Vector3D origin, Vector3D direction) {
    return search(new RayHit(topology, origin, direction), 1, 0, faces.length, null);
  }

  private @Nullable Hit search(Query query, int box, int from, int to, @Nullable Hit best) {
    if (to - from <= LEAF_SIZE) {
      for (int i = from; i < to; i++) {
        Hit hit = query.test(faces[i]);
        best = hit != null && hit.cost() < cost(best) ? hit : best;
      }
      return best;
    }
    int middle = (from + to) >>> 1;
    double left = query.bound(boxes, 12 * box);
    double right = query.bound(boxes, 12 * box + 6);
    boolean leftFirst = left <= right;
    if (leftFirst && left < cost(best)) {
      best = search(query, 2 * box, from, middle, best);
    }
    if (right < cost(best)) {
      best = search(query, 2 * box + 1, middle, to, best);
    }
    if (!leftFirst && left < cost(best)) {
      best = search(query, 2 * box, from, middle, best);
    }
    return best;
  }

  private static double cost(@Nullable Hit hit) {
    return hit == null ? Double.POSITIVE_INFINITY : hit.cost();
  }

  private void fit(int box, int from, int to) {
    int at = 6 * box;
    Arrays.fill(boxes, at, at + 3, Double.POSITIVE_INFINITY);
    Arrays.fill(boxes, at + 3, at + 6, Double.NEGATIVE_INFINITY);
    if (to - from <= LEAF_SIZE) {
      for (int corner = 3 * from; corner < 3 * to; corner++) {
        int vertex = topology.vertex(3 * faces[corner / 3] + corner % 3);
        for (int axis = 0; axis < 3; axis++) {
          include(at + axis, topology.coordinate(vertex, axis));
        }
      }
      return;
    }
    int middle = (from + to) >>> 1;
    fit(2 * box, from, middle);
    fit(2 * box + 1, middle, to);
    for (int i = 0; i < 12; i++) {
      include(at + i % 3, boxes[2 * at + i]);
    }
  }

  private void include(int at, double value) {
    boxes[at] = Math.min(boxes[at], value);
    boxes[at + 3] = Math.max(boxes[at + 3], value);
  }
}
