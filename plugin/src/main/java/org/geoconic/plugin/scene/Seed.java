package org.geoconic.plugin.scene;

/**
 * A point that stands for the region round it.
 *
 * @param point anywhere in the region
 * @param choice what a trim does with the region
 * @param name the region's name; empty for none
 * @param <P> a point
 */
public record Seed<P>(P point, Choice choice, String name) {
  /** What a trim does with a region. */
  public enum Choice {
    /** It stays. */
    KEEP,
    /** It goes. */
    REMOVE,
    /** The seed only names it. */
    NONE
  }
}
