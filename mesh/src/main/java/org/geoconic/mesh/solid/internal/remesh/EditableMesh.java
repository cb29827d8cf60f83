package org.geoconic.mesh.solid.internal.remesh;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.solid.internal.exact.Soup;

/**
 * An oriented manifold surface whose edges can be split, flipped and collapsed. Vertices and faces
 * keep their numbers, and those of removed ones are not used again. An edge is named by its ends.
 */
public final class EditableMesh {
  /** Takes the ends of an edge. */
  public interface EdgeVisitor {
    void visit(int a, int b);
  }

  private static final int[] NO_FACES = {};

  private final List<Vector3D> points = new ArrayList<>();

  /** The faces at each vertex. An array is replaced and never changed, so callers may keep it. */
  private final List<int[]> fans = new ArrayList<>();

  private final IntList corners = new IntList();

  /** Copies triangles, under the same numbers. */
  public static EditableMesh of(Soup triangles) {
    var mesh = new EditableMesh();
    for (int point = 0; point < triangles.pointCount(); point++) {
      mesh.addVertex(triangles.position(point));
    }
    for (int i = 0; i < 3 * triangles.faceCount(); i += 3) {
      mesh.addFace(triangles.point(i), triangles.point(i + 1), triangles.point(i + 2));
    }
    return mesh;
  }

  public int vertexCount() {
    return points.size();
  }

  public int faceCount() {
    return corners.size() / 3;
  }

  public int addVertex(Vector3D position) {
    points.add(position);
    fans.add(NO_FACES);
    return points.size() - 1;
  }

  public void addFace(int a, int b, int c) {
    int face = faceCount();
    for (int vertex : new int[] {a, b, c}) {
      corners.add(vertex);
      attach(vertex, face);
    }
  }

  public void removeFace(int face) {
    for (int i = 3 * face; i < 3 * face + 3; i++) {
      detach(corners.get(i), face);
      corners.set(i, NONE);
    }
  }

  public Vector3D position(int vertex) {
    return points.get(vertex);
  }

  public void move(int vertex, Vector3D position) {
    points.set(vertex, position);
  }

  public double length(int a, int b) {
    return Math.sqrt(position(a).distanceSq(position(b)));
  }

  public boolean isUsed(int vertex) {
    return facesAt(vertex).length > 0;
  }

  public boolean exists(int face) {
    return corners.get(3 * face) != NONE;
  }

  public IntStream faces() {
    return IntStream.range(0, faceCount()).filter(this::exists);
  }

  public int[] facesAt(int vertex) {
    return fans.get(vertex);
  }

  /** Returns a face's vertex; corner 3 is corner 0 again. */
  public int corner(int face, int corner) {
    return corners.get(3 * face + corner % 3);
  }

  /** Returns the vertex that follows another in a face. */
  public int after(int face, int vertex) {
    return corner(face, corner(face, 0) == vertex ? 1 : corner(face, 1) == vertex ? 2 : 0);
  }

  /** Returns the face that has the edge from a to b, or NONE. */
  public int faceLeftOf(int a, int b) {
    for (int face : facesAt(a)) {
      if (after(face, a) == b) {
        return face;
      }
    }
    return NONE;
  }

  /** Returns the third vertex of the face that has the edge from a to b, or NONE. */
  public int apex(int a, int b) {
    int face = faceLeftOf(a, b);
    return face == NONE ? NONE : after(face, b);
  }

  public boolean areJoined(int a, int b) {
    return faceLeftOf(a, b) != NONE || faceLeftOf(b, a) != NONE;
  }

  /** Returns the neighbours of a vertex that is not on a border. */
  public int[] neighbors(int vertex) {
    int[] found = facesAt(vertex).clone();
    Arrays.setAll(found, i -> after(found[i], vertex));
    return found;
  }

  /** Returns a face's normal, twice as long as the face's area. */
  public Vector3D normal(int face) {
    return normal(corner(face, 0), corner(face, 1), corner(face, 2));
  }

  public Vector3D normal(int a, int b, int c) {
    return position(a).vectorTo(position(b)).cross(position(a).vectorTo(position(c)));
  }

  /** Returns the cotangent of the angle at the apex; it is huge or NaN if there is no area. */
  public double cotangent(int apex, int a, int b) {
    Vector3D u = position(apex).vectorTo(position(a));
    Vector3D v = position(apex).vectorTo(position(b));
    return u.dot(v) / Math.sqrt(u.cross(v).normSq());
  }

  /** Visits the edges between faces that exist at the start. The visitor may edit the surface. */
  public void forEachInnerEdge(EdgeVisitor visitor) {
    for (int i = 0, end = corners.size(); i < end; i++) {
      Cancellation.check(i);
      int a = corners.get(i);
      int b = corner(i / 3, i + 1);
      if (a < b && faceLeftOf(b, a) != NONE) {
        visitor.visit(a, b);
      }
    }
  }

  /** Puts a new vertex on an inner edge, and returns it. */
  public int split(int a, int b, Vector3D position) {
    int middle = addVertex(position);
    int left = apex(a, b);
    int right = apex(b, a);
    replace(faceLeftOf(a, b), b, middle);
    replace(faceLeftOf(b, a), b, middle);
    addFace(middle, b, left);
    addFace(b, middle, right);
    return middle;
  }

  /** Tells whether the other diagonal of an inner edge's two faces is free. */
  public boolean canFlip(int a, int b) {
    return apex(a, b) != apex(b, a) && !areJoined(apex(a, b), apex(b, a));
  }

  public void flip(int a, int b) {
    int left = faceLeftOf(a, b);
    int right = faceLeftOf(b, a);
    int leftApex = after(left, b);
    replace(left, b, after(right, a));
    replace(right, a, leftApex);
  }

  /**
   * Returns a neighbour of both ends of an edge that makes no face with them, or NONE. The three
   * then go round a neck, which a collapse would pinch. The first end must not be on a border.
   */
  public int neck(int a, int b) {
    int left = apex(a, b);
    int right = apex(b, a);
    for (int face : facesAt(a)) {
      int other = after(face, a);
      if (other != b && other != left && other != right && areJoined(other, b)) {
        return other;
      }
    }
    return NONE;
  }

  /** Tells whether the surface stays manifold when an inner vertex merges into a neighbour. */
  public boolean canCollapse(int gone, int kept) {
    return neck(gone, kept) == NONE && !isTetrahedron(gone);
  }

  /** Tells whether an inner vertex and its neighbours are a whole part, of four faces or fewer. */
  public boolean isTetrahedron(int vertex) {
    if (facesAt(vertex).length != 3) {
      return facesAt(vertex).length < 3;
    }
    int a = after(facesAt(vertex)[0], vertex);
    int b = apex(vertex, a);
    return apex(b, a) == apex(vertex, b);
  }

  public void collapse(int gone, int kept) {
    removeFace(faceLeftOf(gone, kept));
    removeFace(faceLeftOf(kept, gone));
    for (int face : facesAt(gone)) {
      replace(face, gone, kept);
    }
  }

  /** Puts another vertex in one corner of a face. */
  public void replace(int face, int old, int vertex) {
    int corner = corner(face, 0) == old ? 0 : corner(face, 1) == old ? 1 : 2;
    corners.set(3 * face + corner, vertex);
    detach(old, face);
    attach(vertex, face);
  }

  /** Returns a copy under the same numbers, for exact tests. */
  public Soup triangles() {
    double[] xyz = new double[3 * vertexCount()];
    for (int vertex = 0; vertex < vertexCount(); vertex++) {
      System.arraycopy(position(vertex).toArray(), 0, xyz, 3 * vertex, 3);
    }
    return new Soup(xyz, corners.toArray());
  }

  private void attach(int vertex, int face) {
    int[] fan = Arrays.copyOf(facesAt(vertex), facesAt(vertex).length + 1);
    fan[fan.length - 1] = face;
    fans.set(vertex, fan);
  }

  private void detach(int vertex, int face) {
    int[] old = facesAt(vertex);
    int[] fan = Arrays.copyOf(old, old.length - 1);
    for (int i = 0; i < fan.length; i++) {
      if (fan[i] == face) {
        fan[i] = old[fan.length];
      }
    }
    fans.set(vertex, fan);
  }
}
