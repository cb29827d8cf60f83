package org.geoconic.plugin.find;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.plugin.find.internal.border.Network;
import org.geoconic.plugin.find.internal.border.Specks;
import org.geoconic.plugin.find.internal.border.Territories;
import org.geoconic.plugin.find.internal.border.Tiling;
import org.geoconic.plugin.scene.Sketch;
import org.geoconic.plugin.scene.Step;
import org.geoconic.plugin.trim.LabelSeed;

/**
 * The borders between labels, as a network of editable curves that share their junctions, and the
 * seeds that give each region its label back. A trial cut has checked that they do. Immutable.
 */
public final class LabelBorders {
  /** The share of the mesh's area below which a stray patch of a label is a speck. */
  private static final double USUAL_SPECK = 1e-3;

  private final List<Sketch<MeshPoint>> curves;
  private final List<LabelSeed<MeshPoint>> seeds;
  private final List<String> warnings;

  private LabelBorders(
      List<Sketch<MeshPoint>> curves, List<LabelSeed<MeshPoint>> seeds, List<String> warnings) {
    this.curves = curves;
    this.seeds = seeds;
    this.warnings = List.copyOf(warnings);
  }

  /** Finds the borders, without specks of the usual size: a thousandth of the mesh's area. */
  public static LabelBorders of(MeshSurface surface, Labelling labelling) {
    return of(surface, labelling, USUAL_SPECK);
  }

  /**
   * Finds the borders, once each speck has taken the label of a neighbour.
   *
   * @param speck a share of the mesh's area; 0 keeps every patch that has an area
   * @throws IllegalArgumentException if the share is not at least 0 and below 1, the labels are
   *     those of another mesh, or they have more than 5,000 borders
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public static LabelBorders of(MeshSurface surface, Labelling labelling, double speck) {
    if (!(speck >= 0 && speck < 1)) {
      throw new IllegalArgumentException(
          "the size of a speck is a share of the area, at least 0 and below 1, not " + speck);
    }
    List<String> warnings = new ArrayList<>();
    Territories given =
        Territories.of(
            Tiling.of(surface.mesh(), labelling.domain()), labelling.numbersOn(surface.mesh()));
    Territories clean = Specks.removed(given, speck, warnings::add);
    List<MeshPoint> points = clean.seeds();
    List<LabelSeed<MeshPoint>> seeds =
        IntStream.range(0, points.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -clean.all().get(i).area()))
            .map(i -> new LabelSeed<>(points.get(i), labelling.label(clean.all().get(i).label())))
            .toList();
    return new LabelBorders(Network.of(surface, clean, points, warnings::add), seeds, warnings);
  }

  /** Returns the curves: none if each separate part of the mesh has one label. */
  public List<Sketch<MeshPoint>> curves() {
    return curves;
  }

  /** Returns a seed for each region, largest first. */
  public List<LabelSeed<MeshPoint>> seeds() {
    return seeds;
  }

  /** Returns a sentence for each doubt, such as how many specks were removed. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns a step with these curves and seeds after its own. */
  public Step<MeshPoint> addedTo(Step<MeshPoint> step) {
    return step.withCurves(Stream.concat(step.curves().stream(), curves.stream()).toList())
        .withLabels(Stream.concat(step.labels().stream(), seeds.stream()).toList());
  }

  @Override
  public String toString() {
    return "LabelBorders[%s curves, %s regions]".formatted(curves.size(), seeds.size());
  }
}
