package org.geoconic.plugin.canvas.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.Ray;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.Segments;
import org.geoconic.mesh.internal.Topology;

/**
 * Finds the sheets near a position: parts of a mesh that are close through space, and far apart
 * along the surface. A few rays find them, at a cost that does not grow with the reach.
 */
final class NearbySheets {
  /** Every direction is within 36 degrees of one of these, or of its opposite. */
  private static final List<Vector3D> AXES =
      List.of(
          Vector3D.of(1, 0, 0),
          Vector3D.of(0, 1, 0),
          Vector3D.of(0, 0, 1),
          Vector3D.of(1, 1, 1),
          Vector3D.of(1, 1, -1),
          Vector3D.of(1, -1, 1),
          Vector3D.of(-1, 1, 1));

  private static final int MOST_SHEETS = 4;
  private static final int SLIDES = 3;

  /** Two points are on one sheet if a path joins them within a ball of this many gaps' radius. */
  private static final double ONE_SHEET = 1.5;

  private record Step(int face, double distance) {}

  private final TriangleMesh mesh;
  private final Topology topology;
  private final double nudge;

  NearbySheets(TriangleMesh mesh) {
    this.mesh = mesh;
    this.topology = Topology.of(mesh);
    this.nudge = 1e-7 * mesh.bounds().getDiagonal().norm();
  }

  int part(MeshPoint point) {
    return topology.component(point.face());
  }

  /** Tells from their normals alone that two points lie along one sheet, as most neighbours do. */
  boolean runTogether(MeshPoint a, MeshPoint b) {
    Vector3D normal = mesh.normal(a.face());
    Vector3D chord = mesh.position(b).subtract(mesh.position(a));
    return part(a) == part(b)
        && normal.dot(mesh.normal(b.face())) > 0.5
        && Math.abs(normal.dot(chord)) <= chord.norm() / 2 + nudge;
  }

  /** Returns the nearest point, then the nearest on each other sheet within reach. */
  List<MeshPoint> around(Vector3D position, MeshPoint nearest, double reach) {
    var found = new ArrayList<>(List.of(nearest));
    var axes = new ArrayList<>(List.of(mesh.normal(nearest.face())));
    axes.removeIf(axis -> axis.norm() == 0);
    axes.addAll(AXES);
    for (Vector3D axis : axes) {
      follow(new Ray(position, axis), reach, found);
      follow(new Ray(position, axis.negate()), reach, found);
    }
    return found;
  }

  /** Tells whether a path joins two points within a ball round their middle. */
  boolean joinedWithin(MeshPoint a, MeshPoint b, double radius) {
    if (part(a) != part(b)) {
      return false;
    }
    Vector3D goal = mesh.position(b);
    Vector3D centre = mesh.position(a).lerp(goal, 0.5);
    Set<Integer> seen = new HashSet<>(List.of(a.face()));
    var queue = new PriorityQueue<>(Comparator.comparingDouble(Step::distance));
    queue.add(new Step(a.face(), 0));
    while (!queue.isEmpty() && !seen.contains(b.face())) {
      Cancellation.check();
      int face = queue.remove().face();
      for (int side = 3 * face; side < 3 * face + 3; side++) {
        int twin = topology.twin(side);
        Vector3D from = topology.position(topology.vertex(side));
        Vector3D to = topology.position(topology.vertex(Topology.next(side)));
        if (twin >= 0
            && Segments.distance(centre, from, to) <= radius + nudge
            && seen.add(twin / 3)) {
          queue.add(new Step(twin / 3, Segments.distance(goal, from, to)));
        }
      }
    }
    return seen.contains(b.face());
  }

  private void follow(Ray ray, double reach, List<MeshPoint> found) {
    Vector3D position = ray.origin();
    Vector3D from = position;
    for (int layer = 0; layer < MOST_SHEETS && found.size() < MOST_SHEETS; layer++) {
      Optional<MeshPoint> hit = mesh.pick(new Ray(from, ray.direction()));
      // A slanting ray meets a sheet beyond its nearest point.
      if (hit.isEmpty() || distance(hit.get(), position) > 1.25 * reach) {
        return;
      }
      if (found.stream().noneMatch(known -> runTogether(known, hit.get()))) {
        MeshPoint foot = slide(hit.get(), position);
        if (distance(foot, position) <= reach && found.stream().allMatch(k -> areApart(k, foot))) {
          found.add(foot);
        }
      }
      from = mesh.position(hit.get()).add(nudge, ray.direction());
    }
  }

  /** Moves along a sheet toward the foot of the perpendicular from a position. */
  private MeshPoint slide(MeshPoint start, Vector3D position) {
    MeshPoint best = start;
    for (int i = 0; i < SLIDES; i++) {
      Vector3D normal = mesh.normal(best.face());
      Vector3D foot = position.add(normal.dot(mesh.position(best).subtract(position)), normal);
      MeshPoint next = mesh.nearest(foot);
      if (part(next) != part(best) || distance(next, position) >= distance(best, position)) {
        break;
      }
      best = next;
    }
    return best;
  }

  private boolean areApart(MeshPoint a, MeshPoint b) {
    return !joinedWithin(a, b, ONE_SHEET * distance(a, mesh.position(b)));
  }

  private double distance(MeshPoint point, Vector3D position) {
    return mesh.position(point).distance(position);
  }
}
