package org.geoconic.plugin.scheme.internal.bezier;

import java.util.ArrayList;
import java.util.List;
import org.geoconic.plugin.scheme.Arguments;
import org.geoconic.plugin.scheme.ConicArc;
import org.geoconic.plugin.scheme.Family;
import org.geoconic.plugin.scheme.Parameter;
import org.geoconic.plugin.scheme.Per;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Range;
import org.geoconic.plugin.scheme.Scheme;
import org.geoconic.plugin.scheme.Spot;
import org.geoconic.plugin.scheme.Stage;

/** One conic for each corner. Neighbours join on the edge between them, so they share a tangent. */
public final class ConicSpline extends Scheme {
  public ConicSpline() {
    super(
        "conic-spline",
        Family.BEZIER,
        "G1",
        "A conic arc for each corner, joined smoothly on the edges",
        Parameter.list("weights", Conic.WEIGHTS, "1", Range.POSITIVE, Per.CORNER),
        Parameter.list(
            "joins", "where along an edge two arcs meet", "1/2", Range.FRACTION, Per.INNER_EDGE));
  }

  @Override
  public <P> List<Stage<P>> start(Polygon<P> control, Arguments arguments) {
    return List.copyOf(conicArcs(control, arguments));
  }

  /** A sharp point takes the place of its own arc, so every other arc keeps its shape. */
  @Override
  public <P> List<Stage<P>> startBetween(Polygon<P> p, Arguments arguments, int first, int last) {
    double[] joins = arguments.list("joins", p);
    List<Stage<P>> stages = new ArrayList<>();
    if (p.hasSide(first - 1)) {
      stages.add(Stage.finished(p.piece(List.of(p.vertex(first), join(p, first, joins)))));
    }
    stages.addAll(arcs(p, arguments, first + 1, last));
    if (p.hasSide(last)) {
      stages.add(Stage.finished(p.piece(List.of(join(p, last - 1, joins), p.vertex(last)))));
    }
    return stages;
  }

  @Override
  public <P> List<ConicArc<P>> conicArcs(Polygon<P> p, Arguments arguments) {
    return arcs(p, arguments, p.isClosed() ? 0 : 1, p.sideCount());
  }

  /** Returns the arcs of the corners from one vertex up to another, which is left out. */
  private static <P> List<ConicArc<P>> arcs(Polygon<P> p, Arguments arguments, int from, int to) {
    double[] weights = arguments.list("weights", p);
    double[] joins = arguments.list("joins", p);
    List<ConicArc<P>> arcs = new ArrayList<>();
    for (int i = from; i < to; i++) {
      var corners = List.of(join(p, i - 1, joins), p.vertex(i), join(p, i, joins));
      arcs.add(
          new ConicArc<>(p.piece(corners), weights[p.isClosed() ? i % weights.length : i - 1]));
    }
    return arcs;
  }

  private static <P> Spot<P> join(Polygon<P> p, int edge, double[] joins) {
    if (p.isClosed()) {
      return p.along(edge, joins[Math.floorMod(edge, joins.length)]);
    }
    return p.along(edge, edge == 0 ? 0 : edge > joins.length ? 1 : joins[edge - 1]);
  }
}
