package org.geoconic.geodesic.internal.intrinsic;

import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A flat wedge of the directions at a point, both as angles of the point's frame and in space.
 *
 * @param start the angle in the frame at which it begins
 * @param width the angle that it spans in the frame
 * @param x the unit direction in space at its start
 * @param y the unit direction in its plane, a right angle on from x
 * @param sweep the angle that it spans in space, at most pi
 */
public record Sector(double start, double width, Vector3D x, Vector3D y, double sweep) {
  /** A tangent whose angle may be a whole turn, which at a slit is not the same as none. */
  public record Polar(double length, double angle) {}

  /** A later sector must be nearer by this share of the vector, so that ties go to the earlier. */
  private static final double TIE = 1e-14;

  /** Returns the vector of some sectors that is nearest to a vector in space, in the frame. */
  public static Polar nearest(List<Sector> sectors, Vector3D vector) {
    double tie = TIE * vector.norm();
    double least = Double.POSITIVE_INFINITY;
    Polar nearest = new Polar(0, 0);
    for (Sector sector : sectors) {
      double turn = sector.turnToward(vector);
      Vector3D direction = sector.turned(turn);
      double length = Math.max(0, direction.dot(vector));
      double miss = vector.add(-length, direction).norm();
      if (miss < least - tie) {
        least = miss;
        double share = sector.sweep == 0 ? 0 : turn / sector.sweep;
        nearest = new Polar(length, sector.start + share * sector.width);
      }
    }
    return nearest;
  }

  /** Returns the unit direction in space at an angle of the frame, held within the sector. */
  public Vector3D direction(double angle) {
    return turned(sweep * Planar.clamp((angle - start) / width, 0, 1));
  }

  private Vector3D turned(double turn) {
    return x.multiply(Math.cos(turn)).add(Math.sin(turn), y);
  }

  private double turnToward(Vector3D vector) {
    double turn = Math.atan2(vector.dot(y), vector.dot(x));
    return Planar.clamp(turn < sweep / 2 - Math.PI ? turn + 2 * Math.PI : turn, 0, sweep);
  }
}
