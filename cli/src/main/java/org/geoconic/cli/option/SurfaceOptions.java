package org.geoconic.cli.option;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.geoconic.cli.output.Outputs;
import org.geoconic.cli.output.ProgressLine;
import org.geoconic.cli.output.Terminal;
import org.geoconic.mesh.Repair;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.canvas.MeshCanvas;
import org.geoconic.plugin.canvas.SurfaceSource;
import org.geoconic.samples.SampleMeshes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Opens surfaces, with the repair that the user chose. */
public final class SurfaceOptions {
  /** The help for a surface. */
  public static final String SURFACE = "A mesh file, sample:NAME, plane or sphere.";

  /** The help for a mesh. */
  public static final String MESH = "A mesh file, or sample:NAME.";

  @Option(
      names = "--weld",
      paramLabel = "TOLERANCE",
      order = 900,
      description = "Join open edges whose ends are no farther apart than this.")
  @Nullable Double weld;

  @Option(names = "--no-repair", order = 901, description = "Refuse a mesh that needs repair.")
  boolean noRepair;

  /** Tells whether the user chose a repair. */
  public boolean choosesRepair() {
    return weld != null || noRepair;
  }

  /** Applies the chosen repair, if there is one. */
  SurfaceSource repaired(SurfaceSource source) {
    if (weld != null && noRepair) {
      throw new IllegalArgumentException("--weld is a repair, so it cannot go with --no-repair");
    }
    if (weld != null) {
      return source.withRepair(Repair.weld(weld));
    }
    return noRepair ? source.withRepair(Repair.REFUSE) : source;
  }

  public SurfaceSource source(String name) {
    return repaired(SurfaceSource.parse(name));
  }

  /** Opens a surface for drawing, and reports its repairs in one line. */
  public static Canvas<?> open(SurfaceSource source, Terminal terminal, Outputs outputs)
      throws IOException {
    try (ProgressLine progress = startReading(source, terminal, outputs)) {
      Canvas<?> canvas = source.open(SampleMeshes::named, progress, terminal::warn);
      if (canvas instanceof MeshCanvas mesh && !mesh.mesh().repairs().isEmpty()) {
        terminal.warn(source + " was repaired: " + String.join("; ", mesh.mesh().repairs()));
      }
      return canvas;
    }
  }

  /** Loads a mesh that will not be drawn on. */
  public static TriangleMesh load(SurfaceSource source, Terminal terminal, Outputs outputs)
      throws IOException {
    try (ProgressLine progress = startReading(source, terminal, outputs)) {
      return source.mesh(SampleMeshes::named, progress, terminal::warn);
    }
  }

  private static ProgressLine startReading(SurfaceSource source, Terminal terminal, Outputs outputs)
      throws IOException {
    Optional<Path> file = source.file();
    if (file.isPresent()) {
      outputs.input(file.get());
    }
    return terminal.progress("Reading");
  }
}
