package org.geoconic.cli.option;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.cli.output.JsonObject;
import org.geoconic.cli.output.Outputs;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.internal.Rounding;
import org.geoconic.plugin.canvas.MeshCanvas;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.find.FoundLoop;
import org.geoconic.plugin.find.FoundPart;
import org.geoconic.plugin.find.LabelBorders;
import org.geoconic.plugin.find.Labelling;
import org.geoconic.plugin.find.Legends;
import org.geoconic.plugin.find.Loops;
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

  @Option(
      names = "--girth",
      paramLabel = "P...",
      hideParamSyntax = true,
      parameterConsumer = Words.class,
      order = 14,
      description = "Take the tightest loop through each point, round the limb that it is on.")
  List<List<String>> girths = List.of();

  @Option(
      names = "--section",
      paramLabel = "P NX,NY,NZ",
      hideParamSyntax = true,
      parameterConsumer = Words.class,
      order = 15,
      description = "Take the loop through a point in the plane with this normal. Repeatable.")
  List<List<String>> sections = List.of();

  @Option(
      names = "--from-labels",
      paramLabel = "FILE|CHANNEL",
      order = 16,
      description = "Take the borders between labels; also between groups, materials or colors.")
  @Nullable String labels;

  @Option(
      names = "--from-legend",
      paramLabel = "FILE",
      order = 17,
      description = "Read the names and colours of those labels.")
  @Nullable Path legend;

  private final List<List<FoundPart>> choices = new ArrayList<>();

  boolean findsCurves() {
    return !around.isEmpty() || !girths.isEmpty() || !sections.isEmpty() || labels != null;
  }

  void check() {
    if (choice != null && around.isEmpty()) {
      throw new IllegalArgumentException("--choice picks among the parts that --around finds");
    }
    if (legend != null && labels == null) {
      throw new IllegalArgumentException("--from-legend names the labels of --from-labels");
    }
    if (sections.stream().anyMatch(words -> words.size() != 2)) {
      throw new IllegalArgumentException("--section takes a point and a normal, as in v12 0,0,1");
    }
  }

  /** Adds what is found to the curves that points gave. */
  Step<MeshPoint> addTo(Step<MeshPoint> drawn, MeshCanvas canvas, Outputs outputs)
      throws IOException {
    Step<MeshPoint> step = labels == null ? drawn : borders(labels, canvas, outputs).addedTo(drawn);
    List<Sketch<MeshPoint>> curves = new ArrayList<>(step.curves());
    for (MeshPoint point : Points.read("--girth", Words.all(girths), canvas, outputs)) {
      curves.add(sketch("--girth", Loops.girth(canvas.surface(), point), outputs));
    }
    for (List<String> words : sections) {
      MeshPoint point = Points.readOne("--section", words.get(0), canvas, outputs);
      Vector3D normal = VectorConverter.parse(words.get(1));
      curves.add(sketch("--section", Loops.section(canvas.surface(), point, normal), outputs));
    }
    step = step.withCurves(curves);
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

  private LabelBorders borders(String word, MeshCanvas canvas, Outputs outputs) throws IOException {
    if (new File(word).isFile()) {
      outputs.input(Path.of(word));
    }
    Labelling labelling = Labelling.parse(canvas.mesh(), word);
    if (legend != null) {
      labelling = labelling.withLegend(Legends.read(outputs.input(legend)));
    }
    LabelBorders borders = LabelBorders.of(canvas.surface(), labelling);
    borders.warnings().forEach(warning -> outputs.warn("--from-labels: " + warning));
    return borders;
  }

  private static Sketch<MeshPoint> sketch(String option, FoundLoop loop, Outputs outputs) {
    loop.warnings().forEach(warning -> outputs.warn(option + ": " + warning));
    return loop.sketch();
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
