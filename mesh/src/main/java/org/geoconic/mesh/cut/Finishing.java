package org.geoconic.mesh.cut;

import java.util.Collection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What is done to a piece after the cut, as in {@code Finishing.NONE.withCap(true)}. The steps run
 * in a fixed order, whatever the order of asking. Immutable.
 */
public final class Finishing {
  /** Leaves a piece as it was cut. */
  public static final Finishing NONE = new Finishing(false, false);

  private final boolean slit;
  private final boolean cap;

  private Finishing(boolean slit, boolean cap) {
    this.slit = slit;
    this.cap = cap;
  }

  /** Returns the finishing that has just these steps. */
  public static Finishing of(Collection<Finish> steps) {
    return NONE.withSlit(steps.contains(Finish.SLIT)).withCap(steps.contains(Finish.CAP));
  }

  /** Returns this with or without {@link Finish#SLIT}. */
  public Finishing withSlit(boolean slit) {
    return new Finishing(slit, cap);
  }

  /** Returns this with or without {@link Finish#CAP}. */
  public Finishing withCap(boolean cap) {
    return new Finishing(slit, cap);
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
    return cap;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Finishing that && slit == that.slit && cap == that.cap;
  }

  @Override
  public int hashCode() {
    return Objects.hash(slit, cap);
  }

  @Override
  public String toString() {
    return "Finishing[slit=" + slit + ", cap=" + cap + "]";
  }
}
