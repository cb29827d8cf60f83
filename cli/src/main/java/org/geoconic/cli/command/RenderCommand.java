package org.geoconic.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.geoconic.cli.option.CurveOptions;
import org.geoconic.cli.option.FigureOptions;
import org.geoconic.cli.option.PictureOptions;
import org.geoconic.cli.option.Work;
import org.geoconic.cli.output.FileKind;
import org.geoconic.cli.output.JsonObject;
import org.geoconic.cli.output.Outputs;
import org.geoconic.cli.output.Terminal;
import org.geoconic.plugin.canvas.MeshCanvas;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.Drawings;
import org.geoconic.plugin.scene.PlacedStep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Makes pictures. */
@Command(
    name = "render",
    customSynopsis = "geoconic render (SURFACE [--points P...] | --scene FILE) [OPTIONS] -o FILE",
    description = "Make a picture of a surface and its curves. It needs no display.",
    footer = "  geoconic render sample:kettlebell --wireframe --size 800x600 -o kettlebell.png")
public final class RenderCommand extends ReportingCommand {
  @Mixin CurveOptions input = new CurveOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      required = true,
      order = 40,
      description = "Write a PNG or SVG, or a GLB for 3D viewers. Repeatable.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--regions",
      order = 41,
      description =
          "Colour the regions between the curves, as for a scene that names or picks any.")
  boolean regions;

  @Mixin FigureOptions figure = new FigureOptions();
  @Mixin PictureOptions picture = new PictureOptions();

  @Override
  Report work(Terminal terminal, Outputs outputs) throws IOException {
    outputs.announce(files, FileKind.PICTURE, FileKind.MODEL);
    Work<?> work = input.openAny(terminal, outputs);
    picture.paintAndModel(files, () -> draw(work.placed(), terminal), work.origin(), outputs);
    input.save(work, outputs);
    return new Report(JsonObject::new, List::of);
  }

  private <P> Drawing draw(PlacedStep<P> placed, Terminal terminal) {
    List<Curve<P>> curves = placed.curves(terminal::warn);
    boolean hasSeeds = placed.canvas() instanceof MeshCanvas && !placed.step().seeds().isEmpty();
    Drawing surface =
        regions || (hasSeeds && !curves.isEmpty())
            ? Drawings.regions(placed.segment(curves, terminal::warn))
            : Drawings.of(placed.canvas());
    return figure.of(curves).over(surface);
  }
}
