package org.geoconic.plugin.scene;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.geoconic.mesh.cut.Finishing;
import org.geoconic.plugin.canvas.Holes;
import org.geoconic.plugin.trim.LabelSeed;
import org.geoconic.plugin.trim.Segmentation;
import org.jspecify.annotations.Nullable;

/**
 * The curves on one surface, and what to do with the regions between them. Immutable.
 *
 * @param <P> a point: one of a canvas, or a {@link ScenePoint}
 */
public final class Step<P> {
  /** The settings that hold no points. */
  private record Settings(Holes holes, double minArea, boolean tidy, Finishing finishing) {}

  private final List<Sketch<P>> curves;
  private final List<Seed<P>> seeds;
  private final List<LabelSeed<P>> labels;
  private final Settings settings;

  private Step(
      List<Sketch<P>> curves, List<Seed<P>> seeds, List<LabelSeed<P>> labels, Settings settings) {
    this.curves = List.copyOf(curves);
    this.seeds = List.copyOf(seeds);
    this.labels = List.copyOf(labels);
    this.settings = settings;
  }

  /** Returns a step with nothing drawn. */
  public static <P> Step<P> empty() {
    return new Step<>(
        List.of(), List.of(), List.of(), new Settings(Holes.AROUND, 0, false, Finishing.NONE));
  }

  /** Returns the curves. */
  public List<Sketch<P>> curves() {
    return curves;
  }

  /** Returns the points that choose and name regions. */
  public List<Seed<P>> seeds() {
    return seeds;
  }

  /** Returns the points that {@linkplain Segmentation#labelled fix} regions' numbers. */
  public List<LabelSeed<P>> labels() {
    return labels;
  }

  /** Returns what the curves do at the mesh's holes. */
  public Holes holes() {
    return settings.holes();
  }

  /** Returns the share of the area below which a region is merged into a neighbour; 0 for none. */
  public double minArea() {
    return settings.minArea();
  }

  /** Tells whether the triangles beside the cut are {@linkplain Segmentation#tidied tidied}. */
  public boolean isTidy() {
    return settings.tidy();
  }

  /** Returns what is done to the pieces after the cut. */
  public Finishing finishing() {
    return settings.finishing();
  }

  /** Tells whether a trim also opens the mesh along curves that separate nothing. */
  public boolean isSlit() {
    return finishing().isSlit();
  }

  /** Tells whether a trim closes the borders that it makes. */
  public boolean isCapped() {
    return finishing().isCapped();
  }

  /** Replaces the {@link #curves}. */
  public Step<P> withCurves(List<Sketch<P>> curves) {
    return new Step<>(curves, seeds, labels, settings);
  }

  /** Replaces the {@link #seeds}. */
  public Step<P> withSeeds(List<Seed<P>> seeds) {
    return new Step<>(curves, seeds, labels, settings);
  }

  /** Replaces the {@link #labels}. */
  public Step<P> withLabels(List<LabelSeed<P>> labels) {
    return new Step<>(curves, seeds, labels, settings);
  }

  /** Sets {@link #holes}. */
  public Step<P> withHoles(Holes holes) {
    return with(new Settings(holes, minArea(), isTidy(), finishing()));
  }

  /**
   * Sets {@link #minArea}.
   *
   * @throws IllegalArgumentException unless the share is at least 0 and below 1
   */
  public Step<P> withMinArea(double share) {
    if (!(share >= 0 && share < 1)) {
      throw new IllegalArgumentException(
          "the least area must be a share from 0 to below 1, such as 0.001, not " + share);
    }
    return with(new Settings(holes(), share, isTidy(), finishing()));
  }

  /** Sets {@link #isTidy}. */
  public Step<P> withTidy(boolean tidy) {
    return with(new Settings(holes(), minArea(), tidy, finishing()));
  }

  /** Replaces the {@link #finishing}. */
  public Step<P> withFinishing(Finishing finishing) {
    return with(new Settings(holes(), minArea(), isTidy(), finishing));
  }

  /** Sets {@link #isSlit}. */
  public Step<P> withSlit(boolean slit) {
    return withFinishing(finishing().withSlit(slit));
  }

  /** Sets {@link #isCapped}. */
  public Step<P> withCap(boolean capped) {
    return withFinishing(finishing().withCap(capped));
  }

  /** Returns the same step with every control point and seed converted. */
  public <Q> Step<Q> map(Function<P, Q> convert) {
    return new Step<>(
        curves.stream()
            .map(
                curve -> new Sketch<>(curve.points().stream().map(convert).toList(), curve.style()))
            .toList(),
        seeds.stream()
            .map(seed -> new Seed<>(convert.apply(seed.point()), seed.choice(), seed.name()))
            .toList(),
        labels.stream()
            .map(seed -> new LabelSeed<>(convert.apply(seed.point()), seed.label()))
            .toList(),
        settings);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Step<?> that
        && curves.equals(that.curves)
        && seeds.equals(that.seeds)
        && labels.equals(that.labels)
        && settings.equals(that.settings);
  }

  @Override
  public int hashCode() {
    return Objects.hash(curves, seeds, labels, settings);
  }

  @Override
  public String toString() {
    return "Step[curves=%s, seeds=%s, labels=%s, %s]".formatted(curves, seeds, labels, settings);
  }

  private Step<P> with(Settings settings) {
    return new Step<>(curves, seeds, labels, settings);
  }
}
