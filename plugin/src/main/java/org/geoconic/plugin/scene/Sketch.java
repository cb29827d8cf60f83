package org.geoconic.plugin.scene;

import java.util.ArrayList;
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

  /** Returns the same points in another style. */
  public Sketch<P> withStyle(CurveStyle style) {
    return new Sketch<>(points, style);
  }

  /** Opens or closes the curve; marks and list values stay with their points. */
  public Sketch<P> withClosed(boolean closed) {
    return withStyle(style.withClosed(closed, points.size()));
  }

  /** Adds a point that becomes point {@code index}; see {@link CurveStyle#withPointInserted}. */
  public Sketch<P> withPointInserted(int index, P point) {
    CurveStyle fitted = style.withPointInserted(index, points.size());
    List<P> changed = new ArrayList<>(points);
    changed.add(index, point);
    return new Sketch<>(changed, fitted);
  }

  /** Takes a point away; see {@link CurveStyle#withPointRemoved}. */
  public Sketch<P> withPointRemoved(int index) {
    CurveStyle fitted = style.withPointRemoved(index, points.size());
    List<P> changed = new ArrayList<>(points);
    changed.remove(index);
    return new Sketch<>(changed, fitted);
  }

  /** Puts a point somewhere else, with its marks and list values. */
  public Sketch<P> withPointMoved(int index, P point) {
    List<P> changed = new ArrayList<>(points);
    changed.set(index, point);
    return new Sketch<>(changed, style);
  }

  /** Builds the curve, and throws as {@link Curves#build} does. */
  public Curve<P> solve(Surface<P> surface) {
    return Curves.on(surface).through(points).style(style).build();
  }
}
