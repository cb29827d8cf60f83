package org.geoconic.mesh.solid.internal.exact;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.internal.TrianglePoint;

/**
 * Triangles over numbered points, with no adjacency. A view of two arrays, which are not copied.
 */
public final class Soup {
  private final double[] xyz;
  private final int[] corners;

  /** Takes x, y and z of each point, and three point numbers for each face. */
  public Soup(double[] xyz, int[] corners) {
    this.xyz = xyz;
    this.corners = corners;
  }

  /** Returns a mesh's faces over its nodes. The corners of an ignored face name no point. */
  public static Soup of(Topology topology) {
    double[] xyz = new double[3 * topology.nodeCount()];
    for (int node = 0; node < topology.nodeCount(); node++) {
      int vertex = topology.vertex(topology.fanStart(node));
      for (int axis = 0; axis < 3; axis++) {
        xyz[3 * node + axis] = topology.coordinate(vertex, axis);
      }
    }
    int[] corners = new int[3 * topology.faceCount()];
    Arrays.setAll(corners, topology::node);
    return new Soup(xyz, corners);
  }

  public static Soup of(List<Vector3D> points, int[] corners) {
    double[] xyz = new double[3 * points.size()];
    for (int i = 0; i < points.size(); i++) {
      System.arraycopy(points.get(i).toArray(), 0, xyz, 3 * i, 3);
    }
    return new Soup(xyz, corners);
  }

  public int pointCount() {
    return xyz.length / 3;
  }

  public int faceCount() {
    return corners.length / 3;
  }

  /** Returns the faces whose corners name points. */
  public IntStream faces() {
    return IntStream.range(0, faceCount()).filter(face -> corners[3 * face] != Topology.NONE);
  }

  /** Returns the point at corner i % 3 of face i / 3. */
  public int point(int i) {
    return corners[i];
  }

  public boolean uses(int face, int point) {
    return corners[3 * face] == point
        || corners[3 * face + 1] == point
        || corners[3 * face + 2] == point;
  }

  public TrianglePoint nearest(int face, Vector3D position) {
    return TrianglePoint.nearest(
        corner(3 * face), corner(3 * face + 1), corner(3 * face + 2), position);
  }

  public Vector3D nearestPosition(int face, Vector3D position) {
    TrianglePoint nearest = nearest(face, position);
    Vector3D a = corner(3 * face);
    return a.add(nearest.b(), a.vectorTo(corner(3 * face + 1)))
        .add(nearest.c(), a.vectorTo(corner(3 * face + 2)));
  }

  public double coordinate(int point, int axis) {
    return xyz[3 * point + axis];
  }

  /** Returns the position of corner i % 3 of face i / 3. */
  public Vector3D corner(int i) {
    return position(corners[i]);
  }

  public Vector3D position(int point) {
    return Vector3D.of(xyz[3 * point], xyz[3 * point + 1], xyz[3 * point + 2]);
  }

  /** Returns the length of the edge that leaves corner i % 3 of face i / 3. */
  public double edgeLength(int i) {
    return corner(i).distance(corner(Topology.next(i)));
  }

  public double area(int face) {
    return normal(face).norm() / 2;
  }

  public double area() {
    return faces().mapToDouble(this::area).sum();
  }

  /** Returns the box round the corners. */
  public Bounds3D bounds() {
    var box = Bounds3D.builder();
    Arrays.stream(corners)
        .filter(point -> point != Topology.NONE)
        .forEach(point -> box.add(position(point)));
    return box.build();
  }

  /** Returns the faces whose boxes touch a box. */
  public int[] facesIn(Bounds3D box) {
    double[] low = box.getMin().toArray();
    double[] high = box.getMax().toArray();
    // A bit for each side of the box that a point is beyond.
    byte[] beyond = new byte[pointCount()];
    for (int i = 0; i < xyz.length; i++) {
      beyond[i / 3] |= (byte) ((xyz[i] < low[i % 3] ? 1 : xyz[i] > high[i % 3] ? 8 : 0) << (i % 3));
    }
    return faces()
        .filter(
            f -> (beyond[point(3 * f)] & beyond[point(3 * f + 1)] & beyond[point(3 * f + 2)]) == 0)
        .toArray();
  }

  public Vector3D centre(int face) {
    return corner(3 * face).add(corner(3 * face + 1)).add(corner(3 * face + 2)).multiply(1.0 / 3);
  }

  /** Returns a face's normal, twice as long as the face's area. */
  public Vector3D normal(int face) {
    Vector3D a = corner(3 * face);
    return corner(3 * face + 1).subtract(a).cross(corner(3 * face + 2).subtract(a));
  }

  /** Returns the signed volume of the tetrahedron on a face with one of the points as its apex. */
  public double volume(int face, int apex) {
    int o = 3 * apex;
    int a = 3 * corners[3 * face];
    int b = 3 * corners[3 * face + 1];
    int c = 3 * corners[3 * face + 2];
    double ux = xyz[b] - xyz[a];
    double uy = xyz[b + 1] - xyz[a + 1];
    double uz = xyz[b + 2] - xyz[a + 2];
    double vx = xyz[c] - xyz[a];
    double vy = xyz[c + 1] - xyz[a + 1];
    double vz = xyz[c + 2] - xyz[a + 2];
    return ((xyz[a] - xyz[o]) * (uy * vz - uz * vy)
            + (xyz[a + 1] - xyz[o + 1]) * (uz * vx - ux * vz)
            + (xyz[a + 2] - xyz[o + 2]) * (ux * vy - uy * vx))
        / 6;
  }

  /** Returns the same faces as STL stores them. */
  public Soup asFloats() {
    double[] rounded = new double[xyz.length];
    Arrays.setAll(rounded, i -> (float) xyz[i]);
    return new Soup(rounded, corners);
  }

  /** Writes the least x, y and z of a face, then the greatest. */
  void bound(int face, double[] box) {
    int a = 3 * corners[3 * face];
    int b = 3 * corners[3 * face + 1];
    int c = 3 * corners[3 * face + 2];
    for (int axis = 0; axis < 3; axis++) {
      box[axis] = Math.min(xyz[a + axis], Math.min(xyz[b + axis], xyz[c + axis]));
      box[axis + 3] = Math.max(xyz[a + axis], Math.max(xyz[b + axis], xyz[c + axis]));
    }
  }

  void copy(int face, double[] into, int at) {
    for (int k = 0; k < 3; k++) {
      int from = 3 * corners[3 * face + k];
      into[at + 3 * k] = xyz[from];
      into[at + 3 * k + 1] = xyz[from + 1];
      into[at + 3 * k + 2] = xyz[from + 2];
    }
  }
}
