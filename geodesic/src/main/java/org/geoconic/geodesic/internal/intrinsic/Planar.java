package org.geoconic.geodesic.internal.intrinsic;

/** Plane geometry on bare coordinates, for loops that must not allocate. */
public final class Planar {
  private Planar() {}

  /** Several times faster than {@link Math#hypot}; a mesh's coordinates cannot overflow it. */
  public static double norm(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }

  /** Returns the angle between two vectors, from 0 to pi. */
  public static double angle(double ax, double ay, double bx, double by) {
    return Math.atan2(Math.abs(ax * by - ay * bx), ax * bx + ay * by);
  }

  /** Returns where the line from u, v through x, y meets the x axis. */
  public static double crossing(double u, double v, double x, double y) {
    return u + (x - u) * v / (v - y);
  }

  /** Brings a value into a range; NaN gives the low end. */
  public static double clamp(double value, double low, double high) {
    return value > high ? high : value > low ? value : low;
  }
}
