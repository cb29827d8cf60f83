package org.geoconic.plugin.curve.internal.fit;

import java.util.List;
import java.util.Objects;
import org.geoconic.geodesic.Geodesic;
import org.geoconic.geodesic.Surface;
import org.geoconic.mesh.internal.Cancellation;

/** Splits the arcs that miss their points, then merges those that can spare a control point. */
public final class Fitter<P> {
  /** A fit that does not reach the tolerance starts again from a closer guess. */
  private static final double[] COARSENESS = {1, 0.3, 0};

  /** The most control points that a fit makes by splitting. */
  private static final int MAX_NODES = 4096;

  private static final int MAX_ROUNDS = 40;
  private static final int MAX_STEPS = 24;

  /** Up to this many nodes move together, and of more only three at a time. */
  private static final int FEW = 8;

  /** A step that leaves more than this share of the cost is the last. */
  private static final double STALLED = 0.9;

  private static final double FIRST_DAMPING = 3e-4;
  private static final double GREATEST_DAMPING = 0.02;

  /** In grains: a turn rounded off by less may be sharp, and a shorter arc is not split. */
  private static final double SHARP_ROUNDING = 0.75;

  private static final double SHORTEST_ARC = 0.75;

  /** An arc that misses by so many grains, and by half its length, has lost the course. */
  private static final double LOST_GRAINS = 3;

  /** A heavier arc is a hyperbola that stands in for a corner. */
  private static final double CORNER_WEIGHT = 2.5;

  /** A difference in cost of so many average points may be chance. */
  private static final double CHANCE_POINTS = 1;

  private final Course<P> course;
  private final boolean mayGiveUp;
  private SplineDraft<P> draft;
  private boolean shortest;

  private Fitter(Course<P> course, double coarseness) {
    this.course = course;
    this.mayGiveUp = coarseness > 0;
    this.draft = FirstGuess.of(course, coarseness);
  }

  /** Fits two or more points. */
  public static <P> FittedSpline<P> fit(
      Surface<P> surface, List<P> points, boolean closed, double tolerance) {
    var course = new Course<>(surface, points, closed, tolerance);
    FittedSpline<P> best = null;
    for (double coarseness : COARSENESS) {
      var fitter = new Fitter<>(course, coarseness);
      if (fitter.reach() || coarseness == 0) {
        FittedSpline<P> next = fitter.finish();
        if (next.unreached() <= tolerance) {
          return next;
        }
        best = best == null || next.unreached() < 0.9 * best.unreached() ? next : best;
      }
    }
    return Objects.requireNonNull(best);
  }

  /** Adds control points until the arcs fit, and tells whether it kept track of the course. */
  private boolean reach() {
    for (int i = draft.firstArc(); i < draft.size(); i += isFew(draft) ? FEW : 2) {
      draft = improved(draft, i, !isFew(draft));
    }
    return splitFailing();
  }

  private FittedSpline<P> finish() {
    mergeSpare();
    sharpenTurns();
    // Pulling an edge along is far quicker than a search, but the curve will take the shortest.
    shortest = true;
    for (int round = 0; round < 4 && takeShortestEdges(); round++) {
      splitFailing();
    }
    return FittedSpline.of(draft);
  }

  /** Returns false if the arcs have caught on the wrong points, which no split can mend. */
  private boolean splitFailing() {
    int most = Math.min(MAX_NODES, 4 * course.vertexCount() + 16);
    boolean changed = true;
    for (int round = 0; changed && round < MAX_ROUNDS; round++) {
      changed = false;
      for (int i = draft.firstArc(); i < draft.size() && draft.size() < most; i++) {
        if (isWorstNearby(i)) {
          if (mayGiveUp
              && draft.misfit(i).worst() * course.tolerance()
                  > Math.max(
                      LOST_GRAINS * course.scatter.grain(), draft.arc(i).line.length() / 2)) {
            return false;
          }
          draft = improved(NodeEdits.split(draft, i), i, true);
          i++;
          if (!isFew(draft) && draft.fails(i, i + 1)) {
            draft = improved(draft, i, true);
          }
          changed = true;
        }
      }
    }
    return true;
  }

  /** An arc often fails only because its neighbour drags it off, so the worse is split first. */
  private boolean isWorstNearby(int i) {
    if (!needsSplit(i)) {
      return false;
    }
    for (int other : draft.arcs(i - 1, i + 1)) {
      if (needsSplit(other) && draft.misfit(other).worst() > draft.misfit(i).worst()) {
        return false;
      }
    }
    return true;
  }

  private boolean needsSplit(int i) {
    return draft.misfit(i).fails()
        && draft.arc(i).line.length() > SHORTEST_ARC * course.scatter.grain();
  }

  private void mergeSpare() {
    int fewest = course.closed ? 4 : 2;
    for (int i = draft.firstArc(); i < draft.size() && draft.size() > fewest; i++) {
      SplineDraft<P> merged = draft.hasArc(i + 1) ? NodeEdits.merge(draft, i) : null;
      if (merged != null && isNearlyFit(merged, i)) {
        merged = improved(merged, i, true);
        if (!failsNear(merged, i)) {
          draft = merged;
          i--;
        }
      }
    }
  }

  private boolean isNearlyFit(SplineDraft<P> merged, int i) {
    return isFew(merged)
        || merged.misfit(i).worst() * course.tolerance() < 4 * course.scatter.grain();
  }

  /** Makes a corner of each tight turn that fits as well that way, and smooths slight corners. */
  private void sharpenTurns() {
    for (int i = draft.firstArc(); i < draft.size(); i++) {
      FitArc<P> arc = draft.arc(i);
      double weight = draft.node(i).weight();
      if (draft.node(i).isSharp() && Math.abs(arc.turn) < FirstGuess.CORNER_TURN / 2) {
        SplineDraft<P> soft = improved(reweighted(i, 2), i, true);
        draft = failsNear(soft, i) ? draft : soft;
      } else if (!draft.node(i).isSharp()
          && weight > CORNER_WEIGHT
          && Math.abs(arc.turn) > FirstGuess.CORNER_TURN
          && arc.rounding() < SHARP_ROUNDING * course.scatter.grain()) {
        SplineDraft<P> sharp = improved(reweighted(i, FitNode.SHARP), i, false);
        ArcError soft = draft.misfit(i);
        double chance = CHANCE_POINTS * soft.cost() / Math.max(1, soft.pulls().size());
        boolean asGood =
            arc.rounding() < course.scatter.grain() / 8
                || sharp.cost(i - 2, i + 2) <= draft.cost(i - 2, i + 2) + chance;
        draft = asGood && !failsNear(sharp, i) ? sharp : draft;
      }
    }
  }

  private SplineDraft<P> reweighted(int i, double weight) {
    var next = new SplineDraft<>(draft);
    next.set(i, draft.node(i).withWeight(weight));
    return next;
  }

  /** Puts the shortest path in place of each edge, and tells whether any arc then fails. */
  private boolean takeShortestEdges() {
    boolean changed = false;
    for (int i = 0; i < draft.size(); i++) {
      Geodesic<P> edge = draft.node(i).edge();
      Geodesic<P> found = course.surface.geodesic(edge.start(), edge.end());
      if (Math.abs(found.length() - edge.length()) > 1e-10 * edge.length()) {
        draft.set(i, draft.node(i).withEdge(found));
        changed = true;
      }
    }
    return changed && draft.fails(0, draft.size() - 1);
  }

  /** Adjusts the nodes round node i until that stops paying or, if so asked, until they fit. */
  private SplineDraft<P> improved(SplineDraft<P> start, int i, boolean untilFit) {
    int first = isFew(start) ? start.firstArc() : course.closed ? i - 1 : Math.max(1, i - 1);
    int last = isFew(start) || !start.hasArc(i + 1) ? start.size() - 1 : i + 1;
    SplineDraft<P> best = start;
    double damping = FIRST_DAMPING;
    var adjustment = new Adjustment<>(best, first, last);
    for (int step = 0; step < MAX_STEPS && damping <= GREATEST_DAMPING; step++) {
      Cancellation.check();
      double before = best.cost(first - 1, last + 1);
      SplineDraft<P> next = before > 0 ? adjustment.step(damping, shortest) : null;
      if (next == null || next.cost(first - 1, last + 1) >= before) {
        damping = Math.max(FIRST_DAMPING, damping) * 30;
        continue;
      }
      best = next;
      double after = best.cost(first - 1, last + 1);
      if (after > STALLED * before
          || ((untilFit || after < 1e-2) && !best.fails(first - 1, last + 1))) {
        break;
      }
      damping /= 8;
      adjustment = new Adjustment<>(best, first, last);
    }
    return best;
  }

  private static boolean failsNear(SplineDraft<?> draft, int i) {
    return isFew(draft) ? draft.fails(0, draft.size() - 1) : draft.fails(i - 3, i + 3);
  }

  private static boolean isFew(SplineDraft<?> draft) {
    return draft.size() <= FEW;
  }
}
