package org.geoconic.plugin.curve.internal.front;

import java.util.ArrayList;
import java.util.List;
import org.geoconic.mesh.internal.Topology;

/**
 * The directions at a place, as angles counter-clockwise through the faces that touch it. At a
 * border they start and end there; elsewhere they go round, though at a node not by 2 pi.
 */
final class Rosette {
  /** The directions in which one side of a face lies, from its tail to its head. */
  @SuppressWarnings("ArrayRecordComponent") // Petals are never compared or changed.
  record Petal(FrontFace face, int side, double[] at, double start, double span) {
    double x() {
      return face.x(side, at);
    }

    double y() {
      return face.y(side, at);
    }

    /** Returns the angle from the side's tail to a place in its frame. */
    double angleTo(double placeX, double placeY) {
      double dx = placeX - x();
      double dy = placeY - y();
      return Math.atan2(y() * dx - x() * dy, -x() * dx - y() * dy);
    }

    /** Returns how far along the side a direction meets it. */
    double meeting(double angle) {
      double length = face.lengths[side];
      if (angle <= start || angle >= start + span) {
        return angle <= start ? 0 : length;
      }
      double cos = Math.cos(angle - start);
      double sin = Math.sin(angle - start);
      double along = (x() * x() + y() * y()) * sin / (x() * sin + y() * cos);
      return Math.max(0, Math.min(length, along));
    }
  }

  final List<Petal> petals = new ArrayList<>();
  double total;
  boolean onBorder;

  Rosette(FrontMesh mesh, FrontFace face, double[] at) {
    int zeros = (at[0] == 0 ? 1 : 0) + (at[1] == 0 ? 1 : 0) + (at[2] == 0 ? 1 : 0);
    if (zeros == 2) {
      addFan(mesh, face.nodes[at[0] > 0 ? 0 : at[1] > 0 ? 1 : 2]);
    } else if (zeros == 1) {
      int side = at[2] == 0 ? 0 : at[0] == 0 ? 1 : 2;
      addOthers(face, side, at);
      FrontFace other = mesh.across(face, side);
      onBorder = other == null;
      if (other != null) {
        int twin = face.twins[side] % 3;
        double[] there = new double[3];
        there[twin] = at[(side + 1) % 3];
        there[(twin + 1) % 3] = at[side];
        addOthers(other, twin, there);
      }
    } else {
      add(face, 0, at);
      addOthers(face, 0, at);
    }
  }

  /** Tells, without an arctangent, whether a node is on a border or has more than 2 pi + excess. */
  static boolean castsShadow(FrontMesh mesh, FrontFace start, int corner, double excess) {
    double x = 1;
    double y = -excess;
    int halfTurns = 0;
    FrontFace face = start;
    int side = corner;
    do {
      int before = (side + 2) % 3;
      double cos = face.apexX[side] / face.lengths[before];
      double sin = face.apexY(side) / face.lengths[before];
      double turned = x * sin + y * cos;
      halfTurns += (turned < 0) != (y < 0) ? 1 : 0;
      x = x * cos - y * sin;
      y = turned;
      side = face.twins[before] % 3;
      face = mesh.across(face, before);
    } while (face != null && face.id != start.id);
    return face == null || halfTurns > 2;
  }

  /** Returns the direction of a place in one of the faces. */
  double angleTo(FrontFace face, double[] place) {
    double best = 0;
    double leastOutside = Double.POSITIVE_INFINITY;
    for (Petal petal : petals) {
      if (petal.face.id == face.id && leastOutside > 0) {
        double angle = petal.angleTo(face.x(petal.side, place), face.y(petal.side, place));
        // Rounding can turn nearly pi into nearly -pi.
        angle += angle < petal.span / 2 - Math.PI ? 2 * Math.PI : 0;
        double outside = Math.max(-angle, angle - petal.span);
        if (outside < leastOutside) {
          best = petal.start + Math.max(0, Math.min(petal.span, angle));
          leastOutside = outside;
        }
      }
    }
    return best;
  }

  private void addFan(FrontMesh mesh, FrontNode node) {
    int first = mesh.topology.fanStart(node.id);
    int halfedge = first;
    do {
      add(mesh.face(halfedge / 3), (halfedge + 1) % 3, FrontFace.corner(halfedge % 3));
      halfedge = mesh.topology.nextInFan(halfedge);
    } while (halfedge != first && halfedge != Topology.NONE);
    onBorder = halfedge == Topology.NONE;
  }

  private void addOthers(FrontFace face, int side, double[] at) {
    add(face, (side + 1) % 3, at);
    add(face, (side + 2) % 3, at);
  }

  private void add(FrontFace face, int side, double[] at) {
    double x = face.x(side, at);
    double y = face.y(side, at);
    double length = face.lengths[side];
    double span = Math.atan2(y * length, x * (x - length) + y * y);
    petals.add(new Petal(face, side, at, total, span));
    total += span;
  }
}
