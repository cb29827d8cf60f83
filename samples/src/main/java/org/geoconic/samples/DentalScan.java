package org.geoconic.samples;

import static org.geoconic.samples.Solid.ball;
import static org.geoconic.samples.Solid.egg;
import static org.geoconic.samples.Solid.ring;

import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.TriangleMesh;

/**
 * Five teeth in their gum, as a scanner gives them: slightly rough, open below with a ragged
 * border, and with a hole where it could not see. The teeth point along y.
 */
final class DentalScan {
  private static final double ARCH_RADIUS = 0.95;
  private static final double ARCH_CENTRE_Z = -0.72;
  private static final double TOOTH_DEGREES = 19.5;
  private static final double SEEN_DEGREES = 52;
  private static final Vector3D UNSEEN = Vector3D.of(0.19, -0.13, 0.46);

  private DentalScan() {}

  static TriangleMesh mesh() {
    Solid gum =
        ring(ARCH_RADIUS, 0.27)
            .pitched(90)
            .at(0, -0.2, ARCH_CENTRE_Z)
            .minus((x, y, z) -> 0.96 - Math.max(Math.abs(x), -z), 0.02);
    Solid[] teeth = new Solid[5];
    for (int i = 0; i < teeth.length; i++) {
      teeth[i] = onArch(crown(0.17 - 0.012 * i, 0.2 + 0.012 * i), TOOTH_DEGREES * (i - 2));
    }
    Solid row = (x, y, z) -> nearestTwo(teeth, x, z).distance(x, y, z);
    Solid jaw = gum.plus(row, 0.035);
    return SurfaceNet.of(
        (x, y, z) -> roughened(jaw.distance(x, y, z), x, y, z), 124, DentalScan::isSeen);
  }

  /** A tooth with four cusps round a pit. */
  private static Solid crown(double halfDepth, double halfHeight) {
    Solid cusp = ball(0.06, 0.5 * halfHeight, 0.4 * halfDepth, 0.088).paired();
    return egg(0.172, halfHeight, halfDepth)
        .plus((x, y, z) -> cusp.distance(x, y, Math.abs(z)), 0.12)
        .minus(ball(0, halfHeight + 0.05, 0, 0.06), 0.1);
  }

  private static Solid onArch(Solid tooth, double degrees) {
    return tooth.at(0, 0.13, ARCH_RADIUS).yawed(degrees).at(0, 0, ARCH_CENTRE_Z);
  }

  /** Only these can be the nearest, and skipping the others saves time. */
  private static Solid nearestTwo(Solid[] teeth, double x, double z) {
    int first = (int) Math.max(0, Math.min(teeth.length - 2, degrees(x, z) / TOOTH_DEGREES + 2));
    return teeth[first].plus(teeth[first + 1], 0.06);
  }

  private static double roughened(double distance, double x, double y, double z) {
    if (Math.abs(distance) > 0.05) {
      return distance;
    }
    return distance
        + 0.0007 * StrictMath.sin(61 * x + 37 * y) * StrictMath.sin(53 * z - 43 * y)
        + 0.0015 * StrictMath.sin(17 * x - 11 * z) * StrictMath.sin(19 * y + 13 * z);
  }

  private static boolean isSeen(Vector3D point) {
    double lowest = -0.3 + 0.03 * StrictMath.sin(9 * point.getX());
    return point.getY() > lowest
        && Math.abs(degrees(point.getX(), point.getZ())) < SEEN_DEGREES + 12 * point.getY() + 3
        && Math.abs(point.getX()) < 0.92
        && point.distance(UNSEEN) > 0.06;
  }

  /** Returns the angle round the arch from its middle. */
  private static double degrees(double x, double z) {
    return Math.toDegrees(StrictMath.atan2(x, z - ARCH_CENTRE_Z));
  }
}
