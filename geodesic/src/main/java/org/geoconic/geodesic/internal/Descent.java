package org.geoconic.geodesic.internal;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.Objects;
import org.geoconic.mesh.internal.IntList;

/** Follows a march's fronts back to its source, collecting the strip of faces on the way. */
final class Descent {
  private final IntrinsicMesh mesh;
  private final FastMarching march;
  private final Approach approach;

  /** The faces and, after them, the nodes that were passed; inexact distances can lead in rings. */
  private final boolean[] passed;

  private final IntList trail = new IntList();

  Descent(IntrinsicMesh mesh, FastMarching march) {
    this.mesh = mesh;
    this.march = march;
    this.approach = new Approach(mesh, march.distances);
    this.passed = new boolean[mesh.faceCount() + mesh.nodeCount()];
  }

  /** Extends a strip from the face of the march's goal to that of its source. */
  void descend(Spot goal, Spot source, Strip strip) {
    while (!trail.isEmpty()) {
      passed[trail.removeLast()] = false;
    }
    Spot spot = leave(goal, source, strip);
    while (source.in(mesh, spot.face()) == null) {
      spot = spot.corner() == NONE ? crossFace(spot, strip) : leaveNode(spot, source, strip);
    }
    strip.pivot(Objects.requireNonNull(source.in(mesh, spot.face())), source.face());
  }

  /** Takes the best way out of any face that touches the spot. */
  private Spot leave(Spot spot, Spot source, Strip strip) {
    Spot arrived = spot.beside(mesh, source);
    if (arrived != null) {
      strip.pivot(spot, arrived.face());
      return arrived;
    }
    approach.reset();
    spot.names(mesh).forEach(approach::consider);
    strip.pivot(spot, approach.edge / 3);
    return exit(strip);
  }

  private Spot leaveNode(Spot spot, Spot source, Strip strip) {
    int node = mesh.node(spot.corner());
    if (firstVisit(mesh.faceCount() + node) || march.wayBack(node) == NONE) {
      return leave(spot, source, strip);
    }
    // The order in which nodes were first reached has no rings.
    Spot earlier = Spot.atTail(mesh.fanStart(march.wayBack(node)));
    Spot beside = Objects.requireNonNull(earlier.beside(mesh, spot));
    strip.pivot(spot, beside.face());
    return beside;
  }

  private Spot crossFace(Spot spot, Strip strip) {
    if (firstVisit(spot.face())) {
      approach.reset();
      approach.consider(spot);
      return exit(strip);
    }
    int lowest = 3 * spot.face();
    for (int h = lowest + 1; h < 3 * spot.face() + 3; h++) {
      lowest = march.distances[mesh.node(h)] < march.distances[mesh.node(lowest)] ? h : lowest;
    }
    return Spot.atTail(lowest);
  }

  private Spot exit(Strip strip) {
    Spot spot = Spot.along(approach.edge, approach.t);
    if (spot.corner() != NONE) {
      return spot;
    }
    strip.cross(approach.edge);
    return spot.across(mesh, approach.edge);
  }

  private boolean firstVisit(int index) {
    if (passed[index]) {
      return false;
    }
    passed[index] = true;
    trail.add(index);
    return true;
  }
}
