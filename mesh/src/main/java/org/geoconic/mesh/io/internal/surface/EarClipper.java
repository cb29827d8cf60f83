package org.geoconic.mesh.io.internal.surface;

import java.io.IOException;
import java.util.Arrays;
import org.geoconic.mesh.internal.IntList;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.VertexSequencePackedRtree;

/**
 * Triangulates a flat polygon that winds to the left. Unlike JTS's clipper it keeps every corner,
 * answers in indices, and never fails: files hold keyholes, repeated corners and crossed sides.
 */
final class EarClipper {
  /** Corners that bend by less than this sine are straight, and would make a sliver. */
  private static final double STRAIGHT = 1e-10;

  /** A simple polygon always has an ear. One that lacks it this often gets a plain fan. */
  private static final int MOST_FORCED_CLIPS = 32;

  /** The points that may be tested against ears, so that reading stays linear in time. */
  private static final long BASE_BUDGET = 20_000_000;

  private static final long BUDGET_PER_CORNER = 500;

  private final double[] xy;
  private final int[] previous;
  private final int[] next;
  private final Coordinate[] points;
  private final VertexSequencePackedRtree index;
  private final IntList triangles = new IntList();
  private long budget;

  private EarClipper(double[] xy, int size) {
    this.xy = xy;
    budget = BASE_BUDGET + BUDGET_PER_CORNER * size;
    previous = new int[size];
    next = new int[size];
    points = new Coordinate[size];
    Arrays.setAll(previous, i -> (i + size - 1) % size);
    Arrays.setAll(next, i -> (i + 1) % size);
    Arrays.setAll(points, i -> new Coordinate(xy[2 * i], xy[2 * i + 1]));
    index = new VertexSequencePackedRtree(points);
  }

  /** Returns three corner numbers for each of {@code size - 2} triangles. */
  static int[] clip(double[] xy, int size) throws IOException {
    return new EarClipper(xy, size).clipAll();
  }

  static boolean turnsLeft(double[] xy, int a, int b, int c) {
    return cross(xy, a, b, c) > STRAIGHT * extent(xy, a, b) * extent(xy, b, c);
  }

  private int[] clipAll() throws IOException {
    int corner = 1;
    for (int left = points.length, forced = 0; left >= 3; left--) {
      int ear = forced < MOST_FORCED_CLIPS && left > 3 ? findEar(corner, left) : corner;
      if (ear < 0) {
        forced++;
        ear = smallestCorner(corner, left);
      }
      // Moving two corners on keeps triangles small, and so the searches within them short.
      corner = next[next[ear]];
      remove(ear);
    }
    return triangles.toArray();
  }

  /** Looks both ways, since new ears appear beside the last one. */
  private int findEar(int start, int left) throws IOException {
    int ahead = start;
    int behind = previous[start];
    for (int tried = 0; tried < left; tried += 2) {
      if (isEar(ahead)) {
        return ahead;
      }
      if (isEar(behind)) {
        return behind;
      }
      ahead = next[ahead];
      behind = previous[behind];
    }
    return -1;
  }

  private boolean isEar(int b) throws IOException {
    int a = previous[b];
    int c = next[b];
    if (points[b].equals2D(points[a]) || points[b].equals2D(points[c])) {
      return true;
    }
    if (!turnsLeft(xy, a, b, c)) {
      return false;
    }
    var box = new Envelope(points[a], points[b]);
    box.expandToInclude(points[c]);
    int[] near = index.query(box);
    budget -= near.length;
    if (budget < 0) {
      throw new IOException(
          "its " + points.length + " corners are too tangled to split; export it as triangles");
    }
    for (int p : near) {
      if (p != a && p != b && p != c && blocks(p, a, b, c)) {
        return false;
      }
    }
    return true;
  }

  /** Where the outline passes through an ear's corner again, only a side that enters blocks it. */
  private boolean blocks(int p, int a, int b, int c) {
    if (points[p].equals2D(points[b])) {
      return enters(previous[p], a, b, c) || enters(next[p], a, b, c);
    }
    if (points[p].equals2D(points[a]) || points[p].equals2D(points[c])) {
      return false;
    }
    return !turnsLeft(xy, b, a, p) && !turnsLeft(xy, c, b, p) && !turnsLeft(xy, a, c, p);
  }

  private boolean enters(int p, int a, int b, int c) {
    return turnsLeft(xy, a, b, p) && turnsLeft(xy, b, c, p);
  }

  private int smallestCorner(int start, int left) {
    int best = start;
    for (int i = 1, corner = next[start]; i < left; i++, corner = next[corner]) {
      best = area(corner) < area(best) ? corner : best;
    }
    return best;
  }

  private double area(int corner) {
    return Math.abs(cross(xy, previous[corner], corner, next[corner]));
  }

  private void remove(int ear) {
    triangles.add(previous[ear]);
    triangles.add(ear);
    triangles.add(next[ear]);
    next[previous[ear]] = next[ear];
    previous[next[ear]] = previous[ear];
    index.remove(ear);
  }

  private static double cross(double[] xy, int a, int b, int c) {
    return (xy[2 * b] - xy[2 * a]) * (xy[2 * c + 1] - xy[2 * b + 1])
        - (xy[2 * b + 1] - xy[2 * a + 1]) * (xy[2 * c] - xy[2 * b]);
  }

  private static double extent(double[] xy, int a, int b) {
    return Math.abs(xy[2 * b] - xy[2 * a]) + Math.abs(xy[2 * b + 1] - xy[2 * a + 1]);
  }
}
