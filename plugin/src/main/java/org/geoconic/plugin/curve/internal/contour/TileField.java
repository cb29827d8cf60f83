package org.geoconic.plugin.curve.internal.contour;

import java.util.ArrayList;
import java.util.List;

/**
 * The distance from the curve within part of a tile, less the offset: negative on nearer ground.
 */
record TileField<P>(Tile<P> tile, List<Emitter> emitters, double offset) {
  /** A place in the tile, and the field's value there. */
  @SuppressWarnings("ArrayRecordComponent") // Readings are never compared or changed.
  record Reading(double[] at, double value) {}

  /** A root is found to this share of the offset. */
  private static final double PRECISION = 1e-6;

  private static final int ROOT_STEPS = 40;

  static double[] between(double[] a, double[] b, double t) {
    double s = 1 - t;
    return new double[] {s * a[0] + t * b[0], s * a[1] + t * b[1], s * a[2] + t * b[2]};
  }

  Reading read(double[] at) {
    double least = Double.POSITIVE_INFINITY;
    for (Emitter emitter : emitters) {
      double distance = emitter.distance(at);
      least = distance < least ? distance : least;
    }
    return new Reading(at, least - offset);
  }

  Reading middle(Reading a, Reading b) {
    return read(between(a.at, b.at, 0.5));
  }

  double length(Reading a, Reading b) {
    return tile.length(a.at, b.at);
  }

  /**
   * Returns the field with only the emitters that can be the nearest within a radius of a place.
   */
  TileField<P> near(Reading centre, double radius) {
    double bound = offset + Math.min(centre.value + radius, offset / 16) + radius;
    List<Emitter> kept = new ArrayList<>();
    for (Emitter emitter : emitters) {
      if (emitter.distance(centre.at) <= bound) {
        kept.add(emitter);
      }
    }
    return kept.isEmpty() ? this : new TileField<>(tile, kept, offset);
  }

  /** Finds a zero between nearer and farther ground, by the Illinois form of false position. */
  Reading root(Reading near, Reading far) {
    Reading low = near;
    Reading high = far;
    double below = Math.min(0, near.value);
    double above = Math.max(0, far.value);
    Reading found = near;
    for (int step = 0; step < ROOT_STEPS && below < above; step++) {
      boolean wasLow = step > 0 && found.value < 0;
      boolean wasHigh = step > 0 && !wasLow;
      found = read(between(low.at, high.at, below / (below - above)));
      if (Math.abs(found.value) <= PRECISION * offset) {
        break;
      }
      if (found.value < 0) {
        low = found;
        below = found.value;
        above /= wasLow ? 2 : 1;
      } else {
        high = found;
        above = found.value;
        below /= wasHigh ? 2 : 1;
      }
    }
    return found;
  }

  ContourPoint<P> pointAt(double[] at) {
    Emitter nearest = emitters.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (Emitter emitter : emitters) {
      double distance = emitter.distance(at);
      if (distance < least) {
        nearest = emitter;
        least = distance;
      }
    }
    boolean onSide = false;
    boolean onBorder = false;
    for (int side = 0; side < 3; side++) {
      onSide |= at[(side + 2) % 3] == 0;
      onBorder |= at[(side + 2) % 3] == 0 && tile.isBorder(side);
    }
    return new ContourPoint<>(tile.point(at), nearest.flank(at), onSide, onBorder);
  }
}
