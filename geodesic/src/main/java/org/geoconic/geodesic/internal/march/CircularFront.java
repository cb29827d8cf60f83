package org.geoconic.geodesic.internal.march;

import static org.geoconic.mesh.internal.Topology.NONE;
import static org.geoconic.mesh.internal.Topology.next;

import java.util.function.IntToDoubleFunction;
import org.geoconic.geodesic.internal.intrinsic.FacePoint;
import org.geoconic.geodesic.internal.intrinsic.IntrinsicMesh;
import org.geoconic.geodesic.internal.intrinsic.Planar;

/**
 * The best way into a face, judged from the distances at its corners. Across an edge the front is
 * taken as the circle that fits the distances at both ends, which is exact on a flat mesh.
 */
public final class CircularFront {
  private final IntrinsicMesh mesh;
  private final IntToDoubleFunction distances;

  /** The least distance found, the halfedge that it comes through, and how far along that. */
  public double distance;

  public int edge;
  double t;

  public CircularFront(IntrinsicMesh mesh, IntToDoubleFunction distances) {
    this.mesh = mesh;
    this.distances = distances;
  }

  /**
   * Returns the distance at x, y of a front that has the given distances at the ends of the segment
   * from the origin to span, 0. It is infinite if the front does not come through there.
   */
  public static double through(double atTail, double atHead, double span, double x, double y) {
    double centreX = centreX(atTail, atHead, span);
    double depth = Math.sqrt((atTail - centreX) * (atTail + centreX));
    double crossing = centreX * y + x * depth;
    return crossing >= 0 && crossing <= span * (y + depth)
        ? Planar.norm(x - centreX, y + depth)
        : Double.POSITIVE_INFINITY;
  }

  private static double centreX(double atTail, double atHead, double span) {
    return ((atTail - atHead) * (atTail + atHead) + span * span) * (0.5 / span);
  }

  public void reset() {
    distance = Double.POSITIVE_INFINITY;
    edge = NONE;
  }

  /** Considers the ways to a point through the edges of its face that it does not lie on. */
  public void consider(FacePoint point) {
    for (int h = 3 * point.face(); h < 3 * point.face() + 3; h++) {
      if (!point.touches(h)) {
        consider(h, point.x(mesh, h), point.y(mesh, h));
      }
    }
  }

  private void consider(int halfedge, double x, double y) {
    double atTail = distances.applyAsDouble(mesh.node(halfedge));
    double atHead = distances.applyAsDouble(mesh.node(next(halfedge)));
    double span = mesh.length(halfedge);
    double straight = through(atTail, atHead, span, x, y);
    if (straight < Double.POSITIVE_INFINITY && mesh.twin(halfedge) != NONE) {
      double centreX = centreX(atTail, atHead, span);
      double depth = Math.sqrt((atTail - centreX) * (atTail + centreX));
      offer(
          straight, halfedge, Planar.clamp((centreX * y + x * depth) / (span * (y + depth)), 0, 1));
    } else {
      offer(atTail + Planar.norm(x, y), halfedge, 0);
      offer(atHead + Planar.norm(span - x, y), halfedge, 1);
    }
  }

  private void offer(double candidate, int halfedge, double along) {
    if (candidate < distance) {
      distance = candidate;
      edge = halfedge;
      t = along;
    }
  }
}
