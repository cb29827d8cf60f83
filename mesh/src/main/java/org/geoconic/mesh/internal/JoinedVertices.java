package org.geoconic.mesh.internal;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.Arrays;

/** Gathers the vertices that share a node, and the nodes that share a vertex, into one each. */
final class JoinedVertices {
  private final Topology topology;
  private final int[] representatives;

  /** Each representative's nodes, as a linked list. */
  private final int[] firstNodes;

  private final int[] nextNodes;

  JoinedVertices(Topology topology) {
    this.topology = topology;
    this.representatives = new int[topology.vertexCount()];
    this.firstNodes = new int[topology.vertexCount()];
    this.nextNodes = new int[topology.nodeCount()];
    Arrays.setAll(representatives, vertex -> vertex);
    for (int h = 0; h < 3 * topology.faceCount(); h++) {
      if (!topology.isIgnored(h / 3)) {
        int own = root(topology.vertex(h));
        int ofNode = root(vertexOf(topology.node(h)));
        representatives[Math.max(own, ofNode)] = Math.min(own, ofNode);
      }
    }
    Arrays.setAll(representatives, this::root);
    Arrays.fill(firstNodes, NONE);
    for (int node = topology.nodeCount() - 1; node >= 0; node--) {
      int representative = representatives[vertexOf(node)];
      nextNodes[node] = firstNodes[representative];
      firstNodes[representative] = node;
    }
  }

  int representative(int vertex) {
    return representatives[vertex];
  }

  /** Returns the halfedges that leave a vertex or any joined to it, fan by fan. */
  int[] halfedgesFrom(int vertex) {
    var halfedges = new IntList();
    for (int node = firstNodes[representatives[vertex]]; node != NONE; node = nextNodes[node]) {
      int start = topology.fanStart(node);
      int h = start;
      do {
        halfedges.add(h);
        h = topology.nextInFan(h);
      } while (h != NONE && h != start);
    }
    return halfedges.toArray();
  }

  private int vertexOf(int node) {
    return topology.vertex(topology.fanStart(node));
  }

  private int root(int vertex) {
    int root = vertex;
    while (representatives[root] != root) {
      representatives[root] = representatives[representatives[root]];
      root = representatives[root];
    }
    return root;
  }
}
