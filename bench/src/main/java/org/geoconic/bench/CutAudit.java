package org.geoconic.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.geoconic.bench.Coverage.Segment;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.cut.Finish;
import org.geoconic.mesh.cut.Piece;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.trim.Region;
import org.geoconic.plugin.trim.Segmentation;

/**
 * Checks a cut by measuring the meshes that come out of it. Pieces of a mesh that needed repair may
 * need it too.
 */
final class CutAudit {
  /**
   * What one cut came to.
   *
   * @param areaError how far the pieces' areas are from adding up, as a share of the whole
   * @param lengthError how far the new border is from the curves' length, as a share of that, or 0
   *     if they overlap each other or a border
   */
  record Verdict(int regions, double areaError, double lengthError, List<String> faults) {}

  static final String SAVED_PIECE = "piece.stl";

  private static final double AREA_TOLERANCE = 1e-9;

  /** Curves within this many snapping distances of each other may have become one. */
  private static final double MERGE = 4;

  /** Larger pieces are not saved and capped, which would take most of the time. */
  private static final int LARGEST_SAVED = 5_000;

  private final TriangleMesh source;
  private final Path scratch;
  private final boolean clean;
  private final List<Segment> oldBorder;
  private final double snap;
  private final List<String> faults = new ArrayList<>();

  /** Takes a folder to save pieces in. */
  CutAudit(TriangleMesh source, Path scratch) {
    this.source = source;
    this.scratch = scratch;
    this.clean = isSound(source);
    this.oldBorder = border(source);
    this.snap =
        0x1p-22 * Math.max(source.bounds().getMin().norm(), source.bounds().getMax().norm());
  }

  Verdict check(List<Curve<MeshPoint>> curves) throws IOException {
    faults.clear();
    Segmentation cut = Segmentation.along(curves);
    double area = 0;
    double border = -length(oldBorder);
    for (Region region : cut.regions()) {
      Piece piece = region.piece(Finish.SLIT);
      area += piece.mesh().area();
      border += length(border(piece.mesh()));
      checkWinding(region, piece);
      checkManifold(region, piece.mesh());
      if (region.cutLength() > 0 && region.faces() <= LARGEST_SAVED) {
        checkSaved(region.name(), region.mesh());
        checkSaved(region.name() + " slit", piece.mesh());
        checkCapped(region, region.piece(Finish.CAP).mesh());
      }
    }
    if (!clean) {
      checkUntorn(cut.whole().mesh());
    }
    double areaError = Math.abs(area / source.area() - 1);
    expect(areaError <= AREA_TOLERANCE, "the areas are off by " + areaError);
    double lengthError = checkLength(curves, border / 2);
    return new Verdict(cut.regions().size(), areaError, lengthError, List.copyOf(faults));
  }

  /** A crack or a T-junction would show as more border than there is curve, and a leak as less. */
  private double checkLength(List<Curve<MeshPoint>> curves, double newBorder) {
    var segments = new ArrayList<>(oldBorder);
    for (Curve<MeshPoint> curve : curves) {
      List<MeshPoint> line = curve.polyline();
      for (int i = 1; i < line.size(); i++) {
        segments.add(new Segment(source.position(line.get(i - 1)), source.position(line.get(i))));
      }
    }
    double length = curves.stream().mapToDouble(Curve::length).sum();
    double slack = 1e-6 * length + 4 * MERGE * snap;
    double least = Coverage.freshLength(segments, oldBorder.size(), MERGE * snap);
    double most = clean ? Coverage.freshLength(segments, oldBorder.size(), 1e-6 * snap) : length;
    expect(
        newBorder >= least - slack && newBorder <= most + slack,
        "the new border is %s long, not between %s and %s".formatted(newBorder, least, most));
    return length > 0 && least >= (1 - 1e-4) * length ? Math.abs(newBorder / length - 1) : 0;
  }

  private void checkWinding(Region region, Piece piece) {
    TriangleMesh mesh = piece.mesh();
    for (int face = 0; face < mesh.faceCount(); face++) {
      int parent = piece.sourceTriangle(face).orElseThrow();
      boolean isNew = false;
      for (int k = 0; k < 3; k++) {
        isNew |= piece.sourceVertex(mesh.corner(face, k)).isEmpty();
      }
      if (isNew && (clean || source.area(parent) > snap * snap)) {
        expect(
            mesh.normal(face).dot(source.normal(parent)) > 0.5,
            region.name() + " has a flat or flipped part of f" + parent);
      }
    }
  }

  /** Repair joins a cut mesh as it did the source, unless a seam or a sheet has come apart. */
  private void checkUntorn(TriangleMesh whole) {
    double grown = length(border(whole)) - length(oldBorder);
    expect(
        whole.componentCount() == source.componentCount() && Math.abs(grown) <= snap,
        "the cut mesh has %s parts and %s more border".formatted(whole.componentCount(), grown));
  }

  private void checkManifold(Region region, TriangleMesh mesh) {
    expect(!clean || isSound(mesh), region.name() + " needed repair: " + mesh.repairs());
    expect(mesh.componentCount() == 1, region.name() + " is not in one piece");
  }

  private void checkSaved(String name, TriangleMesh mesh) throws IOException {
    Path file = scratch.resolve(SAVED_PIECE);
    Meshes.write(mesh, file);
    TriangleMesh read = Meshes.read(file);
    expect(
        read.componentCount() == 1 && read.boundaryLoopCount() == mesh.boundaryLoopCount(),
        "%s has %s borders, but as STL %s in %s parts"
            .formatted(
                name, mesh.boundaryLoopCount(), read.boundaryLoopCount(), read.componentCount()));
  }

  private void checkCapped(Region region, TriangleMesh capped) throws IOException {
    if (clean) {
      checkSaved(region.name() + " capped", capped);
    }
    expect(!clean || isSound(capped), region.name() + " capped needed repair: " + capped.repairs());
    expect(
        capped.boundaryLoopCount() <= source.boundaryLoopCount(),
        region.name() + " capped has " + capped.boundaryLoopCount() + " borders");
  }

  private void expect(boolean holds, String fault) {
    if (!holds) {
      faults.add(fault);
    }
  }

  /** Tells whether a mesh is an oriented manifold by its vertex numbers alone. */
  private static boolean isSound(TriangleMesh mesh) {
    Topology topology = Topology.of(mesh);
    return mesh.repairs().isEmpty()
        && IntStream.range(0, 3 * mesh.faceCount())
            .filter(h -> topology.twin(h) != Topology.NONE)
            .allMatch(h -> topology.vertex(h) == topology.vertex(Topology.next(topology.twin(h))));
  }

  private static List<Segment> border(TriangleMesh mesh) {
    Topology topology = Topology.of(mesh);
    return topology.borderLoops().stream()
        .flatMapToInt(IntStream::of)
        .mapToObj(
            h ->
                new Segment(
                    mesh.vertex(topology.vertex(h)),
                    mesh.vertex(topology.vertex(Topology.next(h)))))
        .toList();
  }

  private static double length(List<Segment> segments) {
    return segments.stream().mapToDouble(Segment::length).sum();
  }
}
