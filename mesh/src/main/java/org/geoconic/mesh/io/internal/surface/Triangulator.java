package org.geoconic.mesh.io.internal.surface;

import java.io.IOException;
import org.geoconic.mesh.internal.IntList;

/**
 * Splits each polygon of n corners into n - 2 triangles that wind as it does: a convex one as a fan
 * from its first corner, any other by clipping ears.
 */
final class Triangulator {
  private final double[] xyz;
  private final IntList corners;
  private final int[] picks;
  private final double[] normal = new double[3];
  private double[] flat = new double[8];
  private int filled;

  /** Triangles go to {@code picks}, as indices into {@code corners}. */
  Triangulator(double[] xyz, IntList corners, int[] picks) {
    this.xyz = xyz;
    this.corners = corners;
    this.picks = picks;
  }

  void split(int from, int size) throws IOException {
    int apex = size <= 3 ? 0 : fanApex(from, size);
    if (apex < 0) {
      for (int corner : EarClipper.clip(flat, size)) {
        picks[filled++] = from + corner;
      }
      return;
    }
    for (int i = 2; i < size; i++) {
      picks[filled++] = from + apex;
      picks[filled++] = from + (apex + i - 1) % size;
      picks[filled++] = from + (apex + i) % size;
    }
  }

  /** Returns a corner that sees the whole polygon, or -1 if none is obvious. */
  private int fanApex(int from, int size) {
    flatten(from, size);
    int apex = 0;
    for (int i = 0; i < size; i++) {
      if (!EarClipper.turnsLeft(flat, (i + size - 1) % size, i, (i + 1) % size)) {
        if (size > 4) {
          return -1;
        }
        apex = i;
      }
    }
    return apex;
  }

  /** Projects along the largest part of Newell's normal, so that the polygon winds to the left. */
  private void flatten(int from, int size) {
    int widest = 0;
    for (int axis = 0; axis < 3; axis++) {
      int u = (axis + 1) % 3;
      int v = (axis + 2) % 3;
      normal[axis] = 0;
      for (int i = 1; i + 1 < size; i++) {
        normal[axis] +=
            offset(from, i, u) * offset(from, i + 1, v)
                - offset(from, i, v) * offset(from, i + 1, u);
      }
      widest = Math.abs(normal[axis]) > Math.abs(normal[widest]) ? axis : widest;
    }
    if (flat.length < 2 * size) {
      flat = new double[2 * size];
    }
    for (int i = 0; i < size; i++) {
      flat[2 * i] = offset(from, i, (widest + 1) % 3);
      flat[2 * i + 1] = offset(from, i, (widest + 2) % 3) * (normal[widest] < 0 ? -1 : 1);
    }
  }

  private double offset(int from, int corner, int axis) {
    return xyz[3 * corners.get(from + corner) + axis] - xyz[3 * corners.get(from) + axis];
  }
}
