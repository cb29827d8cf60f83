package org.geoconic.plugin.editor.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.editor.internal.shape.Lines;
import org.geoconic.plugin.editor.internal.shape.Rims;
import org.geoconic.plugin.trim.Region;
import org.geoconic.plugin.trim.Segmentation;

/**
 * Spots curves that are probably not what the user meant.
 *
 * @param anchors a point in each region
 */
record CurveDoubts<P>(Segmentation regions, List<P> anchors, Rims rims) {
  /** A loop round less than this share of its length squared is a sliver. A circle has 0.08. */
  private static final double SLIVER = 0.01;

  /** A point this near to a rim is on it, in lengths of the curve. */
  private static final double TOUCHING = 1e-9;

  /** Returns a line for each doubt. */
  List<String> of(List<SolvedCurve<P>> solved) {
    List<String> doubts = new ArrayList<>();
    for (int i = 0; i < solved.size(); i++) {
      List<Curve<P>> cutters = solved.get(i).cutters();
      if (cutters.stream().anyMatch(this::enclosesLittle)) {
        doubts.add(
            "curve %s encloses almost nothing: to go round a limb, turn the view and add points behind it, or use Slice"
                .formatted(i + 1));
      }
      if (cutters.stream().anyMatch(this::skirtsHole)) {
        doubts.add(
            "curve %s runs along the rim of a hole: to draw over holes, set them to Cross"
                .formatted(i + 1));
      }
    }
    return doubts;
  }

  /** Tells whether all of a loop borders on slivers that lie along it, as if it doubled back. */
  private boolean enclosesLittle(Curve<P> curve) {
    if (!curve.isClosed()) {
      return false;
    }
    double length = curve.length();
    double little = SLIVER * length * length;
    List<Vector3D> line = Lines.of(curve.surface(), curve.polyline());
    double area = 0;
    double border = 0;
    for (Region region : regions.regions()) {
      Vector3D inside = curve.surface().position(anchors.get(region.index()));
      // A band between two loops has a longer border than either.
      if (region.area() < little
          && region.cutLength() < 1.02 * length
          && Lines.nearest(line, inside).distance(inside) < 2 * SLIVER * length) {
        area += region.area();
        border += region.cutLength();
      }
    }
    return area < little && border > 0.9 * length;
  }

  /** Tells whether a curve touches a hole anywhere but where it ends. */
  private boolean skirtsHole(Curve<P> curve) {
    List<Vector3D> line = Lines.of(curve.surface(), curve.polyline());
    List<Boolean> touches =
        line.stream().map(point -> rims.isNearHole(point, TOUCHING * curve.length())).toList();
    int first = curve.isClosed() ? 0 : Math.max(0, touches.indexOf(false));
    int last = curve.isClosed() ? line.size() : Math.max(0, touches.lastIndexOf(false));
    return touches.subList(first, last).contains(true);
  }
}
