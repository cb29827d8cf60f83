package org.geoconic.mesh.cut.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.MeshPoints;
import org.jspecify.annotations.Nullable;

/** A polyline that can take more points anywhere, and lists its segments in a shared tree. */
final class GrowingLine {
  /** A point of the line, which also names the segment from it to the next. */
  final class Knot {
    final MeshPoint point;
    final Vector3D position;

    /** Rises along the line. */
    final double rank;

    private @Nullable Knot next;

    private Knot(MeshPoint point, double rank) {
      this.point = point;
      this.position = mesh.position(point);
      this.rank = rank;
    }

    GrowingLine line() {
      return GrowingLine.this;
    }

    Knot next() {
      return Objects.requireNonNull(next);
    }
  }

  final int number;
  private final TriangleMesh mesh;
  private final SegmentTree<Knot> segments;
  private @Nullable Knot first;
  private @Nullable Knot last;

  GrowingLine(int number, TriangleMesh mesh, List<MeshPoint> points, SegmentTree<Knot> segments) {
    this.number = number;
    this.mesh = mesh;
    this.segments = segments;
    points.forEach(point -> extend(true, MeshPoints.onSurface(mesh, point)));
  }

  boolean isOpen() {
    return first != null && last != null && !first.point.equals(last.point);
  }

  /** Returns the points in order, or backwards. */
  List<Knot> knots(boolean forward) {
    var knots = new ArrayList<Knot>();
    for (Knot knot = first; knot != null; knot = knot.next) {
      knots.add(knot);
    }
    if (!forward) {
      Collections.reverse(knots);
    }
    return knots;
  }

  /** Adds a point after the last, or else before the first. */
  void extend(boolean forward, MeshPoint point) {
    if (first == null || last == null) {
      first = new Knot(point, 0);
      last = first;
    } else if (forward) {
      var knot = new Knot(point, last.rank + 1);
      link(last, knot);
      last = knot;
    } else {
      var knot = new Knot(point, first.rank - 1);
      link(knot, first);
      first = knot;
    }
  }

  /** Adds a point of the segment between two neighbours, given in either order. */
  void insert(Knot a, Knot b, MeshPoint point) {
    Knot before = b.equals(a.next) ? a : b;
    var knot = new Knot(point, (a.rank + b.rank) / 2);
    link(knot, before.next());
    before.next = knot;
  }

  private void link(Knot from, Knot to) {
    from.next = to;
    segments.add(from, from.position, to.position);
  }
}
