package org.geoconic.geodesic.internal.march;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.Objects;
import org.geoconic.geodesic.internal.intrinsic.FacePoint;
import org.geoconic.geodesic.internal.intrinsic.IntrinsicMesh;
import org.geoconic.geodesic.internal.unfold.Strip;
import org.geoconic.mesh.internal.IntList;

/** Follows a march's fronts back to its source, collecting the strip of faces on the way. */
public final class Descent {
  private final IntrinsicMesh mesh;
  private final FastMarching march;
  private final CircularFront wavefront;

  /** The faces and, after them, the nodes that were passed; inexact distances can lead in rings. */
  private final boolean[] passed;

  private final IntList trail = new IntList();

  public Descent(IntrinsicMesh mesh, FastMarching march) {
    this.mesh = mesh;
    this.march = march;
    this.wavefront = new CircularFront(mesh, march::distance);
    this.passed = new boolean[mesh.faceCount() + mesh.nodeCount()];
  }

  /** Extends a strip from the face of the march's goal to that of its source. */
  public void descend(FacePoint goal, FacePoint source, Strip strip) {
    while (!trail.isEmpty()) {
      passed[trail.removeLast()] = false;
    }
    FacePoint point = leave(goal, source, strip);
    while (source.in(mesh, point.face()) == null) {
      point = point.corner() == NONE ? crossFace(point, strip) : leaveNode(point, source, strip);
    }
    strip.pivot(Objects.requireNonNull(source.in(mesh, point.face())), source.face());
  }

  /** Takes the best way out of any face that touches the point. */
  private FacePoint leave(FacePoint point, FacePoint source, Strip strip) {
    FacePoint arrived = point.beside(mesh, source);
    if (arrived != null) {
      strip.pivot(point, arrived.face());
      return arrived;
    }
    wavefront.reset();
    point.names(mesh).forEach(wavefront::consider);
    strip.pivot(point, wavefront.edge / 3);
    return exit(strip);
  }

  private FacePoint leaveNode(FacePoint point, FacePoint source, Strip strip) {
    int node = mesh.node(point.corner());
    if (firstVisit(mesh.faceCount() + node) || march.wayBack(node) == NONE) {
      return leave(point, source, strip);
    }
    // The order in which nodes were first reached has no rings.
    FacePoint earlier = FacePoint.atTail(mesh.fanStart(march.wayBack(node)));
    FacePoint beside = Objects.requireNonNull(earlier.beside(mesh, point));
    strip.pivot(point, beside.face());
    return beside;
  }

  private FacePoint crossFace(FacePoint point, Strip strip) {
    if (firstVisit(point.face())) {
      wavefront.reset();
      wavefront.consider(point);
      return exit(strip);
    }
    int lowest = 3 * point.face();
    for (int h = lowest + 1; h < 3 * point.face() + 3; h++) {
      lowest = march.distances[mesh.node(h)] < march.distances[mesh.node(lowest)] ? h : lowest;
    }
    return FacePoint.atTail(lowest);
  }

  private FacePoint exit(Strip strip) {
    FacePoint point = FacePoint.along(wavefront.edge, wavefront.t);
    if (point.corner() != NONE) {
      return point;
    }
    strip.cross(wavefront.edge);
    return point.across(mesh, wavefront.edge);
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
