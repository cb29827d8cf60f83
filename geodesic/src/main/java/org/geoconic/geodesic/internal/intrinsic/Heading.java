package org.geoconic.geodesic.internal.intrinsic;

import static org.geoconic.mesh.internal.Topology.next;

/** A unit direction within a face, in the frame of one of its halfedges. */
public record Heading(int frame, double x, double y) {
  public static Heading atAngle(int frame, double angle) {
    return new Heading(frame, Math.cos(angle), Math.sin(angle));
  }

  /** Returns the same direction in the frame of another halfedge of the face. */
  public Heading in(IntrinsicMesh mesh, int other) {
    if (other == frame) {
      return this;
    }
    boolean following = other == next(frame);
    double axisX = -mesh.cos(following ? other : frame);
    double axisY = following ? mesh.sin(other) : -mesh.sin(frame);
    return new Heading(other, x * axisX + y * axisY, y * axisX - x * axisY);
  }

  /** Carries the direction over a halfedge of the face, into the frame of its twin. */
  public Heading across(IntrinsicMesh mesh, int halfedge) {
    Heading here = in(mesh, halfedge);
    return new Heading(mesh.twin(halfedge), -here.x, -here.y);
  }

  public Heading opposite() {
    return new Heading(frame, -x, -y);
  }

  /** Returns the angle from a halfedge of the face, within half a turn of its corner's middle. */
  public double angleInCorner(IntrinsicMesh mesh, int corner) {
    Heading here = in(mesh, corner);
    double angle = Math.atan2(here.y, here.x);
    return angle < mesh.angle(corner) / 2 - Math.PI ? angle + 2 * Math.PI : angle;
  }
}
