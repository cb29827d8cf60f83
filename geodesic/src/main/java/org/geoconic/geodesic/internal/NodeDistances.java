package org.geoconic.geodesic.internal;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geoconic.geodesic.internal.intrinsic.FacePoint;
import org.geoconic.geodesic.internal.intrinsic.IntrinsicMesh;
import org.geoconic.geodesic.internal.intrinsic.Planar;
import org.geoconic.geodesic.internal.march.CircularFront;

/** Distances at the nodes, read at vertices of the user's file or at any point. Immutable. */
public final class NodeDistances {
  private final IntrinsicMesh mesh;
  private final double[] distances;
  private final Map<Integer, List<FacePoint>> sourcesByFace = new HashMap<>();

  NodeDistances(IntrinsicMesh mesh, double[] distances, List<FacePoint> sources) {
    this.mesh = mesh;
    this.distances = distances;
    for (FacePoint source : sources) {
      for (FacePoint name : source.names(mesh)) {
        sourcesByFace.computeIfAbsent(name.face(), face -> new ArrayList<>()).add(name);
      }
    }
  }

  /** Returns the least distance among each vertex's nodes; infinity where it has none. */
  public double[] byVertex(int vertexCount) {
    double[] values = new double[vertexCount];
    Arrays.fill(values, Double.POSITIVE_INFINITY);
    for (int h = 0; h < 3 * mesh.faceCount(); h++) {
      int vertex = mesh.vertex(h);
      values[vertex] = Math.min(values[vertex], distances[mesh.node(h)]);
    }
    return values;
  }

  public double at(FacePoint point) {
    if (point.corner() != NONE) {
      return distances[mesh.node(point.corner())];
    }
    var wavefront = new CircularFront(mesh, distances);
    wavefront.reset();
    double direct = Double.POSITIVE_INFINITY;
    for (FacePoint name : point.names(mesh)) {
      wavefront.consider(name);
      int h = 3 * name.face();
      for (FacePoint source : sourcesByFace.getOrDefault(name.face(), List.of())) {
        double x = source.x(mesh, h) - name.x(mesh, h);
        direct = Math.min(direct, Planar.norm(x, source.y(mesh, h) - name.y(mesh, h)));
      }
    }
    return Math.min(direct, wavefront.distance);
  }
}
