package org.geoconic.plugin.editor.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.find.FoundPart;
import org.geoconic.plugin.scene.PlacedStep;
import org.geoconic.plugin.scene.Seed;
import org.geoconic.plugin.scene.Step;
import org.geoconic.plugin.trim.LabelSeed;
import org.geoconic.plugin.trim.Segmentation;

/**
 * Keeps a region's name, label and choice with the region when a part is taken out of it. Their
 * seeds may lie anywhere in it: the seed of a head may be on the tip of its nose.
 */
public final class DisplacedSeeds {
  /** The places on each curve of an outline where the region outside is looked for. */
  private static final int SAMPLES = 16;

  private DisplacedSeeds() {}

  /** Tells whether the region round a point has a seed, or may have one. */
  public static boolean mayArise(Document<MeshPoint> document, MeshPoint point) {
    Step<MeshPoint> step = document.step();
    Optional<RegionPreview<MeshPoint>> regions = document.surface().currentRegions(step);
    return Stream.concat(
            step.seeds().stream().map(Seed::point), step.labels().stream().map(LabelSeed::point))
        .anyMatch(
            seed -> regions.stream().allMatch(all -> all.regionAt(seed) == all.regionAt(point)));
  }

  /**
   * Returns what moves a seed in a part to the largest region across the part's outline, and leaves
   * any other. It cuts the mesh, so call it in the background.
   *
   * @param placed the work without the part
   * @param curves its curves, solved
   */
  public static UnaryOperator<MeshPoint> outOf(
      FoundPart part, PlacedStep<MeshPoint> placed, List<Curve<MeshPoint>> curves) {
    Canvas<MeshPoint> canvas = placed.canvas();
    List<Curve<MeshPoint>> outline =
        part.outline().stream().map(sketch -> sketch.solve(canvas.surface())).toList();

    Step<MeshPoint> bare =
        Step.<MeshPoint>empty().withHoles(placed.step().holes()).withCurves(part.outline());
    Segmentation regions =
        new PlacedStep<>(canvas, bare)
            .segment(Stream.concat(curves.stream(), outline.stream()).toList(), warning -> {});
    int inside = RegionPreview.regionAt(regions, part.inside());
    Optional<MeshPoint> outside =
        outline.stream()
            .flatMap(curve -> sidesOf(curve, regions))
            .filter(sides -> sides.contains(inside))
            .flatMap(List::stream)
            .filter(side -> side != inside && side != Document.NONE)
            .min(Integer::compare)
            .map(RegionPoints.anchors(regions, canvas)::get);
    return seed ->
        outside.filter(any -> RegionPreview.regionAt(regions, seed) == inside).orElse(seed);
  }

  private static Stream<List<Integer>> sidesOf(Curve<MeshPoint> curve, Segmentation regions) {
    return IntStream.range(0, SAMPLES)
        .mapToObj(i -> RegionPoints.sides(regions, curve, (i + 0.5) * curve.length() / SAMPLES));
  }
}
