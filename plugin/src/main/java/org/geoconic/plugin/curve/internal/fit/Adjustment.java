package org.geoconic.plugin.curve.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.Geodesic;
import org.geoconic.geodesic.Surface;
import org.jspecify.annotations.Nullable;

/**
 * One step of Levenberg and Marquardt's least squares on a few consecutive nodes. Each has four
 * unknowns: a move ahead and to the left, the logarithm of its weight, and a move of its join.
 */
final class Adjustment<P> {
  static final double NEAREST_JOIN = 0.02;

  private static final int AHEAD = 0;
  private static final int LEFT = 1;
  private static final int WEIGHT = 2;
  private static final int JOIN = 3;
  private static final int UNKNOWNS = 4;

  private static final double LEAST_WEIGHT = 0.25;
  private static final double GREATEST_WEIGHT = 50;

  /** The derivatives hold for a move of up to this share of the shorter edge at a node. */
  private static final double LONGEST_MOVE = 0.45;

  /** An arc that turns by more than this, in radians, is about to fold over. */
  private static final double SHARPEST_TURN = 2.7;

  private final SplineDraft<P> draft;
  private final int first;
  private final int count;

  /** The normal equations, with their right side as the last column. */
  private final double[][] equations;

  private final int[] columns = new int[9];
  private final double[] slopes = new double[9];
  private int terms;
  private double pullWeights;

  /** Sets up the equations for the nodes from first to last, which all have arcs. */
  Adjustment(SplineDraft<P> draft, int first, int last) {
    this.draft = draft;
    this.first = first;
    this.count = last - first + 1;
    this.equations = new double[UNKNOWNS * count][UNKNOWNS * count + 1];
    for (int i : draft.arcs(first - 1, last + 1)) {
      draft.misfit(i).pulls().forEach(pull -> add(i + pull.arc(), pull));
    }
  }

  /**
   * Returns the draft after the step, or null if that would fold it.
   *
   * @param shortest whether to search for each edge, and not just pull the old one along
   */
  @Nullable SplineDraft<P> step(double damping, boolean shortest) {
    double[] change = solve(damping);
    Surface<P> surface = draft.course.surface;
    List<Geodesic<P>> moves = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      moves.add(move(first + k, change[UNKNOWNS * k + AHEAD], change[UNKNOWNS * k + LEFT]));
    }
    var next = new SplineDraft<>(draft);
    int from = first - (count == draft.size() ? 0 : 1);
    for (int i = from; i < first + count; i++) {
      FitNode<P> node = draft.node(i);
      List<Geodesic<P>> route = new ArrayList<>(List.of(node.edge()));
      if (slot(i) >= 0) {
        route.add(0, moves.get(slot(i)).reversed());
        node = reshaped(i, change[UNKNOWNS * slot(i) + WEIGHT], change[UNKNOWNS * slot(i) + JOIN]);
      }
      if (slot(i + 1) >= 0) {
        route.add(moves.get(slot(i + 1)));
      }
      Geodesic<P> edge =
          shortest
              ? surface.geodesic(route.get(0).start(), route.get(route.size() - 1).end())
              : surface.straighten(route);
      if (edge.length() < Math.min(node.edge().length(), draft.course.tolerance()) / 2) {
        return null;
      }
      next.set(i, node.withEdge(edge));
    }
    for (int i = from; i < first + count; i++) {
      next.placeJoin(i);
    }
    for (int i : next.arcs(first - 1, first + count)) {
      double turn = Math.abs(next.arc(i).turn);
      if (turn > SHARPEST_TURN && turn > Math.abs(draft.arc(i).turn) && !next.node(i).isSharp()) {
        return null;
      }
    }
    return next;
  }

  private Geodesic<P> move(int i, double ahead, double left) {
    Geodesic<P> edge = draft.node(i).edge();
    double limit = LONGEST_MOVE * Math.min(edge.length(), draft.node(i - 1).edge().length());
    Vector2D out = edge.velocity();
    double heading =
        Math.atan2(out.getY(), out.getX()) - draft.arc(i).turn + Math.atan2(left, ahead);
    Vector2D direction = Vector2D.of(Math.cos(heading), Math.sin(heading));
    double length = Math.min(limit, Math.hypot(ahead, left));
    return draft.course.surface.exp(edge.start(), direction.multiply(length)).path();
  }

  private FitNode<P> reshaped(int i, double weightChange, double joinChange) {
    FitNode<P> node = draft.node(i);
    if (!node.isSharp()) {
      double weight = node.weight() * Math.exp(clamp(weightChange, -1, 1));
      node = node.withWeight(clamp(weight, LEAST_WEIGHT, GREATEST_WEIGHT));
    }
    if (draft.hasArc(i + 1) && joinChange != 0) {
      double join = node.join() + clamp(joinChange / node.edge().length(), -0.25, 0.25);
      node = node.withJoin(clamp(join, NEAREST_JOIN, 1 - NEAREST_JOIN));
    }
    return node;
  }

  /** Returns a node's place among those that move, or -1. */
  private int slot(int node) {
    int slot = draft.course.closed ? Math.floorMod(node - first, draft.size()) : node - first;
    return slot >= 0 && slot < count ? slot : -1;
  }

  /**
   * Adds how each unknown moves the foot of a pull, in the pull's direction, in the arc's model.
   */
  private void add(int i, ArcError.Pull pull) {
    FitArc<P> arc = draft.arc(i);
    Vector2D tangent = arc.flatStep(pull.foot().segment()).normalizeOrNull();
    Vector3D step = arc.line.step(pull.foot().segment());
    if (tangent == null || step.normSq() == 0) {
      return;
    }
    double miss = Math.sqrt(pull.miss().normSq());
    boolean atEnd = pull.foot().fraction() % 1 == 0 && miss > 0;
    double along = atEnd ? clamp(pull.miss().dot(step) / (step.norm() * miss), -1, 1) : 0;
    double across =
        Math.copySign(
            Math.sqrt(1 - along * along), ArcError.leftOf(step, pull.normal(), pull.miss()));
    double x = along * tangent.getX() - across * tangent.getY();
    double y = along * tangent.getY() + across * tangent.getX();

    Vector2D shares = arc.shares(pull.foot());
    double before = shares.getX() * (1 - draft.node(i - 1).join());
    double after = shares.getY() * draft.node(i).join();
    double outward = x * arc.ahead.getX() + y * arc.ahead.getY();
    terms = 0;
    term(i, AHEAD, (1 - before - after) * x);
    term(i, LEFT, (1 - before - after) * y);
    if (!draft.node(i).isSharp()) {
      Vector2D place = arc.flat(shares);
      double middle = 1 - shares.getX() - shares.getY();
      term(i, WEIGHT, -middle * (place.getX() * x + place.getY() * y));
    }
    if (draft.hasArc(i - 1)) {
      Vector2D edge = draft.arc(i - 1).ahead;
      term(i - 1, AHEAD, before * (x * edge.getX() - y * edge.getY()));
      term(i - 1, LEFT, before * (x * edge.getY() + y * edge.getX()));
      term(i - 1, JOIN, shares.getX() * x);
    }
    if (draft.hasArc(i + 1)) {
      term(i + 1, AHEAD, after * outward);
      term(i + 1, LEFT, after * (y * arc.ahead.getX() - x * arc.ahead.getY()));
      term(i, JOIN, shares.getY() * outward);
    }
    pullWeights += pull.weight();
    for (int a = 0; a < terms; a++) {
      double[] row = equations[columns[a]];
      for (int b = 0; b < terms; b++) {
        row[columns[b]] += pull.weight() * slopes[a] * slopes[b];
      }
      row[equations.length] += pull.weight() * slopes[a] * miss;
    }
  }

  private void term(int node, int unknown, double slope) {
    if (slot(node) >= 0) {
      columns[terms] = UNKNOWNS * slot(node) + unknown;
      slopes[terms++] = slope;
    }
  }

  /** Eliminates without pivoting, as the damped matrix is positive definite. */
  private double[] solve(double damping) {
    int size = equations.length;
    double[][] rows = Arrays.stream(equations).map(double[]::clone).toArray(double[][]::new);
    for (int i = 0; i < size; i++) {
      double unit = i % UNKNOWNS == WEIGHT ? draft.arc(first + i / UNKNOWNS).line.length() / 4 : 1;
      rows[i][i] += damping * (1 + pullWeights) / count * unit * unit + Double.MIN_NORMAL;
    }
    for (int i = 0; i < size; i++) {
      for (int k = i + 1; k < size; k++) {
        double factor = rows[k][i] / rows[i][i];
        for (int column = i; factor != 0 && column <= size; column++) {
          rows[k][column] -= factor * rows[i][column];
        }
      }
    }
    double[] change = new double[size];
    for (int i = size - 1; i >= 0; i--) {
      double rest = rows[i][size];
      for (int k = i + 1; k < size; k++) {
        rest -= rows[i][k] * change[k];
      }
      change[i] = Double.isFinite(rest / rows[i][i]) ? rest / rows[i][i] : 0;
    }
    return change;
  }

  private static double clamp(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }
}
