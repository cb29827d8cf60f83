package org.geoconic.geodesic.internal;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Distances at the nodes, read at vertices of the user's file or at any spot. Immutable. */
public final class Field {
  private final IntrinsicMesh mesh;
  private final double[] distances;
  private final Map<Integer, List<Spot>> sourcesByFace = new HashMap<>();

  Field(IntrinsicMesh mesh, double[] distances, List<Spot> sources) {
    this.mesh = mesh;
    this.distances = distances;
    for (Spot source : sources) {
      for (Spot name : source.names(mesh)) {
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

  public double at(Spot spot) {
    if (spot.corner() != NONE) {
      return distances[mesh.node(spot.corner())];
    }
    var approach = new Approach(mesh, distances);
    approach.reset();
    double direct = Double.POSITIVE_INFINITY;
    for (Spot name : spot.names(mesh)) {
      approach.consider(name);
      int h = 3 * name.face();
      for (Spot source : sourcesByFace.getOrDefault(name.face(), List.of())) {
        double x = source.x(mesh, h) - name.x(mesh, h);
        direct = Math.min(direct, Planar.norm(x, source.y(mesh, h) - name.y(mesh, h)));
      }
    }
    return Math.min(direct, approach.distance);
  }
}
