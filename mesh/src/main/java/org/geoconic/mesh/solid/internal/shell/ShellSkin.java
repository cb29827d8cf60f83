package org.geoconic.mesh.solid.internal.shell;

import static org.geoconic.mesh.internal.Topology.NONE;
import static org.geoconic.mesh.internal.Topology.next;
import static org.geoconic.mesh.internal.Topology.previous;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.Topology;

/** The surface to thicken, by its nodes. <em>Up</em> is toward the side that gets the material. */
final class ShellSkin {
  /**
   * The point of the skin that is nearest to a position.
   *
   * @param height the distance, which is negative below the skin
   * @param node the nearest corner of the point's face
   */
  record Foot(Vector3D position, double height, int node) {}

  /** Faces within this cosine of their mean normal make no edge or corner. */
  private static final double SMOOTH = 0.95;

  /** A little more than the corner of a cube needs. */
  private static final double LONGEST_MITRE = 1.75;

  private static final int MOST_STEPS = 64;

  private final TriangleMesh mesh;
  private final Topology topology;
  private final double side;
  private final Vector3D[] normals;
  private final Vector3D[] ups;
  private final double[] mitres;
  private final double[] spacings;

  ShellSkin(TriangleMesh mesh, boolean outward) {
    this.mesh = mesh;
    this.topology = Topology.of(mesh);
    this.side = outward ? 1 : -1;
    this.normals = new Vector3D[nodeCount()];
    this.ups = new Vector3D[nodeCount()];
    this.mitres = new double[nodeCount()];
    this.spacings = new double[nodeCount()];
    IntStream.range(0, nodeCount()).forEach(this::survey);
  }

  Topology topology() {
    return topology;
  }

  int nodeCount() {
    return topology.nodeCount();
  }

  Vector3D position(int node) {
    return tail(topology.fanStart(node));
  }

  /** Returns a unit vector that leaves all of a node's faces upward, if there is one. */
  Vector3D up(int node) {
    return ups[node];
  }

  /**
   * Returns how far a node moves up for its faces to rise by a height. Only large faces get a
   * mitre: between small ones it would be a spike, and the offset is rounded instead.
   */
  double reach(int node, double height) {
    return Math.min(mitres[node] * height, height + spacings[node] / 4);
  }

  /** Returns the least height that a step from a node gains over one of its faces. */
  double leastRise(int node, Vector3D step) {
    double least = Double.POSITIVE_INFINITY;
    for (int h = topology.fanStart(node); h != NONE; h = following(h)) {
      least = Math.min(least, normal(h / 3).dot(step));
    }
    return least;
  }

  List<Integer> neighbors(int node) {
    var neighbors = new ArrayList<Integer>();
    for (int h = topology.fanStart(node); h != NONE; h = following(h)) {
      neighbors.add(topology.node(next(h)));
      if (topology.nextInFan(h) == NONE) {
        neighbors.add(topology.node(previous(h)));
      }
    }
    return neighbors;
  }

  /** The side is told by the angle-weighted normal (Baerentzen and Aanaes, 2005). */
  Foot foot(Vector3D position) {
    MeshPoint point = mesh.nearest(position);
    int h = 3 * point.face();
    int nearest = point.a() >= Math.max(point.b(), point.c()) ? 0 : point.b() >= point.c() ? 1 : 2;
    Vector3D normal = normal(point.face());
    for (int k = 0; k < 3; k++) {
      int twin = topology.twin(next(h + k));
      if (point.weight(k) == 0 && twin != NONE) {
        normal = normal.add(normal(twin / 3));
      }
    }
    int node = topology.node(h + nearest);
    Vector3D foot = mesh.position(point);
    double rise = foot.vectorTo(position).dot(point.weight(nearest) == 1 ? normals[node] : normal);
    return new Foot(foot, Math.copySign(foot.distance(position), rise), node);
  }

  private void survey(int node) {
    Cancellation.check(node);
    var around = new ArrayList<Vector3D>();
    Vector3D sum = Vector3D.ZERO;
    double angles = 0;
    for (int h = topology.fanStart(node); h != NONE; h = following(h)) {
      Vector3D ahead = tail(h).vectorTo(tail(next(h)));
      Vector3D behind = tail(h).vectorTo(tail(previous(h)));
      Vector3D normal = normal(h / 3);
      double angle = Math.atan2(ahead.cross(behind).norm(), ahead.dot(behind));
      if (normal.normSq() > 0) {
        around.add(normal);
        sum = sum.add(angle, normal);
        angles += angle;
      }
      spacings[node] = Math.max(spacings[node], Math.min(ahead.norm(), behind.norm()));
    }
    Vector3D mean = sum.normalizeOrNull();
    normals[node] = mean == null ? Vector3D.Unit.PLUS_Z : mean;
    ups[node] = normals[node];
    if (mean == null) {
      mitres[node] = 1;
    } else if (steepest(around, mean).dot(mean) >= SMOOTH) {
      mitres[node] = angles / sum.norm();
    } else {
      ups[node] = centre(around, sum.multiply(1 / angles));
      mitres[node] = 1 / Math.max(steepest(around, up(node)).dot(up(node)), 1 / LONGEST_MITRE);
    }
  }

  /** Seeks the axis of the narrowest cone round some normals, by Gilbert's method (1966). */
  private static Vector3D centre(List<Vector3D> normals, Vector3D mean) {
    Vector3D point = mean;
    Vector3D best = mean.normalize();
    for (int step = 0; step < MOST_STEPS; step++) {
      Vector3D way = point.vectorTo(steepest(normals, point));
      point = point.add(Math.min(1, -point.dot(way) / way.normSq()), way);
      Vector3D axis = point.normalizeOrNull();
      if (axis == null) {
        break;
      }
      if (steepest(normals, axis).dot(axis) > Math.max(0, steepest(normals, best).dot(best))) {
        best = axis;
      }
    }
    return best;
  }

  private static Vector3D steepest(List<Vector3D> normals, Vector3D axis) {
    Vector3D steepest = normals.get(0);
    for (Vector3D normal : normals) {
      steepest = normal.dot(axis) < steepest.dot(axis) ? normal : steepest;
    }
    return steepest;
  }

  private int following(int halfedge) {
    int h = topology.nextInFan(halfedge);
    return h == topology.fanStart(topology.node(halfedge)) ? NONE : h;
  }

  private Vector3D normal(int face) {
    return mesh.normal(face).multiply(side);
  }

  private Vector3D tail(int halfedge) {
    return topology.position(topology.vertex(halfedge));
  }
}
