package org.geoconic.plugin.curve.internal.feature;

import static org.geoconic.mesh.internal.Topology.NONE;

import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Topology;

/**
 * Tells the creases that a mesh was designed with from the steep edges that any scan has. A crease
 * is a line of steep edges that goes a long way without a fork or a sharp turn, or a shorter line
 * that ends on such a one. A scan's steep edges fork or zigzag at almost every node.
 */
public final class Creases {
  private static final double STEEP = Math.toRadians(12);
  private static final double SHARP_TURN = Math.toRadians(35);

  /** An edge that folds by this share of a line's angle is a branch of it. */
  private static final double BRANCH = 0.5;

  /** A long line, in scales. */
  private static final double LONG = 12;

  private static final int MAX_EDGES = 1000;

  private record LineEnd(int node, double length) {}

  private final EdgeGraph graph;
  private final double scale;
  private final SparseValues known;

  Creases(EdgeGraph graph, double scale, SparseValues known) {
    this.graph = graph;
    this.scale = scale;
    this.known = known;
  }

  /** Tells whether an edge is part of a crease of that kind. */
  public boolean contains(int halfedge, Fold fold) {
    if (fold.share(graph.angle(halfedge)) < STEEP) {
      return false;
    }
    int edge = Math.min(halfedge, graph.topology().twin(halfedge));
    double answer = known.get(edge);
    return (Double.isNaN(answer) ? known.set(edge, isCrease(edge) ? 1 : 0) : answer) == 1;
  }

  /** Tells whether creases meet at a node, or one turns sharply there. */
  public boolean isCorner(int node) {
    int count = 0;
    int first = NONE;
    boolean turns = false;
    for (int h = graph.firstSpoke(node); h != NONE; h = graph.nextSpoke(node, h)) {
      if (contains(h, Fold.EITHER)) {
        first = count++ == 0 ? h : first;
        turns = h != first && turnsSharply(graph.topology().twin(first), h);
      }
    }
    return count > 2 || turns;
  }

  private boolean isCrease(int halfedge) {
    return isLong(halfedge)
        || touchesLong(follow(halfedge).node)
        || touchesLong(follow(graph.topology().twin(halfedge)).node);
  }

  private boolean touchesLong(int node) {
    for (int h = graph.firstSpoke(node); h != NONE; h = graph.nextSpoke(node, h)) {
      if (Math.abs(graph.angle(h)) >= STEEP && isLong(h)) {
        return true;
      }
    }
    return false;
  }

  private boolean isLong(int halfedge) {
    double own = graph.step(halfedge).norm();
    return follow(halfedge).length + follow(graph.topology().twin(halfedge)).length - own
        >= LONG * scale;
  }

  /** Goes along the line that a halfedge starts, until it ends or is known to be long. */
  private LineEnd follow(int halfedge) {
    double length = 0;
    int last = halfedge;
    for (int h = halfedge, i = 0; h != NONE && length < LONG * scale && i < MAX_EDGES; i++) {
      length += graph.step(h).norm();
      last = h;
      h = continuation(h);
    }
    return new LineEnd(graph.topology().node(Topology.next(last)), length);
  }

  private int continuation(int halfedge) {
    int back = graph.topology().twin(halfedge);
    int node = graph.topology().node(back);
    double angle = graph.angle(halfedge);
    int found = NONE;
    for (int h = graph.firstSpoke(node); h != NONE; h = graph.nextSpoke(node, h)) {
      if (h != back && Math.abs(graph.angle(h)) >= BRANCH * Math.abs(angle)) {
        if (found != NONE) {
          return NONE;
        }
        found = h;
      }
    }
    boolean alike =
        found != NONE
            && Math.signum(angle) * graph.angle(found) >= STEEP
            && BRANCH * Math.abs(graph.angle(found)) <= Math.abs(angle);
    return alike && !turnsSharply(halfedge, found) ? found : NONE;
  }

  private boolean turnsSharply(int arriving, int leaving) {
    Vector3D in = graph.step(arriving);
    return in.angle(graph.step(leaving)) > SHARP_TURN;
  }
}
