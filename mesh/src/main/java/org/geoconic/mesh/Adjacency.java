package org.geoconic.mesh;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Which faces, edges and vertices of a mesh are neighbours, as {@link Repair} joined them.
 * Immutable, and implemented only by this library.
 *
 * <p>A seam is no border. The vertices that are joined along it count as one, which goes by the
 * lowest of their numbers: its {@linkplain #representative representative}. Every method takes any
 * of them, and returns only representatives. Collapsed and duplicate triangles have no edges and no
 * neighbours. A face or vertex that does not exist throws {@link IllegalArgumentException}.
 */
public interface Adjacency {
  /**
   * Returns each edge once, as its lower triangle sees it. Where more than two triangles meet, each
   * sheet has its own edge.
   */
  List<MeshEdge> edges();

  /** Returns the edges of each border in order, with the surface on their left. */
  List<List<MeshEdge>> borders();

  /** Returns the vertex that an edge starts at. */
  int from(MeshEdge edge);

  /** Returns the vertex that an edge ends at. */
  int to(MeshEdge edge);

  /** Returns the same edge as the triangle across it sees it, or nothing on a border. */
  Optional<MeshEdge> opposite(MeshEdge edge);

  /** Returns the triangle across side 0, 1 or 2 of another, or nothing on a border. */
  OptionalInt faceAcross(int face, int side);

  /**
   * Returns which of the mesh's {@linkplain TriangleMesh#componentCount parts} a triangle is in,
   * counted from 0, or nothing if it is collapsed or a duplicate.
   */
  OptionalInt component(int face);

  /**
   * Returns the lowest of the vertices that are joined to a vertex along seams, itself included.
   */
  int representative(int vertex);

  /**
   * Returns the triangles round a vertex, counter-clockwise and starting at the border if there is
   * one. Where several fans of triangles touch at the vertex, one follows the other.
   */
  List<Integer> facesAround(int vertex);

  /** Returns each vertex that an edge joins to a vertex, in the order of {@link #facesAround}. */
  List<Integer> verticesAround(int vertex);

  /** Tells whether a border passes through a vertex. */
  boolean isOnBorder(int vertex);
}
