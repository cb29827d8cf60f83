package org.geoconic.mesh.cut;

/** What can be done to a piece along the curves that cut it. */
public enum Finish {
  /**
   * Opens the piece along every curve, also where it lies on both sides. The two lips slide past
   * each other by two steps of a 32-bit float, so that they stay open in a file.
   */
  SLIT,

  /**
   * Closes every border that the cut made or changed, with a cap that lies inside the source and is
   * the same for both sides. Other holes stay open. {@link Piece#warnings} says if the result is no
   * solid.
   */
  CAP
}
