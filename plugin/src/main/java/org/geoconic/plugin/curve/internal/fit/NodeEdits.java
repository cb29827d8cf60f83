package org.geoconic.plugin.curve.internal.fit;

import java.util.List;
import org.geoconic.geodesic.Geodesic;
import org.geoconic.geodesic.Surface;
import org.jspecify.annotations.Nullable;

/** Gives a draft one control point more or fewer, and keeps its shape as far as possible. */
final class NodeEdits {
  /** Two arcs that turn by more than this together, in radians, stay two. */
  private static final double WIDEST_MERGE = 2.3;

  private NodeEdits() {}

  /** Returns the draft with nodes i and i + 1 in place of node i. */
  static <P> SplineDraft<P> split(SplineDraft<P> draft, int i) {
    var next = new SplineDraft<>(draft);
    FitNode<P> before = draft.node(i - 1);
    FitNode<P> node = draft.node(i);
    if (node.isSharp()) {
      // The corner stays, and the straight side that fits worse gets a point to bend at.
      double back = (1 - before.join()) * before.edge().length();
      if (draft.misfit(i).worstShare() * draft.arc(i).line.length() < back) {
        double t = (1 + before.join()) / 2;
        next.set(i - 1, before.withEdge(before.edge().slice(0, t)).withJoin(before.join() / t));
        next.set(i, new FitNode<>(1, before.edge().slice(t, 1), 0.9, node.station()));
        next.insert(i, node);
      } else {
        double t = node.join() / 2;
        next.set(i, node.withEdge(node.edge().slice(0, t)).withJoin(0.1));
        next.insert(i, tail(node, t, 1));
      }
    } else {
      double weight = FitArc.halfWeight(node.weight());
      double from = before.join() + (1 - before.join()) * FitArc.pull(node.weight());
      double to = node.join() * (1 - FitArc.pull(node.weight()));
      Geodesic<P> cut =
          draft.course.surface.straighten(
              List.of(before.edge().slice(from, 1), node.edge().slice(0, to)));
      next.set(i - 1, before.withEdge(before.edge().slice(0, from)).withJoin(before.join() / from));
      next.set(i, new FitNode<>(weight, cut, 0.5, node.station()));
      next.insert(i, tail(node, to, weight));
    }
    next.placeJoin(i);
    return next;
  }

  /**
   * Returns the draft with one node in place of nodes i and i + 1, or null if they are too unlike
   * one arc. On a closed draft that node is number 0 if i was the last, and otherwise number i.
   */
  static <P> @Nullable SplineDraft<P> merge(SplineDraft<P> draft, int i) {
    Surface<P> surface = draft.course.surface;
    FitNode<P> before = draft.node(i - 1);
    FitNode<P> first = draft.node(i);
    FitNode<P> second = draft.node(i + 1);
    double a = draft.arc(i).turn;
    double b = draft.arc(i + 1).turn;
    if (Math.abs(a + b) > WIDEST_MERGE || (first.isSharp() && second.isSharp())) {
      return null;
    }
    Geodesic<P> between = first.edge();
    Geodesic<P> in;
    Geodesic<P> out;
    double weight;
    if (a * b > 0 && Math.abs(a + b) > 1e-3 && !first.isSharp() && !second.isSharp()) {
      // The outer edges carry on until they meet.
      double reach = between.length() * Math.sin(b) / Math.sin(a + b);
      Geodesic<P> onward = before.edge().slice(1, 1 + reach / before.edge().length());
      in = surface.straighten(List.of(before.edge(), onward));
      out = surface.straighten(List.of(onward.reversed(), between, second.edge()));
      weight = Math.max(0.4, Math.min(4, 2 * first.weight() * second.weight() - 1));
    } else if (first.isSharp() || (!second.isSharp() && Math.abs(a) > Math.abs(b))) {
      in = before.edge();
      out = surface.straighten(List.of(between, second.edge()));
      weight = first.weight();
    } else {
      in = surface.straighten(List.of(before.edge(), between));
      out = second.edge();
      weight = second.weight();
    }
    double start = before.join() * before.edge().length() / in.length();
    double end = 1 - (1 - second.join()) * second.edge().length() / out.length();
    if (!(start < 1 - Adjustment.NEAREST_JOIN && end > Adjustment.NEAREST_JOIN)) {
      return null;
    }
    var next = new SplineDraft<>(draft);
    next.set(i - 1, before.withEdge(in).withJoin(start));
    next.set(i + 1, new FitNode<>(weight, out, end, second.station()));
    next.remove(i);
    return next;
  }

  /** Returns a node a fraction t along another's edge, which takes over its join. */
  private static <P> FitNode<P> tail(FitNode<P> node, double t, double weight) {
    double join = (node.join() - t) / (1 - t);
    return new FitNode<>(weight, node.edge().slice(t, 1), join, node.station());
  }
}
