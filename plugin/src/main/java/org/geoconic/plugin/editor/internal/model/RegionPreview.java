package org.geoconic.plugin.editor.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.cut.Finishing;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.drawing.Coloring;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.plugin.drawing.RegionColors;
import org.geoconic.plugin.editor.internal.model.CurveDoubts.Doubt;
import org.geoconic.plugin.editor.internal.shape.Rims;
import org.geoconic.plugin.scene.PlacedStep;
import org.geoconic.plugin.scene.Seed;
import org.geoconic.plugin.scene.Seed.Choice;
import org.geoconic.plugin.scene.Step;
import org.geoconic.plugin.trim.LabelSeed;
import org.geoconic.plugin.trim.Segmentation;

/**
 * The regions between one set of curves. A step's choices and names are seeds, which are points, so
 * they stay with their regions while the curves move.
 *
 * @param separate whether every curve runs between two regions somewhere
 * @param anchors a point inside each region, to be its seed when it is chosen from a list
 * @param doubts those about the regions and their curves, whatever is chosen
 * @param drawing the regions in colour, and grey where the latest choices remove them
 * @param seedRegions the seeds that were located so far, as each row of a list asks about all of
 *     them
 */
public record RegionPreview<P>(
    Segmentation segmentation,
    boolean separate,
    List<P> anchors,
    List<Doubt> doubts,
    Drawing drawing,
    Map<P, Integer> seedRegions) {
  /** Returns a step without all that has no bearing on its regions. */
  static <P> Step<P> basisOf(Step<P> step) {
    // With no curve, the finishing decides whether there is anything to do.
    return step.withSeeds(List.of())
        .withFinishing(step.curves().isEmpty() ? step.finishing() : Finishing.NONE);
  }

  /** Cuts the mesh, which takes long if it is large. */
  static <P> RegionPreview<P> of(
      Canvas<P> canvas, Step<P> step, List<SolvedCurve<P>> solved, Rims rims) {
    List<Doubt> doubts = new ArrayList<>();
    Segmentation regions =
        new PlacedStep<>(canvas, basisOf(step))
            .segment(SolvedCurve.cutters(solved), text -> doubts.add(new Doubt(text, List.of())));
    List<P> anchors = RegionPoints.anchors(regions, canvas);
    doubts.addAll(new CurveDoubts<>(regions, anchors, rims).of(solved));
    boolean separate = regions.nonSeparatingCurves().isEmpty();
    Drawing whole = Drawing.of(regions.whole().mesh());
    return new RegionPreview<>(
            regions, separate, anchors, List.copyOf(doubts), whole, new ConcurrentHashMap<>())
        .chosenAs(step);
  }

  /** Colours the same regions for a step's choices. */
  RegionPreview<P> chosenAs(Step<P> step) {
    BitSet kept = kept(step);
    int[] ofRegion = new int[anchors.size()];
    Arrays.setAll(
        ofRegion,
        i ->
            kept.get(i) || !hasChoices(step)
                ? RegionColors.of(segmentation.regions().get(i))
                : Palette.REMOVED);
    int[] ofFace = new int[drawing.mesh().orElseThrow().faceCount()];
    Arrays.setAll(ofFace, face -> ofRegion[segmentation.regionOf(face).index()]);
    return new RegionPreview<>(
        segmentation,
        separate,
        anchors,
        doubts,
        drawing.withColoring(Coloring.byFace(ofFace)),
        seedRegions);
  }

  public static boolean hasChoices(Step<?> step) {
    return step.seeds().stream().anyMatch(seed -> seed.choice() != Choice.NONE);
  }

  /** Returns the region under a point, or {@link Document#NONE} if all of that lies in a hole. */
  public int regionAt(P point) {
    return regionAt(segmentation, (MeshPoint) point);
  }

  private int regionOfSeed(P point) {
    return seedRegions.computeIfAbsent(point, this::regionAt);
  }

  static int regionAt(Segmentation segmentation, MeshPoint point) {
    try {
      return segmentation.regionAt(point).index();
    } catch (IllegalArgumentException inHole) {
      return Document.NONE;
    }
  }

  public Choice choice(Step<P> step, int region) {
    return seedOf(step, region, anchors.get(region)).choice();
  }

  /** Returns the user's name for a region, or else its number in words. */
  public String name(Step<P> step, int region) {
    String given = seedOf(step, region, anchors.get(region)).name();
    return given.isEmpty() ? segmentation.regions().get(region).name() : given;
  }

  /** Makes a choice for the region round a point, or takes it back if it stands already. */
  public Document<P> toggling(Document<P> document, P point, Choice choice) {
    Seed<P> old = seedOf(document.step(), regionAt(point), point);
    return seeding(
        document, new Seed<>(point, old.choice() == choice ? Choice.NONE : choice, old.name()));
  }

  public static <P> Document<P> choosing(Document<P> document, int region, Choice choice) {
    RegionPreview<P> regions = current(document, region);
    Seed<P> old = regions.seedOf(document.step(), region, regions.anchors.get(region));
    return regions.seeding(document, new Seed<>(old.point(), choice, old.name()));
  }

  public static <P> Document<P> naming(Document<P> document, int region, String name) {
    RegionPreview<P> regions = current(document, region);
    if (IntStream.range(0, regions.anchors.size())
        .anyMatch(i -> i != region && regions.name(document.step(), i).equals(name))) {
      throw new IllegalArgumentException("another region is already named \"" + name + "\"");
    }
    Seed<P> old = regions.seedOf(document.step(), region, regions.anchors.get(region));
    return regions.seeding(document, new Seed<>(old.point(), old.choice(), name));
  }

  private static <P> RegionPreview<P> current(Document<P> document, int region) {
    return document
        .surface()
        .currentRegions(document.step())
        .filter(regions -> region >= 0 && region < regions.anchors.size())
        .orElseThrow(() -> new IllegalArgumentException("there is no region " + region));
  }

  /** Makes a seed the only one in its region; one that says nothing is left out. */
  private Document<P> seeding(Document<P> document, Seed<P> seed) {
    List<Seed<P>> seeds = new ArrayList<>(document.step().seeds());
    seeds.removeIf(other -> regionOfSeed(other.point()) == regionOfSeed(seed.point()));
    if (seed.choice() != Choice.NONE || !seed.name().isEmpty()) {
      seeds.add(seed);
    }
    return document.withStep(step -> step.withSeeds(seeds));
  }

  /** Merges the seeds in a region, of which moving a curve may have left several. */
  private Seed<P> seedOf(Step<P> step, int region, P fallback) {
    return step.seeds().stream()
        .filter(seed -> regionOfSeed(seed.point()) == region)
        .reduce(
            (a, b) ->
                new Seed<>(
                    a.point(),
                    a.choice() == Choice.NONE ? b.choice() : a.choice(),
                    a.name().isEmpty() ? b.name() : a.name()))
        .orElse(new Seed<>(fallback, Choice.NONE, ""));
  }

  /** Foresees what a trim keeps, without building its mesh. */
  public BitSet kept(Step<P> step) {
    return kept(segmentation, step);
  }

  public static BitSet kept(Segmentation segmentation, Step<?> step) {
    var kept = new BitSet();
    var removed = new BitSet();
    for (Seed<?> seed : step.seeds()) {
      int region = regionAt(segmentation, (MeshPoint) seed.point());
      if (seed.choice() != Choice.NONE && region != Document.NONE) {
        (seed.choice() == Choice.KEEP ? kept : removed).set(region);
      }
    }
    if (!hasChoices(step)) {
      segmentation.smallerSide().forEach(region -> kept.set(region.index()));
    }
    if (kept.isEmpty()) {
      kept.set(0, segmentation.regions().size());
      kept.andNot(removed);
    }
    return kept;
  }

  /** Returns a line for each doubt that a step's seeds do not settle. */
  List<String> warnings(Step<P> step) {
    return Stream.concat(
            doubts.stream().filter(doubt -> !isSeeded(step, doubt.regions())).map(Doubt::text),
            lostNames(step).stream())
        .toList();
  }

  private boolean isSeeded(Step<P> step, List<Integer> regions) {
    return Stream.concat(
            step.seeds().stream().map(Seed::point), step.labels().stream().map(LabelSeed::point))
        .anyMatch(seed -> regions.contains(regionOfSeed(seed)));
  }

  /** Returns a line for each name that no curve parts from an earlier one. */
  private List<String> lostNames(Step<P> step) {
    Map<Integer, String> names = new HashMap<>();
    List<String> lost = new ArrayList<>();
    for (Seed<P> seed : step.seeds()) {
      String first =
          seed.name().isEmpty() ? null : names.putIfAbsent(regionOfSeed(seed.point()), seed.name());
      if (first != null && !first.equals(seed.name())) {
        lost.add("no curve separates \"%s\" from \"%s\"".formatted(seed.name(), first));
      }
    }
    return lost;
  }
}
