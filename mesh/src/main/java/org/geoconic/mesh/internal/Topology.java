package org.geoconic.mesh.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.TriangleMesh;

/**
 * A mesh as oriented manifold sheets, in flat arrays.
 *
 * <p>Face f owns halfedges 3f, 3f+1 and 3f+2; halfedge 3f+k starts at corner k. A <em>vertex</em>
 * is a number in the user's file. A <em>node</em> is one fan of corners: vertices that coincide
 * along a seam share a node, and a non-manifold vertex has a node for each fan. Collapsed and
 * duplicate faces are <em>ignored</em>: they keep their numbers but have no twins, nodes or
 * component. The three nodes of any other face are distinct and at distinct positions, though they
 * may be collinear.
 */
public final class Topology {
  /** No halfedge, node or component. */
  public static final int NONE = -1;

  private final double[] positions;
  private final int[] vertices;
  private final int[] twins;
  private final int[] components;
  private final int componentCount;
  private final int[] nodes;
  private final int[] fanStarts;
  private final int[] vertexHalfedges;

  public Topology(
      double[] positions, int[] vertices, int[] twins, int[] components, int componentCount) {
    this.positions = positions;
    this.vertices = vertices;
    this.twins = twins;
    this.components = components;
    this.componentCount = componentCount;
    Lazy<int[]> found = Parallel.ahead(components.length, this::findVertexHalfedges);
    this.nodes = new int[vertices.length];
    this.fanStarts = numberFans();
    this.vertexHalfedges = found.get();
  }

  /** Returns the arrays behind a mesh's {@link TriangleMesh#adjacency adjacency}. */
  public static Topology of(TriangleMesh mesh) {
    return ((TopologyAdjacency) mesh.adjacency()).topology();
  }

  public static int next(int halfedge) {
    return halfedge % 3 == 2 ? halfedge - 2 : halfedge + 1;
  }

  public static int previous(int halfedge) {
    return halfedge % 3 == 0 ? halfedge + 2 : halfedge - 1;
  }

  public int vertexCount() {
    return positions.length / 3;
  }

  public int faceCount() {
    return components.length;
  }

  public int nodeCount() {
    return fanStarts.length;
  }

  public int componentCount() {
    return componentCount;
  }

  /** Returns a face's number, after refusing one that does not exist. */
  public int checkFace(int face) {
    if (face < 0 || face >= faceCount()) {
      throw new IllegalArgumentException(
          "triangle f%s does not exist: the mesh has f0 to f%s".formatted(face, faceCount() - 1));
    }
    return face;
  }

  /** Returns a vertex's number, after refusing one that does not exist. */
  public int checkVertex(int vertex) {
    if (vertex < 0 || vertex >= vertexCount()) {
      throw new IllegalArgumentException(
          "vertex v%s does not exist: the mesh has v0 to v%s".formatted(vertex, vertexCount() - 1));
    }
    return vertex;
  }

  /** Returns the opposite halfedge, or {@link #NONE} on a border. */
  public int twin(int halfedge) {
    return twins[halfedge];
  }

  /** Returns the vertex that a halfedge starts at. */
  public int vertex(int halfedge) {
    return vertices[halfedge];
  }

  /** Returns the node that a halfedge starts at. */
  public int node(int halfedge) {
    return nodes[halfedge];
  }

  /** Returns a halfedge that leaves a node: the border one, if there is one. */
  public int fanStart(int node) {
    return fanStarts[node];
  }

  /** Returns the next halfedge counter-clockwise from the same node, or {@link #NONE}. */
  public int nextInFan(int halfedge) {
    return twins[previous(halfedge)];
  }

  /** Returns a halfedge that leaves a vertex, in an ignored face only if there is no other. */
  public int halfedgeAtVertex(int vertex) {
    return vertexHalfedges[vertex];
  }

  public int component(int face) {
    return components[face];
  }

  public boolean isIgnored(int face) {
    return components[face] == NONE;
  }

  public double coordinate(int vertex, int axis) {
    return positions[3 * vertex + axis];
  }

  public Vector3D position(int vertex) {
    return Vector3D.of(coordinate(vertex, 0), coordinate(vertex, 1), coordinate(vertex, 2));
  }

  /** Returns a weighted point of a face; a corner comes out exactly. */
  public Vector3D position(int face, double a, double b, double c) {
    int h = 3 * face;
    if (a >= b && a >= c) {
      return blend(vertices[h], vertices[h + 1], b, vertices[h + 2], c);
    }
    return b >= c
        ? blend(vertices[h + 1], vertices[h + 2], c, vertices[h], a)
        : blend(vertices[h + 2], vertices[h], a, vertices[h + 1], b);
  }

  /** Returns a face's normal, as long as the face's area. */
  public Vector3D areaVector(int face) {
    int a = 3 * vertices[3 * face];
    int b = 3 * vertices[3 * face + 1];
    int c = 3 * vertices[3 * face + 2];
    double ux = positions[b] - positions[a];
    double uy = positions[b + 1] - positions[a + 1];
    double uz = positions[b + 2] - positions[a + 2];
    double vx = positions[c] - positions[a];
    double vy = positions[c + 1] - positions[a + 1];
    double vz = positions[c + 2] - positions[a + 2];
    return Vector3D.of((uy * vz - uz * vy) / 2, (uz * vx - ux * vz) / 2, (ux * vy - uy * vx) / 2);
  }

  /** Returns the box round the faces. */
  public Bounds3D bounds() {
    double[] low = new double[3];
    double[] high = new double[3];
    Arrays.fill(low, Double.POSITIVE_INFINITY);
    Arrays.fill(high, Double.NEGATIVE_INFINITY);
    for (int vertex = 0; vertex < vertexHalfedges.length; vertex++) {
      for (int axis = 0; axis < 3 && vertexHalfedges[vertex] != NONE; axis++) {
        double value = coordinate(vertex, axis);
        if (value <= low[axis] || value >= high[axis]) {
          low[axis] = Math.min(low[axis], value);
          high[axis] = Math.max(high[axis], value);
        }
      }
    }
    return Bounds3D.from(Vector3D.of(low), Vector3D.of(high));
  }

  /** Returns each border's halfedges in order, with the surface on their left. */
  public List<int[]> borderLoops() {
    var loops = new ArrayList<int[]>();
    var seen = new BitSet();
    var loop = new IntList();
    for (int start : fanStarts) {
      if (twins[start] == NONE && !seen.get(start)) {
        loop.clear();
        for (int h = start; !seen.get(h); h = fanStarts[nodes[next(h)]]) {
          seen.set(h);
          loop.add(h);
        }
        loops.add(loop.toArray());
      }
    }
    return loops;
  }

  /** Works in offsets from one corner, which keeps precision far from the origin. */
  private Vector3D blend(int base, int p, double s, int q, double t) {
    return Vector3D.of(
        blend(base, p, s, q, t, 0), blend(base, p, s, q, t, 1), blend(base, p, s, q, t, 2));
  }

  private double blend(int base, int p, double s, int q, double t, int axis) {
    double origin = coordinate(base, axis);
    return origin + (s * (coordinate(p, axis) - origin) + t * (coordinate(q, axis) - origin));
  }

  private int[] numberFans() {
    Arrays.fill(nodes, NONE);
    var starts = new IntList();
    starts.expect(vertexCount());
    for (int h = 0; h < nodes.length; h++) {
      if (nodes[h] == NONE && !isIgnored(h / 3)) {
        starts.add(numberFan(h, starts.size()));
      }
    }
    return starts.finish();
  }

  /** Gives a node to the fan that a halfedge is in, and returns the fan's start. */
  private int numberFan(int halfedge, int node) {
    int h = halfedge;
    do {
      nodes[h] = node;
      h = nextInFan(h);
    } while (h != NONE && h != halfedge);
    if (h == halfedge) {
      return nextInFan(halfedge);
    }
    int start = halfedge;
    while (twins[start] != NONE) {
      start = next(twins[start]);
      nodes[start] = node;
    }
    return start;
  }

  private int[] findVertexHalfedges() {
    int[] found = new int[vertexCount()];
    Arrays.fill(found, NONE);
    for (int h = 0; h < vertices.length; h++) {
      int known = found[vertices[h]];
      if (known == NONE || (isIgnored(known / 3) && !isIgnored(h / 3))) {
        found[vertices[h]] = h;
      }
    }
    return found;
  }
}
