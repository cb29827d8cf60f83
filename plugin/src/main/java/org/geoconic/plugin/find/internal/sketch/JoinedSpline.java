package org.geoconic.plugin.find.internal.sketch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.internal.DoubleList;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.scene.Sketch;

/** Joins open polygons and conic splines, each starting where the last ended, at sharp points. */
final class JoinedSpline {
  /** An arc starts this near to a sharp point, since a join cannot be at an end of its edge. */
  private static final double AT_END = 1e-6;

  private final List<MeshPoint> points = new ArrayList<>();
  private final DoubleList weights = new DoubleList();
  private final DoubleList joins = new DoubleList();
  private final IntList corners = new IntList();

  void add(Sketch<MeshPoint> piece) {
    CurveStyle style = piece.style();
    boolean curved = style.scheme().equals(CurveStyle.DEFAULT.scheme());
    int edges = piece.points().size() - 1;
    if (!points.isEmpty()) {
      points.remove(points.size() - 1);
    }
    for (int i = 0; i < edges; i++) {
      if (i == 0 || !curved || style.corners().contains(i)) {
        corners.add(points.size() + i);
      }
      weights.add(curved && i > 0 ? value(style, "weights", i - 1) : 1);
      joins.add(
          !curved
              ? 0.5
              : i == 0 ? AT_END : i == edges - 1 ? 1 - AT_END : value(style, "joins", i - 1));
    }
    points.addAll(piece.points());
  }

  Sketch<MeshPoint> sketch(boolean closed) {
    int edges = points.size() - 1;
    List<MeshPoint> distinct = closed ? points.subList(0, edges) : points;
    if (corners.size() == edges) {
      return Sketching.polygon(distinct, closed);
    }
    int end = closed ? 0 : 1;
    CurveStyle style =
        CurveStyle.DEFAULT
            .withClosed(closed)
            .withDenseLimit(false)
            .withCorners(Arrays.copyOfRange(corners.toArray(), end, corners.size()))
            .withParameter("weights", Arrays.copyOfRange(weights.toArray(), end, edges));
    double[] inner = Arrays.copyOfRange(joins.toArray(), end, edges - end);
    return new Sketch<>(distinct, inner.length == 0 ? style : style.withParameter("joins", inner));
  }

  private static double value(CurveStyle style, String parameter, int index) {
    double[] values = style.arguments().numbers(parameter);
    return values[index % values.length];
  }
}
