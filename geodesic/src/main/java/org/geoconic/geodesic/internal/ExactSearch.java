package org.geoconic.geodesic.internal;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.List;
import org.geoconic.geodesic.internal.bound.BeaconBound;
import org.geoconic.geodesic.internal.bound.Beacons;
import org.geoconic.geodesic.internal.bound.LowerBound;
import org.geoconic.geodesic.internal.bound.MendedMarch;
import org.geoconic.geodesic.internal.exact.Arrivals;
import org.geoconic.geodesic.internal.exact.WindowPropagation;
import org.geoconic.geodesic.internal.intrinsic.FacePoint;
import org.geoconic.geodesic.internal.intrinsic.IntrinsicMesh;
import org.geoconic.geodesic.internal.intrinsic.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Runs window propagation under the best lower bound at hand, for one thread at a time. Beacons
 * come with time, so a way found by their help counts only if it has no equal: which of two equal
 * ways wins must depend on the query alone.
 *
 * <p>Windows spread from the end of a path to its start, so that the way back reads forward.
 */
final class ExactSearch {
  /** Factors by which a path is seldom longer than the beacons show that it must be. */
  private static final double[] GUESSES = {1.003, 1.01, 1.02, 1.04};

  /** With fewer beacons, a guess is seldom right, and a mended march is the tighter bound. */
  private static final int ENOUGH_BEACONS = 16;

  private final IntrinsicMesh mesh;
  private final Surveyor surveyor;
  private final WindowPropagation propagation;
  private @Nullable MendedMarch mended;
  private long steps;

  ExactSearch(IntrinsicMesh mesh, Surveyor surveyor) {
    this.mesh = mesh;
    this.surveyor = surveyor;
    this.propagation = new WindowPropagation(mesh);
  }

  /** Returns the ways that the last search found. */
  Arrivals arrivals() {
    return propagation.arrivals;
  }

  void cover(List<FacePoint> sources, double limit, Progress progress) {
    propagation.cover(sources, limit, progress);
  }

  /**
   * Finds the shortest path if it is shorter than a length, and returns the number of its start
   * among the arrivals, or NONE.
   *
   * @param far whether the path passes so many smooth faces that a mended march pays
   */
  int beat(FacePoint from, FacePoint to, double length, boolean far, Progress progress) {
    Beacons beacons = surveyor.beacons();
    if (beacons.count() >= (far ? ENOUGH_BEACONS : 1)) {
      int start = search(from, to, length, new BeaconBound(mesh, beacons, from), progress);
      if (start == NONE || !arrivals().isTied(start)) {
        return start;
      }
    }
    return search(from, to, length, far ? mend(from, to, length) : null, progress);
  }

  /**
   * Seeks the shortest path with no known one to beat, among those little longer than the beacons
   * allow. Returns NONE if there is none so short, or it has an equal.
   */
  int guess(FacePoint from, FacePoint to, Progress progress) {
    Beacons beacons = surveyor.beacons();
    if (beacons.count() < ENOUGH_BEACONS || to.beside(mesh, from) != null) {
      return NONE;
    }
    var bound = new BeaconBound(mesh, beacons, from);
    double least = Math.max(bound.near(to), from.chordTo(mesh, to));
    for (double factor : GUESSES) {
      int start = search(from, to, factor * least, bound, progress);
      if (start != NONE) {
        return arrivals().isTied(start) ? NONE : start;
      }
    }
    return NONE;
  }

  /** Returns the steps that searches for paths have taken since this was last called. */
  long takeSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }

  long fixedBytes() {
    long perNode = mended == null ? 0 : MendedMarch.BYTES_PER_NODE;
    return (perNode + WindowPropagation.BYTES_PER_NODE) * mesh.nodeCount();
  }

  long grownBytes() {
    return propagation.grownBytes() + (mended == null ? 0 : mended.grownBytes());
  }

  private int search(
      FacePoint from, FacePoint to, double length, @Nullable LowerBound bound, Progress progress) {
    int start = propagation.beat(to, from, length, bound, progress);
    steps += propagation.steps();
    return start;
  }

  private @Nullable LowerBound mend(FacePoint from, FacePoint to, double length) {
    if (mended == null) {
      mended = new MendedMarch(mesh);
    }
    return mended.cover(to, from, length) ? mended : null;
  }
}
