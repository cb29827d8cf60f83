package org.geoconic.plugin.editor.internal.model;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.geodesic.Surface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.cut.internal.LooseEnds;
import org.geoconic.plugin.curve.Curve;

/** Finds the ends of open curves that are too far from every border and curve for a cut to join. */
final class ShortEnds {
  private ShortEnds() {}

  /** Returns those of each curve, with those of its offsets. */
  @SuppressWarnings("unchecked") // the points of a MeshSurface are MeshPoints
  static <P> List<List<P>> of(List<SolvedCurve<P>> solved, Surface<P> surface) {
    List<Curve<P>> curves = SolvedCurve.cutters(solved);
    if (!(surface instanceof MeshSurface on) || curves.stream().allMatch(Curve::isClosed)) {
      return List.of();
    }
    Iterator<List<MeshPoint>> loose =
        LooseEnds.leftLoose(
                on.mesh(),
                curves.stream().map(curve -> (List<MeshPoint>) curve.polyline()).toList(),
                LooseEnds.usualGap(on.mesh()),
                (from, to) -> on.geodesic(from, to).polyline())
            .iterator();
    List<List<P>> ends = new ArrayList<>();
    for (SolvedCurve<P> one : solved) {
      List<P> own = new ArrayList<>();
      one.cutters().forEach(cutter -> own.addAll((List<P>) loose.next()));
      ends.add(List.copyOf(own));
    }
    return List.copyOf(ends);
  }
}
