package org.geoconic.plugin.curve.internal.fit;

import java.util.BitSet;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Finds the points that were never meant: spikes, tiny loops, and the overlap of a loop's ends. */
final class Slips {
  private static final int LONGEST_SPIKE = 3;

  /** A loop is tiny up to this many grains round, and this share of the whole. */
  private static final double LOOP_GRAINS = 28;

  private static final double LOOP_SHARE = 0.15;

  /** Ends that overlap are within the larger of so many grains and this share of the length. */
  private static final double OVERLAP_GRAINS = 4;

  private static final double OVERLAP_SHARE = 0.01;

  private Slips() {}

  /** Marks each few points that leap far out of a dense run and straight back. */
  static BitSet spikes(List<Vector3D> at, boolean closed, double grain) {
    int count = at.size();
    var spikes = new BitSet();
    for (int width = 1; width <= LONGEST_SPIKE && 4 * width + 8 <= count; width++) {
      for (int i = closed ? 0 : 1; i < (closed ? count : count - width); i++) {
        double leap =
            Math.min(gap(at, closed, i - 1, i), gap(at, closed, i + width - 1, i + width));
        if (leap > 2 * grain) {
          double before = gap(at, closed, i - 2, i - 1);
          double after = gap(at, closed, i + width, i + width + 1);
          double across = gap(at, closed, i - 1, i + width);
          if (leap > 2 * across
              && leap > 4 * Math.min(before, after)
              && isDense(at, closed, i, leap)) {
            for (int k = i; k < i + width; k++) {
              spikes.set(k % count);
            }
          }
        }
      }
    }
    return spikes;
  }

  /** Marks the vertices of each tiny loop in a chain. */
  static BitSet loops(Unrolled chain, int legs, boolean closed, double grain) {
    double longest = Math.min(LOOP_GRAINS * grain, LOOP_SHARE * chain.station(legs));
    var loops = new BitSet();
    for (int i = 0; i < legs; i++) {
      int end = closed ? i + legs - 1 : legs;
      for (int k = i + 2; k < end && chain.station(k + 1) - chain.station(i) < longest; k++) {
        if (chain.crosses(i, k)) {
          for (int vertex = i + 1; vertex <= k; vertex++) {
            loops.set(vertex % legs);
          }
        }
      }
    }
    return loops;
  }

  /** Marks the end of a closed stroke from where it passes its own start and runs on beside it. */
  static BitSet overlap(List<Vector3D> at, double grain) {
    var overlap = new BitSet();
    var line = new SpaceLine(at, false);
    Vector3D end = at.get(at.size() - 1);
    double quarter = line.length() / 4;
    SpaceLine.Foot passing = line.nearest(at.get(0), 3 * quarter, line.length());
    SpaceLine.Foot ending = line.nearest(end, 0, quarter);
    double beside = Math.max(passing.distance(), ending.distance());
    double along = Math.min(ending.station(), line.length() - passing.station());
    if (along > Math.max(beside, grain)
        && beside < Math.max(OVERLAP_GRAINS * grain, OVERLAP_SHARE * line.length())
        && line.length() - passing.station() < 2 * ending.station()) {
      overlap.set(passing.segment() + 1, at.size());
    }
    return overlap;
  }

  /** The teeth of a comb leap too, but then most steps nearby are leaps. */
  private static boolean isDense(List<Vector3D> at, boolean closed, int point, double leap) {
    int small = 0;
    for (int i = point - 8; i < point + 8; i++) {
      small += 4 * gap(at, closed, i, i + 1) < leap ? 1 : 0;
    }
    return small > 10;
  }

  private static double gap(List<Vector3D> at, boolean closed, int from, int to) {
    return Math.sqrt(get(at, closed, from).distanceSq(get(at, closed, to)));
  }

  private static Vector3D get(List<Vector3D> at, boolean closed, int i) {
    return at.get(closed ? Math.floorMod(i, at.size()) : Math.max(0, Math.min(at.size() - 1, i)));
  }
}
