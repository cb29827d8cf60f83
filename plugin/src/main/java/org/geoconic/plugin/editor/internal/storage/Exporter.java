package org.geoconic.plugin.editor.internal.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.cut.Finishing;
import org.geoconic.mesh.cut.Piece;
import org.geoconic.mesh.internal.Rounding;
import org.geoconic.mesh.io.AtomicFiles;
import org.geoconic.mesh.io.MeshParts;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.mesh.io.NamedMesh;
import org.geoconic.mesh.io.Polyline;
import org.geoconic.mesh.io.Polylines;
import org.geoconic.mesh.io.WriteOptions;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.canvas.MeshCanvas;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.drawing.RegionColors;
import org.geoconic.plugin.editor.Export;
import org.geoconic.plugin.editor.Notice;
import org.geoconic.plugin.editor.internal.jobs.Notices;
import org.geoconic.plugin.editor.internal.model.CutPreview;
import org.geoconic.plugin.editor.internal.model.Project;
import org.geoconic.plugin.editor.internal.model.RegionPreview;
import org.geoconic.plugin.find.Legends;
import org.geoconic.plugin.scene.PlacedStep;
import org.geoconic.plugin.scene.Step;
import org.geoconic.plugin.trim.Part;
import org.geoconic.plugin.trim.Segmentation;

/** Writes results. They are solved afresh, exactly as replaying the saved scene would. */
public final class Exporter<P> {
  /** Refuses a file that must not be replaced. */
  public interface Guard {
    void check(Path file) throws IOException;
  }

  private static final Pattern FACE_DATA = Pattern.compile("(?is).*\\.(ply|vtk|vtp)(\\.gz)?");

  private final PlacedStep<P> placed;
  private final Canvas<?> original;
  private final Guard guard;
  private final List<String> warnings = new ArrayList<>();

  /** Takes the work, and the surface that it began on before any cut. */
  public Exporter(PlacedStep<P> placed, Canvas<?> original, Guard guard) {
    this.original = original;
    this.placed = placed;
    this.guard = guard;
  }

  /** Writes all the files of one export or none, and says how that went. */
  public Notice write(Export what, Path file) throws IOException {
    try (AtomicFiles.Batch batch = AtomicFiles.batch()) {
      String name = Project.nameOf(file);
      String written =
          switch (what) {
            case MESH -> writeMesh(mesh(), file, batch);
            case TRIMMED_MESH -> writeTrimmed(file, batch);
            case REGIONS -> writeRegions(file, batch);
            case PARTS -> writeParts(file, batch);
            case LABELS -> writeLabels(regions().labels(), file, batch);
            case VERTEX_LABELS ->
                writeLabels(regions().vertexLabels(((MeshCanvas) original).mesh()), file, batch);
            case LABELS_WITH_LEGEND -> writeLabelsAndLegend(file, batch);
            case CURVES -> {
              Polylines.write(polylines(), placed.canvas().metadata(), file, batch);
              yield name;
            }
          };
      batch.commit();
      return Notices.done("Exported " + written, warnings.stream().distinct().toList());
    }
  }

  private String writeMesh(TriangleMesh mesh, Path file, AtomicFiles.Batch batch)
      throws IOException {
    note(Meshes.write(mesh, file, WriteOptions.DEFAULT, batch), file);
    return Project.nameOf(file);
  }

  /** Leaves the path out, so that what holds for every part's file is said once. */
  private void note(List<String> aboutFile, Path file) {
    aboutFile.forEach(warning -> warnings.add(warning.replace(file + ": ", "")));
  }

  private String writeTrimmed(Path file, AtomicFiles.Batch batch) throws IOException {
    Piece piece = placed.piece(placed.segment(warnings::add));
    warnings.addAll(piece.warnings());
    Finishing finishing = placed.step().finishing();
    // A piece that should be a solid and is none says so in its warnings.
    boolean warned = finishing.makesSolid() && !piece.solidity().isSolid();
    return writeMesh(piece.mesh(), file, batch)
        + (warned ? "" : " (" + CutPreview.verdict(piece, finishing) + ")");
  }

  private String writeRegions(Path file, AtomicFiles.Batch batch) throws IOException {
    Segmentation regions = regions();
    TriangleMesh mesh = regions.coloredBy(RegionColors::of);
    boolean numbered = FACE_DATA.matcher(file.toString()).matches();
    return writeMesh(numbered ? mesh.withChannel(regions.channel()) : mesh, file, batch);
  }

  private String writeParts(Path file, AtomicFiles.Batch batch) throws IOException {
    Step<P> step = placed.step();
    Segmentation regions = regions();
    BitSet kept = RegionPreview.kept(regions, step);
    List<NamedMesh> parts = new ArrayList<>();
    int solids = 0;
    for (Part part : regions.parts(step.finishing())) {
      if (!RegionPreview.hasChoices(step)
          || part.regions().stream().anyMatch(region -> kept.get(region.index()))) {
        Piece piece = part.piece();
        piece.warnings().forEach(warning -> warnings.add(part.name() + ": " + warning));
        solids += piece.mesh().boundaryLoopCount() == 0 && piece.solidity().isSolid() ? 1 : 0;
        parts.add(new NamedMesh(part.name(), piece.mesh()));
      }
    }
    if (parts.isEmpty()) {
      throw new IllegalArgumentException("every region is removed, so there is no part to export");
    }
    String count =
        "%s (%s)".formatted(Rounding.count(parts.size(), "part"), Rounding.count(solids, "solid"));
    if (MeshParts.supports(file)) {
      note(MeshParts.write(parts, file, batch), file);
      return count + " to " + Project.nameOf(file);
    }
    var siblings = new SiblingFiles(file);
    for (NamedMesh part : parts) {
      Path own = siblings.next(part.name());
      guard.check(own);
      writeMesh(part.mesh(), own, batch);
    }
    return count + " to " + siblings.pattern();
  }

  private static String writeLabels(int[] labels, Path file, AtomicFiles.Batch batch)
      throws IOException {
    String text =
        IntStream.of(labels).mapToObj(label -> label + "\n").collect(Collectors.joining());
    batch.write(file, out -> out.write(text.getBytes(UTF_8)));
    return Project.nameOf(file);
  }

  private String writeLabelsAndLegend(Path file, AtomicFiles.Batch batch) throws IOException {
    Path legend = SiblingFiles.legendOf(file);
    guard.check(legend);
    Segmentation regions = regions();
    Legends.write(RegionColors.legend(regions), legend, batch);
    return writeLabels(regions.labels(), file, batch) + " and " + Project.nameOf(legend);
  }

  private TriangleMesh mesh() {
    if (placed.canvas() instanceof MeshCanvas canvas) {
      // Holes that are only crossed stay open.
      return canvas.backdrop(List.of());
    }
    throw new IllegalArgumentException("the plane and the sphere are not meshes");
  }

  private Segmentation regions() {
    Segmentation regions = placed.segment(warnings::add);
    int idle = regions.nonSeparatingCurves().size();
    if (idle > 0 && !placed.step().isSlit()) {
      warnings.add("nothing is separated by " + Rounding.count(idle, "curve"));
    }
    return regions;
  }

  private List<Polyline> polylines() {
    List<Polyline> polylines = new ArrayList<>();
    for (Curve<P> curve : placed.curves(warnings::add)) {
      polylines.add(
          new Polyline(
              curve.style().name().isEmpty()
                  ? "curve-" + (polylines.size() + 1)
                  : curve.style().name(),
              curve.polyline().stream().map(curve.surface()::position).toList(),
              curve.isClosed()));
    }
    if (polylines.isEmpty()) {
      throw new IllegalArgumentException("there is no finished curve to export");
    }
    return polylines;
  }
}
