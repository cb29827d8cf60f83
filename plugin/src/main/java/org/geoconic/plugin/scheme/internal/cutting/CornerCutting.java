package org.geoconic.plugin.scheme.internal.cutting;

import java.util.ArrayList;
import java.util.List;
import org.geoconic.plugin.scheme.Arguments;
import org.geoconic.plugin.scheme.Parameter;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Scheme;
import org.geoconic.plugin.scheme.Spot;
import org.geoconic.plugin.scheme.Stage;

/** The step that all corner cutting schemes share. */
record CornerCutting<P>(Polygon<P> polygon, CutRatios cuts) implements Stage<P> {
  static final Parameter ENDS =
      Parameter.choice("ends", "whether an open curve reaches its end points", "clamped", "free");

  static boolean isClamped(Polygon<?> control, Arguments arguments) {
    return !control.isClosed() && arguments.text("ends").equals("clamped");
  }

  static void requireMiddle(Scheme scheme, double alpha, double beta) {
    if (!(alpha + beta < 1)) {
      throw new IllegalArgumentException(
          "alpha and beta of %s must sum to less than 1, not %s + %s"
              .formatted(scheme, alpha, beta));
    }
  }

  @Override
  public List<Stage<P>> refine() {
    List<Spot<P>> q = new ArrayList<>();
    for (int i = 0; i < polygon.sideCount(); i++) {
      CutRatios.Cut cut = cuts.of(i, polygon.sideCount());
      q.add(polygon.along(i, cut.a()));
      q.add(polygon.along(i, 1 - cut.b()));
    }
    return List.of(new CornerCutting<>(polygon.through(q), cuts.next()));
  }

  /** Free ends still retreat by about half their edge, however straight the polygon is. */
  @Override
  public double error() {
    int edges = polygon.sideCount();
    boolean free = !polygon.isClosed() && cuts.of(0, edges).a() > 0;
    double retreat =
        free ? Math.max(polygon.side(0).length(), polygon.side(edges - 1).length()) / 2 : 0;
    return Math.max(retreat, polygon.roughness());
  }

  @Override
  public int curvatureStride() {
    return cuts.curvatureStride();
  }
}
