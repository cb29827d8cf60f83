package org.geoconic.plugin.curve.internal.follow;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;

/** Points of a mesh, each in a face with the next, measured by the distance along them. */
final class EdgeChain {
  private final MeshSurface surface;
  private final List<MeshPoint> points;
  private final double[] distances;

  EdgeChain(MeshSurface surface, List<MeshPoint> points) {
    this.surface = surface;
    this.points = points;
    this.distances = new double[points.size()];
    for (int i = 1; i < distances.length; i++) {
      Vector3D before = surface.position(points.get(i - 1));
      distances[i] = distances[i - 1] + before.distance(surface.position(points.get(i)));
    }
  }

  List<MeshPoint> points() {
    return points;
  }

  double distanceTo(int point) {
    return distances[point];
  }

  /** Returns the point at a distance, or the nearer end. */
  MeshPoint at(double distance) {
    int found = Arrays.binarySearch(distances, distance);
    int next = -found - 1;
    if (found >= 0 || next == 0 || next == distances.length) {
      return points.get(found >= 0 ? found : Math.max(0, next - 1));
    }
    double t = (distance - distances[next - 1]) / (distances[next] - distances[next - 1]);
    return surface.geodesic(points.get(next - 1), points.get(next)).at(t);
  }

  /** Returns the unit tangent at right angles to the chain's course over a reach each way. */
  Vector2D across(double distance, double reach) {
    Vector3D course =
        surface.position(at(distance - reach)).vectorTo(surface.position(at(distance + reach)));
    Vector2D ahead = surface.tangentToFrame(at(distance), course).normalizeOrNull();
    return ahead == null ? Vector2D.Unit.PLUS_X : ahead.orthogonal();
  }
}
