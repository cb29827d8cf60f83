package org.geoconic.geodesic.internal.intrinsic;

import static org.geoconic.mesh.internal.Topology.NONE;
import static org.geoconic.mesh.internal.Topology.next;
import static org.geoconic.mesh.internal.Topology.previous;

import java.util.Arrays;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.internal.Lazy;
import org.geoconic.mesh.internal.MortonOrder;
import org.geoconic.mesh.internal.Parallel;
import org.geoconic.mesh.internal.Topology;

/**
 * A mesh's lengths and angles, with faces and nodes renumbered so that neighbours on the surface
 * are neighbours in memory. Corners keep their order.
 */
public final class IntrinsicMesh {
  /**
   * The least height of a triangle, as a share of its shortest side. A face of no area has no
   * inside for a path to be on, and this much gives it one without changing any length.
   */
  private static final double LEAST_HEIGHT = 1e-11;

  private final Topology topology;
  private final int[] meshFaces;
  private final int[] faces;
  private final int[] twins;
  private final int[] nodes;
  private final int[] fanStarts;
  private final double[] positions;
  private final double[] totalAngles;

  /** For each halfedge: its length, and the cosine, sine and size of the angle at its tail. */
  private final double[] shapes;

  private final SpokeTable spokes;

  public IntrinsicMesh(Topology topology) {
    this.topology = topology;
    int faceCount = topology.faceCount();
    // Getting this much fresh memory takes as long as the numbering.
    Lazy<double[]> shapeRoom = Parallel.ahead(faceCount, () -> new double[12 * faceCount]);
    Lazy<int[]> spokeRoom = Parallel.ahead(faceCount, () -> SpokeTable.roomFor(topology));
    int[] meshNodes = MortonOrder.ofNodes(topology);
    faces = new int[faceCount];
    meshFaces = numberFaces(meshNodes);
    twins = new int[3 * meshFaces.length];
    nodes = new int[twins.length];
    fanStarts = new int[meshNodes.length];
    positions = new double[3 * meshNodes.length];
    totalAngles = new double[meshNodes.length];
    int[] renumbered = new int[meshNodes.length];
    Parallel.ranges(meshNodes.length, (from, to) -> copyNodes(meshNodes, renumbered, from, to));
    shapes = shapeRoom.get();
    Parallel.ranges(meshFaces.length, (from, to) -> copyFaces(renumbered, from, to));
    for (int h = 0; h < nodes.length; h++) {
      totalAngles[nodes[h]] += angle(h);
    }
    spokes = new SpokeTable(this, spokeRoom.get());
  }

  public SpokeTable spokes() {
    return spokes;
  }

  public int faceCount() {
    return meshFaces.length;
  }

  public int nodeCount() {
    return fanStarts.length;
  }

  public int componentCount() {
    return topology.componentCount();
  }

  public int component(int face) {
    return topology.component(meshFaces[face]);
  }

  /** Tells whether a path joins two points. */
  public boolean joins(FacePoint first, FacePoint second) {
    return component(first.face()) == component(second.face());
  }

  public int twin(int halfedge) {
    return twins[halfedge];
  }

  /** Returns the node at a halfedge's tail. */
  public int node(int halfedge) {
    return nodes[halfedge];
  }

  /** Returns a halfedge that leaves a node: the border one, if there is one. */
  public int fanStart(int node) {
    return fanStarts[node];
  }

  /** Returns the next halfedge counter-clockwise from the same node, or NONE past the last. */
  public int nextInFan(int halfedge) {
    int following = twins[previous(halfedge)];
    return following == fanStarts[nodes[halfedge]] ? NONE : following;
  }

  public boolean isBorder(int node) {
    return twins[fanStarts[node]] == NONE;
  }

  /** Returns the sum of the angles round a node: 2 pi where the surface is flat. */
  public double totalAngle(int node) {
    return totalAngles[node];
  }

  /** Returns the angle from the start of a node's fan to a halfedge that leaves the node. */
  public double angleInFan(int halfedge) {
    double sum = 0;
    for (int h = fanStarts[nodes[halfedge]]; h != halfedge; h = twins[previous(h)]) {
      sum += angle(h);
    }
    return sum;
  }

  public double length(int halfedge) {
    return shapes[4 * halfedge];
  }

  public double longestSide(int face) {
    return Math.max(length(3 * face), Math.max(length(3 * face + 1), length(3 * face + 2)));
  }

  public double cos(int halfedge) {
    return shapes[4 * halfedge + 1];
  }

  public double sin(int halfedge) {
    return shapes[4 * halfedge + 2];
  }

  public double angle(int halfedge) {
    return shapes[4 * halfedge + 3];
  }

  public double apexX(int halfedge) {
    return length(previous(halfedge)) * cos(halfedge);
  }

  public double apexY(int halfedge) {
    return length(previous(halfedge)) * sin(halfedge);
  }

  public double coordinate(int node, int axis) {
    return positions[3 * node + axis];
  }

  public double squaredDistance(int node, int other) {
    double x = coordinate(node, 0) - coordinate(other, 0);
    double y = coordinate(node, 1) - coordinate(other, 1);
    double z = coordinate(node, 2) - coordinate(other, 2);
    return x * x + y * y + z * z;
  }

  /** Returns a halfedge's unit direction in space. */
  public Vector3D direction(int halfedge) {
    return Vector3D.of(run(halfedge, 0), run(halfedge, 1), run(halfedge, 2))
        .multiply(1 / length(halfedge));
  }

  /** Returns a face's unit normal, or zero if the face is too thin to have one. */
  public Vector3D normal(int face) {
    Vector3D area = topology.areaVector(meshFaces[face]);
    double size = area.norm();
    boolean thin = size <= LEAST_HEIGHT * length(3 * face) * length(3 * face + 1);
    return thin ? Vector3D.ZERO : area.multiply(1 / size);
  }

  /** Tells whether a point's triangle is part of the surface, and not collapsed or a duplicate. */
  public boolean holds(MeshPoint point) {
    return point.face() < faces.length && faces[point.face()] != NONE;
  }

  public FacePoint locate(MeshPoint point) {
    return FacePoint.snapped(faces[point.face()], point.a(), point.b(), point.c());
  }

  public MeshPoint point(FacePoint point) {
    return new MeshPoint(meshFaces[point.face()], point.a(), point.b(), point.c());
  }

  /** Returns the vertex of the user's file at a halfedge's tail. */
  public int vertex(int halfedge) {
    return topology.vertex(3 * meshFaces[halfedge / 3] + halfedge % 3);
  }

  private int[] numberFaces(int[] meshNodes) {
    Arrays.fill(faces, NONE);
    int[] order = new int[faces.length];
    int count = 0;
    for (int node : meshNodes) {
      int start = topology.fanStart(node);
      int h = start;
      do {
        if (faces[h / 3] == NONE) {
          faces[h / 3] = count;
          order[count++] = h / 3;
        }
        h = topology.nextInFan(h);
      } while (h != NONE && h != start);
    }
    return count == order.length ? order : Arrays.copyOf(order, count);
  }

  private void copyNodes(int[] meshNodes, int[] renumbered, int from, int to) {
    for (int node = from; node < to; node++) {
      int start = topology.fanStart(meshNodes[node]);
      int vertex = topology.vertex(start);
      renumbered[meshNodes[node]] = node;
      fanStarts[node] = halfedge(start);
      for (int axis = 0; axis < 3; axis++) {
        positions[3 * node + axis] = topology.coordinate(vertex, axis);
      }
    }
  }

  /** Two loops, since the first waits for memory, and can do so for many faces at once. */
  private void copyFaces(int[] renumbered, int from, int to) {
    for (int face = from; face < to; face++) {
      for (int corner = 0; corner < 3; corner++) {
        int original = 3 * meshFaces[face] + corner;
        twins[3 * face + corner] = halfedge(topology.twin(original));
        nodes[3 * face + corner] = renumbered[topology.node(original)];
      }
    }
    for (int face = from; face < to; face++) {
      measure(face);
    }
  }

  private int halfedge(int meshHalfedge) {
    return meshHalfedge == NONE ? NONE : 3 * faces[meshHalfedge / 3] + meshHalfedge % 3;
  }

  /** Stands the face on its longest side, where both base angles are acute and well conditioned. */
  private void measure(int face) {
    int base = 3 * face;
    for (int h = 3 * face; h < 3 * face + 3; h++) {
      shapes[4 * h] = Math.sqrt(squaredDistance(nodes[h], nodes[next(h)]));
      base = length(h) > length(base) ? h : base;
    }
    int right = next(base);
    int left = previous(base);
    int p = 3 * nodes[base];
    int q = 3 * nodes[right];
    int r = 3 * nodes[left];
    boolean leftIsShortest = length(left) < length(right);
    double doubleArea = leftIsShortest ? crossNorm(p, q, r, p) : crossNorm(p, q, q, r);
    double height =
        Math.max(doubleArea / length(base), LEAST_HEIGHT * length(leftIsShortest ? left : right));
    setAngle(base, -dot(p, q, r, p) / length(base), height);
    setAngle(right, -dot(p, q, q, r) / length(base), height);
    shapes[4 * left + 1] = sin(base) * sin(right) - cos(base) * cos(right);
    shapes[4 * left + 2] = sin(base) * cos(right) + cos(base) * sin(right);
    shapes[4 * left + 3] = Math.PI - angle(base) - angle(right);
  }

  private void setAngle(int halfedge, double x, double y) {
    double radius = Math.sqrt(x * x + y * y);
    shapes[4 * halfedge + 1] = x / radius;
    shapes[4 * halfedge + 2] = y / radius;
    shapes[4 * halfedge + 3] = Math.atan2(y, x);
  }

  /** Multiplies the vectors from a to b and from c to d, which are offsets into the positions. */
  private double dot(int a, int b, int c, int d) {
    return (positions[b] - positions[a]) * (positions[d] - positions[c])
        + (positions[b + 1] - positions[a + 1]) * (positions[d + 1] - positions[c + 1])
        + (positions[b + 2] - positions[a + 2]) * (positions[d + 2] - positions[c + 2]);
  }

  private double crossNorm(int a, int b, int c, int d) {
    double ux = positions[b] - positions[a];
    double uy = positions[b + 1] - positions[a + 1];
    double uz = positions[b + 2] - positions[a + 2];
    double vx = positions[d] - positions[c];
    double vy = positions[d + 1] - positions[c + 1];
    double vz = positions[d + 2] - positions[c + 2];
    double x = uy * vz - uz * vy;
    double y = uz * vx - ux * vz;
    double z = ux * vy - uy * vx;
    return Math.sqrt(x * x + y * y + z * z);
  }

  private double run(int halfedge, int axis) {
    return coordinate(nodes[next(halfedge)], axis) - coordinate(nodes[halfedge], axis);
  }
}
