package org.geoconic.plugin.scheme;

import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A geodesic conic, which is refined by splitting it at its shoulder point.
 *
 * @param polygon two sides: from the start to the middle control point, and on to the end
 * @param weight above 0: below 1 an ellipse, 1 a parabola, above 1 a hyperbola
 * @param <P> a point on the surface
 */
public record ConicArc<P>(Polygon<P> polygon, double weight) implements Stage<P> {
  private static final double LEAST_PULL = 1.0 / 101;
  private static final int SECANT_STEPS = 8;

  /** Checks the number of sides and the weight. */
  public ConicArc {
    if (polygon.sideCount() != 2 || !Range.POSITIVE.contains(weight)) {
      throw new IllegalArgumentException(
          "a conic needs 2 sides and a weight above 0, not %s and %s"
              .formatted(polygon.sideCount(), weight));
    }
  }

  /** Returns the point of the arc that is farthest from its chord. */
  public P shoulder() {
    return shoulderAt(pull());
  }

  /** Returns the weight, from 0.01 to 100, that puts the shoulder nearest to a place in space. */
  public double weightNearest(Vector3D target) {
    // The shoulder moves along a line as the pull grows: exactly on the plane, roughly elsewhere.
    double before = LEAST_PULL;
    double pull = 1 - LEAST_PULL;
    Vector3D missBefore = miss(before, target);
    double best = before;
    double bestDistance = missBefore.norm();
    for (int step = 0; step < SECANT_STEPS && Math.abs(pull - before) > 1e-6; step++) {
      Vector3D miss = miss(pull, target);
      if (miss.norm() < bestDistance) {
        best = pull;
        bestDistance = miss.norm();
      }
      Vector3D slope = miss.subtract(missBefore).multiply(1 / (pull - before));
      if (slope.normSq() == 0) {
        return weight;
      }
      before = pull;
      missBefore = miss;
      pull =
          Math.max(LEAST_PULL, Math.min(1 - LEAST_PULL, pull - miss.dot(slope) / slope.normSq()));
    }
    return best / (1 - best);
  }

  @Override
  public List<Stage<P>> refine() {
    Spot<P> left = polygon.along(0, pull());
    Spot<P> right = polygon.along(1, 1 - pull());
    Spot<P> shoulder = polygon.average(left, right, 0.5);
    double next = Math.sqrt((1 + weight) / 2);
    return List.of(
        new ConicArc<>(polygon.piece(List.of(polygon.vertex(0), left, shoulder)), next),
        new ConicArc<>(polygon.piece(List.of(shoulder, right, polygon.vertex(2))), next));
  }

  /** The middle control point is its height above the chord, over 1 + w, from the shoulder. */
  @Override
  public double error() {
    double a = polygon.side(0).length();
    double b = polygon.side(1).length();
    return a + b == 0 ? 0 : Math.abs(polygon.turn(1)) * a * (b / (a + b)) / (1 + weight);
  }

  @Override
  public int curvatureStride() {
    return 2;
  }

  private double pull() {
    return weight / (1 + weight);
  }

  private P shoulderAt(double pull) {
    return polygon.average(polygon.along(0, pull), polygon.along(1, 1 - pull), 0.5).point();
  }

  private Vector3D miss(double pull, Vector3D target) {
    return polygon.surface().position(shoulderAt(pull)).subtract(target);
  }
}
