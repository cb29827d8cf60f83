package org.geoconic.plugin.scheme.internal.bezier;

import java.util.List;
import org.geoconic.plugin.scheme.Arguments;
import org.geoconic.plugin.scheme.ConicArc;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Spot;
import org.geoconic.plugin.scheme.Stage;

/** The arcs of {@link Conic}, split by the rational de Casteljau algorithm. */
public final class ConicCasteljau extends Conic {
  public ConicCasteljau() {
    super(
        "conic-casteljau",
        "The same arcs, split by the rational de Casteljau algorithm",
        ARC_WEIGHTS,
        Bezier.SPLIT);
  }

  @Override
  public <P> List<Stage<P>> start(Polygon<P> control, Arguments arguments) {
    double t = arguments.number("t");
    return conicArcs(control, arguments).stream()
        .<Stage<P>>map(arc -> new Arc<>(arc.polygon(), 1, arc.weight(), 1, t))
        .toList();
  }

  private record Arc<P>(Polygon<P> polygon, double w0, double w1, double w2, double t)
      implements Stage<P> {
    @Override
    public List<Stage<P>> refine() {
      double wl = (1 - t) * w0 + t * w1;
      double wr = (1 - t) * w1 + t * w2;
      double ws = (1 - t) * wl + t * wr;
      Spot<P> l = polygon.along(0, t * w1 / wl);
      Spot<P> r = polygon.along(1, t * w2 / wr);
      Spot<P> s = polygon.average(l, r, t * wr / ws);
      return List.of(
          new Arc<>(polygon.piece(List.of(polygon.vertex(0), l, s)), w0, wl, ws, t),
          new Arc<>(polygon.piece(List.of(s, r, polygon.vertex(2))), ws, wr, w2, t));
    }

    @Override
    public double error() {
      return new ConicArc<>(polygon, w1 / Math.sqrt(w0) / Math.sqrt(w2)).error();
    }

    @Override
    public int curvatureStride() {
      return 2;
    }
  }
}
