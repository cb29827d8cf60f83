package org.geoconic.plugin.editor.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.cut.Finishing;
import org.geoconic.mesh.cut.Piece;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.Rounding;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.solid.Solidity;
import org.geoconic.plugin.canvas.Holes;
import org.geoconic.plugin.canvas.MeshCanvas;
import org.geoconic.plugin.drawing.Coloring;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.RegionColors;
import org.geoconic.plugin.editor.internal.shape.Rims;
import org.geoconic.plugin.editor.internal.shape.Units;
import org.geoconic.plugin.scene.PlacedStep;
import org.geoconic.plugin.scene.Step;
import org.geoconic.plugin.trim.Segmentation;

/**
 * What applying a step would give.
 *
 * @param drawing the piece, with a ghost of what would go; none if the cut would fail
 */
public record CutPreview(
    String summary,
    int faceCount,
    double area,
    boolean isSolid,
    OptionalDouble volume,
    boolean isOpenAtHoles,
    List<String> warnings,
    Optional<Drawing> drawing) {
  /** Darker than every region, so that a cap shows on any of them. */
  private static final int CAP = 0xFF7484A3;

  /** Builds and tests the piece, which takes long if it is large. */
  static <P> CutPreview of(PlacedStep<P> placed, RegionPreview<P> regions) {
    Step<P> step = placed.step();
    Piece piece = placed.piece(regions.segmentation());
    TriangleMesh mesh = piece.mesh();
    boolean closed = mesh.boundaryLoopCount() == 0;
    boolean holed =
        !closed && step.isCapped() && step.holes() != Holes.FILL && Rims.of(mesh).holeCount() > 0;
    String verdict = verdict(piece, step.finishing());
    List<String> warnings = new ArrayList<>(piece.warnings());
    if (holed) {
      warnings.add("the mesh's own holes stay open unless they are filled");
    }
    Drawing drawing =
        Drawing.of(mesh)
            .withColoring(colors(piece, (MeshCanvas) placed.canvas(), regions.segmentation()));
    drawing =
        removed(regions.segmentation(), regions.kept(step)).map(drawing::withGhost).orElse(drawing);
    return new CutPreview(
        verdict.substring(0, 1).toUpperCase(Locale.ROOT) + verdict.substring(1),
        mesh.faceCount(),
        mesh.area(),
        closed && piece.solidity().isSolid(),
        closed ? piece.solidity().volume() : OptionalDouble.empty(),
        holed,
        List.copyOf(warnings),
        Optional.of(drawing));
  }

  static CutPreview failed(String reason) {
    return new CutPreview(
        "No cut: " + reason,
        0,
        0,
        false,
        OptionalDouble.empty(),
        false,
        List.of(),
        Optional.empty());
  }

  /** Says in a few words whether a piece is a solid. Its warnings say why one is not. */
  public static String verdict(Piece piece, Finishing finishing) {
    TriangleMesh mesh = piece.mesh();
    if (mesh.boundaryLoopCount() > 0) {
      return finishing.makesSolid()
          ? "not a solid: it has " + Rounding.count(mesh.boundaryLoopCount(), "open border")
          : "an open surface, not a solid";
    }
    Solidity solidity = piece.solidity();
    return solidity.isSolid()
        ? "a " + Units.solid(solidity.volume().orElseThrow(), mesh.metadata())
        : "not a solid: " + solidity.faults().get(0).message();
  }

  /** Returns the faces of the regions that are not kept, if there are any. */
  private static Optional<TriangleMesh> removed(Segmentation regions, BitSet kept) {
    TriangleMesh whole = regions.whole().mesh();
    int[] corners =
        IntStream.range(0, 3 * whole.faceCount())
            .filter(
                corner ->
                    !kept.get(regions.regionOf(corner / 3).index()) && whole.area(corner / 3) > 0)
            .map(corner -> whole.corner(corner / 3, corner % 3))
            .toArray();
    double[] positions = new double[3 * whole.vertexCount()];
    Arrays.setAll(positions, i -> Topology.of(whole).coordinate(i / 3, i % 3));
    return corners.length == 0
        ? Optional.empty()
        : Optional.of(TriangleMesh.of(positions, corners));
  }

  private static Coloring colors(Piece piece, MeshCanvas source, Segmentation regions) {
    TriangleMesh mesh = piece.mesh();
    int[] ofRegion = regions.regions().stream().mapToInt(RegionColors::of).toArray();
    int[] colors = new int[mesh.faceCount()];
    Arrays.fill(colors, CAP);
    for (int face = 0; face < colors.length; face++) {
      Cancellation.check();
      OptionalInt triangle = piece.sourceTriangle(face);
      if (triangle.isPresent()) {
        Vector3D middle = mesh.position(new MeshPoint(face, 1, 1, 1));
        var whole = new MeshPoint(triangle.getAsInt(), 1, 1, 1);
        MeshPoint on =
            source.mesh().position(whole).equals(middle) ? whole : source.nearest(middle);
        int region = RegionPreview.regionAt(regions, on);
        colors[face] = region == Document.NONE ? CAP : ofRegion[region];
      }
    }
    return Coloring.byFace(colors);
  }
}
