package org.geoconic.plugin.curve.internal.front;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The beams that wait at one side of a face. Every node splits a beam, so neighbours that one beam
 * describes well enough go on as one, as in Surazhsky and others' approximate geodesics. A distance
 * beyond the side is the least over the side, so it is off by no more than those on the side are.
 */
final class Gate {
  /** As shares of the offset: the most error of one merge, and of all on a way to the offset. */
  private static final double MERGE_ERROR = 6e-4;

  static final double TOTAL_ERROR = 3e-3;

  /** This share of that may be spent at once, and the rest in step with the distance. */
  private static final double ADVANCE = 0.25;

  /** Beams touch across a gap of this share of the side, and are parallel within this slope. */
  private static final double TOUCHING = 1e-6;

  private Beam[] beams = new Beam[4];
  private int count;

  /** Adds a beam in order along the side. */
  void add(Beam beam) {
    if (count == beams.length) {
      beams = Arrays.copyOf(beams, 2 * count);
    }
    int i = count++;
    for (; i > 0 && beams[i - 1].from() > beam.from(); i--) {
      beams[i] = beams[i - 1];
    }
    beams[i] = beam;
  }

  /** Lets the beams through that no node beats by a margin. */
  void open(double offset, double margin, Consumer<Beam> onward) {
    Beam held = null;
    for (int i = 0; i < count; i++) {
      Beam beam = beams[i];
      if (!beam.isBeaten(margin)) {
        Beam both = held == null ? null : merged(held, beam, offset);
        if (both == null && held != null) {
          onward.accept(held);
        }
        held = both == null ? beam : both;
      }
    }
    if (held != null) {
      onward.accept(held);
    }
  }

  private static @Nullable Beam merged(Beam a, Beam b, double offset) {
    if (a.flank() != b.flank() || b.from() - a.to() > TOUCHING * a.face().lengths[a.side()]) {
      return null;
    }
    Beam last = b.to() > a.to() ? b : a;
    double from = a.from();
    double to = last.to();
    double first = a.distanceAt(from);
    double end = last.distanceAt(to);
    Beam both = spanning(a, last, (end - first) / (to - from));
    double low = Math.min(first - both.distanceAt(from), end - both.distanceAt(to));
    double high = Math.max(first - both.distanceAt(from), end - both.distanceAt(to));
    double joint = (b.from() + Math.min(a.to(), b.to())) / 2;
    for (int i = 0; i < 3; i++) {
      double along = i == 0 ? joint : (joint + (i == 1 ? from : to)) / 2;
      double distance = Math.min(a.distanceOnSide(along), b.distanceOnSide(along));
      low = Math.min(low, distance - both.distanceAt(along));
      high = Math.max(high, distance - both.distanceAt(along));
    }
    double added = (high - low) / 2;
    double error = Math.max(a.error(), b.error()) + added;
    double allowed =
        TOTAL_ERROR * Math.min(offset, ADVANCE * offset + (1 - ADVANCE) * Math.min(first, end));
    return added <= MERGE_ERROR * offset && error <= allowed
        ? both.shifted((high + low) / 2, error)
        : null;
  }

  /** Returns a beam that covers all between the outer paths of two, so that no gap opens later. */
  private static Beam spanning(Beam a, Beam b, double slope) {
    double left = a.lean(a.from());
    double right = b.lean(b.to());
    if (right - left > TOUCHING) {
      double y = (a.from() - b.to()) / (right - left);
      return new Beam(
          a.face(), a.side(), a.from(), b.to(), false, a.from() + left * y, y, 0, a.flank(), 0);
    }
    double x =
        Math.max(right / FrontFace.norm(right, 1), Math.min(left / FrontFace.norm(left, 1), slope));
    return new Beam(
        a.face(),
        a.side(),
        a.from(),
        b.to(),
        true,
        x,
        Math.sqrt(Math.max(1e-30, 1 - x * x)),
        0,
        a.flank(),
        0);
  }
}
