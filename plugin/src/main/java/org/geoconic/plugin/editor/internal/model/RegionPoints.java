package org.geoconic.plugin.editor.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.Surface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Segments;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.CurvePoint;
import org.geoconic.plugin.trim.Segmentation;

/** Finds points in regions, and the regions beside a curve. */
final class RegionPoints {
  /** How far from a curve its sides are looked for, in lengths of the curve. */
  private static final double ASIDE = 1e-4;

  private RegionPoints() {}

  /**
   * Returns a point in each region, far from the curves so that it stays there when they move. In a
   * region that no curve bounds, it is in the largest triangle.
   */
  static <P> List<P> anchors(Segmentation regions, Canvas<P> canvas) {
    TriangleMesh whole = regions.whole().mesh();
    Topology topology = Topology.of(whole);
    int[] regionOf = new int[whole.faceCount()];
    Arrays.setAll(regionOf, face -> regions.regionOf(face).index());
    int[] shore = nearbyCutEdges(topology, regionOf);
    int[] best = new int[regions.regions().size()];
    double[] scores = new double[best.length];
    Arrays.fill(scores, -1);
    for (int face = 0; face < regionOf.length; face++) {
      double score = whole.area(face);
      if (score > 0 && shore[face] != Topology.NONE) {
        Vector3D middle = middleOf(whole, face);
        Vector3D from = topology.position(topology.vertex(shore[face]));
        Vector3D to = topology.position(topology.vertex(Topology.next(shore[face])));
        score = middle.distance(from.lerp(to, Segments.nearestFraction(middle, from, to)));
      }
      if (score > scores[regionOf[face]]) {
        scores[regionOf[face]] = score;
        best[regionOf[face]] = face;
      }
    }
    return IntStream.of(best).mapToObj(face -> canvas.nearest(middleOf(whole, face))).toList();
  }

  /** Returns, for each face, the halfedge between regions that the fewest faces lead to. */
  private static int[] nearbyCutEdges(Topology topology, int[] regionOf) {
    int[] shore = new int[regionOf.length];
    Arrays.fill(shore, Topology.NONE);
    int[] queue = new int[regionOf.length];
    int queued = 0;
    for (int halfedge = 0; halfedge < 3 * regionOf.length; halfedge++) {
      int twin = topology.twin(halfedge);
      int face = halfedge / 3;
      if (twin != Topology.NONE
          && regionOf[twin / 3] != regionOf[face]
          && shore[face] == Topology.NONE) {
        shore[face] = halfedge;
        queue[queued++] = face;
      }
    }
    for (int next = 0; next < queued; next++) {
      int face = queue[next];
      for (int side = 0; side < 3; side++) {
        int twin = topology.twin(3 * face + side);
        if (twin != Topology.NONE && shore[twin / 3] == Topology.NONE) {
          shore[twin / 3] = shore[face];
          queue[queued++] = twin / 3;
        }
      }
    }
    return shore;
  }

  private static Vector3D middleOf(TriangleMesh mesh, int face) {
    return mesh.position(new MeshPoint(face, 1, 1, 1));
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
