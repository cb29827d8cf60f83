package org.geoconic.plugin.host;

import java.util.List;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.Provenance;
import org.geoconic.mesh.Ray;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.MeshPoints;
import org.geoconic.mesh.internal.TrianglePoint;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.drawing.Drawings;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.plugin.drawing.Stroke;

/**
 * A copy of a toolkit's mesh, which takes picks and gives results in that toolkit's types. It is
 * immutable and safe to share between threads; after changing the mesh, make a new one.
 *
 * <p>Faces and vertices keep the host's numbers, and all positions are in the mesh's own
 * coordinates. Vertices that are repeated along a seam are joined, so curves cross seams.
 *
 * @param <V> the toolkit's position
 * @param <M> the toolkit's mesh
 */
public abstract class Host<V, M> {
  private final TriangleMesh mesh;
  private final MeshSurface surface;

  /** Takes the host's triangles, in the host's order. */
  protected Host(TriangleMesh mesh) {
    // Pieces must lead back to this mesh, also if it came out of a cut itself.
    this.mesh =
        mesh.provenance().isOriginal()
            ? mesh
            : mesh.withProvenance(Provenance.ofOriginal(mesh.faceCount()));
    this.surface = MeshSurface.of(this.mesh);
  }

  /** Reads one of the host's positions or directions. */
  protected abstract Vector3D fromHost(V vector);

  /** Makes one of the host's positions. */
  protected abstract V toHost(Vector3D position);

  /** Makes one of the host's meshes, with the vertices and triangles in the order given. */
  protected abstract M toHost(MeshArrays arrays);

  /** Makes a piece of the host's mesh; override it to carry more of the host's data over. */
  protected M toHost(MeshArrays arrays, Numbering numbering) {
    return toHost(arrays);
  }

  /** Returns the copy of the host's mesh. */
  public final TriangleMesh mesh() {
    return mesh;
  }

  /** Returns the surface to build curves on. */
  public final MeshSurface surface() {
    return surface;
  }

  /**
   * Returns the first point that a ray hits, from either side.
   *
   * @throws IllegalArgumentException if a coordinate is not finite or the direction is zero
   */
  public final Optional<MeshPoint> pick(V origin, V direction) {
    return mesh.pick(new Ray(fromHost(origin), fromHost(direction)));
  }

  /**
   * Takes the host's own pick. The position moves to the nearest point of the face, so it need only
   * be as accurate as the host could make it.
   *
   * @throws IllegalArgumentException if there is no such face, or the position is not finite
   */
  public final MeshPoint pointOn(int face, V position) {
    Vector3D place = fromHost(position);
    if (!place.isFinite()) {
      throw new IllegalArgumentException("the pick at " + place + " is not finite");
    }
    return MeshPoints.onSurface(mesh, TrianglePoint.nearest(mesh, face, place).on(face));
  }

  /**
   * Returns the point of the mesh that is nearest to a position.
   *
   * @throws IllegalArgumentException if the position is not finite
   */
  public final MeshPoint nearest(V position) {
    return mesh.nearest(fromHost(position));
  }

  /** Returns where a point lies. Its {@link MeshPoint#face} is the host's face number. */
  public final V position(MeshPoint point) {
    return toHost(mesh.position(point));
  }

  /** Returns a curve as a line strip; a closed one ends with its first position. */
  public final List<V> polyline(Curve<MeshPoint> curve) {
    return curve.polyline().stream().map(curve.surface()::position).map(this::toHost).toList();
  }

  /** Returns a tube round a curve, as {@link Sweeps#tube} makes it. */
  public final M tube(Curve<MeshPoint> curve, double radius) {
    return toHost(Sweeps.tube(stroke(curve), radius));
  }

  /** Returns a band along a curve, as {@link Sweeps#ribbon} makes it. */
  public final M ribbon(Curve<MeshPoint> curve, double width, double lift) {
    return toHost(Sweeps.ribbon(stroke(curve), width, lift));
  }

  /**
   * Hands back the result of trimming or segmenting this mesh, once or several times over.
   * Triangles wind as the host's did. The numbering is read from the cut's {@link Provenance}.
   *
   * @throws IllegalArgumentException if it was not cut from this mesh
   */
  public final HostPiece<M> piece(TriangleMesh cut) {
    var layout = new PieceLayout(mesh, cut);
    Numbering numbering = layout.numbering();
    return new HostPiece<>(toHost(layout.arrays(), numbering), numbering);
  }

  private static Stroke stroke(Curve<MeshPoint> curve) {
    return Drawings.line(curve.surface(), curve.polyline(), Palette.curve(0));
  }
}
