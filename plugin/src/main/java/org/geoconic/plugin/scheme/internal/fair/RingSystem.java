package org.geoconic.plugin.scheme.internal.fair;

import org.apache.commons.geometry.euclidean.twod.Vector2D;

/**
 * A positive definite system in complex unknowns that lie along a ring: two to a vertex, tied only
 * to those of the next vertex. Cholesky's method fills nothing but the last vertex's rows, so time
 * is linear.
 */
final class RingSystem {
  private final int size;

  /** Row i of the lower triangle runs from column {@code first[i]} to the diagonal. */
  private final int[] first;

  /** Entry (i, j) is at {@code offset[i] + j}. */
  private final int[] offset;

  private final double[] re;
  private final double[] im;

  /** The right side, and then the solution. */
  private final double[] x;

  private final double[] y;

  RingSystem(int vertices, boolean closed) {
    size = 2 * vertices;
    first = new int[size];
    offset = new int[size];
    int entries = 0;
    for (int i = 0; i < size; i++) {
      first[i] = closed && i >= size - 2 ? 0 : Math.max(0, i - i % 2 - 2);
      offset[i] = entries - first[i];
      entries += i - first[i] + 1;
    }
    re = new double[entries];
    im = new double[entries];
    x = new double[size];
    y = new double[size];
  }

  /** Adds to entry (i, j), and its conjugate to entry (j, i). */
  void add(int i, int j, double real, double imaginary) {
    int at = offset[Math.max(i, j)] + Math.min(i, j);
    re[at] += real;
    im[at] += i > j ? imaginary : -imaginary;
  }

  void addToRightSide(int i, double real, double imaginary) {
    x[i] += real;
    y[i] += imaginary;
  }

  /** Solves in place, once. */
  void solve() {
    for (int i = 0; i < size; i++) {
      factorRow(i);
      for (int j = first[i]; j < i; j++) {
        int at = offset[i] + j;
        x[i] -= re[at] * x[j] - im[at] * y[j];
        y[i] -= re[at] * y[j] + im[at] * x[j];
      }
      divide(i);
    }
    for (int i = size - 1; i >= 0; i--) {
      divide(i);
      for (int j = first[i]; j < i; j++) {
        int at = offset[i] + j;
        x[j] -= re[at] * x[i] + im[at] * y[i];
        y[j] -= re[at] * y[i] - im[at] * x[i];
      }
    }
  }

  Vector2D solution(int i) {
    return Vector2D.of(x[i], y[i]);
  }

  private void factorRow(int i) {
    for (int j = first[i]; j <= i; j++) {
      int at = offset[i] + j;
      double real = re[at];
      double imaginary = im[at];
      for (int k = Math.max(first[i], first[j]); k < j; k++) {
        int a = offset[i] + k;
        int b = offset[j] + k;
        real -= re[a] * re[b] + im[a] * im[b];
        imaginary -= im[a] * re[b] - re[a] * im[b];
      }
      re[at] = j == i ? Math.sqrt(real) : real / re[offset[j] + j];
      im[at] = j == i ? 0 : imaginary / re[offset[j] + j];
    }
  }

  private void divide(int i) {
    x[i] /= re[offset[i] + i];
    y[i] /= re[offset[i] + i];
  }
}
