package org.geoconic.plugin.curve.internal.fit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.curve.Curves;

/**
 * The curve that a draft stands for, built as any other is and measured against every given point.
 *
 * @param curve the conic spline
 * @param distance of the farthest given point
 * @param leftOut the numbers of the points beyond the tolerance that were taken for noise
 * @param unreached the distance of the farthest other point
 */
public record FittedSpline<P>(
    Curve<P> curve, double distance, List<Integer> leftOut, double unreached) {
  /** The refined curve may stray from its limit by this share of the tolerance. */
  private static final double ACCURACY = 1.0 / 40;

  /** The default refinement is at least this accurate, as a share of the longest edge. */
  private static final double DEFAULT_ACCURACY = 2.5e-4;

  /** Repeated splits can push a join onto a control point, which the scheme refuses. */
  private static final double LEAST_JOIN = 1e-9;

  static <P> FittedSpline<P> of(SplineDraft<P> draft) {
    Course<P> course = draft.course;
    List<P> points = new ArrayList<>();
    for (int i = 0; i < draft.size(); i++) {
      points.add(draft.node(i).edge().start());
    }
    if (!course.closed) {
      points.add(draft.node(draft.size() - 1).edge().end());
    }
    Curve<P> curve = Curves.on(course.surface).through(points).style(style(draft)).build();

    var unmet = new BitSet();
    for (int i : draft.arcs(0, draft.size() - 1)) {
      if (draft.misfit(i).fails() || draft.misfit(i).worst() <= 1) {
        course
            .samplesBetween(draft.station(i - 1), draft.station(i))
            .forEach(sample -> unmet.set(sample.number()));
      }
    }
    var line =
        new SpaceLine(curve.polyline().stream().map(course.surface::position).toList(), false);
    List<Vector3D> given = course.positions();
    List<Integer> leftOut = new ArrayList<>();
    double distance = 0;
    double unreached = 0;
    int segment = 0;
    for (int i = 0; i < given.size(); i++) {
      Cancellation.check(i);
      SpaceLine.Foot foot = line.nearest(given.get(i), segment);
      segment = foot.segment();
      distance = Math.max(distance, foot.distance());
      if (unmet.get(i)) {
        unreached = Math.max(unreached, foot.distance());
      } else if (foot.distance() > course.tolerance()) {
        leftOut.add(i);
      }
    }
    return new FittedSpline<>(curve, distance, List.copyOf(leftOut), unreached);
  }

  private static <P> CurveStyle style(SplineDraft<P> draft) {
    int[] arcs = draft.arcs(0, draft.size() - 1);
    double[] weights =
        IntStream.of(arcs)
            .mapToObj(draft::node)
            .mapToDouble(n -> n.isSharp() ? 1 : n.weight())
            .toArray();
    double[] joins =
        IntStream.of(arcs)
            .filter(i -> draft.hasArc(i + 1))
            .mapToDouble(i -> Math.max(LEAST_JOIN, Math.min(1 - LEAST_JOIN, draft.node(i).join())))
            .toArray();
    CurveStyle style =
        CurveStyle.DEFAULT
            .withClosed(draft.course.closed)
            .withDenseLimit(false)
            .withParameter("weights", weights)
            .withCorners(IntStream.of(arcs).filter(i -> draft.node(i).isSharp()).toArray());
    style = joins.length == 0 ? style : style.withParameter("joins", joins);
    double longest =
        IntStream.range(0, draft.size())
            .mapToDouble(i -> draft.node(i).edge().length())
            .max()
            .orElse(0);
    double accuracy = ACCURACY * draft.course.tolerance();
    return DEFAULT_ACCURACY * longest > accuracy ? style.withTolerance(accuracy) : style;
  }
}
