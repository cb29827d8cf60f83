package org.geoconic.mesh;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What to do with a mesh that is not an oriented manifold. Repair changes how triangles are joined
 * and which way they wind. It never renumbers a vertex or triangle. Reading a file also joins its
 * {@link TJunctions}.
 */
public final class Repair {
  /** Joins open edges whose ends coincide exactly, and mends all other faults. The default. */
  public static final Repair STANDARD = new Repair(true, 0, false);

  /** Mends as {@link #STANDARD} does, but leaves open edges open: a slit stays a slit. */
  public static final Repair KEEP_SEAMS = new Repair(false, 0, false);

  /** Refuses a mesh that {@link #STANDARD} would have to mend, but leaves T-junctions open. */
  public static final Repair REFUSE = new Repair(true, 0, true);

  private final boolean joinsSeams;
  private final double tolerance;
  private final boolean refuses;

  private Repair(boolean joinsSeams, double tolerance, boolean refuses) {
    this.joinsSeams = joinsSeams;
    this.tolerance = tolerance;
    this.refuses = refuses;
  }

  /**
   * Mends as {@link #STANDARD} does, after moving together the vertices of open edges that lie
   * within the given distance of each other. This is the one repair that moves vertices.
   *
   * @throws IllegalArgumentException if the tolerance is negative or not finite
   */
  public static Repair weld(double tolerance) {
    if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
      throw new IllegalArgumentException(
          "the weld tolerance must be a distance of 0 or more, not " + tolerance);
    }
    return new Repair(true, tolerance, false);
  }

  /** Returns the distance that {@link #weld} was given; 0 for every other repair. */
  public double tolerance() {
    return tolerance;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Repair that
        && joinsSeams == that.joinsSeams
        && refuses == that.refuses
        && Double.compare(tolerance, that.tolerance) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(joinsSeams, refuses, tolerance);
  }

  boolean joinsSeams() {
    return joinsSeams;
  }

  boolean refuses() {
    return refuses;
  }
}
