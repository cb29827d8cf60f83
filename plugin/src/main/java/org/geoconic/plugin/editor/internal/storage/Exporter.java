package org.geoconic.plugin.editor.internal.storage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.AtomicFiles;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.mesh.io.Polyline;
import org.geoconic.mesh.io.Polylines;
import org.geoconic.plugin.canvas.MeshCanvas;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.plugin.editor.Export;
import org.geoconic.plugin.scene.PlacedStep;
import org.geoconic.plugin.trim.Segmentation;

/** Writes results. They are solved afresh, exactly as replaying the saved scene would. */
public final class Exporter<P> {
  private final PlacedStep<P> placed;
  private final List<String> warnings = new ArrayList<>();

  public Exporter(PlacedStep<P> placed) {
    this.placed = placed;
  }

  /** Writes one file, and returns the warnings. */
  public List<String> write(Export what, Path file) throws IOException {
    switch (what) {
      case MESH -> write(mesh(), file);
      case TRIMMED_MESH -> write(placed.trim(warnings::add), file);
      case REGIONS -> write(regions().colored(Palette::region), file);
      case LABELS -> AtomicFiles.writeString(file, labels());
      case CURVES -> Polylines.write(polylines(), placed.canvas().metadata(), file);
    }
    return warnings;
  }

  private void write(TriangleMesh mesh, Path file) throws IOException {
    warnings.addAll(Meshes.write(mesh, file));
  }

  private TriangleMesh mesh() {
    if (placed.canvas() instanceof MeshCanvas canvas) {
      return canvas.mesh();
    }
    throw new IllegalArgumentException("the plane and the sphere are not meshes");
  }

  private Segmentation regions() {
    return placed.segment(warnings::add);
  }

  private String labels() {
    return IntStream.of(regions().labels())
        .mapToObj(label -> label + "\n")
        .collect(Collectors.joining());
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
