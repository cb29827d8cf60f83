package org.geoconic.plugin.curve.internal.feature;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.function.DoublePredicate;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Topology;

/**
 * Tells the creases that a mesh was designed with from the steep edges that any scan has. A crease
 * is a line of steep edges that goes a long way without a fork or a sharp turn, or any line between
 * two such. A scan's steep edges fork or zigzag at almost every node, and those of a fillet or a
 * rounded groove lie side by side.
 */
public final class Creases {
  private static final double STEEP = Math.toRadians(12);
  private static final double SHARP_TURN = Math.toRadians(35);

  /** An edge that folds by this share of a line's angle is a branch of it. */
  private static final double BRANCH = 0.5;

  /** A parallel edge that folds by this share of an edge's angle is of a piece with it. */
  private static final double ALIKE = 0.35;

  /** Facets stand for a rounded shape only if they meet at less than this. */
  private static final double NEVER_ROUNDED = Math.toRadians(40);

  /** Beside a like fold, a line may be a chance row of a grid; so little of its length counts. */
  private static final double CROWDED_CREDIT = 0.3;

  /** A long line, in scales. */
  private static final double LONG = 12;

  private static final int MAX_EDGES = 1000;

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
    int twin = graph.topology().twin(halfedge);
    return isLong(halfedge) || (touchesLong(end(halfedge)) && touchesLong(end(twin)));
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
    int twin = graph.topology().twin(halfedge);
    return !isFacet(halfedge)
        && lengthFrom(halfedge) + lengthFrom(twin) - credit(halfedge) >= LONG * scale;
  }

  /** Goes along the line that a halfedge starts, until it ends or is known to be long. */
  private double lengthFrom(int halfedge) {
    double length = 0;
    for (int h = halfedge, i = 0; h != NONE && length < LONG * scale && i < MAX_EDGES; i++) {
      length += credit(h);
      h = continuation(h);
    }
    return length;
  }

  /** Returns the node at which the line that a halfedge starts comes to an end. */
  private int end(int halfedge) {
    int last = halfedge;
    int next = continuation(last);
    for (int i = 0; next != NONE && next != halfedge && i < MAX_EDGES; i++) {
      last = next;
      next = continuation(last);
    }
    return graph.topology().node(Topology.next(last));
  }

  /** Returns an edge's length, or less if there is a like fold close beside it. */
  private double credit(int halfedge) {
    double least = ALIKE * Math.abs(graph.angle(halfedge));
    boolean crowded = hasParallel(halfedge, LONG * scale, angle -> Math.abs(angle) >= least);
    return (crowded ? CROWDED_CREDIT : 1) * graph.step(halfedge).norm();
  }

  /** Tells whether an edge is one of several mild folds that together make a rounded shape. */
  private boolean isFacet(int halfedge) {
    double own = graph.angle(halfedge);
    return Math.abs(own) < NEVER_ROUNDED
        && hasParallel(
            halfedge,
            Double.POSITIVE_INFINITY,
            angle -> angle / own >= ALIKE && Math.abs(angle) < NEVER_ROUNDED);
  }

  /** Looks among the edges at the far corners of an edge's two faces, within a distance. */
  private boolean hasParallel(int halfedge, double within, DoublePredicate folds) {
    Vector3D along = graph.step(halfedge).normalize();
    for (int side : new int[] {halfedge, graph.topology().twin(halfedge)}) {
      int apex = graph.topology().node(Topology.previous(side));
      boolean near = graph.step(Topology.next(side)).cross(along).norm() < within;
      for (int h = graph.firstSpoke(apex); near && h != NONE; h = graph.nextSpoke(apex, h)) {
        if (folds.test(graph.angle(h))
            && Math.abs(graph.step(h).normalize().dot(along)) > Math.cos(SHARP_TURN / 2)) {
          return true;
        }
      }
    }
    return false;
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
