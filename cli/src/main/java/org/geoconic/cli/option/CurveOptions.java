package org.geoconic.cli.option;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.geoconic.cli.output.JsonObject;
import org.geoconic.cli.output.Outputs;
import org.geoconic.cli.output.Terminal;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.canvas.Holes;
import org.geoconic.plugin.canvas.SurfaceSource;
import org.geoconic.plugin.scene.PlacedStep;
import org.geoconic.plugin.scene.Scene;
import org.geoconic.plugin.scene.SceneFiles;
import org.geoconic.plugin.scene.ScenePoint;
import org.geoconic.plugin.scene.Sketch;
import org.geoconic.plugin.scene.Step;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A surface and the curves on it: from options, or from a scene. */
public final class CurveOptions {
  @Parameters(
      arity = "0..1",
      paramLabel = "SURFACE",
      description = SurfaceOptions.SURFACE + " With --scene, it replaces the scene's.")
  @Nullable String name;

  @Mixin SketchOptions sketches = new SketchOptions();

  @Option(
      names = "--holes",
      paramLabel = "HOW",
      order = 29,
      description =
          "Curves go 'around' a scan's holes (default), 'cross' them and leave them open, or"
              + " 'fill' them first.")
  @Nullable Holes holes;

  @Option(
      names = "--scene",
      paramLabel = "FILE",
      order = 30,
      description = "Take the surface, the curves and the regions from a scene.")
  @Nullable Path sceneFile;

  @Option(
      names = "--save-scene",
      paramLabel = "FILE",
      order = 31,
      description = "Save the work as a scene, to replay it or to edit it with 'view'.")
  @Nullable Path savedScene;

  @Mixin SurfaceOptions surface = new SurfaceOptions();

  /** Opens work that must have a curve. A scene that ends with a cut gives that cut's curves. */
  public Work<?> openCurves(Terminal terminal, Outputs outputs) throws IOException {
    if (sceneFile == null) {
      if (!sketches.makesCurves()) {
        throw new IllegalArgumentException(
            "give the curve's --points, a point to outline --around, or a --scene");
      }
      return fromOptions(terminal, outputs);
    }
    Scene scene = readScene(sceneFile, outputs);
    if (!hasCurve(scene.current()) && !changesWhole(scene)) {
      if (scene.cuts().isEmpty()) {
        throw new IllegalArgumentException(sceneFile + " has no curve with enough points");
      }
      if (!scene.current().curves().isEmpty()) {
        terminal.warn(
            "the curves after the scene's last cut have too few points, and are left out");
      }
      int last = scene.cuts().size() - 1;
      scene = scene.withCuts(scene.cuts().subList(0, last)).withCurrent(scene.cuts().get(last));
    }
    return replay(scene, terminal, outputs);
  }

  /** Opens work to trim. With no curve, the whole mesh can still be filled or thickened. */
  public Work<?> openToTrim(boolean thickens, Terminal terminal, Outputs outputs)
      throws IOException {
    boolean changesWhole = thickens || holes == Holes.FILL;
    return sceneFile == null && changesWhole
        ? fromOptions(terminal, outputs)
        : openCurves(terminal, outputs);
  }

  /** Returns the JSON fields that say what the finders had to choose from. */
  public JsonObject foundJson() {
    return sketches.finders.json();
  }

  /** Returns the same for people. */
  public List<String> foundLines() {
    return sketches.finders.lines();
  }

  /** Opens work that may be a bare surface. */
  public Work<?> openAny(Terminal terminal, Outputs outputs) throws IOException {
    return sceneFile == null
        ? fromOptions(terminal, outputs)
        : replay(readScene(sceneFile, outputs), terminal, outputs);
  }

  /** Does what {@code --save-scene} asks. */
  public void save(Work<?> work, Outputs outputs) throws IOException {
    if (savedScene != null) {
      SceneFiles.write(work.scene(), savedScene, outputs.batch());
    }
  }

  private Work<?> fromOptions(Terminal terminal, Outputs outputs) throws IOException {
    if (name == null) {
      throw new IllegalArgumentException(
          "name the surface before the options: a mesh file, sample:NAME, plane or sphere");
    }
    sketches.check();
    SurfaceSource source = surface.source(name);
    Canvas<?> canvas = open(source, terminal, outputs);
    Canvas<?> drawnOn = canvas.withHoles(withHoles(Step.empty()).holes());
    return new Work<>(sketch(drawnOn, outputs), source, canvas, Optional.empty());
  }

  private <P> PlacedStep<P> sketch(Canvas<P> canvas, Outputs outputs) throws IOException {
    return new PlacedStep<>(canvas, withHoles(sketches.on(canvas, outputs)));
  }

  private <P> Step<P> withHoles(Step<P> step) {
    return holes == null ? step : step.withHoles(holes);
  }

  private Scene readScene(Path file, Outputs outputs) throws IOException {
    if (sketches.makesCurves() || sketches.setsShape()) {
      throw new IllegalArgumentException(
          "--scene takes the place of --points, --closed, --scheme and the other options for a curve's shape");
    }
    return SceneFiles.read(outputs.input(file));
  }

  private Work<?> replay(Scene scene, Terminal terminal, Outputs outputs) throws IOException {
    List<Sketch<ScenePoint>> curves =
        scene.current().curves().stream().map(curve -> sketches.adjusted(curve)).toList();
    SurfaceSource named =
        name == null
            ? scene.source()
            : SurfaceSource.parse(name).withRepair(scene.source().repair());
    SurfaceSource source = surface.repaired(named);
    Canvas<?> canvas = open(source, terminal, outputs);
    PlacedStep<?> placed =
        scene
            .withCurrent(withHoles(scene.current()).withCurves(curves))
            .replay(canvas, terminal::warn);
    return new Work<>(placed, source, canvas, Optional.of(scene));
  }

  private Canvas<?> open(SurfaceSource source, Terminal terminal, Outputs outputs)
      throws IOException {
    if (savedScene != null) {
      outputs.announce(savedScene);
    }
    return SurfaceOptions.open(source, terminal, outputs);
  }

  /** Labels after a cut are only those that survived it, and ask for nothing new. */
  private static boolean changesWhole(Scene scene) {
    Step<?> step = scene.current();
    return step.holes() == Holes.FILL
        || (scene.cuts().isEmpty() && !step.labels().isEmpty())
        || step.finishing().thickness().isPresent();
  }

  private static boolean hasCurve(Step<?> step) {
    return step.curves().stream().anyMatch(Sketch::isComplete);
  }
}
