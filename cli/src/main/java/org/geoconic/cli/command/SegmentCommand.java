package org.geoconic.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.geoconic.cli.option.CurveOptions;
import org.geoconic.cli.option.CutOptions;
import org.geoconic.cli.option.PictureOptions;
import org.geoconic.cli.option.Points;
import org.geoconic.cli.option.Work;
import org.geoconic.cli.output.Outputs;
import org.geoconic.cli.output.PartReport;
import org.geoconic.cli.output.RegionFiles;
import org.geoconic.cli.output.Terminal;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.drawing.Drawings;
import org.geoconic.plugin.drawing.Figure;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.plugin.scene.Seed;
import org.geoconic.plugin.scene.Step;
import org.geoconic.plugin.trim.Segmentation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Cuts a mesh into regions. */
@Command(
    name = "segment",
    customSynopsis = "geoconic segment (MESH --points P... | --scene FILE) [OPTIONS]",
    description = "Cut a mesh along curves into regions.",
    footer =
        "  geoconic segment sample:mask --points 0,1,1 -1,0,1 1,0,1 --closed -o parts -o parts.png")
public final class SegmentCommand extends ReportingCommand {
  @Mixin CurveOptions input = new CurveOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR|FILE",
      order = 40,
      description =
          "Write DIR/region-N.obj for each part; or a 3MF of all parts, one coloured mesh, or a PNG or SVG."
              + " Repeatable.")
  List<String> targets = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "EXT",
      order = 41,
      description = "The format of the files in DIR (default: obj).")
  String format = "obj";

  @Option(
      names = "--labels",
      paramLabel = "FILE",
      order = 42,
      description = "Write the region of each face of the original file, one a line.")
  @Nullable Path labels;

  @Option(
      names = "--name",
      paramLabel = "NAME=P",
      order = 43,
      description = "Name the region round a point. Repeatable.")
  List<String> names = new ArrayList<>();

  @Mixin CutOptions cut = new CutOptions();
  @Mixin PictureOptions picture = new PictureOptions();

  @Override
  Report work(Terminal terminal, Outputs outputs) throws IOException {
    RegionFiles files = RegionFiles.announce(targets, format, outputs);
    if (labels != null) {
      outputs.announce(labels);
    }
    return segment(
        withNames(input.openCurves(terminal, outputs), outputs), files, terminal, outputs);
  }

  private <P> Work<P> withNames(Work<P> work, Outputs outputs) throws IOException {
    Step<P> step = cut.finished(work.placed().step());
    List<Seed<P>> seeds = new ArrayList<>(step.seeds());
    for (String naming : names) {
      String[] parts = naming.split("=", 2);
      if (parts.length < 2 || parts[0].isBlank()) {
        throw new IllegalArgumentException("--name takes NAME=POINT, not '" + naming + "'");
      }
      P point = Points.readOne("--name", parts[1], work.canvas(), outputs);
      seeds.add(new Seed<>(point, Seed.Choice.NONE, parts[0]));
    }
    return work.with(step.withSeeds(seeds));
  }

  private <P> Report segment(Work<P> work, RegionFiles files, Terminal terminal, Outputs outputs)
      throws IOException {
    Step<P> step = work.placed().step();
    List<Curve<P>> curves = work.placed().curves(terminal::warn);
    Segmentation result = work.placed().segment(curves, terminal::warn);
    if (!step.isSlit()) {
      result.requireSeparation();
    }
    var report = new PartReport(result, step.finishing(), terminal::warn);
    files.writeParts(report.parts(), report::build, cut.writing(), terminal, outputs);
    for (Path file : files.coloredMeshes()) {
      outputs.write(file, result.colored(Palette::region), cut.writing());
    }
    picture.paint(
        files.wholes(),
        () -> Figure.of(curves).withControls(false).over(Drawings.regions(result)),
        work.camera(),
        outputs);
    if (labels != null) {
      outputs.write(
          labels,
          Arrays.stream(result.labels())
              .mapToObj(label -> label + "\n")
              .collect(Collectors.joining()));
    }
    input.save(work, outputs);
    return new Report(() -> report.json(files), report::table);
  }
}
