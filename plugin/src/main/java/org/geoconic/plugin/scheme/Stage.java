package org.geoconic.plugin.scheme;

import java.util.List;

/**
 * A curve, or one piece of it, at one level of refinement. Immutable.
 *
 * @param <P> a point on the surface
 */
public interface Stage<P> {
  /** Returns the polygon that stands for the curve at this level. */
  Polygon<P> polygon();

  /**
   * Returns the next level, with at most twice the sides: one stage, or open pieces in order that
   * refine apart from here on. None means that the polygon is the curve itself.
   */
  List<Stage<P>> refine();

  /** Estimates how far the polygon lies from the limit curve. */
  default double error() {
    return polygon().roughness();
  }

  /** Returns n, where curvature is best measured on every nth vertex of the polygon. */
  default int curvatureStride() {
    return 1;
  }

  /** Returns a stage that is already the curve. */
  static <P> Stage<P> finished(Polygon<P> polygon) {
    return new Stage<>() {
      @Override
      public Polygon<P> polygon() {
        return polygon;
      }

      @Override
      public List<Stage<P>> refine() {
        return List.of();
      }

      @Override
      public double error() {
        return 0;
      }
    };
  }
}
