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

  private static final double LEEWAY_OF_EDGE = 1.0 / 20;

  /** The long triangles of a CAD part would allow far too much. */
  private static final double LEEWAY_OF_DIAGONAL = 1.0 / 1000;

  private final TriangleMesh mesh;
  private final double size;
  private final boolean far;
  private final double whenFar;

  public Tolerance(TriangleMesh mesh) {
    Bounds3D bounds = mesh.bounds();
    this.size = bounds.getDiagonal().norm();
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

  /** Returns how far tidying may move the border or the surface over a face. */
  public double leeway(int face) {
    double perimeter = 0;
    for (int k = 0; k < 3; k++) {
      perimeter +=
          mesh.vertex(mesh.corner(face, k)).distance(mesh.vertex(mesh.corner(face, (k + 1) % 3)));
    }
    return Math.min(LEEWAY_OF_EDGE * perimeter / 3, LEEWAY_OF_DIAGONAL * size);
  }

  private double at(double magnitude) {
    return far ? whenFar : TWO_FLOAT_STEPS * magnitude;
  }

  private static double magnitude(Vector3D p) {
    return Math.max(Math.abs(p.getX()), Math.max(Math.abs(p.getY()), Math.abs(p.getZ())));
  }
}
