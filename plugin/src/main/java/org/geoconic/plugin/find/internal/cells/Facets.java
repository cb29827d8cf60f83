package org.geoconic.plugin.find.internal.cells;

import static org.geoconic.mesh.internal.Topology.NONE;
import static org.geoconic.mesh.internal.Topology.next;
import static org.geoconic.mesh.internal.Topology.previous;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.MeshPoints;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.internal.TrianglePoint;

/**
 * A working copy of a mesh, centred and scaled to an area of 1, in which long edges are halved
 * until they are short. Its triangles are called facets, and are numbered with their halfedges as
 * in {@link Topology}. It does not change once it is made.
 */
public final class Facets {
  /** Needles multiply when they are halved, so the longest edges share this many splits. */
  private static final int MOST_SPLITS = 150_000;

  private final TriangleMesh mesh;
  private final Vector3D origin;
  private final double unit;
  private double[] positions;
  private int[] nodes;
  private int[] twins;
  private int[] faces;

  /** Links the facets of each face into a list, which starts at the face's own number. */
  private int[] nextOfFace;

  private int nodeCount;
  private int count;

  private record LongEdge(int halfedge, double lengthSq) {}

  Facets(TriangleMesh mesh, double longestEdge) {
    Topology topology = Topology.of(mesh);
    this.mesh = mesh;
    this.count = topology.faceCount();
    this.nodeCount = topology.nodeCount();
    this.nodes = new int[3 * count];
    this.twins = new int[3 * count];
    this.faces = new int[count];
    this.nextOfFace = new int[count];
    Arrays.setAll(nodes, topology::node);
    Arrays.setAll(twins, topology::twin);
    Arrays.setAll(faces, face -> face);
    Arrays.fill(nextOfFace, NONE);
    double area = mesh.area();
    this.unit = area > 0 ? Math.sqrt(area) : 1;
    this.origin = mesh.bounds().getCentroid();
    double[] shift = origin.toArray();
    this.positions = new double[3 * nodeCount];
    for (int node = 0; node < nodeCount; node++) {
      int vertex = topology.vertex(topology.fanStart(node));
      for (int axis = 0; axis < 3; axis++) {
        positions[3 * node + axis] = (topology.coordinate(vertex, axis) - shift[axis]) / unit;
      }
    }
    halveEdgesLongerThan(longestEdge * longestEdge);
  }

  public TriangleMesh mesh() {
    return mesh;
  }

  /** Returns the length on the mesh that is 1 here. */
  public double unit() {
    return unit;
  }

  public int count() {
    return count;
  }

  /** Tells whether a facet is a collapsed or duplicate triangle, which has no nodes or twins. */
  public boolean isIgnored(int facet) {
    return nodes[3 * facet] == NONE;
  }

  /** Returns the triangle of the mesh that a facet lies in. */
  public int face(int facet) {
    return faces[facet];
  }

  /** Returns the node that a halfedge starts at. */
  public int node(int halfedge) {
    return nodes[halfedge];
  }

  public int twin(int halfedge) {
    return twins[halfedge];
  }

  public Vector3D position(int node) {
    return Vector3D.of(positions[3 * node], positions[3 * node + 1], positions[3 * node + 2]);
  }

  /** Returns a position in the mesh's coordinates as one in these. */
  public Vector3D local(Vector3D position) {
    return position.subtract(origin).multiply(1 / unit);
  }

  /** Returns the vector from the start of a halfedge to its end. */
  public Vector3D edge(int halfedge) {
    return position(nodes[next(halfedge)]).subtract(position(nodes[halfedge]));
  }

  /** Returns a facet's normal, as long as the facet's area. */
  public Vector3D areaVector(int facet) {
    return edge(3 * facet).cross(edge(3 * facet + 1)).multiply(0.5);
  }

  double coordinate(int halfedge, int axis) {
    return positions[3 * nodes[halfedge] + axis];
  }

  /** Returns the point of the mesh a fraction of the way along a halfedge. */
  public MeshPoint pointAlong(int halfedge, double fraction) {
    int head = next(halfedge);
    return pointAt(halfedge / 3, position(nodes[halfedge]).lerp(position(nodes[head]), fraction));
  }

  /** Returns the point of the mesh at the centre of a facet. */
  public MeshPoint centre(int facet) {
    int h = 3 * facet;
    return pointAt(
        facet,
        Vector3D.centroid(position(nodes[h]), position(nodes[h + 1]), position(nodes[h + 2])));
  }

  private MeshPoint pointAt(int facet, Vector3D local) {
    int face = faces[facet];
    return TrianglePoint.nearest(mesh, face, origin.add(unit, local)).on(face);
  }

  /** Returns the facet under a point of the mesh, and refuses a point that is not on it. */
  public int under(MeshPoint point) {
    MeshPoint valid = MeshPoints.onSurface(mesh, point);
    Vector3D local = local(mesh.position(valid));
    int nearest = valid.face();
    double least = Double.POSITIVE_INFINITY;
    for (int facet = valid.face(); facet != NONE; facet = nextOfFace[facet]) {
      int h = 3 * facet;
      double distanceSq =
          TrianglePoint.nearest(
                  position(nodes[h]), position(nodes[h + 1]), position(nodes[h + 2]), local)
              .distanceSq();
      if (distanceSq < least) {
        least = distanceSq;
        nearest = facet;
      }
    }
    return nearest;
  }

  private void halveEdgesLongerThan(double limitSq) {
    var queue = new PriorityQueue<>(Comparator.<LongEdge>comparingDouble(e -> -e.lengthSq));
    for (int h = 0; h < 3 * count; h++) {
      Cancellation.check(h);
      if (nodes[h] != NONE && twins[h] < h) {
        offer(h, limitSq, queue);
      }
    }
    for (int splits = 0; splits < MOST_SPLITS && !queue.isEmpty(); ) {
      LongEdge edge = queue.remove();
      int h = edge.halfedge;
      if (lengthSq(h) != edge.lengthSq) {
        continue;
      }
      Cancellation.check(splits++);
      int twin = twins[h];
      int middle = addMiddle(h);
      int rest = split(h, middle, limitSq, queue);
      if (twin != NONE) {
        join(h, split(twin, middle, limitSq, queue));
        join(twin, rest);
      }
      offer(h, limitSq, queue);
      offer(rest, limitSq, queue);
    }
  }

  /** Ends a halfedge at a new node, and returns the rest of it, which lies in a new facet. */
  private int split(int h, int middle, double limitSq, PriorityQueue<LongEdge> queue) {
    if (count == faces.length) {
      int capacity = count + count / 4 + 16;
      nodes = Arrays.copyOf(nodes, 3 * capacity);
      twins = Arrays.copyOf(twins, 3 * capacity);
      faces = Arrays.copyOf(faces, capacity);
      nextOfFace = Arrays.copyOf(nextOfFace, capacity);
    }
    int added = count++;
    faces[added] = faces[h / 3];
    nextOfFace[added] = nextOfFace[h / 3];
    nextOfFace[h / 3] = added;
    int rest = 3 * added;
    nodes[rest] = middle;
    nodes[rest + 1] = nodes[next(h)];
    nodes[rest + 2] = nodes[previous(h)];
    nodes[next(h)] = middle;
    twins[rest] = NONE;
    join(rest + 1, twins[next(h)]);
    join(rest + 2, next(h));
    offer(rest + 1, limitSq, queue);
    offer(rest + 2, limitSq, queue);
    return rest;
  }

  private int addMiddle(int h) {
    if (3 * nodeCount == positions.length) {
      positions = Arrays.copyOf(positions, 3 * (nodeCount + nodeCount / 4 + 16));
    }
    for (int axis = 0; axis < 3; axis++) {
      positions[3 * nodeCount + axis] = (coordinate(h, axis) + coordinate(next(h), axis)) / 2;
    }
    return nodeCount++;
  }

  private void join(int h, int twin) {
    twins[h] = twin;
    if (twin != NONE) {
      twins[twin] = h;
    }
  }

  private void offer(int h, double limitSq, PriorityQueue<LongEdge> queue) {
    double lengthSq = lengthSq(h);
    if (lengthSq > limitSq) {
      queue.add(new LongEdge(h, lengthSq));
    }
  }

  private double lengthSq(int h) {
    double sum = 0;
    for (int axis = 0; axis < 3; axis++) {
      double step = coordinate(next(h), axis) - coordinate(h, axis);
      sum += step * step;
    }
    return sum;
  }
}
