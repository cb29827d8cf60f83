package org.geoconic.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.geoconic.cli.output.Measures;
import org.geoconic.cli.output.Outputs;
import org.geoconic.cli.output.PointData;
import org.geoconic.cli.output.Terminal;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.Polylines;
import org.geoconic.mesh.io.WriteOptions;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.canvas.MeshCanvas;
import org.geoconic.plugin.canvas.SurfaceSource;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.drawing.Drawings;
import org.geoconic.plugin.drawing.Figure;
import org.geoconic.plugin.scene.PlacedStep;
import org.geoconic.plugin.scene.Scene;
import org.geoconic.plugin.scene.SceneFiles;
import org.geoconic.plugin.scene.Sketch;
import org.geoconic.plugin.scene.Step;
import org.geoconic.plugin.trim.Segmentation;
import org.geoconic.render.picture.Pictures;
import org.geoconic.render.window.NoDisplayException;
import org.geoconic.samples.SampleMeshes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the main job on a sample. */
@Command(
    name = "demo",
    description = "Open the editor on a sample with a curve; with no display, write the results.",
    footer = "  geoconic demo -o demo")
public final class DemoCommand extends ReportingCommand {
  private static final String USUAL_FOLDER = "geoconic-demo";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description =
          "Open no window, and write the curve, the trimmed mesh, a picture and the scene here"
              + " (default with no display: "
              + USUAL_FOLDER
              + ").")
  @Nullable Path folder;

  @Override
  public void run(Terminal terminal) throws IOException {
    if (folder == null && !json) {
      try {
        ViewCommand.window().scene(scene(placed())).show();
        return;
      } catch (NoDisplayException e) {
        terminal.say("No window opens here, so the demo writes files: " + e.getMessage());
      }
    }
    super.run(terminal);
  }

  @Override
  Report work(Terminal terminal, Outputs outputs) throws IOException {
    Path into = Objects.requireNonNullElse(folder, Path.of(USUAL_FOLDER));
    Path curveFile = into.resolve("curve.obj");
    Path meshFile = into.resolve("trimmed.stl");
    Path pictureFile = into.resolve("picture.png");
    Path sceneFile = into.resolve("scene.json");
    outputs.createFolder(into);
    for (Path file : List.of(curveFile, meshFile, pictureFile, sceneFile)) {
      outputs.announce(file);
    }

    PlacedStep<MeshPoint> placed = placed();
    List<Curve<MeshPoint>> curves = placed.curves(terminal::warn);
    Curve<MeshPoint> loop = curves.get(0);
    Segmentation regions = placed.segment(curves, terminal::warn);
    TriangleMesh head = placed.trim(regions);

    Polylines.write(
        List.of(PointData.polyline("neck", placed.canvas(), loop.polyline(), true)),
        curveFile,
        outputs.batch());
    outputs.write(meshFile, head, WriteOptions.DEFAULT);
    outputs.write(pictureFile, Pictures.of(Figure.of(curves).over(Drawings.regions(regions))));
    SceneFiles.write(scene(placed), sceneFile, outputs.batch());
    String summary =
        "Drew a loop of length %s on sample:%s, and trimmed the mesh along it to %s triangles."
            .formatted(Terminal.number(loop.length()), SampleMeshes.DEMO, head.faceCount());
    return new Report(
        () -> Measures.of(head).json().with("length", loop.length()),
        () -> List.of(List.of(summary)));
  }

  private static PlacedStep<MeshPoint> placed() {
    MeshCanvas canvas = Canvas.of(SampleMeshes.named(SampleMeshes.DEMO));
    List<MeshPoint> points = SampleMeshes.demoLoop().stream().map(canvas::parse).toList();
    var loop = new Sketch<>(points, CurveStyle.DEFAULT.withClosed(true));
    return new PlacedStep<>(canvas, Step.<MeshPoint>empty().withCurves(List.of(loop)));
  }

  private static Scene scene(PlacedStep<MeshPoint> placed) {
    return Scene.on(SurfaceSource.parse("sample:" + SampleMeshes.DEMO), placed.canvas())
        .withCurrent(placed.saved());
  }
}
