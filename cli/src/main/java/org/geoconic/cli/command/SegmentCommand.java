package org.geoconic.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geoconic.cli.option.CurveOptions;
import org.geoconic.cli.option.CutOptions;
import org.geoconic.cli.option.PictureOptions;
import org.geoconic.cli.option.Points;
import org.geoconic.cli.option.Work;
import org.geoconic.cli.output.Outputs;
import org.geoconic.cli.output.PartReport;
import org.geoconic.cli.output.RegionFiles;
import org.geoconic.cli.output.Terminal;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.canvas.MeshCanvas;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.drawing.Drawings;
import org.geoconic.plugin.drawing.Figure;
import org.geoconic.plugin.drawing.RegionColors;
import org.geoconic.plugin.find.Legends;
import org.geoconic.plugin.scene.PlacedStep;
import org.geoconic.plugin.scene.Seed;
import org.geoconic.plugin.scene.Step;
import org.geoconic.plugin.trim.LabelSeed;
import org.geoconic.plugin.trim.RegionLabel;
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

  @Option(
      names = "--label",
      paramLabel = "N=P",
      order = 44,
      description = "Fix the number of the region round a point. Repeatable.")
  List<String> numbers = new ArrayList<>();

  @Option(
      names = "--vertex-labels",
      paramLabel = "FILE",
      order = 45,
      description = "Write the region of each vertex of the original file, one a line.")
  @Nullable Path vertexLabels;

  @Option(
      names = "--legend",
      paramLabel = "FILE",
      order = 46,
      description = "Write the regions' numbers, names and colours, as CSV or JSON.")
  @Nullable Path legend;

  @Mixin CutOptions cut = new CutOptions();
  @Mixin PictureOptions picture = new PictureOptions();

  @Override
  Report work(Terminal terminal, Outputs outputs) throws IOException {
    RegionFiles files = RegionFiles.announce(targets, format, outputs);
    for (Path file : Stream.of(labels, vertexLabels, legend).filter(Objects::nonNull).toList()) {
      outputs.announce(file);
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

  private List<LabelSeed<MeshPoint>> givenLabels(Canvas<?> canvas, Outputs outputs)
      throws IOException {
    List<LabelSeed<MeshPoint>> seeds = new ArrayList<>();
    for (String numbering : numbers) {
      String[] parts = numbering.split("=", 2);
      if (parts.length < 2 || !parts[0].strip().matches("-?\\d{1,9}")) {
        throw new IllegalArgumentException(
            "--label takes N=POINT, with a whole number of up to 9 digits, not '"
                + numbering
                + "'");
      }
      if (Points.readOne("--label", parts[1], canvas, outputs) instanceof MeshPoint point) {
        seeds.add(new LabelSeed<>(point, RegionLabel.of(Integer.parseInt(parts[0].strip()))));
      }
    }
    return seeds;
  }

  private <P> Report segment(Work<P> work, RegionFiles files, Terminal terminal, Outputs outputs)
      throws IOException {
    Step<P> step = work.placed().step();
    List<LabelSeed<MeshPoint>> given = givenLabels(work.canvas(), outputs);
    List<Curve<P>> curves = work.placed().curves(terminal::warn);
    PlacedStep<P> placed = work.placed();
    if (!given.isEmpty()) {
      placed = placed.relabelled(given, curves);
    }
    Segmentation result = placed.segment(curves, terminal::warn);
    if (!step.isSlit()) {
      result.requireSeparation();
    }
    var report = new PartReport(result, step.finishing(), terminal::warn);
    files.writeParts(report.parts(), report::build, cut.writing(), terminal, outputs);
    for (Path file : files.coloredMeshes()) {
      TriangleMesh colored = result.coloredBy(RegionColors::of);
      outputs.write(
          file,
          RegionFiles.holdsFaceData(file) ? colored.withChannel(result.channel()) : colored,
          cut.writing());
    }
    picture.paint(
        files.wholes(),
        () -> Figure.of(curves).withControls(false).over(Drawings.regions(result)),
        work.origin(),
        outputs);
    if (labels != null) {
      outputs.write(labels, lines(result.labels()));
    }
    Canvas<?> uncut =
        work.origin().<Canvas<?>>map(scene -> scene.asSaved(work.uncut())).orElse(work.uncut());
    if (vertexLabels != null && uncut instanceof MeshCanvas original) {
      outputs.write(vertexLabels, lines(result.vertexLabels(original.surface().mesh())));
    }
    if (legend != null) {
      Legends.write(RegionColors.legend(result), legend, outputs.batch());
    }
    input.save(work.with(placed.step()), outputs);
    return new Report(() -> report.json(files), report::table);
  }

  private static String lines(int[] labels) {
    return Arrays.stream(labels).mapToObj(label -> label + "\n").collect(Collectors.joining());
  }
}
