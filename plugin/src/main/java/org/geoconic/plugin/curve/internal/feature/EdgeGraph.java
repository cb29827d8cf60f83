package org.geoconic.plugin.curve.internal.feature;

import static org.geoconic.mesh.internal.Topology.NONE;

import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Topology;

/** The edges of a mesh as a graph on its nodes, with the angle at which each one folds. */
public final class EdgeGraph {
  private final Topology topology;
  private final SparseValues angles;

  EdgeGraph(Topology topology, SparseValues angles) {
    this.topology = topology;
    this.angles = angles;
  }

  public Topology topology() {
    return topology;
  }

  /**
   * Returns the first of a node's spokes: one halfedge for each edge that touches it. Each leaves
   * the node, except the last at a border, where only one that arrives exists.
   */
  public int firstSpoke(int node) {
    return topology.fanStart(node);
  }

  /** Returns the next spoke, or {@link Topology#NONE} after the last. */
  public int nextSpoke(int node, int spoke) {
    if (topology.node(spoke) != node) {
      return NONE;
    }
    int next = topology.nextInFan(spoke);
    return next == NONE ? Topology.previous(spoke) : next == topology.fanStart(node) ? NONE : next;
  }

  /** Returns the halfedge, in a spoke's face, that starts at the spoke's far end. */
  public int farCorner(int node, int spoke) {
    return topology.node(spoke) == node ? Topology.next(spoke) : spoke;
  }

  /** Returns the node at a spoke's far end. */
  public int neighbour(int node, int spoke) {
    return topology.node(farCorner(node, spoke));
  }

  /** Returns where a halfedge starts. */
  public Vector3D tail(int halfedge) {
    return topology.position(topology.vertex(halfedge));
  }

  public Vector3D position(int node) {
    return tail(topology.fanStart(node));
  }

  /** Returns the step from a halfedge's start to its end. */
  public Vector3D step(int halfedge) {
    return tail(halfedge).vectorTo(tail(Topology.next(halfedge)));
  }

  /** Returns the angle in radians between the normals on the two sides; at a border, 0. */
  public double angle(int halfedge) {
    int twin = topology.twin(halfedge);
    if (twin == NONE) {
      return 0;
    }
    int edge = Math.min(halfedge, twin);
    double known = angles.get(edge);
    return Double.isNaN(known) ? angles.set(edge, measure(edge)) : known;
  }

  /** Returns the distance between two places, without the care for overflow that costs time. */
  public static double distance(Vector3D a, Vector3D b) {
    double x = a.getX() - b.getX();
    double y = a.getY() - b.getY();
    double z = a.getZ() - b.getZ();
    return Math.sqrt(x * x + y * y + z * z);
  }

  private double measure(int halfedge) {
    Vector3D left = normal(halfedge);
    Vector3D right = normal(topology.twin(halfedge));
    Vector3D along = step(halfedge);
    return Math.atan2(left.cross(right).dot(along) / along.norm(), left.dot(right));
  }

  /**
   * A face without area has no normal of its own, and lies flat with the one past its long side.
   */
  private Vector3D normal(int halfedge) {
    Vector3D own = topology.areaVector(halfedge / 3);
    int longest = halfedge;
    double most = 0;
    for (int side = halfedge - halfedge % 3, k = 0; k < 3; side++, k++) {
      double length = distance(tail(side), tail(Topology.next(side)));
      longest = length > most ? side : longest;
      most = Math.max(most, length);
    }
    int across = topology.twin(longest);
    return distance(own, Vector3D.ZERO) > 1e-6 * most * most || across == NONE
        ? own
        : topology.areaVector(across / 3);
  }
}
