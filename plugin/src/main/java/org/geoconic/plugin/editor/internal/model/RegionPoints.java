package org.geoconic.plugin.editor.internal.model;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geoconic.geodesic.Surface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.CurvePoint;
import org.geoconic.plugin.trim.Segmentation;

/** Finds points in regions, and the regions beside a curve. */
final class RegionPoints {
  /** How far from a curve its sides are looked for, in lengths of the curve. */
  private static final double ASIDE = 1e-4;

  private RegionPoints() {}

  /** Returns a point in each region: the middle of its largest triangle. */
  static <P> List<P> anchors(Segmentation regions, Canvas<P> canvas) {
    TriangleMesh whole = regions.whole().mesh();
    int[] largest = new int[regions.regions().size()];
    double[] areas = new double[largest.length];
    for (int face = 0; face < whole.faceCount(); face++) {
      int region = regions.regionOf(face).index();
      if (whole.area(face) >= areas[region]) {
        areas[region] = whole.area(face);
        largest[region] = face;
      }
    }
    return IntStream.of(largest)
        .mapToObj(face -> canvas.nearest(whole.position(new MeshPoint(face, 1, 1, 1))))
        .toList();
  }

  /** Returns the regions to the left and the right of a place on a curve. */
  static List<Integer> sides(Segmentation regions, Curve<MeshPoint> curve, double arcLength) {
    CurvePoint<MeshPoint> at = curve.at(arcLength);
    Surface<MeshPoint> surface = curve.surface();
    return DoubleStream.of(ASIDE, -ASIDE)
        .mapToObj(
            share -> surface.tangentToFrame(at.point(), at.left().multiply(share * curve.length())))
        .map(aside -> RegionPreview.regionAt(regions, surface.exp(at.point(), aside).path().end()))
        .toList();
  }
}
