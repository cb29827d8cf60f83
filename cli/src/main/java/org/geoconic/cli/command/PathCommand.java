package org.geoconic.cli.command;

import static org.geoconic.cli.output.Terminal.number;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geoconic.cli.option.PictureOptions;
import org.geoconic.cli.option.Points;
import org.geoconic.cli.option.SurfaceOptions;
import org.geoconic.cli.output.FileKind;
import org.geoconic.cli.output.JsonObject;
import org.geoconic.cli.output.Outputs;
import org.geoconic.cli.output.PointData;
import org.geoconic.cli.output.ProgressLine;
import org.geoconic.cli.output.Terminal;
import org.geoconic.geodesic.Geodesic;
import org.geoconic.geodesic.Surface;
import org.geoconic.mesh.NoAnswerException;
import org.geoconic.mesh.io.PointFiles.Pair;
import org.geoconic.mesh.io.Polyline;
import org.geoconic.mesh.io.Polylines;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.Drawings;
import org.geoconic.plugin.drawing.Marker;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.plugin.drawing.Stroke;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Finds shortest paths. */
@Command(
    name = "path",
    customSynopsis = "geoconic path SURFACE (--from P --to P | --pairs FILE) [OPTIONS]",
    description = "Find the shortest path between two points, or between many pairs.",
    footer = "  geoconic path sample:rabbit --from v0 --to -0.5,1,0 -o path.obj -o path.png")
public final class PathCommand extends ReportingCommand {
  private static final int MOST_THREADS = 1024;

  @Parameters(paramLabel = "SURFACE", description = SurfaceOptions.SURFACE)
  String name = "";

  @Option(names = "--from", paramLabel = "P", description = "The start: " + Points.FORMS + ".")
  @Nullable String from;

  @Option(names = "--to", paramLabel = "P", description = "The end.")
  @Nullable String to;

  @Option(
      names = "--pairs",
      paramLabel = "FILE",
      description = "Read a start and an end from each line of a table.")
  @Nullable Path pairs;

  @Option(names = "--exact", description = "Guarantee the globally shortest path.")
  boolean exact;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Share the pairs among this many threads (default: 1).")
  int threads = 1;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write OBJ, PLY, VTK, CSV, JSON, DXF, .mrk.json, PNG or SVG. Repeatable.")
  List<Path> files = new ArrayList<>();

  @Mixin PictureOptions picture = new PictureOptions();
  @Mixin SurfaceOptions surface = new SurfaceOptions();

  /**
   * The answer for one pair.
   *
   * @param length infinite if no path joins the pair
   * @param polyline empty unless there is a path and a file to write it to
   */
  private record Answer<P>(double length, double seconds, List<P> polyline) {}

  @Override
  Report work(Terminal terminal, Outputs outputs) throws IOException {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new IllegalArgumentException(
          "--threads must be from 1 to " + MOST_THREADS + ", not " + threads);
    }
    outputs.announce(files, FileKind.CURVE, FileKind.PICTURE);
    if (pairs != null && from == null && to == null) {
      return many(open(terminal, outputs), pairs, terminal, outputs);
    }
    if (pairs == null && from != null && to != null) {
      return one(open(terminal, outputs), new Pair<>(from, to), terminal, outputs);
    }
    throw new IllegalArgumentException("give either --from and --to, or --pairs");
  }

  private Canvas<?> open(Terminal terminal, Outputs outputs) throws IOException {
    return SurfaceOptions.open(surface.source(name), terminal, outputs);
  }

  private <P> Report one(Canvas<P> canvas, Pair<String> ends, Terminal terminal, Outputs outputs)
      throws IOException {
    P start = Points.readOne("--from", ends.from(), canvas, outputs);
    P end = Points.readOne("--to", ends.to(), canvas, outputs);
    Timed<Geodesic<P>> path;
    try (ProgressLine progress = terminal.progress("Path")) {
      path = Timed.run(() -> solver(canvas).withProgress(progress).geodesic(start, end));
    }
    double length = path.value().length();
    List<P> polyline = path.value().polyline();
    write(canvas, List.of(polyline), outputs);
    return new Report(
        () ->
            new JsonObject()
                .with("length", length)
                .with("seconds", path.seconds())
                .withAll(PointData.json(canvas, polyline)),
        () ->
            List.of(
                List.of("length", number(length)),
                List.of("points", String.valueOf(polyline.size()))));
  }

  private <P> Report many(Canvas<P> canvas, Path list, Terminal terminal, Outputs outputs)
      throws IOException {
    List<Pair<P>> queries = Points.pairs(list, canvas, outputs);
    List<Answer<P>> answers;
    try (ProgressLine progress = terminal.progress("Paths")) {
      answers = Workers.map(queries, pair -> answer(solver(canvas), pair), threads, progress);
    }
    write(canvas, answers.stream().map(Answer::polyline).toList(), outputs);
    List<Double> lengths = answers.stream().map(Answer::length).toList();
    return new Report(
        () ->
            new JsonObject()
                .with("lengths", lengths)
                .with("seconds", answers.stream().map(Answer::seconds).toList()),
        () ->
            lengths.stream()
                .map(length -> List.of(length.isInfinite() ? "no path" : number(length)))
                .toList());
  }

  private <P> Surface<P> solver(Canvas<P> canvas) {
    return exact ? canvas.surface().exact() : canvas.surface();
  }

  private <P> Answer<P> answer(Surface<P> solver, Pair<P> pair) {
    Timed<Optional<Geodesic<P>>> query = Timed.run(() -> find(solver, pair));
    return new Answer<>(
        query.value().map(Geodesic::length).orElse(Double.POSITIVE_INFINITY),
        query.seconds(),
        query.value().filter(path -> !files.isEmpty()).map(Geodesic::polyline).orElse(List.of()));
  }

  private static <P> Optional<Geodesic<P>> find(Surface<P> solver, Pair<P> pair) {
    try {
      return Optional.of(solver.geodesic(pair.from(), pair.to()));
    } catch (NoAnswerException unreachable) {
      return Optional.empty();
    }
  }

  private <P> void write(Canvas<P> canvas, List<List<P>> paths, Outputs outputs)
      throws IOException {
    List<Polyline> found = new ArrayList<>();
    for (int i = 0; i < paths.size(); i++) {
      if (!paths.get(i).isEmpty()) {
        found.add(PointData.polyline("path-" + i, canvas, paths.get(i), false));
      }
    }
    for (Path file : FileKind.CURVE.among(files)) {
      Polylines.write(found, canvas.metadata(), file, outputs.batch());
    }
    picture.paint(files, () -> draw(canvas, paths), Optional.empty(), outputs);
  }

  private static <P> Drawing draw(Canvas<P> canvas, List<List<P>> paths) {
    List<Stroke> lines = new ArrayList<>();
    List<Marker> dots = new ArrayList<>();
    for (List<P> path : paths) {
      if (!path.isEmpty()) {
        List<P> ends = List.of(path.get(0), path.get(path.size() - 1));
        dots.addAll(Drawings.points(canvas.surface(), ends, Palette.CONTROL_POINT));
        lines.add(Drawings.line(canvas.surface(), path, Palette.curve(lines.size())));
      }
    }
    return Drawings.of(canvas).plusStrokes(lines).plusMarkers(dots);
  }
}
