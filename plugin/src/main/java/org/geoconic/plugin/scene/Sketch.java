package org.geoconic.plugin.scene;

import java.util.List;
import org.geoconic.geodesic.Surface;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.curve.Curves;

/**
 * A curve as it was drawn, not yet solved.
 *
 * @param points the control points, which may still be too few
 * @param style the scheme and its settings
 * @param <P> a point
 */
public record Sketch<P>(List<P> points, CurveStyle style) {
  /** Copies the points. */
  public Sketch {
    points = List.copyOf(points);
  }

  /** Tells whether the scheme takes this many points. */
  public boolean isComplete() {
    return style.pointCounts().allows(points.size());
  }

  /** Builds the curve, and throws as {@link Curves#build} does. */
  public Curve<P> solve(Surface<P> surface) {
    return Curves.on(surface).through(points).style(style).build();
  }
}
