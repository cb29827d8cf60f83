package org.geoconic.plugin.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.NoAnswerException;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.cut.Piece;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.canvas.Holes;
import org.geoconic.plugin.canvas.MeshCanvas;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.Offsets;
import org.geoconic.plugin.trim.LabelSeed;
import org.geoconic.plugin.trim.Region;
import org.geoconic.plugin.trim.RegionLabel;
import org.geoconic.plugin.trim.Segmentation;
import org.geoconic.plugin.trim.Trim;

/**
 * A step on its canvas. Nothing is solved until a method asks for it, and nothing is remembered.
 * Methods throw {@link IllegalArgumentException} and {@link NoAnswerException} as building a {@link
 * Curve} and a {@link Trim} do.
 *
 * @param canvas the surface that the step is drawn on
 * @param step the curves and region choices
 * @param <P> a point on the surface
 */
public record PlacedStep<P>(Canvas<P> canvas, Step<P> step) {
  /** Returns the step as a {@link Scene} keeps it. */
  public Step<ScenePoint> saved() {
    return step.map(point -> ScenePoint.of(drawnOn(), point));
  }

  /**
   * Solves the curves, each replaced by its {@linkplain Offsets offsets}, and leaves out with a
   * warning those that are hidden or not complete.
   */
  public List<Curve<P>> curves(Consumer<String> warnings) {
    if (step.holes() == Holes.FILL && drawnOn() instanceof MeshCanvas filled) {
      filled.filling().orElseThrow().warnings().forEach(warnings);
    }
    List<Curve<P>> curves = new ArrayList<>();
    for (int i = 0; i < step.curves().size(); i++) {
      Sketch<P> sketch = step.curves().get(i);
      String name = "curve " + (i + 1);
      if (sketch.style().isHidden()) {
        warnings.accept(name + " is hidden, and is left out");
      } else if (sketch.isComplete()) {
        String prefix = step.curves().size() > 1 ? name + ": " : "";
        Curve<P> curve = ErrorPrefix.adding(prefix, () -> sketch.solve(drawnOn().surface()));
        curve.warnings().forEach(warning -> warnings.accept(prefix + warning));
        Offsets<P> offsets = ErrorPrefix.adding(prefix, () -> Offsets.of(curve));
        offsets.warnings().forEach(warning -> warnings.accept(prefix + warning));
        curves.addAll(offsets.curves());
      } else {
        warnings.accept(
            "%s is left out: %s takes %s points, and it has %s"
                .formatted(
                    name,
                    sketch.style().scheme().name(),
                    sketch.style().pointCounts(),
                    sketch.points().size()));
      }
    }
    return List.copyOf(curves);
  }

  /**
   * Cuts the mesh into regions, and gives them the seeds' names and labels.
   *
   * @param curves this step's {@link #curves}
   * @param warnings hears of crumbs, and of each name that cannot be given, such as a second one
   *     for a region
   * @throws IllegalArgumentException if the canvas is not a mesh, or there is no curve in a step
   *     that does not label, fill or thicken the whole mesh
   */
  @SuppressWarnings("unchecked") // the points of a MeshCanvas are MeshPoints
  public Segmentation segment(List<Curve<P>> curves, Consumer<String> warnings) {
    if (!(drawnOn() instanceof MeshCanvas onMesh)) {
      throw new IllegalArgumentException("only a mesh can be cut, not the plane or the sphere");
    }
    Segmentation regions =
        needsNoCurve()
            ? Segmentation.uncut(onMesh.mesh())
            : Segmentation.along((List<Curve<MeshPoint>>) (List<?>) curves);
    if (step.holes() == Holes.CROSS) {
      regions = regions.withoutPatches(onMesh.filling().orElseThrow());
    }
    regions = step.minArea() > 0 ? regions.mergedBelow(step.minArea()) : regions;
    regions = step.isTidy() ? regions.tidied() : regions;
    regions.warnings().forEach(warnings);
    for (Seed<P> seed : step.seeds()) {
      if (!seed.name().isEmpty()) {
        try {
          regions = regions.named(seed.name(), (MeshPoint) seed.point());
        } catch (IllegalArgumentException e) {
          warnings.accept(String.valueOf(e.getMessage()));
        }
      }
    }
    return regions.labelled((List<LabelSeed<MeshPoint>>) (List<?>) step.labels(), warnings);
  }

  /**
   * Returns this step with labels in place of any that their regions had. A number that the step
   * has already brings its name and colour.
   *
   * @param curves this step's {@link #curves}
   */
  @SuppressWarnings("unchecked") // as above
  public PlacedStep<P> relabelled(List<LabelSeed<MeshPoint>> given, List<Curve<P>> curves) {
    List<LabelSeed<P>> labels = new ArrayList<>();
    for (LabelSeed<MeshPoint> seed : given) {
      RegionLabel known =
          step.labels().stream()
              .map(LabelSeed::label)
              .filter(label -> label.number() == seed.label().number())
              .reduce(seed.label(), RegionLabel::orElse);
      labels.add(new LabelSeed<>((P) seed.point(), known));
    }
    if (!step.labels().isEmpty()) {
      Segmentation regions = segment(curves, warning -> {});
      List<Region> taken = given.stream().map(seed -> regions.regionAt(seed.point())).toList();
      step.labels().stream()
          .filter(seed -> !taken.contains(regions.regionAt((MeshPoint) seed.point())))
          .forEach(labels::add);
    }
    return new PlacedStep<>(canvas, step.withLabels(labels));
  }

  /** Solves the curves and cuts the mesh into named regions along them. */
  public Segmentation segment(Consumer<String> warnings) {
    return segment(curves(warnings), warnings);
  }

  /** Returns the regions that the seeds choose, or else the smaller side, from {@link #segment}. */
  public TriangleMesh trim(Segmentation regions) {
    return piece(regions).mesh();
  }

  /** Returns what {@link #trim(Segmentation)} does, with the origin of each face and vertex. */
  public Piece piece(Segmentation regions) {
    return Trim.of(regions)
        .finished(step.finishing())
        .piece(seeds(Seed.Choice.KEEP), seeds(Seed.Choice.REMOVE));
  }

  /** Applies the whole step: solves the curves, cuts along them and trims. */
  public TriangleMesh trim(Consumer<String> warnings) {
    Piece piece = piece(segment(warnings));
    piece.warnings().forEach(warnings);
    return piece.mesh();
  }

  private boolean needsNoCurve() {
    return step.curves().isEmpty()
        && (!step.labels().isEmpty()
            || step.holes() == Holes.FILL
            || step.finishing().thickness().isPresent());
  }

  private Canvas<P> drawnOn() {
    return canvas.withHoles(step.holes());
  }

  private List<MeshPoint> seeds(Seed.Choice choice) {
    return step.seeds().stream()
        .filter(seed -> seed.choice() == choice)
        .map(seed -> (MeshPoint) seed.point())
        .toList();
  }
}
