package org.geoconic.mesh.cut;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.cut.internal.Stroke;
import org.geoconic.mesh.internal.Topology;

/**
 * A mesh that came out of a cut, and where each of its faces and vertices came from, so that a host
 * can carry its own data over. The <em>source</em> is the mesh that was cut. Immutable.
 */
public final class Piece {
  private final TriangleMesh mesh;
  private final TriangleMesh source;
  private final int[] parents;
  private final int[] originals;
  private final List<MeshPoint> newOrigins;

  Piece(
      TriangleMesh mesh,
      TriangleMesh source,
      int[] parents,
      int[] originals,
      List<MeshPoint> newOrigins) {
    this.mesh = mesh;
    this.source = source;
    this.parents = parents;
    this.originals = originals;
    this.newOrigins = newOrigins;
  }

  /** Returns the mesh, with the source's attributes. It can be drawn on and cut again. */
  public TriangleMesh mesh() {
    return mesh;
  }

  /** Returns the source's triangle that a face is part of, or nothing for a face of a cap. */
  public OptionalInt sourceTriangle(int face) {
    return parents[face] < 0 ? OptionalInt.empty() : OptionalInt.of(parents[face]);
  }

  /** Returns the source's vertex that a vertex is, or nothing if the cut or a cap made it. */
  public OptionalInt sourceVertex(int vertex) {
    int original = originals[vertex];
    return original < 0 || original >= source.vertexCount()
        ? OptionalInt.empty()
        : OptionalInt.of(original);
  }

  /**
   * Returns where a vertex lies on the source, or nothing if it is inside a cap or part of no
   * triangle. Weight k belongs to the source's vertex {@code corner(point.face(), k)}.
   */
  public Optional<MeshPoint> origin(int vertex) {
    int original = originals[vertex];
    if (original >= source.vertexCount()) {
      return Optional.of(newOrigins.get(original - source.vertexCount()));
    }
    int halfedge = original < 0 ? Topology.NONE : Topology.of(source).halfedgeAtVertex(original);
    return halfedge < 0 ? Optional.empty() : Optional.of(Stroke.onHalfedge(halfedge, 1, 0));
  }
}
