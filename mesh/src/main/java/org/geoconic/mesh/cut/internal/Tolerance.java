package org.geoconic.mesh.cut.internal;

import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Span;

/**
 * The distance within which a near miss is a hit: two steps of a 32-bit float at that place, so
 * that the points which the cut keeps apart are still apart in an STL file.
 */
public final class Tolerance {
  private static final double TWO_FLOAT_STEPS = 0x1p-22;
  private static final double SIXTEEN_DOUBLE_STEPS = 0x1p-48;

  /** This many diagonals from the origin, floats are too coarse to be worth bending a curve for. */
  private static final double FAR = 256;

  private final TriangleMesh mesh;
  private final boolean far;
  private final double whenFar;

  public Tolerance(TriangleMesh mesh) {
    Bounds3D bounds = mesh.bounds();
    double size = bounds.getDiagonal().norm();
    double reach = Math.max(magnitude(bounds.getMin()), magnitude(bounds.getMax()));
    this.mesh = mesh;
    this.far = reach > FAR * size;
    this.whenFar = Math.max(TWO_FLOAT_STEPS * size, SIXTEEN_DOUBLE_STEPS * reach);
  }

  public double along(Span span) {
    return at(Math.max(magnitude(span.low()), magnitude(span.high())));
  }

  public double in(int face) {
    double largest = 0;
    for (int k = 0; k < 3; k++) {
      largest = Math.max(largest, magnitude(mesh.vertex(mesh.corner(face, k))));
    }
    return at(largest);
  }

  private double at(double magnitude) {
    return far ? whenFar : TWO_FLOAT_STEPS * magnitude;
  }

  private static double magnitude(Vector3D p) {
    return Math.max(Math.abs(p.getX()), Math.max(Math.abs(p.getY()), Math.abs(p.getZ())));
  }
}
