package org.geoconic.bench;

import static org.geoconic.mesh.internal.Topology.NONE;
import static org.geoconic.mesh.internal.Topology.next;
import static org.geoconic.mesh.internal.Topology.previous;

import java.util.Arrays;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.internal.Topology;

/** Loop's scheme, which makes large smooth meshes to measure on. Borders stay where they are. */
final class LoopSubdivision {
  private final Topology coarse;
  private final int[] edgePoints;
  private final double[] positions;

  private LoopSubdivision(Topology coarse) {
    this.coarse = coarse;
    this.edgePoints = new int[3 * coarse.faceCount()];
    int count = coarse.nodeCount();
    for (int h = 0; h < edgePoints.length; h++) {
      int twin = coarse.twin(h);
      edgePoints[h] = twin != NONE && twin < h ? edgePoints[twin] : count++;
    }
    this.positions = new double[3 * count];
  }

  static TriangleMesh refine(TriangleMesh mesh) {
    return new LoopSubdivision(Topology.of(mesh)).refine();
  }

  private TriangleMesh refine() {
    for (int node = 0; node < coarse.nodeCount(); node++) {
      placeNode(node);
    }
    var corners = new IntList();
    for (int h = 0; h < edgePoints.length; h++) {
      if (!coarse.isIgnored(h / 3)) {
        placeEdgePoint(h);
        int before = edgePoints[previous(h)];
        Arrays.stream(new int[] {coarse.node(h), edgePoints[h], before}).forEach(corners::add);
        if (h % 3 == 2) {
          Arrays.stream(edgePoints, h - 2, h + 1).forEach(corners::add);
        }
      }
    }
    return TriangleMesh.of(positions, corners.toArray());
  }

  private void placeNode(int node) {
    int start = coarse.fanStart(node);
    if (coarse.twin(start) == NONE) {
      add(node, start, 1);
      return;
    }
    int valence = 1;
    for (int h = coarse.nextInFan(start); h != start; h = coarse.nextInFan(h)) {
      valence++;
    }
    double spread = 5.0 / 8 - Math.pow(3.0 / 8 + Math.cos(2 * Math.PI / valence) / 4, 2);
    add(node, start, 1 - spread);
    for (int i = 0, h = start; i < valence; i++, h = coarse.nextInFan(h)) {
      add(node, next(h), spread / valence);
    }
  }

  /** Each side of an inner edge adds half of the mask. */
  private void placeEdgePoint(int h) {
    boolean border = coarse.twin(h) == NONE;
    add(edgePoints[h], h, border ? 0.5 : 3.0 / 8);
    add(edgePoints[h], border ? next(h) : previous(h), border ? 0.5 : 1.0 / 8);
  }

  private void add(int point, int corner, double weight) {
    for (int axis = 0; axis < 3; axis++) {
      positions[3 * point + axis] += weight * coarse.coordinate(coarse.vertex(corner), axis);
    }
  }
}
