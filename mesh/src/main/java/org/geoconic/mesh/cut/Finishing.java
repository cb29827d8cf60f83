package org.geoconic.mesh.cut;

import java.util.Collection;
import java.util.Objects;
import java.util.OptionalDouble;
import org.geoconic.mesh.solid.internal.shell.Thickener;
import org.jspecify.annotations.Nullable;

/**
 * What is done to a piece after the cut, as in {@code Finishing.NONE.withCap(true)}. The steps run
 * in a fixed order, whatever the order of asking: slit, cap, thicken. Immutable.
 */
public final class Finishing {
  /** Leaves a piece as it was cut. */
  public static final Finishing NONE = new Finishing(false, false, 0);

  private final boolean slit;
  private final boolean cap;

  /** 0 for no shell. */
  private final double thickness;

  private Finishing(boolean slit, boolean cap, double thickness) {
    this.slit = slit;
    this.cap = cap;
    this.thickness = thickness;
  }

  /** Returns the finishing that has just these steps. */
  public static Finishing of(Collection<Finish> steps) {
    return NONE.withSlit(steps.contains(Finish.SLIT)).withCap(steps.contains(Finish.CAP));
  }

  /** Returns this with or without {@link Finish#SLIT}. */
  public Finishing withSlit(boolean slit) {
    return new Finishing(slit, cap, thickness);
  }

  /** Returns this with or without {@link Finish#CAP}. */
  public Finishing withCap(boolean cap) {
    return new Finishing(slit, cap, thickness);
  }

  /**
   * Returns this with a last step that makes the piece a {@link org.geoconic.mesh.solid.Shell}:
   * outward, or inward if the thickness is negative. A capped piece becomes a hollow body.
   *
   * @throws IllegalArgumentException if the thickness is 0 or not finite
   */
  public Finishing withThickness(double thickness) {
    return new Finishing(slit, cap, Thickener.checked(thickness));
  }

  /** Returns the thickness, if a piece becomes a shell. */
  public OptionalDouble thickness() {
    return thickness == 0 ? OptionalDouble.empty() : OptionalDouble.of(thickness);
  }

  /** Tells whether a piece is opened along every curve. */
  public boolean isSlit() {
    return slit;
  }

  /** Tells whether a piece's new borders are closed. */
  public boolean isCapped() {
    return cap;
  }

  /** Tells whether a piece is meant to be a solid, so that it carries a warning if it is not. */
  public boolean makesSolid() {
    return cap || thickness != 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Finishing that
        && slit == that.slit
        && cap == that.cap
        && Double.compare(thickness, that.thickness) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(slit, cap, thickness);
  }

  @Override
  public String toString() {
    return "Finishing[slit=" + slit + ", cap=" + cap + ", thickness=" + thickness + "]";
  }
}
