package org.geoconic.geodesic.internal.unfold;

import java.util.Objects;
import org.geoconic.geodesic.internal.intrinsic.FacePoint;
import org.geoconic.geodesic.internal.intrinsic.IntrinsicMesh;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.IntList;

/**
 * Makes the path through a strip locally shortest, by moving the strip over the nodes that the path
 * catches on. It never crosses a border, so the path keeps its side of every hole.
 */
public final class Tightener {
  /** A path that turns by less than this, in radians, is straight. */
  private static final double STRAIGHT = 1e-11;

  /** A smaller share of the length is rounding error. */
  private static final double ROUNDING = 1e-14;

  /**
   * Favours one side of a saddle by this share, so that rounding does not decide a symmetric one.
   */
  private static final double LEAN = 1e-9;

  /** Rounds in a row that may straighten the path too slightly to show in its length. */
  private static final int IDLE_ROUNDS = 12;

  /** Hops that may turn out longer before the path is taken as it is. */
  private static final int FAILED_HOPS = 8;

  private final IntrinsicMesh mesh;
  private final IntList caught = new IntList();
  private final IntList pockets = new IntList();
  private final IntList tried = new IntList();
  private final Strip kept;
  private Unfolding current;
  private Unfolding trial;

  public Tightener(IntrinsicMesh mesh) {
    this.mesh = mesh;
    this.kept = new Strip(mesh);
    this.current = new Unfolding(mesh);
    this.trial = new Unfolding(mesh);
  }

  /** Returns the tight path along a strip that leads from one point's face to the other's. */
  public Track tighten(Strip strip, FacePoint from, FacePoint to) {
    pull(strip, from, to);
    hop();
    return current.track();
  }

  /** Makes the path along a strip locally shortest, and tries no other route. */
  public void pull(Strip strip, FacePoint from, FacePoint to) {
    current.strip.set(strip);
    current.unfold(from, to);
    relax();
  }

  /**
   * Returns the last path in a form that does not depend on the strip that it came from, down to
   * its rounding. A strip may pass either side of a saddle that the path runs through; this takes
   * the narrower.
   */
  public Track standardize(FacePoint from, FacePoint to) {
    caught.clear();
    for (int i = 1; i + 1 < current.bendCount(); i++) {
      int point = current.bend(i);
      int node = mesh.node(current.corner(point));
      double share = current.isLeft(point) ? 0.5 + LEAN : 0.5 - LEAN;
      if (!mesh.isBorder(node)
          && current.angleThroughStrip(current.bend(i - 1), point, current.bend(i + 1))
              > share * mesh.totalAngle(node)) {
        caught.add(point);
      }
    }
    if (!caught.isEmpty() && reroute(caught) <= current.length() * (1 + STRAIGHT)) {
      accept();
    }
    FacePoint start = Objects.requireNonNull(from.in(mesh, current.start().face()));
    FacePoint end = Objects.requireNonNull(to.in(mesh, current.end().face()));
    if (!start.equals(current.start()) || !end.equals(current.end())) {
      current.unfold(start, end);
    }
    return current.track();
  }

  /** Returns the size of the buffers that grow with a query. */
  public long grownBytes() {
    return current.bytes() + trial.bytes();
  }

  /**
   * Reroutes until no bend has a shorter side. Passing only the bends can never lengthen the path,
   * but peels one node at a time; passing the whole row of nodes behind them is tried first.
   */
  private void relax() {
    for (int idle = 0; idle < IDLE_ROUNDS && findCaughtBends(); ) {
      Cancellation.check();
      double shorter = current.length() * (1 - ROUNDING);
      if (pockets.size() == caught.size() || reroute(pockets) >= shorter) {
        reroute(caught);
      }
      idle = trial.length() < shorter ? 0 : idle + 1;
      accept();
    }
  }

  /**
   * A path can be locally shortest on both sides of a peak. Tries the far side of each peak beside
   * it, the most promising first.
   */
  private void hop() {
    tried.clear();
    for (int failures = 0; failures < FAILED_HOPS; ) {
      int peak = bestPeak();
      if (peak < 0) {
        return;
      }
      tried.add(mesh.node(current.corner(peak)));
      double length = current.length();
      FacePoint from = current.start();
      FacePoint to = current.end();
      kept.set(current.strip);
      caught.clear();
      caught.add(peak);
      reroute(caught);
      accept();
      relax();
      if (current.length() >= length * (1 - ROUNDING)) {
        failures++;
        current.strip.set(kept);
        current.unfold(from, to);
      }
    }
  }

  /** Lists the bends with a shorter far side, and the nodes in the pockets that those enclose. */
  private boolean findCaughtBends() {
    caught.clear();
    pockets.clear();
    int runStart = 0;
    for (int i = 1; i < current.bendCount(); i++) {
      boolean loose = i + 1 < current.bendCount() && isLoose(i);
      if (runStart > 0
          && !(loose && current.isLeft(current.bend(i)) == current.isLeft(current.bend(i - 1)))) {
        addPocket(runStart, i);
        runStart = 0;
      }
      if (loose) {
        caught.add(current.bend(i));
        runStart = runStart == 0 ? i : runStart;
      }
    }
    return !caught.isEmpty();
  }

  private boolean isLoose(int bend) {
    int before = current.bend(bend - 1);
    int point = current.bend(bend);
    int after = current.bend(bend + 1);
    int node = mesh.node(current.corner(point));
    if (mesh.isBorder(node)) {
      return false;
    }
    double excess = mesh.totalAngle(node) - 2 * Math.PI + STRAIGHT;
    double span = current.distance(before, point) * current.distance(point, after);
    // A turn is at least its sine, which settles most bends without an arctangent.
    return Math.abs(current.cross(before, point, after)) > excess * span
        || current.angleThroughStrip(before, point, after) - Math.PI > excess;
  }

  /** Adds a run of bends on one side, and that side's nodes that lie beyond the run's chord. */
  private void addPocket(int firstBend, int endBend) {
    int from = current.bend(firstBend - 1);
    int to = current.bend(endBend);
    boolean left = current.isLeft(current.bend(firstBend));
    int bend = firstBend;
    for (int point = from + 1; point < to; point++) {
      if (point == current.bend(bend)) {
        pockets.add(point);
        bend++;
      } else if (current.isLeft(point) == left
          && (left ? current.cross(from, to, point) < 0 : current.cross(from, to, point) > 0)
          && !mesh.isBorder(mesh.node(current.corner(point)))) {
        pockets.add(point);
      }
    }
  }

  /** Returns the untried point whose far side promises the most, or -1. */
  private int bestPeak() {
    int best = -1;
    double bestGain = Double.NEGATIVE_INFINITY;
    for (int i = 1; i < current.bendCount(); i++) {
      int from = current.bend(i - 1);
      int to = current.bend(i);
      for (int point = from + 1; point < to; point++) {
        int node = mesh.node(current.corner(point));
        double defect = 2 * Math.PI - mesh.totalAngle(node);
        if (defect > STRAIGHT) {
          double gain = gain(from, point, to, defect);
          if (gain > bestGain && !mesh.isBorder(node) && !wasTried(node)) {
            best = point;
            bestGain = gain;
          }
        }
      }
    }
    return best;
  }

  /**
   * Estimates, for small angles, how much shorter the path is on the far side of a peak. A slight
   * loss is still worth a try, since the path may then slip past further nodes. Where the far side
   * has no straight path at all, the gain is minus infinity.
   */
  private double gain(int from, int peak, int to, double defect) {
    double a = current.distance(from, peak);
    double b = current.distance(peak, to);
    double turn = Math.abs(current.cross(from, peak, to)) / (a * b);
    return turn < defect
        ? defect * (defect - 2 * turn) * a * b / (2 * (a + b))
        : Double.NEGATIVE_INFINITY;
  }

  private boolean wasTried(int node) {
    for (int i = 0; i < tried.size(); i++) {
      if (tried.get(i) == node) {
        return true;
      }
    }
    return false;
  }

  /**
   * Unfolds a trial strip that passes the given points on their other side. Circling a node against
   * the way that the strip passes it cancels those crossings and leaves the others.
   */
  private double reroute(IntList points) {
    trial.strip.clear();
    int next = 0;
    for (int i = 0; i < current.strip.size(); i++) {
      for (; next < points.size() && Unfolding.firstPortal(points.get(next)) == i; next++) {
        int point = points.get(next);
        trial.strip.circle(current.corner(point), !current.isLeft(point));
      }
      trial.strip.cross(current.strip.portal(i));
    }
    trial.unfold(current.start(), current.end());
    return trial.length();
  }

  private void accept() {
    Unfolding previous = current;
    current = trial;
    trial = previous;
  }
}
