package org.geoconic.mesh.solid.internal.exact;

import java.math.BigInteger;

/**
 * The exact signs of areas and volumes. A point is the offset of its x in an array. The error
 * bounds are from Shewchuk, "Adaptive precision floating-point arithmetic and fast robust geometric
 * predicates" (1997), rounded up.
 */
final class Orientation {
  private static final double AREA_ERROR = 4e-16;
  private static final double VOLUME_ERROR = 8e-16;

  /** Covers a product that underflows and is then multiplied by the largest length of a mesh. */
  private static final double UNDERFLOW = 1e-240;

  private static final int FRACTION_BITS = 52;

  private Orientation() {}

  /** Returns the sign of one coordinate of the normal of the triangle abc. */
  static int turn(double[] xyz, int a, int b, int c, int axis) {
    int i = axis == 2 ? 0 : axis + 1;
    int j = axis == 0 ? 2 : axis - 1;
    double ui = xyz[b + i] - xyz[a + i];
    double uj = xyz[b + j] - xyz[a + j];
    double vi = xyz[c + i] - xyz[a + i];
    double vj = xyz[c + j] - xyz[a + j];
    double area = ui * vj - uj * vi;
    if (Math.abs(area) > AREA_ERROR * (Math.abs(ui * vj) + Math.abs(uj * vi)) + UNDERFLOW) {
      return area > 0 ? 1 : -1;
    }
    boolean repeats = xyz[b + i] == xyz[c + i] && xyz[b + j] == xyz[c + j];
    if (repeats || ((ui == 0 || vj == 0) && (uj == 0 || vi == 0))) {
      return 0;
    }
    return minor(offsets(xyz, a, b, c), axis).signum();
  }

  /** Returns 1 if d is on the side of the triangle abc that its normal points to, 0 or -1. */
  static int side(double[] xyz, int a, int b, int c, int d) {
    double ux = xyz[b] - xyz[a];
    double uy = xyz[b + 1] - xyz[a + 1];
    double uz = xyz[b + 2] - xyz[a + 2];
    double vx = xyz[c] - xyz[a];
    double vy = xyz[c + 1] - xyz[a + 1];
    double vz = xyz[c + 2] - xyz[a + 2];
    double wx = xyz[d] - xyz[a];
    double wy = xyz[d + 1] - xyz[a + 1];
    double wz = xyz[d + 2] - xyz[a + 2];
    double volume = wx * (uy * vz - uz * vy) + wy * (uz * vx - ux * vz) + wz * (ux * vy - uy * vx);
    double size =
        Math.abs(wx) * (Math.abs(uy * vz) + Math.abs(uz * vy))
            + Math.abs(wy) * (Math.abs(uz * vx) + Math.abs(ux * vz))
            + Math.abs(wz) * (Math.abs(ux * vy) + Math.abs(uy * vx));
    if (Math.abs(volume) > VOLUME_ERROR * size + UNDERFLOW) {
      return volume > 0 ? 1 : -1;
    }
    boolean level =
        (ux == 0 && vx == 0 && wx == 0)
            || (uy == 0 && vy == 0 && wy == 0)
            || (uz == 0 && vz == 0 && wz == 0);
    return level ? 0 : exactSide(offsets(xyz, a, b, c, d));
  }

  private static int exactSide(BigInteger[] offsets) {
    BigInteger volume = BigInteger.ZERO;
    for (int axis = 0; axis < 3; axis++) {
      volume = volume.add(offsets[6 + axis].multiply(minor(offsets, axis)));
    }
    return volume.signum();
  }

  /** Returns one coordinate of the cross product of the first two offsets. */
  private static BigInteger minor(BigInteger[] offsets, int axis) {
    int i = (axis + 1) % 3;
    int j = (axis + 2) % 3;
    return offsets[i].multiply(offsets[3 + j]).subtract(offsets[j].multiply(offsets[3 + i]));
  }

  /** Returns the offsets from the first point to the others, each axis scaled to whole numbers. */
  private static BigInteger[] offsets(double[] xyz, int... points) {
    var offsets = new BigInteger[3 * points.length - 3];
    for (int axis = 0; axis < 3; axis++) {
      int lowest = Double.MAX_EXPONENT;
      for (int point : points) {
        double value = xyz[point + axis];
        lowest = value == 0 ? lowest : Math.min(lowest, Math.getExponent(value));
      }
      BigInteger origin = whole(xyz[points[0] + axis], lowest);
      for (int k = 1; k < points.length; k++) {
        offsets[3 * k - 3 + axis] = whole(xyz[points[k] + axis], lowest).subtract(origin);
      }
    }
    return offsets;
  }

  private static BigInteger whole(double value, int lowestExponent) {
    int exponent = Math.getExponent(value);
    return BigInteger.valueOf((long) Math.scalb(value, FRACTION_BITS - exponent))
        .shiftLeft(exponent - lowestExponent);
  }
}
