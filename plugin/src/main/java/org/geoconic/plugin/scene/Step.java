package org.geoconic.plugin.scene;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The curves on one surface, and what to do with the regions between them. Immutable.
 *
 * @param <P> a point: one of a canvas, or a {@link ScenePoint}
 */
public final class Step<P> {
  private final List<Sketch<P>> curves;
  private final List<Seed<P>> seeds;
  private final boolean slit;
  private final boolean capped;

  private Step(List<Sketch<P>> curves, List<Seed<P>> seeds, boolean slit, boolean capped) {
    this.curves = List.copyOf(curves);
    this.seeds = List.copyOf(seeds);
    this.slit = slit;
    this.capped = capped;
  }

  /** Returns a step with nothing drawn. */
  public static <P> Step<P> empty() {
    return new Step<>(List.of(), List.of(), false, false);
  }

  /** Returns the curves. */
  public List<Sketch<P>> curves() {
    return curves;
  }

  /** Returns the points that choose and name regions. */
  public List<Seed<P>> seeds() {
    return seeds;
  }

  /** Tells whether a trim also opens the mesh along curves that separate nothing. */
  public boolean isSlit() {
    return slit;
  }

  /** Tells whether a trim closes the borders that it makes. */
  public boolean isCapped() {
    return capped;
  }

  /** Replaces the {@link #curves}. */
  public Step<P> withCurves(List<Sketch<P>> curves) {
    return new Step<>(curves, seeds, slit, capped);
  }

  /** Replaces the {@link #seeds}. */
  public Step<P> withSeeds(List<Seed<P>> seeds) {
    return new Step<>(curves, seeds, slit, capped);
  }

  /** Sets {@link #isSlit}. */
  public Step<P> withSlit(boolean slit) {
    return new Step<>(curves, seeds, slit, capped);
  }

  /** Sets {@link #isCapped}. */
  public Step<P> withCap(boolean capped) {
    return new Step<>(curves, seeds, slit, capped);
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
        slit,
        capped);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Step<?> that
        && curves.equals(that.curves)
        && seeds.equals(that.seeds)
        && slit == that.slit
        && capped == that.capped;
  }

  @Override
  public int hashCode() {
    return Objects.hash(curves, seeds, slit, capped);
  }

  @Override
  public String toString() {
    return "Step[curves=%s, seeds=%s, slit=%s, capped=%s]".formatted(curves, seeds, slit, capped);
  }
}
