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
  private static final double SLIVER = 0.02;

  /** A sliver has less than this share of the mesh's area. */
  private static final double SMALL = 0.02;

  /** A point this near to a rim is on it, in lengths of the curve. */
  private static final double TOUCHING = 1e-9;

  /**
   * A line for the user.
   *
   * @param regions those that it is about. To choose or name one shows that it was meant.
   */
  record Doubt(String text, List<Integer> regions) {}

  List<Doubt> of(List<SolvedCurve<P>> solved) {
    List<Doubt> doubts = new ArrayList<>();
    for (int i = 0; i < solved.size(); i++) {
      List<Curve<P>> cutters = solved.get(i).cutters();
      List<Integer> slivers = cutters.stream().flatMap(curve -> sliversIn(curve).stream()).toList();
      if (!slivers.isEmpty()) {
        doubts.add(
            new Doubt(
                "curve %s encloses almost nothing: to go round a limb, turn the view and add points behind it, or use Slice"
                    .formatted(i + 1),
                slivers));
      }
      if (cutters.stream().anyMatch(this::skirtsHole)) {
        doubts.add(
            new Doubt(
                "curve %s runs along the rim of a hole: to draw over holes, set them to Cross"
                    .formatted(i + 1),
                List.of()));
      }
    }
    return doubts;
  }

  /** Returns the slivers along a loop, if all of it borders on them, as if it doubled back. */
  private List<Integer> sliversIn(Curve<P> curve) {
    if (!curve.isClosed()) {
      return List.of();
    }
    double length = curve.length();
    double little = Math.min(SLIVER * length * length, SMALL * regions.whole().mesh().area());
    List<Vector3D> line = Lines.of(curve.surface(), curve.polyline());
    List<Region> slivers = new ArrayList<>();
    for (Region region : regions.regions()) {
      Vector3D inside = curve.surface().position(anchors.get(region.index()));
      // A band between two loops has a longer border than either.
      if (region.area() < little
          && region.cutLength() < 1.02 * length
          && Lines.nearest(line, inside).distance(inside) < 2 * SLIVER * length) {
        slivers.add(region);
      }
    }
    boolean doublesBack =
        slivers.stream().mapToDouble(Region::area).sum() < little
            && slivers.stream().mapToDouble(Region::cutLength).sum() > 0.9 * length;
    return doublesBack ? slivers.stream().map(Region::index).toList() : List.of();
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
