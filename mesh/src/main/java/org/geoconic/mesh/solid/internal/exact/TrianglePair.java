package org.geoconic.mesh.solid.internal.exact;

import static org.geoconic.mesh.solid.internal.exact.Orientation.side;
import static org.geoconic.mesh.solid.internal.exact.Orientation.turn;

import java.util.Arrays;

/**
 * Room for two triangles, and exact tests on them. They <em>cross</em> if they have any point in
 * common beyond the corners that they share and the edge between two such: touching counts. Corners
 * are shared if they are at the same position. One instance serves one thread for many pairs.
 */
public final class TrianglePair {
  private static final int FIRST = 0;
  private static final int SECOND = 9;
  private static final int NO_AXIS = -1;

  private final double[] xyz = new double[18];
  private final double[] rounded = new double[18];

  public TrianglePair first(Soup triangles, int face) {
    triangles.copy(face, xyz, FIRST);
    return this;
  }

  public TrianglePair second(Soup triangles, int face) {
    triangles.copy(face, xyz, SECOND);
    return this;
  }

  /** Tells whether the first triangle's corners lie on one line. */
  public boolean isFirstFlat() {
    return viewAxis(xyz, FIRST) == NO_AXIS;
  }

  /** Tells whether they do once rounded to floats, or are too large to round. */
  public boolean isFirstFlatAsFloats() {
    round();
    return !isFinite(rounded, FIRST) || viewAxis(rounded, FIRST) == NO_AXIS;
  }

  /** Tells whether the triangles cross. A flat one crosses nothing. */
  public boolean crosses() {
    return crosses(xyz);
  }

  /** Tells whether rounding to floats moves the triangles, and they then cross or newly touch. */
  public boolean crossesAsFloats() {
    round();
    return !Arrays.equals(xyz, rounded)
        && isFinite(rounded, FIRST)
        && isFinite(rounded, SECOND)
        && (sharedCorners(rounded) != sharedCorners(xyz) || crosses(rounded));
  }

  /**
   * Tells quickly of most pairs with no common corner that they are apart in both precisions: a
   * line between their shadows has room to spare for rounding.
   */
  public boolean isClearlyApart() {
    int view = bestAxis(xyz, FIRST);
    int i = view == 2 ? 0 : view + 1;
    int j = view == 0 ? 2 : view - 1;
    double span = 0;
    for (int at = 3; at < xyz.length; at += 3) {
      span += Math.abs(xyz[at + i] - xyz[i]) + Math.abs(xyz[at + j] - xyz[j]);
    }
    double slack = 0x1p-22 * (Math.abs(xyz[i]) + Math.abs(xyz[j]) + span) + Float.MIN_NORMAL;
    double margin = 2 * slack * (span + slack);
    return isClearlyBeside(FIRST, i, j, margin) || isClearlyBeside(SECOND, i, j, margin);
  }

  private boolean isClearlyBeside(int t, int i, int j, double margin) {
    int other = SECOND - t;
    double own = area(t, t + 3, t + 6, i, j);
    double outward = -Math.signum(own);
    for (int k = 0; k < 3 && Math.abs(own) > margin; k++) {
      int from = t + 3 * k;
      int to = corner(t, k + 1);
      if (outward * area(from, to, other, i, j) > margin
          && outward * area(from, to, other + 3, i, j) > margin
          && outward * area(from, to, other + 6, i, j) > margin) {
        return true;
      }
    }
    return false;
  }

  private double area(int a, int b, int c, int i, int j) {
    return (xyz[b + i] - xyz[a + i]) * (xyz[c + j] - xyz[a + j])
        - (xyz[b + j] - xyz[a + j]) * (xyz[c + i] - xyz[a + i]);
  }

  /** Counts the corners of the first triangle that are at a corner of the second. */
  public int sharedCorners() {
    return sharedCorners(xyz);
  }

  /** Returns bit k set if corner k of the first triangle is at a corner of the second. */
  public int sharedCornerBits() {
    return shared(xyz) & 7;
  }

  private void round() {
    for (int i = 0; i < xyz.length; i++) {
      rounded[i] = (float) xyz[i];
    }
  }

  private static int sharedCorners(double[] p) {
    return Integer.bitCount(shared(p) & 7);
  }

  /** Returns a bit for each of the six corners that the other triangle has too. */
  private static int shared(double[] p) {
    int bits = 0;
    for (int a = FIRST; a < SECOND; a += 3) {
      for (int b = SECOND; b < SECOND + 9; b += 3) {
        if (p[a] == p[b] && p[a + 1] == p[b + 1] && p[a + 2] == p[b + 2]) {
          bits |= (1 << (a / 3)) | (1 << (b / 3));
        }
      }
    }
    return bits;
  }

  private static boolean crosses(double[] p) {
    int firstView = viewAxis(p, FIRST);
    int secondView = viewAxis(p, SECOND);
    if (firstView == NO_AXIS || secondView == NO_AXIS) {
      return false;
    }
    int shared = shared(p);
    return switch (Integer.bitCount(shared & 7)) {
      case 0 ->
          !isBeside(p, FIRST, firstView, SECOND, SECOND + 3, SECOND + 6)
              && !isBeside(p, SECOND, secondView, FIRST, FIRST + 3, FIRST + 6)
              && (isMetByEdges(p, FIRST, firstView) || isMetByEdges(p, SECOND, secondView));
      case 1 -> {
        int a = Integer.numberOfTrailingZeros(shared);
        int b = Integer.numberOfTrailingZeros(shared >> 3);
        yield isMet(p, FIRST, firstView, corner(SECOND, b + 1), corner(SECOND, b + 2))
            || isMet(p, SECOND, secondView, corner(FIRST, a + 1), corner(FIRST, a + 2));
      }
      case 2 -> {
        int apex = Integer.numberOfTrailingZeros(~shared);
        int other = corner(SECOND, Integer.numberOfTrailingZeros(~shared >> 3));
        yield isFolded(p, apex, other, firstView);
      }
      default -> true;
    };
  }

  /** Tells whether a point lies in the first triangle's plane, on one corner's side of its base. */
  private static boolean isFolded(double[] p, int apex, int point, int view) {
    int a = corner(FIRST, apex + 1);
    int b = corner(FIRST, apex + 2);
    int c = corner(FIRST, apex);
    return turn(p, a, b, c, view) == turn(p, a, b, point, view) && side(p, a, b, c, point) == 0;
  }

  private static boolean isMetByEdges(double[] p, int triangle, int view) {
    int other = SECOND - triangle;
    return isMet(p, triangle, view, other, other + 3)
        || isMet(p, triangle, view, other + 3, other + 6)
        || isMet(p, triangle, view, other + 6, other);
  }

  /**
   * Tells whether a segment touches a triangle. Their shadows are compared first. That settles the
   * case in one plane, and spares nearly flat neighbours the signs of volumes, which are in doubt.
   */
  private static boolean isMet(double[] p, int t, int view, int from, int to) {
    if (isBeside(p, t, view, from, to, to)) {
      return false;
    }
    int turn = turn(p, from, to, t, view);
    if (turn != 0
        && turn == turn(p, from, to, t + 3, view)
        && turn == turn(p, from, to, t + 6, view)) {
      return false;
    }
    int start = side(p, t, t + 3, t + 6, from);
    if (start == side(p, t, t + 3, t + 6, to)) {
      return start == 0;
    }
    int ab = side(p, from, to, t, t + 3);
    int bc = side(p, from, to, t + 3, t + 6);
    int ca = side(p, from, to, t + 6, t);
    return ab * bc >= 0 && bc * ca >= 0 && ca * ab >= 0;
  }

  /** Tells whether, seen along an axis, three points lie beyond one edge of a triangle. */
  private static boolean isBeside(double[] p, int t, int view, int a, int b, int c) {
    int outward = -turn(p, t, t + 3, t + 6, view);
    for (int k = 0; k < 3; k++) {
      int from = t + 3 * k;
      int to = corner(t, k + 1);
      if (turn(p, from, to, a, view) == outward
          && turn(p, from, to, b, view) == outward
          && (c == b || turn(p, from, to, c, view) == outward)) {
        return true;
      }
    }
    return false;
  }

  /** Returns an axis along which a triangle's shadow has an area: the best, but for rounding. */
  private static int viewAxis(double[] p, int t) {
    int best = bestAxis(p, t);
    for (int axis = best; axis < best + 3; axis++) {
      if (turn(p, t, t + 3, t + 6, axis % 3) != 0) {
        return axis % 3;
      }
    }
    return NO_AXIS;
  }

  private static int bestAxis(double[] p, int t) {
    double ux = p[t + 3] - p[t];
    double uy = p[t + 4] - p[t + 1];
    double uz = p[t + 5] - p[t + 2];
    double vx = p[t + 6] - p[t];
    double vy = p[t + 7] - p[t + 1];
    double vz = p[t + 8] - p[t + 2];
    double x = Math.abs(uy * vz - uz * vy);
    double y = Math.abs(uz * vx - ux * vz);
    double z = Math.abs(ux * vy - uy * vx);
    return x >= y && x >= z ? 0 : y >= z ? 1 : 2;
  }

  private static boolean isFinite(double[] p, int t) {
    double sum = 0;
    for (int i = t; i < t + 9; i++) {
      sum += p[i];
    }
    return Double.isFinite(sum);
  }

  private static int corner(int triangle, int k) {
    return triangle + 3 * (k % 3);
  }
}
