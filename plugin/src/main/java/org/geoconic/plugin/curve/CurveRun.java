package org.geoconic.plugin.curve;

import java.util.ArrayList;
import java.util.List;
import org.geoconic.geodesic.Geodesic;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Stage;

/**
 * A stretch of a curve that is drawn in one go: all of it, or the part from one break to the next.
 * A break is a corner, an end of a straight edge, or a point where following begins or ends.
 *
 * @param first the control point that it starts from
 * @param last the one that it ends at, counted on past the end of a closed curve
 * @param startsSharp whether the first point is a break
 * @param endsSharp whether the last is
 * @param stages level 0
 */
record CurveRun<P>(
    int first, int last, boolean startsSharp, boolean endsSharp, List<Stage<P>> stages) {
  /** Returns the refined pieces, led on to each break that the scheme stopped short of. */
  List<Refiner.Piece<P>> complete(Polygon<P> control, List<Refiner.Piece<P>> refined) {
    List<Refiner.Piece<P>> pieces = new ArrayList<>(refined);
    Polygon<P> head = refined.get(0).polygon();
    Polygon<P> tail = refined.get(refined.size() - 1).polygon();
    P start = head.side(0).start();
    P end = tail.side(tail.sideCount() - 1).end();
    P from = control.vertex(first).point();
    P to = control.vertex(last).point();
    if (startsSharp && !from.equals(start)) {
      pieces.add(0, link(control.surface().geodesic(from, start), control, first, head.origin(0)));
    }
    if (endsSharp && !end.equals(to)) {
      double origin = tail.origin(tail.sideCount());
      pieces.add(link(control.surface().geodesic(end, to), control, origin, last));
    }
    if (startsSharp) {
      pieces.set(0, pieces.get(0).startingSharp());
    }
    return pieces;
  }

  private static <P> Refiner.Piece<P> link(
      Geodesic<P> path, Polygon<P> control, double from, double to) {
    Polygon<P> side = Polygon.of(control.surface(), List.of(path), false);
    return new Refiner.Piece<>(side.withOrigins(from, to), 1, false);
  }
}
