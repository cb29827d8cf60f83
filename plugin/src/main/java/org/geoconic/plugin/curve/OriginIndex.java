package org.geoconic.plugin.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.geoconic.geodesic.Geodesic;
import org.geoconic.plugin.scheme.Polygon;

/**
 * Refined pieces end to end, looked up by {@linkplain Polygon#origin origin}. Unlike arc length,
 * that names the same place of a curve before and after a point has moved.
 */
final class OriginIndex<P> {
  private final List<Refiner.Piece<P>> pieces;
  private final List<Geodesic<P>> sides = new ArrayList<>();

  /** The vertices by origin, less those at which a scheme has stepped back. */
  private final NavigableMap<Double, Integer> vertices = new TreeMap<>();

  OriginIndex(List<Refiner.Piece<P>> pieces) {
    this.pieces = pieces;
    for (Refiner.Piece<P> piece : pieces) {
      Polygon<P> polygon = piece.polygon();
      for (int i = 0; i < polygon.sideCount(); i++) {
        add(polygon.origin(i));
        sides.add(polygon.side(i));
      }
    }
    Polygon<P> last = pieces.get(pieces.size() - 1).polygon();
    add(last.origin(last.sideCount()));
  }

  double start() {
    return vertices.firstKey();
  }

  double end() {
    return vertices.lastKey();
  }

  P at(double origin) {
    double place = place(origin);
    int side = Math.min((int) place, sides.size() - 1);
    return sides.get(side).at(place - side);
  }

  /** Returns the pieces from one origin to a later one, with a shift added to their origins. */
  List<Refiner.Piece<P>> between(double from, double to, double shift) {
    List<Refiner.Piece<P>> parts = new ArrayList<>();
    double start = from <= start() ? 0 : place(from);
    double end = to >= end() ? sides.size() : place(to);
    int passed = 0;
    for (Refiner.Piece<P> piece : pieces) {
      int count = piece.polygon().sideCount();
      double first = Math.max(0, start - passed);
      double last = Math.min(count, end - passed);
      if (first < last) {
        int stride = first % piece.curvatureStride() == 0 ? piece.curvatureStride() : 1;
        parts.add(new Refiner.Piece<>(part(piece.polygon(), first, last, shift), stride, false));
      }
      passed += count;
    }
    return parts;
  }

  /** A whole origin is a control point, which must not be hidden by a vertex that overshot it. */
  private void add(double origin) {
    if (origin == Math.rint(origin)) {
      vertices.tailMap(origin, false).clear();
    }
    if (vertices.isEmpty() || origin > end()) {
      vertices.put(origin, sides.size());
    }
  }

  /** Returns the side at an origin, plus the fraction of the way along it. */
  private double place(double origin) {
    double within = Math.max(start(), Math.min(end(), origin));
    var before = vertices.floorEntry(within);
    var after = vertices.higherEntry(within);
    if (after == null) {
      return before.getValue();
    }
    double t = (within - before.getKey()) / (after.getKey() - before.getKey());
    return before.getValue() + t * (after.getValue() - before.getValue());
  }

  private static <P> Polygon<P> part(Polygon<P> polygon, double from, double to, double shift) {
    int first = (int) from;
    int last = (int) Math.ceil(to);
    List<Geodesic<P>> kept = new ArrayList<>();
    for (int i = first; i < last; i++) {
      Geodesic<P> side = MemoSurface.unwrap(polygon.side(i));
      kept.add(
          i >= from && i + 1 <= to ? side : side.slice(Math.max(0, from - i), Math.min(1, to - i)));
    }
    return Polygon.of(polygon.surface(), kept, false)
        .withOrigins(
            IntStream.rangeClosed(first, last)
                .mapToDouble(i -> origin(polygon, Math.max(from, Math.min(to, i))) + shift)
                .toArray());
  }

  private static double origin(Polygon<?> polygon, double place) {
    int side = (int) place;
    double start = polygon.origin(side);
    return place == side ? start : start + (place - side) * (polygon.origin(side + 1) - start);
  }
}
