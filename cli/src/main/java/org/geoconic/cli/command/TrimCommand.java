package org.geoconic.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geoconic.cli.option.CurveOptions;
import org.geoconic.cli.option.CutOptions;
import org.geoconic.cli.option.PictureOptions;
import org.geoconic.cli.option.Points;
import org.geoconic.cli.option.Words;
import org.geoconic.cli.option.Work;
import org.geoconic.cli.output.FileKind;
import org.geoconic.cli.output.JsonObject;
import org.geoconic.cli.output.Measures;
import org.geoconic.cli.output.Outputs;
import org.geoconic.cli.output.Terminal;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.cut.Piece;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.scene.Seed;
import org.geoconic.plugin.scene.Step;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Cuts a mesh and keeps a part of it. */
@Command(
    name = "trim",
    customSynopsis = "geoconic trim (MESH --points P... | --scene FILE) [OPTIONS] -o FILE",
    description = "Cut a mesh along curves, and keep some regions: by default the smaller side.",
    footer = {"  geoconic trim sample:mask --points 0,1,1 -1,0,1 1,0,1 --closed --cap -o part.stl"})
public final class TrimCommand extends ReportingCommand {
  @Mixin CurveOptions input = new CurveOptions();

  @Option(
      names = "--keep",
      paramLabel = "P...",
      hideParamSyntax = true,
      parameterConsumer = Words.class,
      order = 40,
      description = "Keep the regions round these points.")
  List<List<String>> keep = List.of();

  @Option(
      names = "--remove",
      paramLabel = "P...",
      hideParamSyntax = true,
      parameterConsumer = Words.class,
      order = 41,
      description = "Remove the regions round these points.")
  List<List<String>> remove = List.of();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      order = 42,
      description =
          "Write a mesh (OBJ, STL, PLY, OFF, glTF, GLB, VTK, VTP, 3MF), or a PNG or SVG. Repeatable.")
  List<Path> files = new ArrayList<>();

  @Mixin CutOptions cut = new CutOptions();
  @Mixin PictureOptions picture = new PictureOptions();

  @Override
  Report work(Terminal terminal, Outputs outputs) throws IOException {
    if (files.isEmpty() && !json) {
      throw new IllegalArgumentException("give a file for the trimmed mesh: -o FILE");
    }
    outputs.announce(files, FileKind.MESH, FileKind.PICTURE);
    return trim(
        withChoices(input.openToTrim(cut.thickens(), terminal, outputs), outputs),
        terminal,
        outputs);
  }

  /** Choices on the command line replace a scene's, whose names stay. */
  private <P> Work<P> withChoices(Work<P> work, Outputs outputs) throws IOException {
    Step<P> step = cut.finished(work.placed().step());
    if (keep.isEmpty() && remove.isEmpty()) {
      return work.with(step);
    }
    Canvas<P> canvas = work.canvas();
    List<Seed<P>> seeds = new ArrayList<>();
    step.seeds().stream()
        .filter(seed -> !seed.name().isEmpty())
        .forEach(seed -> seeds.add(new Seed<>(seed.point(), Seed.Choice.NONE, seed.name())));
    Points.read("--keep", Words.all(keep), canvas, outputs)
        .forEach(point -> seeds.add(new Seed<>(point, Seed.Choice.KEEP, "")));
    Points.read("--remove", Words.all(remove), canvas, outputs)
        .forEach(point -> seeds.add(new Seed<>(point, Seed.Choice.REMOVE, "")));
    return work.with(step.withSeeds(seeds));
  }

  private <P> Report trim(Work<P> work, Terminal terminal, Outputs outputs) throws IOException {
    Piece piece = work.placed().piece(work.placed().segment(terminal::warn));
    piece.warnings().forEach(terminal::warn);
    TriangleMesh mesh = piece.mesh();
    for (Path file : FileKind.MESH.among(files)) {
      outputs.write(file, mesh, cut.writing());
    }
    picture.paint(files, () -> Drawing.of(mesh), work.origin(), outputs);
    input.save(work, outputs);
    return new Report(() -> json(piece), () -> rows(piece)).withFound(input);
  }

  private static JsonObject json(Piece piece) {
    return Measures.of(piece).json().with("thinnestWall", thinnestWall(piece).orElse(null));
  }

  private static List<List<String>> rows(Piece piece) {
    List<List<String>> rows = new ArrayList<>(Measures.of(piece).rows());
    thinnestWall(piece)
        .ifPresent(wall -> rows.add(List.of("thinnest wall", Terminal.number(wall))));
    return rows;
  }

  private static Optional<Double> thinnestWall(Piece piece) {
    return piece.thinnestWall().stream().boxed().findFirst();
  }
}
