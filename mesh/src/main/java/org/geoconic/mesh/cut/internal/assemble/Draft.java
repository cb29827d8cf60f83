package org.geoconic.mesh.cut.internal.assemble;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.cut.internal.split.Refinement;
import org.geoconic.mesh.internal.IntList;

/**
 * A piece in the making: some faces of a refinement and then any cap triangles, with vertices that
 * can still be copied, added, merged and moved. Added vertices are numbered after the refinement's.
 */
final class Draft {
  /** An added vertex, and the vertex of the refinement that it takes its colour and labels from. */
  private record Added(Vector3D position, int model, boolean onCap) {}

  /**
   * The vertices of one cap.
   *
   * @param interpolation gives a number for each inner vertex from one for each vertex of the rims
   */
  record CapInterior(
      List<Integer> rims, List<Integer> inner, UnaryOperator<double[]> interpolation) {}

  private final Refinement mesh;
  private final int[] faces;
  private final int[] corners;
  private final IntList capCorners = new IntList();
  private final IntList capRims = new IntList();
  private final List<Added> added = new ArrayList<>();
  private final List<CapInterior> capInteriors = new ArrayList<>();
  private final Map<Integer, Integer> mergedInto = new HashMap<>();
  private final Map<Integer, Vector3D> movedTo = new HashMap<>();
  private final BitSet merged = new BitSet();

  /** Starts from faces in rising order. */
  Draft(Refinement mesh, int[] faces) {
    this.mesh = mesh;
    this.faces = faces;
    this.corners = new int[3 * faces.length];
    Arrays.setAll(corners, i -> mesh.vertex(3 * faces[i / 3] + i % 3));
  }

  Refinement mesh() {
    return mesh;
  }

  int faceCount() {
    return faces.length + capRims.size();
  }

  int vertexCount() {
    return mesh.vertexCount() + added.size();
  }

  boolean isCap(int face) {
    return face >= faces.length;
  }

  /** Returns the refinement's face that a face is, or that a cap takes its looks from. */
  int model(int face) {
    return isCap(face) ? capRim(face) / 3 : faces[face];
  }

  /** Returns a halfedge of the refinement on the border that a cap triangle helps to close. */
  int capRim(int face) {
    return capRims.get(face - faces.length);
  }

  /** Returns the vertex at corner i % 3 of the draft's face i / 3. */
  int corner(int i) {
    return root(i < corners.length ? corners[i] : capCorners.get(i - corners.length));
  }

  /** Returns the vertex at the tail of one of the refinement's halfedges. */
  int vertexAt(int halfedge) {
    return corner(cornerOf(halfedge));
  }

  void setVertexAt(int halfedge, int vertex) {
    corners[cornerOf(halfedge)] = vertex;
  }

  void move(int vertex, Vector3D position) {
    movedTo.put(vertex, position);
  }

  Vector3D position(int vertex) {
    Vector3D moved = movedTo.isEmpty() ? null : movedTo.get(vertex);
    if (moved != null) {
      return moved;
    }
    return vertex < mesh.vertexCount() ? mesh.position(vertex) : added(vertex).position;
  }

  /**
   * Returns the refinement's vertex that a vertex is, copies or takes its colour and labels from.
   */
  int vertexModel(int vertex) {
    return vertex < mesh.vertexCount() ? vertex : added(vertex).model;
  }

  /** Returns the refinement's vertex that a vertex is or copies, or NONE inside a cap. */
  int original(int vertex) {
    return vertex >= mesh.vertexCount() && added(vertex).onCap ? NONE : vertexModel(vertex);
  }

  int copy(int vertex) {
    added.add(new Added(position(vertex), vertexModel(vertex), false));
    return vertexCount() - 1;
  }

  int addCapVertex(Vector3D position, int like) {
    added.add(new Added(position, vertexModel(like), true));
    return vertexCount() - 1;
  }

  void addCapInterior(CapInterior interior) {
    capInteriors.add(interior);
  }

  List<CapInterior> capInteriors() {
    return capInteriors;
  }

  void addCapFace(int a, int b, int c, int rimHalfedge) {
    capCorners.add(a);
    capCorners.add(b);
    capCorners.add(c);
    capRims.add(rimHalfedge);
  }

  void merge(int a, int b) {
    int low = Math.min(root(a), root(b));
    int high = Math.max(root(a), root(b));
    if (low != high) {
      mergedInto.put(high, low);
      merged.set(high);
    }
  }

  private int root(int vertex) {
    int root = vertex;
    while (merged.get(root)) {
      root = mergedInto.getOrDefault(root, NONE);
    }
    return root;
  }

  private Added added(int vertex) {
    return added.get(vertex - mesh.vertexCount());
  }

  private int cornerOf(int halfedge) {
    return 3 * Arrays.binarySearch(faces, halfedge / 3) + halfedge % 3;
  }
}
