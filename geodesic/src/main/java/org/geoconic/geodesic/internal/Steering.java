package org.geoconic.geodesic.internal;

import org.jspecify.annotations.Nullable;

/** Estimates from below how far each node is from a goal, which narrows a search toward it. */
final class Steering {
  /** Landmark distances are not exact, and a front that is steered too hard loses its shape. */
  private static final double WEIGHT = 0.97;

  private final IntrinsicMesh mesh;
  private final double x;
  private final double y;
  private final double z;
  private final @Nullable Landmarks landmarks;
  private final float[] bearings;

  Steering(IntrinsicMesh mesh, Spot goal, @Nullable Landmarks landmarks) {
    this.mesh = mesh;
    this.x = goal.coordinate(mesh, 0);
    this.y = goal.coordinate(mesh, 1);
    this.z = goal.coordinate(mesh, 2);
    this.landmarks = landmarks;
    this.bearings = landmarks == null ? new float[0] : landmarks.bearings(goal);
  }

  double estimate(int node) {
    double dx = mesh.coordinate(node, 0) - x;
    double dy = mesh.coordinate(node, 1) - y;
    double dz = mesh.coordinate(node, 2) - z;
    double straight = Math.sqrt(dx * dx + dy * dy + dz * dz);
    return WEIGHT
        * (landmarks == null ? straight : Math.max(straight, landmarks.gap(node, bearings)));
  }
}
