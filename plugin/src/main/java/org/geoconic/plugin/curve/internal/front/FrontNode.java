package org.geoconic.plugin.curve.internal.front;

import org.geoconic.plugin.curve.internal.contour.Flank;
import org.jspecify.annotations.Nullable;

/** A node of the mesh, with the shortest way to it that is known so far. */
final class FrontNode {
  final int id;
  double distance = Double.POSITIVE_INFINITY;
  Flank flank = Flank.END;

  /** The face that the way comes through, and a place that it passes there. */
  @Nullable FrontFace face;

  double[] from = {};

  /** Whether the curve passes through it, and has sent its own beams from here. */
  boolean onCurve;

  /** The distance at which beams last left it. */
  double spent = Double.POSITIVE_INFINITY;

  FrontNode(int id) {
    this.id = id;
  }
}
