package org.geoconic.mesh.solid.internal.shell;

import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.internal.TrianglePoint;
import org.geoconic.mesh.solid.internal.exact.BoxTree;
import org.geoconic.mesh.solid.internal.exact.Soup;
import org.jspecify.annotations.Nullable;

/** Measures the least distance between the skin and a triangle that does not pass through it. */
final class Gauge {
  /** The point of a triangle that is nearest to the skin. */
  record Gap(TrianglePoint point, Vector3D position) {
    /** Corner 3 is corner 0 again. */
    double weight(int corner) {
      return corner % 3 == 0 ? point.a() : corner == 1 ? point.b() : point.c();
    }

    double width() {
      return Math.sqrt(point.distanceSq());
    }
  }

  private final Soup skin;
  private final BoxTree tree;

  Gauge(Topology topology) {
    this.skin = Soup.of(topology);
    this.tree = new BoxTree(skin, skin.faces().toArray(), false);
  }

  /** Returns the box round some points, with a margin, as {@link BoxTree#anyIn} takes it. */
  static double[] boxRound(double margin, Vector3D first, Vector3D... more) {
    Bounds3D bounds = Bounds3D.from(first, more);
    double[] low = bounds.getMin().toArray();
    double[] high = bounds.getMax().toArray();
    double[] box = new double[6];
    for (int axis = 0; axis < 3; axis++) {
      box[axis] = low[axis] - margin;
      box[axis + 3] = high[axis] + margin;
    }
    return box;
  }

  /** Returns the gap, if it is narrower than a limit. */
  Optional<Gap> narrowerThan(double limit, Vector3D a, Vector3D b, Vector3D c) {
    var search = new Search(new Vector3D[] {a, b, c}, limit);
    tree.anyIn(boxRound(limit, a, b, c), search::visit);
    return Optional.ofNullable(search.best)
        .map(p -> new Gap(p, a.add(p.b(), a.vectorTo(b)).add(p.c(), a.vectorTo(c))));
  }

  private final class Search {
    private final Vector3D[] corners;
    private final Vector3D normal;
    private double limit;
    private @Nullable TrianglePoint best;

    Search(Vector3D[] corners, double limit) {
      this.corners = corners;
      this.normal = corners[0].vectorTo(corners[1]).cross(corners[0].vectorTo(corners[2]));
      this.limit = limit;
    }

    boolean visit(int face) {
      if (isClearAlong(normal, face)
          || isClearAlong(skin.normal(face), face)
          || isClearAlong(skin.centre(face).vectorTo(corners[0]), face)) {
        return false;
      }
      Vector3D[] other = {
        skin.corner(3 * face), skin.corner(3 * face + 1), skin.corner(3 * face + 2)
      };
      for (int i = 0; i < 3; i++) {
        offer(TrianglePoint.nearest(corners[0], corners[1], corners[2], other[i]));
        offer(i, 0, TrianglePoint.nearest(other[0], other[1], other[2], corners[i]).distanceSq());
        for (int j = 0; j < 3; j++) {
          offerSkewEdges(i, other[j], other[j].vectorTo(other[(j + 1) % 3]));
        }
      }
      return false;
    }

    /** Tells whether the two triangles' shadows on an axis are further apart than the limit. */
    private boolean isClearAlong(Vector3D axis, int face) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int i = 3 * face; i < 3 * face + 3; i++) {
        double along = along(axis, skin.corner(i));
        least = along < least ? along : least;
        most = along > most ? along : most;
      }
      double b = along(axis, corners[1]);
      double c = along(axis, corners[2]);
      double gap =
          Math.max(least - Math.max(0, Math.max(b, c)), Math.min(0, Math.min(b, c)) - most);
      return gap > 0 && gap * gap >= limit * limit * axis.normSq();
    }

    private double along(Vector3D axis, Vector3D point) {
      return axis.getX() * (point.getX() - corners[0].getX())
          + axis.getY() * (point.getY() - corners[0].getY())
          + axis.getZ() * (point.getZ() - corners[0].getZ());
    }

    private void offerSkewEdges(int side, Vector3D from, Vector3D across) {
      Vector3D along = corners[side].vectorTo(corners[(side + 1) % 3]);
      Vector3D between = corners[side].vectorTo(from);
      Vector3D common = along.cross(across);
      double s = between.cross(across).dot(common) / common.normSq();
      double t = between.cross(along).dot(common) / common.normSq();
      if (s > 0 && s < 1 && t > 0 && t < 1) {
        offer(side, s, between.add(t, across).subtract(s, along).normSq());
      }
    }

    private void offer(int side, double share, double distanceSq) {
      double[] weights = new double[3];
      weights[side] = 1 - share;
      weights[(side + 1) % 3] = share;
      offer(new TrianglePoint(weights[0], weights[1], weights[2], distanceSq));
    }

    private void offer(TrianglePoint point) {
      if (point.distanceSq() < limit * limit) {
        best = point;
        limit = Math.sqrt(point.distanceSq());
      }
    }
  }
}
