package org.geoconic.plugin.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.geoconic.plugin.scheme.internal.ListValues;

/** Draws the stretch between two corners as an open curve of the scheme. */
final class OpenPart {
  private OpenPart() {}

  /** See {@link Scheme#startBetween}. */
  static <P> List<Stage<P>> start(
      Scheme scheme, Polygon<P> control, Arguments arguments, int first, int last) {
    PointCounts counts = scheme.pointCounts(arguments, false);
    // Where points come in groups, a corner inside a group leaves only that group's edges.
    int from = first + Math.floorMod(-first, counts.step());
    int to = last - Math.floorMod(last, counts.step());
    if (from >= to) {
      return List.of(Stage.finished(control.between(first, last)));
    }
    List<Stage<P>> stages = new ArrayList<>();
    if (first < from) {
      stages.add(Stage.finished(control.between(first, from)));
    }
    Polygon<P> part = padded(control, from, to, counts);
    int points = control.vertexCount();
    stages.addAll(
        scheme.start(
            part,
            new ListValues(arguments, points, control.isClosed())
                .refitted(part.vertexCount(), false, i -> (int) part.origin(i) % points)));
    if (to < last) {
      stages.add(Stage.finished(control.between(to, last)));
    }
    return stages;
  }

  /** Divides the two outer edges evenly, if the scheme needs more points than there are. */
  private static <P> Polygon<P> padded(Polygon<P> control, int from, int to, PointCounts counts) {
    int given = to - from + 1;
    int missing =
        given < counts.minimum()
            ? counts.minimum() - given
            : Math.floorMod(counts.minimum() - given, counts.step());
    List<Spot<P>> spots = new ArrayList<>();
    for (int edge = from; edge < to; edge++) {
      int side = edge;
      int parts = 1 + (edge == from ? missing / 2 : 0) + (edge == to - 1 ? (missing + 1) / 2 : 0);
      IntStream.range(0, parts).forEach(k -> spots.add(control.along(side, (double) k / parts)));
    }
    spots.add(control.vertex(to));
    return control.piece(spots);
  }
}
