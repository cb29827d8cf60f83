package org.geoconic.samples;

/** A shape given by its signed distance, or a smooth estimate of it that is not much greater. */
@FunctionalInterface
interface Solid {
  /** Returns the distance from the surface, negative inside. */
  double distance(double x, double y, double z);

  static Solid ball(double cx, double cy, double cz, double radius) {
    return (x, y, z) -> length(x - cx, y - cy, z - cz) - radius;
  }

  /** An ellipsoid about the origin with these half axes. */
  static Solid egg(double a, double b, double c) {
    return (x, y, z) -> {
      double scaled = length(x / a, y / b, z / c);
      double slope = length(x / (a * a), y / (b * b), z / (c * c));
      return slope > 0 ? scaled * (scaled - 1) / slope : -Math.min(a, Math.min(b, c));
    };
  }

  /** A ring about the z axis. */
  static Solid ring(double radius, double thickness) {
    return (x, y, z) -> length(length(x, y, 0) - radius, 0, z) - thickness;
  }

  default Solid at(double dx, double dy, double dz) {
    return (x, y, z) -> distance(x - dx, y - dy, z - dz);
  }

  /** Turns the shape about the x axis, y toward z. */
  default Solid pitched(double degrees) {
    double cos = StrictMath.cos(Math.toRadians(degrees));
    double sin = StrictMath.sin(Math.toRadians(degrees));
    return (x, y, z) -> distance(x, cos * y + sin * z, cos * z - sin * y);
  }

  /** Turns the shape about the y axis, z toward x. */
  default Solid yawed(double degrees) {
    double cos = StrictMath.cos(Math.toRadians(degrees));
    double sin = StrictMath.sin(Math.toRadians(degrees));
    return (x, y, z) -> distance(cos * x - sin * z, y, cos * z + sin * x);
  }

  /** Turns the shape about the z axis, x toward y. */
  default Solid rolled(double degrees) {
    double cos = StrictMath.cos(Math.toRadians(degrees));
    double sin = StrictMath.sin(Math.toRadians(degrees));
    return (x, y, z) -> distance(cos * x + sin * y, cos * y - sin * x, z);
  }

  /** Makes a pair of a shape on the side of positive x. */
  default Solid paired() {
    return (x, y, z) -> distance(Math.abs(x), y, z);
  }

  /** Joins two shapes with a fillet about this wide. */
  default Solid plus(Solid other, double fillet) {
    return (x, y, z) -> softMin(distance(x, y, z), other.distance(x, y, z), fillet);
  }

  /** Carves a shape out of this one, rounding the rim about this wide. */
  default Solid minus(Solid other, double fillet) {
    return (x, y, z) -> -softMin(-distance(x, y, z), other.distance(x, y, z), fillet);
  }

  static double length(double x, double y, double z) {
    return Math.sqrt(x * x + y * y + z * z);
  }

  private static double softMin(double a, double b, double width) {
    double overlap = Math.max(width - Math.abs(a - b), 0) / width;
    return Math.min(a, b) - overlap * overlap * overlap * width / 6;
  }
}
