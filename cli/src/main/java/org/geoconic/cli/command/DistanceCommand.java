package org.geoconic.cli.command;

import static org.geoconic.cli.output.Terminal.number;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.geoconic.cli.option.PictureOptions;
import org.geoconic.cli.option.Points;
import org.geoconic.cli.option.SurfaceOptions;
import org.geoconic.cli.option.Words;
import org.geoconic.cli.output.FileKind;
import org.geoconic.cli.output.JsonObject;
import org.geoconic.cli.output.Outputs;
import org.geoconic.cli.output.ProgressLine;
import org.geoconic.cli.output.Terminal;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.io.Fields;
import org.geoconic.plugin.canvas.MeshCanvas;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.Drawings;
import org.geoconic.plugin.drawing.ScalarField;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures a distance field. */
@Command(
    name = "distance",
    customSynopsis = "geoconic distance MESH --from P... [OPTIONS]",
    description = "Measure the distance along a mesh from some points to every vertex.",
    footer = "  geoconic distance sample:rabbit --from v0 0,1,0 -o field.csv -o field.png")
public final class DistanceCommand extends ReportingCommand {
  @Parameters(paramLabel = "MESH", description = SurfaceOptions.MESH)
  String name = "";

  @Option(
      names = "--from",
      paramLabel = "P...",
      required = true,
      hideParamSyntax = true,
      parameterConsumer = Words.class,
      description = "The sources: " + Points.FORMS + ".")
  List<List<String>> from = List.of();

  @Option(names = "--exact", description = "Measure exactly, in place of fast marching.")
  boolean exact;

  @Option(
      names = "--max-distance",
      paramLabel = "D",
      description = "Stop at this distance; vertices beyond it count as not reached.")
  double maxDistance = Double.POSITIVE_INFINITY;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write CSV, PLY, VTK, VTP, or a PNG or SVG with isolines. Repeatable.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--isolines",
      paramLabel = "N",
      description = "Draw this many isolines (default: at a round step).")
  @Nullable Integer isolines;

  @Mixin PictureOptions picture = new PictureOptions();
  @Mixin SurfaceOptions surface = new SurfaceOptions();

  @Override
  Report work(Terminal terminal, Outputs outputs) throws IOException {
    if (isolines != null && isolines < 1) {
      throw new IllegalArgumentException("--isolines must be 1 or more, not " + isolines);
    }
    if (!(maxDistance >= 0)) {
      throw new IllegalArgumentException("--max-distance must be 0 or more, not " + maxDistance);
    }
    outputs.announce(files, FileKind.FIELD, FileKind.PICTURE);
    if (!(SurfaceOptions.open(surface.source(name), terminal, outputs)
        instanceof MeshCanvas canvas)) {
      throw new IllegalArgumentException("a distance field needs a mesh, not the " + name);
    }
    List<MeshPoint> sources = Points.read("--from", Words.all(from), canvas, outputs);
    Timed<double[]> field;
    try (ProgressLine progress = terminal.progress("Distances")) {
      MeshSurface watched = canvas.surface().withProgress(progress);
      MeshSurface solver = exact ? watched.exact() : watched;
      field = Timed.run(() -> solver.distances(sources, maxDistance).toArray());
    }
    double[] distances = field.value();

    for (Path file : FileKind.FIELD.among(files)) {
      Fields.write(canvas.mesh(), "distance", distances, file, outputs.batch(), outputs::warn);
    }
    picture.paint(files, () -> draw(canvas, sources, distances), Optional.empty(), outputs);
    return new Report(
        () -> new JsonObject().with("seconds", field.seconds()).with("distances", distances),
        () -> table(distances));
  }

  private Drawing draw(MeshCanvas canvas, List<MeshPoint> sources, double[] distances) {
    ScalarField field = ScalarField.of(distances);
    return Drawings.distances(
        canvas.surface(), sources, isolines == null ? field : field.withIsolines(isolines));
  }

  private static List<List<String>> table(double[] distances) {
    List<Integer> reached =
        IntStream.range(0, distances.length)
            .filter(vertex -> Double.isFinite(distances[vertex]))
            .boxed()
            .toList();
    String farthest =
        reached.stream()
            .max(Comparator.comparingDouble(vertex -> distances[vertex]))
            .map(vertex -> "v" + vertex + ", at " + number(distances[vertex]))
            .orElse("none");
    return List.of(
        List.of("reached", reached.size() + " of " + distances.length + " vertices"),
        List.of("farthest", farthest));
  }
}
