package org.geoconic.mesh;

/**
 * A point anywhere on a triangle: inside it, on an edge (one weight is 0) or at a corner (two are).
 * A point on an edge or vertex has one such name for each triangle that touches it.
 *
 * @param face the triangle's number
 * @param a the barycentric weight of {@link TriangleMesh#corner corner} 0
 * @param b the weight of corner 1
 * @param c the weight of corner 2
 */
public record MeshPoint(int face, double a, double b, double c) {
  private static final double ROUNDING = 1e-14;

  /**
   * Scales the weights to sum to 1, unless they already do to rounding error.
   *
   * @throws IllegalArgumentException if the face or a weight is negative, or the weights' sum is
   *     not a positive number
   */
  public MeshPoint {
    double sum = a + b + c;
    if (face < 0) {
      throw new IllegalArgumentException("triangle " + face + " does not exist");
    }
    if (!(a >= 0 && b >= 0 && c >= 0 && sum > 0 && Double.isFinite(sum))) {
      throw new IllegalArgumentException(
          "the weights %s, %s, %s on triangle %s must be finite, not negative and not all 0"
              .formatted(a, b, c, face));
    }
    double scale = Math.abs(sum - 1) > ROUNDING ? sum : 1;
    // abs turns -0.0 into 0.0, so that equal points are equal records.
    a = Math.abs(a / scale);
    b = Math.abs(b / scale);
    c = Math.abs(c / scale);
  }

  /** Returns the weight of corner 0, 1 or 2. */
  public double weight(int corner) {
    return switch (corner) {
      case 0 -> a;
      case 1 -> b;
      case 2 -> c;
      default -> throw new IndexOutOfBoundsException("a triangle has no corner " + corner);
    };
  }
}
