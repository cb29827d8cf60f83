package org.geoconic.plugin.editor.internal.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.cut.Finishing;
import org.geoconic.mesh.cut.Piece;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.canvas.Holes;
import org.geoconic.plugin.canvas.MeshCanvas;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.Fit;
import org.geoconic.plugin.curve.Offsets;
import org.geoconic.plugin.editor.internal.shape.Lines;
import org.geoconic.plugin.scene.PlacedStep;
import org.geoconic.plugin.scene.Seed;
import org.geoconic.plugin.scene.Seed.Choice;
import org.geoconic.plugin.scene.Sketch;
import org.geoconic.plugin.scene.Step;
import org.geoconic.plugin.trim.LabelSeed;
import org.geoconic.plugin.trim.Segmentation;

/** Carries onto a cut's piece the curves, names and switches that still mean something there. */
public final class Survivors {
  /** The most places at which a curve is tried for what lies on its two sides. */
  private static final int SAMPLES = 200;

  /** How closely a stretch is refitted, in lengths of the curve. */
  private static final double STRAY = 1e-3;

  private final PlacedStep<MeshPoint> placed;
  private final Step<MeshPoint> step;
  private final Segmentation regions;
  private final Piece piece;
  private final BitSet kept;
  private final MeshCanvas rest;
  private final Consumer<String> warnings;

  private Survivors(PlacedStep<MeshPoint> placed, Consumer<String> warnings) {
    this.placed = placed;
    this.warnings = warnings;
    step = placed.step();
    regions = placed.segment(warnings);
    piece = placed.piece(regions);
    piece.warnings().forEach(warnings);
    kept = RegionPreview.kept(regions, step);
    rest = Canvas.of(piece.mesh());
  }

  /** Applies a step as replaying the scene would, and returns the work that goes on from there. */
  static PlacedStep<MeshPoint> ofCut(PlacedStep<MeshPoint> placed, Consumer<String> warnings) {
    return new Survivors(placed, warnings).work();
  }

  /** Returns a finishing that leaves a piece as thin as it is. */
  public static Finishing unthickened(Finishing finishing) {
    return Finishing.NONE.withSlit(finishing.isSlit()).withCap(finishing.isCapped());
  }

  private PlacedStep<MeshPoint> work() {
    List<Seed<MeshPoint>> names = new ArrayList<>();
    for (Seed<MeshPoint> seed : step.seeds()) {
      if (!seed.name().isEmpty()) {
        piece
            .locate(seed.point())
            .ifPresent(at -> names.add(new Seed<>(at, Choice.NONE, seed.name())));
      }
    }
    List<LabelSeed<MeshPoint>> labels = new ArrayList<>();
    for (LabelSeed<MeshPoint> seed : step.labels()) {
      piece.locate(seed.point()).ifPresent(at -> labels.add(new LabelSeed<>(at, seed.label())));
    }
    // Filling or thickening again would undo the cut, or double the wall.
    Holes holes = step.holes() == Holes.FILL ? Holes.AROUND : step.holes();
    return new PlacedStep<>(
        rest.withHoles(holes),
        step.withCurves(step.curves().stream().flatMap(this::remains).toList())
            .withSeeds(names)
            .withLabels(labels)
            .withHoles(holes)
            .withFinishing(unthickened(step.finishing())));
  }

  /** A curve that was cut along survives where it has the piece on both sides. */
  private Stream<Sketch<MeshPoint>> remains(Sketch<MeshPoint> sketch) {
    List<MeshPoint> points =
        sketch.points().stream().flatMap(point -> piece.locate(point).stream()).toList();
    Optional<Sketch<MeshPoint>> whole =
        Optional.of(new Sketch<>(points, sketch.style()))
            .filter(any -> points.size() == sketch.points().size());
    if (sketch.style().isHidden() || !sketch.isComplete()) {
      if (whole.isEmpty() && !points.isEmpty()) {
        warnings.accept("a hidden or unfinished curve ran off the piece, and is gone");
      }
      return whole.stream();
    }
    if (step.isSlit()) {
      return Stream.empty();
    }
    List<Curve<MeshPoint>> cutters = Offsets.of(sketch.solve(placed.canvas().surface())).curves();
    List<Stretch> inside =
        cutters.stream().flatMap(curve -> stretchesInside(curve).stream()).toList();
    if (whole.isPresent()
        && inside.size() == cutters.size()
        && inside.stream().allMatch(Stretch::isWhole)) {
      return whole.stream();
    }
    // An end on a cap or a shell would separate nothing.
    return inside.stream()
        .filter(part -> part.isWhole() || (part.partsNames() && !step.finishing().makesSolid()))
        .flatMap(part -> refitted(part, sketch.style().name()).stream());
  }

  /** Some samples of a curve in a row, and whether a named region lies beside any. */
  private record Stretch(
      Curve<MeshPoint> curve, List<MeshPoint> points, boolean isWhole, boolean partsNames) {}

  private List<Stretch> stretchesInside(Curve<MeshPoint> curve) {
    List<Stretch> stretches = new ArrayList<>();
    List<MeshPoint> run = new ArrayList<>();
    boolean named = false;
    double spacing = curve.length() / SAMPLES;
    for (int i = 0; i <= SAMPLES; i++) {
      List<Integer> sides =
          i < SAMPLES
              ? RegionPoints.sides(regions, curve, (i + 0.5) * spacing)
              : List.of(Document.NONE);
      if (sides.stream().allMatch(side -> side != Document.NONE && kept.get(side))) {
        if (run.isEmpty()) {
          run.add(curve.at(i * spacing).point());
        }
        run.add(curve.at(Math.min((i + 1) * spacing, curve.length())).point());
        named |=
            sides.stream()
                .map(regions.regions()::get)
                .anyMatch(side -> side.hasFixedNumber() || !side.label().name().isEmpty());
      } else if (!run.isEmpty()) {
        stretches.add(new Stretch(curve, List.copyOf(run), run.size() > SAMPLES, named));
        run.clear();
        named = false;
      }
    }
    return stretches;
  }

  private Optional<Sketch<MeshPoint>> refitted(Stretch stretch, String name) {
    Curve<MeshPoint> curve = stretch.curve();
    List<MeshPoint> points =
        Lines.of(curve.surface(), stretch.points()).stream().map(rest::nearest).toList();
    // One sample alone is where the curve crosses another.
    if (points.size() < 3) {
      return Optional.empty();
    }
    Fit<MeshPoint> fit =
        Fit.of(
            rest.surface(), points, stretch.isWhole() && curve.isClosed(), STRAY * curve.length());
    fit.warnings().forEach(warnings);
    return Optional.of(new Sketch<>(fit.points(), fit.style().withName(name)));
  }
}
