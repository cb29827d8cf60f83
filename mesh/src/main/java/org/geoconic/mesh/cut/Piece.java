package org.geoconic.mesh.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.Provenance;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.cut.internal.PieceLocator;
import org.geoconic.mesh.cut.internal.assemble.Assembly;
import org.geoconic.mesh.internal.Lazy;
import org.geoconic.mesh.internal.MeshPoints;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.internal.carry.FaceOrigins;
import org.geoconic.mesh.solid.Shell;
import org.geoconic.mesh.solid.Solidity;
import org.geoconic.mesh.solid.internal.check.Verdicts;

/**
 * A mesh that came out of a cut, and where each of its faces and vertices came from, so that a host
 * can carry its own data over. The <em>source</em> is the mesh that was cut. Immutable.
 */
public final class Piece {
  private final TriangleMesh mesh;
  private final TriangleMesh source;
  private final Optional<Shell> shell;
  private final Provenance step;
  private final int[] originals;
  private final List<MeshPoint> newOrigins;
  private final Lazy<PieceLocator> locator;
  private final Finishing finishing;
  private final Lazy<Solidity> solidity;

  Piece(Assembly assembly, List<MeshPoint> newOrigins, Finishing finishing) {
    Assembly.Built built = assembly.build();
    this.source = assembly.source();
    // With the record of this cut alone, a shell's own record leads back to the source.
    this.shell =
        finishing.thickness().stream()
            .mapToObj(thickness -> Shell.of(built.mesh().withProvenance(built.step()), thickness))
            .findFirst();
    this.step = shell.map(made -> made.mesh().provenance()).orElse(built.step());
    this.mesh =
        shell
            .map(made -> made.mesh().withProvenance(FaceOrigins.chain(step, source.provenance())))
            .orElse(built.mesh());
    this.originals = Arrays.copyOf(assembly.refinedVertices(), mesh.vertexCount());
    Arrays.fill(originals, built.mesh().vertexCount(), originals.length, Topology.NONE);
    this.newOrigins = newOrigins;
    this.locator = new Lazy<>(() -> new PieceLocator(source, mesh, step));
    this.finishing = finishing;
    this.solidity =
        new Lazy<>(() -> Verdicts.ofPiece(mesh, source, face -> sourceTriangle(face).orElse(-1)));
  }

  /**
   * Returns the mesh, with the source's attributes, channels and metadata. It can be drawn on and
   * cut again.
   */
  public TriangleMesh mesh() {
    return mesh;
  }

  /**
   * Tests, on the first call, whether the mesh is a solid. Each fault says whether the source had
   * it. If {@link Solidity#of} has tested the source, only the new faces need testing.
   */
  public Solidity solidity() {
    return solidity.get();
  }

  /**
   * Returns a phrase for each doubt about the piece. One that was {@linkplain Finishing#makesSolid
   * meant to be a solid} is tested for that.
   */
  public List<String> warnings() {
    var warnings = new ArrayList<String>();
    if (finishing.makesSolid()) {
      solidity().warning().ifPresent(warnings::add);
    }
    shell.flatMap(Shell::wallWarning).ifPresent(warnings::add);
    return List.copyOf(warnings);
  }

  /** Returns the {@link Shell#thinnestWall} of a piece that was thickened, and else nothing. */
  public OptionalDouble thinnestWall() {
    return shell.map(Shell::thinnestWall).orElse(OptionalDouble.empty());
  }

  /**
   * Returns the source's triangle that a face is part of, or nothing for a face of a cap or shell
   * that this cut made. {@link TriangleMesh#provenance} also sees through earlier cuts.
   */
  public OptionalInt sourceTriangle(int face) {
    return step.isCap(face) ? OptionalInt.empty() : OptionalInt.of(step.originalTriangle(face));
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
    return halfedge < 0 ? Optional.empty() : Optional.of(MeshPoints.atTail(halfedge));
  }

  /**
   * Returns the place on this piece of a point of the source, or nothing if it was trimmed away. A
   * point on a curve, to within the snapping distance, is on the pieces on both sides; on a slit,
   * it goes to one of the lips.
   *
   * @throws IllegalArgumentException if the source has no such triangle
   */
  public Optional<MeshPoint> locate(MeshPoint sourcePoint) {
    return locator.get().locate(sourcePoint);
  }
}
