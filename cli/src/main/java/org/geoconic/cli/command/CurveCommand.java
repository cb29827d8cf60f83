package org.geoconic.cli.command;

import static org.geoconic.cli.output.Terminal.number;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.geoconic.cli.option.CurveOptions;
import org.geoconic.cli.option.FigureOptions;
import org.geoconic.cli.option.PictureOptions;
import org.geoconic.cli.option.Work;
import org.geoconic.cli.output.CurveData;
import org.geoconic.cli.output.CurveMethod;
import org.geoconic.cli.output.FileKind;
import org.geoconic.cli.output.Outputs;
import org.geoconic.cli.output.PointData;
import org.geoconic.cli.output.Terminal;
import org.geoconic.mesh.NoAnswerException;
import org.geoconic.mesh.io.Polyline;
import org.geoconic.mesh.io.Polylines;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.CurvePoint;
import org.geoconic.plugin.curve.Curves;
import org.geoconic.plugin.drawing.Drawings;
import org.geoconic.render.picture.Pictures;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Draws curves. */
@Command(
    name = "curve",
    customSynopsis = "geoconic curve (SURFACE --points P... | --scene FILE) [OPTIONS]",
    description = "Draw smooth curves on a surface.",
    footer = {
      "  geoconic curve sphere --points 1,0,0 0,1,0 0,0,1 --closed --weight 2 -o loop.png",
      "  geoconic curve plane --points 0,0 1,2 3,2 4,0 --scheme chaikin,six-point -o both.svg"
    })
public final class CurveCommand extends ReportingCommand {
  @Mixin CurveOptions input = new CurveOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      order = 40,
      description = "Write OBJ, PLY, VTK, CSV, JSON, DXF, .mrk.json, PNG, SVG or GLB. Repeatable.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--curvature",
      paramLabel = "FILE",
      order = 41,
      description = "Plot the curvature against arc length, as SVG or PNG.")
  List<Path> plots = new ArrayList<>();

  @Option(
      names = "--resample",
      paramLabel = "N",
      order = 42,
      description = "Write N evenly spaced points; CSV and --json add tangents and normals.")
  @Nullable Integer resample;

  @Mixin FigureOptions figure = new FigureOptions();
  @Mixin PictureOptions picture = new PictureOptions();

  @Override
  Report work(Terminal terminal, Outputs outputs) throws IOException {
    if (resample != null && (resample < 2 || resample > Curves.MAX_VERTICES)) {
      throw new IllegalArgumentException(
          "--resample must be from 2 to " + Curves.MAX_VERTICES + ", not " + resample);
    }
    outputs.announce(files, FileKind.CURVE, FileKind.PICTURE, FileKind.MODEL);
    outputs.announce(plots, FileKind.PICTURE);
    return draw(input.openCurves(terminal, outputs), terminal, outputs);
  }

  private <P> Report draw(Work<P> work, Terminal terminal, Outputs outputs) throws IOException {
    Canvas<P> canvas = work.canvas();
    Timed<List<Curve<P>>> solved = Timed.run(() -> work.placed().curves(terminal::warn));
    List<Curve<P>> curves = solved.value();
    if (curves.isEmpty()) {
      throw new NoAnswerException(
          "no curve is left to draw: each is hidden, or its offset vanishes");
    }
    List<List<CurvePoint<P>>> samples = curves.stream().map(this::samples).toList();

    for (Path file : FileKind.CURVE.among(files)) {
      List<Polyline> lines = polylines(canvas, curves, samples);
      if (resample != null && FileKind.endsIn(file, "csv")) {
        List<double[][]> rows = samples.stream().map(CurveData::rows).toList();
        Polylines.writeTable(
            lines, canvas.metadata(), CurveData.COLUMNS, rows, file, outputs.batch());
      } else {
        Polylines.write(lines, canvas.metadata(), file, outputs.batch());
      }
    }
    picture.paintAndModel(
        files, () -> figure.of(curves).over(Drawings.of(canvas)), work.origin(), outputs);
    for (Path file : plots) {
      outputs.write(file, picture.sized(Pictures.of(figure.of(curves).curvaturePlot())));
    }
    input.save(work, outputs);
    return new Report(
            () -> CurveData.json(canvas, curves, samples).with("seconds", solved.seconds()),
            () -> table(curves))
        .withFound(input);
  }

  private <P> List<CurvePoint<P>> samples(Curve<P> curve) {
    return resample == null ? List.of() : curve.resample(resample);
  }

  private <P> List<Polyline> polylines(
      Canvas<P> canvas, List<Curve<P>> curves, List<List<CurvePoint<P>>> samples) {
    List<Polyline> lines = new ArrayList<>();
    for (int i = 0; i < curves.size(); i++) {
      Curve<P> curve = curves.get(i);
      List<P> points =
          resample == null
              ? curve.polyline()
              : samples.get(i).stream().map(CurvePoint::point).toList();
      String name = curve.style().name().isEmpty() ? "curve-" + (i + 1) : curve.style().name();
      lines.add(PointData.polyline(name, canvas, points, curve.isClosed()));
    }
    return lines;
  }

  private static <P> List<List<String>> table(List<Curve<P>> curves) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("curve", "scheme", "closed", "length", "levels", "vertices"));
    for (Curve<P> curve : curves) {
      rows.add(
          List.of(
              String.valueOf(rows.size()),
              CurveMethod.of(curve, curve.style().scheme().name()),
              curve.isClosed() ? "yes" : "no",
              number(curve.length()),
              String.valueOf(curve.levels()),
              String.valueOf(curve.vertices().size())));
    }
    return rows;
  }
}
