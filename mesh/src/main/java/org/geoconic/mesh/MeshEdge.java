package org.geoconic.mesh;

import org.geoconic.mesh.internal.MeshPoints;

/**
 * An edge as one triangle sees it: it runs from {@link TriangleMesh#corner corner} {@code side} to
 * the next, with the triangle on its left. An edge between two triangles has one such name for
 * each.
 *
 * @param face the triangle's number
 * @param side 0, 1 or 2
 */
public record MeshEdge(int face, int side) {
  /**
   * Checks the numbers.
   *
   * @throws IllegalArgumentException if the face is negative, or the side is not 0, 1 or 2
   */
  public MeshEdge {
    if (face < 0 || side < 0 || side > 2) {
      throw new IllegalArgumentException(
          "side %s of triangle %s does not exist".formatted(side, face));
    }
  }

  /** Returns the edge of the same triangle that starts where this one ends. */
  public MeshEdge next() {
    return new MeshEdge(face, (side + 1) % 3);
  }

  /**
   * Returns the point a fraction of the way along.
   *
   * @throws IllegalArgumentException if the fraction is not between 0 and 1
   */
  public MeshPoint at(double fraction) {
    return MeshPoints.onSide(face, side, 1 - fraction, fraction);
  }
}
