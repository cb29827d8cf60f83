package org.geoconic.plugin.drawing.internal;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.plugin.drawing.Stroke;

/** A stroke thinned out for sweeping, with a frame at each joint. */
final class Spine {
  /** A joint is widened to keep the sweep's thickness round a bend, but by no more than this. */
  private static final double WIDEST_MITRE = 2;

  private final List<Vector3D> points = new ArrayList<>();
  private final List<Vector3D> normals = new ArrayList<>();
  private final boolean closed;

  /** Drops the points that lie within a gap of the one before, where a sweep would wrinkle. */
  Spine(Stroke stroke, double gap) {
    List<Vector3D> all = stroke.points();
    Vector3D end = all.get(all.size() - 1);
    for (int i = 0; i < all.size() - 1; i++) {
      if (i == 0 || all.get(i).distance(last()) > gap) {
        points.add(all.get(i));
        normals.add(stroke.normals().get(i));
      } else if (all.get(i).distance(all.get(i + 1)) > gap) {
        normals.set(size() - 1, stroke.normals().get(i));
      }
    }
    if (size() > 1 && end.distance(last()) <= gap) {
      points.remove(size() - 1);
      normals.remove(normals.size() - 1);
    }
    this.closed = size() > 2 && end.distance(all.get(0)) == 0;
    if (!closed) {
      points.add(end);
      normals.add(normals.get(normals.size() - 1));
    }
  }

  /** Returns the number of joints; a closed spine does not repeat its first. */
  int size() {
    return points.size();
  }

  boolean isClosed() {
    return closed;
  }

  Vector3D point(int joint) {
    return points.get(index(joint));
  }

  /** Returns the unit direction that halves the bend at a joint. */
  Vector3D tangent(int joint) {
    Vector3D after = heading(joint, joint + 1);
    Vector3D mean = heading(joint - 1, joint).add(after).normalizeOrNull();
    if (mean != null) {
      return mean;
    }
    return after.norm() > 0 ? after : Vector3D.Unit.PLUS_X;
  }

  /** Returns the unit vector at right angles to the tangent that points away from the surface. */
  Vector3D up(int joint) {
    return across(normals.get(index(joint - 1)).add(normals.get(index(joint))), joint);
  }

  /** Returns the unit vector nearest to a given one at right angles to the tangent. */
  Vector3D across(Vector3D vector, int joint) {
    Vector3D unit = vector.reject(tangent(joint)).normalizeOrNull();
    return unit == null ? tangent(joint).orthogonal() : unit;
  }

  /** Stretches a unit offset from a joint so that it stays a unit away from both segments. */
  Vector3D mitred(Vector3D offset, int joint) {
    Vector3D after = heading(joint, joint + 1);
    Vector3D before = heading(joint - 1, joint);
    Vector3D inward = after.subtract(before).normalizeOrNull();
    if (inward == null || after.norm() == 0 || before.norm() == 0) {
      return offset;
    }
    double stretch = 1 / Math.max(1 / WIDEST_MITRE, after.dot(tangent(joint)));
    return offset.add((stretch - 1) * offset.dot(inward), inward);
  }

  private Vector3D heading(int from, int to) {
    Vector3D unit = point(from).vectorTo(point(to)).normalizeOrNull();
    return unit == null ? Vector3D.ZERO : unit;
  }

  private int index(int joint) {
    return closed ? Math.floorMod(joint, size()) : Math.max(0, Math.min(size() - 1, joint));
  }

  private Vector3D last() {
    return points.get(size() - 1);
  }
}
