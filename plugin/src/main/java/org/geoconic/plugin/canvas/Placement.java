package org.geoconic.plugin.canvas;

import java.util.List;

/**
 * What a {@link Placer} put on a surface.
 *
 * @param values the curves, points or pairs, in the order that they were given
 * @param warnings a line each on what was skipped, moved or far from the surface; the wording is
 *     not fixed
 * @param <T> a curve, a point or a pair
 */
public record Placement<T>(List<T> values, List<String> warnings) {
  /** Copies the lists. */
  public Placement {
    values = List.copyOf(values);
    warnings = List.copyOf(warnings);
  }
}
