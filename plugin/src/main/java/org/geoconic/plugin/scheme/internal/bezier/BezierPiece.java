package org.geoconic.plugin.scheme.internal.bezier;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Spot;
import org.geoconic.plugin.scheme.Stage;

/**
 * A Bézier curve that is refined by de Casteljau's algorithm.
 *
 * @param polygon its open control polygon
 * @param t the parameter at which it splits
 * @param <P> a point on the surface
 */
public record BezierPiece<P>(Polygon<P> polygon, double t) implements Stage<P> {
  /** Returns the control polygons of the parts before and after the parameter t. */
  public static <P> List<Polygon<P>> split(Polygon<P> p, double t) {
    int degree = p.sideCount();
    List<Spot<P>> row =
        new ArrayList<>(IntStream.rangeClosed(0, degree).mapToObj(p::vertex).toList());
    List<Spot<P>> left = new ArrayList<>(List.of(row.get(0)));
    // Each row overwrites all but the last entry of the one before, which leaves the right part.
    for (int size = degree; size > 0; size--) {
      for (int i = 0; i < size; i++) {
        row.set(i, p.average(row.get(i), row.get(i + 1), t));
      }
      left.add(row.get(0));
    }
    return List.of(p.piece(left), p.piece(row));
  }

  @Override
  public List<Stage<P>> refine() {
    return split(polygon, t).stream().<Stage<P>>map(part -> new BezierPiece<>(part, t)).toList();
  }

  /** A control polygon is within degree / 8 times its largest second difference of the curve. */
  @Override
  public double error() {
    return polygon.roughness() * polygon.sideCount() / 2;
  }

  @Override
  public int curvatureStride() {
    return polygon.sideCount();
  }
}
