package org.geoconic.plugin.editor.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.editor.internal.shape.Lines;
import org.geoconic.plugin.editor.internal.shape.Rims;

/** Finds the ends of open curves that are too far from every border and curve for a cut to join. */
final class ShortEnds {
  // A cut joins an end across this share of the mesh's size, and of the curve's length at most.
  private static final double GAP = 0.02;
  private static final double LONGEST_JOIN = 0.2;

  /** An end is joined to its own curve only this many reaches before it, or earlier. */
  private static final int LOOP = 4;

  private ShortEnds() {}

  /** Returns those of each curve. */
  static <P> List<List<P>> of(List<SolvedCurve<P>> solved, TriangleMesh mesh, Rims rims) {
    List<Curve<P>> curves = SolvedCurve.cutters(solved);
    if (curves.stream().allMatch(Curve::isClosed)) {
      return List.of();
    }
    Map<Curve<P>, List<Vector3D>> lines = new LinkedHashMap<>();
    curves.forEach(curve -> lines.put(curve, Lines.of(curve.surface(), curve.polyline())));
    double gap = GAP * mesh.bounds().getDiagonal().norm();
    return solved.stream()
        .map(
            one ->
                one.cutters().stream()
                    .filter(curve -> !curve.isClosed())
                    .flatMap(curve -> shortEnds(curve, lines, rims, gap))
                    .toList())
        .toList();
  }

  private static <P> Stream<P> shortEnds(
      Curve<P> curve, Map<Curve<P>, List<Vector3D>> lines, Rims rims, double gap) {
    Cancellation.check();
    double reach = Math.min(gap, LONGEST_JOIN * curve.length());
    List<List<Vector3D>> others =
        lines.entrySet().stream()
            .filter(line -> !line.getKey().equals(curve))
            .map(Map.Entry::getValue)
            .toList();
    List<P> backward = new ArrayList<>(curve.polyline());
    Collections.reverse(backward);
    return Stream.of(curve.polyline(), backward)
        .filter(points -> !isJoined(Lines.of(curve.surface(), points), others, rims, reach))
        .map(points -> points.get(0));
  }

  /** Tells whether a line's first point is joined to anything. */
  private static boolean isJoined(
      List<Vector3D> line, List<List<Vector3D>> others, Rims rims, double reach) {
    Vector3D end = line.get(0);
    int far = 0;
    for (double walked = 0; far + 1 < line.size() && walked < LOOP * reach; far++) {
      walked += line.get(far).distance(line.get(far + 1));
    }
    return others.stream()
            .anyMatch(other -> other.get(0).equals(end) || other.get(other.size() - 1).equals(end))
        || rims.isWithin(reach, end)
        || Stream.concat(others.stream(), Stream.of(line.subList(far, line.size())))
            .anyMatch(other -> Lines.nearest(other, end).distance(end) <= reach);
  }
}
