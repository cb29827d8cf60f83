package org.geoconic.geodesic.internal.field;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geoconic.geodesic.internal.intrinsic.FacePoint;
import org.geoconic.geodesic.internal.intrinsic.IntrinsicMesh;
import org.geoconic.geodesic.internal.intrinsic.Planar;
import org.geoconic.geodesic.internal.march.CircularFront;
import org.geoconic.mesh.internal.IntList;

/**
 * Distances at the nodes, read at vertices of the user's file or at any point. Those beyond a limit
 * read as infinite, but serve to interpolate up to it. Immutable.
 */
public final class NodeDistances {
  private final IntrinsicMesh mesh;
  private final DistanceMap byNode;
  private final double limit;
  private final Map<Integer, List<FacePoint>> sourcesByFace = new HashMap<>();

  /** Copies the distances of the nodes that a search reached. */
  public NodeDistances(
      IntrinsicMesh mesh,
      double[] distances,
      int[] reached,
      List<FacePoint> sources,
      double limit) {
    this.mesh = mesh;
    this.limit = limit;
    this.byNode = DistanceMap.over(mesh.nodeCount(), reached);
    for (int node : reached) {
      byNode.lower(node, distances[node]);
    }
    for (FacePoint source : sources) {
      for (FacePoint name : source.names(mesh)) {
        sourcesByFace.computeIfAbsent(name.face(), face -> new ArrayList<>()).add(name);
      }
    }
  }

  /**
   * Returns the least distance among each vertex's nodes.
   *
   * @param strays where on the surface the vertices lie that have no node
   */
  public DistanceMap byVertex(int vertexCount, Map<Integer, FacePoint> strays) {
    DistanceMap byVertex = byNode.isDense() ? everyVertex(vertexCount) : few(vertexCount, strays);
    strays.forEach((vertex, place) -> byVertex.lower(vertex, at(place)));
    return byVertex;
  }

  public double at(FacePoint point) {
    if (point.corner() != NONE) {
      return limited(byNode.get(mesh.node(point.corner())));
    }
    var wavefront = new CircularFront(mesh, byNode::get);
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
    return limited(Math.min(direct, wavefront.distance));
  }

  private DistanceMap everyVertex(int vertexCount) {
    var byVertex = new DistanceMap(vertexCount);
    for (int h = 0; h < 3 * mesh.faceCount(); h++) {
      double distance = byNode.get(mesh.node(h));
      if (distance <= limit) {
        byVertex.lower(mesh.vertex(h), distance);
      }
    }
    return byVertex;
  }

  private DistanceMap few(int vertexCount, Map<Integer, FacePoint> strays) {
    var vertices = new IntList();
    var nodes = new IntList();
    for (int node : byNode.reached()) {
      int previous = NONE;
      for (int h = mesh.fanStart(node); h != NONE; h = mesh.nextInFan(h)) {
        if (mesh.vertex(h) != previous) {
          previous = mesh.vertex(h);
          vertices.add(previous);
          nodes.add(node);
        }
      }
    }
    strays.keySet().forEach(vertices::add);
    DistanceMap byVertex = DistanceMap.over(vertexCount, vertices.toArray());
    for (int i = 0; i < nodes.size(); i++) {
      byVertex.lower(vertices.get(i), limited(byNode.get(nodes.get(i))));
    }
    return byVertex;
  }

  private double limited(double distance) {
    return distance <= limit ? distance : Double.POSITIVE_INFINITY;
  }
}
