package org.geoconic.cli.option;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.geoconic.cli.output.JsonObject;
import org.geoconic.cli.output.Outputs;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.internal.Rounding;
import org.geoconic.plugin.canvas.MeshCanvas;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.find.FoundPart;
import org.geoconic.plugin.find.PartFinder;
import org.geoconic.plugin.find.PartHints;
import org.geoconic.plugin.scene.Seed;
import org.geoconic.plugin.scene.Sketch;
import org.geoconic.plugin.scene.Step;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that find curves on a mesh, in place of points or beside them. */
final class FinderOptions {
  @Option(
      names = "--around",
      paramLabel = "P...",
      hideParamSyntax = true,
      parameterConsumer = Words.class,
      order = 12,
      description = "Outline the part round each point: a finger, a tooth, a CAD face.")
  List<List<String>> around = List.of();

  @Option(
      names = "--choice",
      paramLabel = "N",
      order = 13,
      description = "Take the Nth best part round each point (default: 1).")
  @Nullable Integer choice;

  private final List<List<FoundPart>> choices = new ArrayList<>();

  boolean findsCurves() {
    return !around.isEmpty();
  }

  void check() {
    if (choice != null && around.isEmpty()) {
      throw new IllegalArgumentException("--choice picks among the parts that --around finds");
    }
  }

  /** Adds what is found to the curves that points gave. */
  Step<MeshPoint> addTo(Step<MeshPoint> drawn, MeshCanvas canvas, Outputs outputs)
      throws IOException {
    Step<MeshPoint> step = drawn;
    return around.isEmpty() ? step : withParts(step, canvas, outputs);
  }

  /** Returns the JSON field that ranks the parts round each point, if any were asked for. */
  JsonObject json() {
    return around.isEmpty()
        ? new JsonObject()
        : new JsonObject()
            .with(
                "choices",
                choices.stream()
                    .map(all -> all.stream().map(FinderOptions::json).toList())
                    .toList());
  }

  /** Returns the same for people, a line for each point. */
  List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (List<FoundPart> all : choices) {
      List<String> ranked = new ArrayList<>();
      for (FoundPart part : all) {
        ranked.add(
            "%s: area %s, score %s"
                .formatted(
                    ranked.size() + 1,
                    Rounding.text(part.area(), 3),
                    Rounding.text(part.score(), 2)));
      }
      lines.add("--choice for point " + (lines.size() + 1) + "  " + String.join("; ", ranked));
    }
    return lines;
  }

  /** Each part gets a seed, so that a trim keeps it even if it is the larger side. */
  private Step<MeshPoint> withParts(Step<MeshPoint> step, MeshCanvas canvas, Outputs outputs)
      throws IOException {
    List<MeshPoint> clicks = Points.read("--around", Words.all(around), canvas, outputs);
    List<Curve<MeshPoint>> beside =
        step.curves().stream().map(curve -> curve.solve(canvas.surface())).toList();
    PartFinder finder = PartFinder.of(canvas.surface());
    List<Sketch<MeshPoint>> curves = new ArrayList<>(step.curves());
    List<Seed<MeshPoint>> seeds = new ArrayList<>(step.seeds());
    List<FoundPart> parts = finder.aroundEach(clicks, choice == null ? 1 : choice, beside);
    for (int i = 0; i < parts.size(); i++) {
      String place = parts.size() == 1 ? "--around: " : "--around, point " + (i + 1) + ": ";
      parts.get(i).warnings().forEach(warning -> outputs.warn(place + warning));
      curves.addAll(parts.get(i).outline());
      seeds.add(new Seed<>(parts.get(i).inside(), Seed.Choice.KEEP, ""));
      choices.add(finder.choices(PartHints.at(clicks.get(i))));
    }
    return step.withCurves(curves).withSeeds(seeds);
  }

  private static JsonObject json(FoundPart part) {
    return new JsonObject().with("score", part.score()).with("area", part.area());
  }
}
