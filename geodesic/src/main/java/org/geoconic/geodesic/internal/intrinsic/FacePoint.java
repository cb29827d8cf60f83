package org.geoconic.geodesic.internal.intrinsic;

import static org.geoconic.mesh.internal.Topology.NONE;
import static org.geoconic.mesh.internal.Topology.next;
import static org.geoconic.mesh.internal.Topology.previous;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A point of an {@link IntrinsicMesh}: a face and the weights of its corners. */
public record FacePoint(int face, double a, double b, double c) {
  /** A smaller weight is rounding error, and would leave directions from the point to chance. */
  private static final double NEGLIGIBLE = 1e-12;

  static FacePoint snapped(int face, double a, double b, double c) {
    if (a >= NEGLIGIBLE && b >= NEGLIGIBLE && c >= NEGLIGIBLE) {
      return new FacePoint(face, a, b, c);
    }
    double u = a < NEGLIGIBLE ? 0 : a;
    double v = b < NEGLIGIBLE ? 0 : b;
    double w = c < NEGLIGIBLE ? 0 : c;
    double sum = u + v + w;
    return new FacePoint(face, u / sum, v / sum, w / sum);
  }

  /** Returns the point with these weights on a halfedge's tail, head and apex. */
  public static FacePoint from(int halfedge, double tail, double head, double apex) {
    return switch (halfedge % 3) {
      case 0 -> snapped(halfedge / 3, tail, head, apex);
      case 1 -> snapped(halfedge / 3, apex, tail, head);
      default -> snapped(halfedge / 3, head, apex, tail);
    };
  }

  public static FacePoint atTail(int halfedge) {
    return from(halfedge, 1, 0, 0);
  }

  public static FacePoint along(int halfedge, double t) {
    return from(halfedge, 1 - t, t, 0);
  }

  /** Returns the weight of the corner that a halfedge of this face starts at. */
  public double weight(int halfedge) {
    int corner = halfedge - 3 * face;
    return corner == 0 ? a : corner == 1 ? b : c;
  }

  /** Returns the halfedge of this face that starts at the point, or NONE. */
  public int corner() {
    if (a == 0) {
      return b == 0 ? 3 * face + 2 : c == 0 ? 3 * face + 1 : NONE;
    }
    return b == 0 && c == 0 ? 3 * face : NONE;
  }

  /** Tells whether the point lies on a halfedge of this face, or at either end of it. */
  public boolean touches(int halfedge) {
    return weight(previous(halfedge)) == 0;
  }

  /** Returns a halfedge of this face that the point touches, or NONE. */
  public int edge() {
    return c == 0 ? 3 * face : a == 0 ? 3 * face + 1 : b == 0 ? 3 * face + 2 : NONE;
  }

  /** Names the point through the face beyond a halfedge that it touches. */
  public FacePoint across(IntrinsicMesh mesh, int halfedge) {
    return from(mesh.twin(halfedge), weight(next(halfedge)), weight(halfedge), 0);
  }

  /** Names the point through another face, or returns null if that face does not touch it. */
  public @Nullable FacePoint in(IntrinsicMesh mesh, int otherFace) {
    if (otherFace == face) {
      return this;
    }
    int corner = corner();
    if (corner != NONE) {
      for (int h = 3 * otherFace; h < 3 * otherFace + 3; h++) {
        if (mesh.node(h) == mesh.node(corner)) {
          return atTail(h);
        }
      }
      return null;
    }
    int edge = edge();
    boolean beyond = edge != NONE && mesh.twin(edge) != NONE && mesh.twin(edge) / 3 == otherFace;
    return beyond ? across(mesh, edge) : null;
  }

  /** Names the point through a face that another point touches too, or returns null. */
  public @Nullable FacePoint beside(IntrinsicMesh mesh, FacePoint other) {
    for (FacePoint name : names(mesh)) {
      if (other.in(mesh, name.face) != null) {
        return name;
      }
    }
    return null;
  }

  /** Names the point through every face that touches it. */
  public List<FacePoint> names(IntrinsicMesh mesh) {
    int corner = corner();
    if (corner != NONE) {
      var names = new ArrayList<FacePoint>();
      for (int h = mesh.fanStart(mesh.node(corner)); h != NONE; h = mesh.nextInFan(h)) {
        names.add(atTail(h));
      }
      return names;
    }
    int edge = edge();
    return edge == NONE || mesh.twin(edge) == NONE
        ? List.of(this)
        : List.of(this, across(mesh, edge));
  }

  /** Returns x in the frame of a halfedge of this face. */
  public double x(IntrinsicMesh mesh, int frame) {
    return weight(next(frame)) * mesh.length(frame) + weight(previous(frame)) * mesh.apexX(frame);
  }

  /** Returns y in the frame of a halfedge of this face. */
  public double y(IntrinsicMesh mesh, int frame) {
    return weight(previous(frame)) * mesh.apexY(frame);
  }

  /** Returns the distance to the corner that a halfedge of this face starts at. */
  public double distanceToTail(IntrinsicMesh mesh, int halfedge) {
    return Planar.norm(x(mesh, halfedge), y(mesh, halfedge));
  }

  /** Returns a coordinate in space. */
  public double coordinate(IntrinsicMesh mesh, int axis) {
    double origin = mesh.coordinate(mesh.node(3 * face), axis);
    return origin
        + (b * (mesh.coordinate(mesh.node(3 * face + 1), axis) - origin)
            + c * (mesh.coordinate(mesh.node(3 * face + 2), axis) - origin));
  }

  /** Returns the distance through space. No path is shorter. */
  public double chordTo(IntrinsicMesh mesh, FacePoint other) {
    double squared = 0;
    for (int axis = 0; axis < 3; axis++) {
      double run = coordinate(mesh, axis) - other.coordinate(mesh, axis);
      squared += run * run;
    }
    return Math.sqrt(squared);
  }

  /** Returns the point a fraction of the way to another of the same face. */
  public FacePoint toward(FacePoint other, double t) {
    return snapped(face, a + t * (other.a - a), b + t * (other.b - b), c + t * (other.c - c));
  }
}
