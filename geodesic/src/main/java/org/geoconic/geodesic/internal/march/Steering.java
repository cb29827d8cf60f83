package org.geoconic.geodesic.internal.march;

import org.geoconic.geodesic.internal.intrinsic.FacePoint;
import org.geoconic.geodesic.internal.intrinsic.Goal;
import org.geoconic.geodesic.internal.intrinsic.IntrinsicMesh;
import org.jspecify.annotations.Nullable;

/** Estimates from below how far each node is from a goal, which narrows a march toward it. */
public final class Steering {
  /** Landmark distances are not exact, and a front that is steered too hard loses its shape. */
  private static final double WEIGHT = 0.97;

  private final Goal goal;
  private final @Nullable Landmarks landmarks;
  private final float[] bearings;

  public Steering(IntrinsicMesh mesh, FacePoint goal, @Nullable Landmarks landmarks) {
    this.goal = new Goal(mesh, goal);
    this.landmarks = landmarks;
    this.bearings = landmarks == null ? new float[0] : landmarks.bearings(goal);
  }

  double estimate(int node) {
    double gap = landmarks == null ? 0 : landmarks.gap(node, bearings);
    return WEIGHT * Math.max(gap, goal.distanceFrom(node));
  }
}
