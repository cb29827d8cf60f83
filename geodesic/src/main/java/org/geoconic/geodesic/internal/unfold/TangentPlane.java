package org.geoconic.geodesic.internal.unfold;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.Objects;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.internal.intrinsic.FacePoint;
import org.geoconic.geodesic.internal.intrinsic.Heading;
import org.geoconic.geodesic.internal.intrinsic.IntrinsicMesh;

/**
 * The directions at a point. Inside a face or on an edge they are those of the face's first
 * halfedge. At a node they are angles from the start of its fan, scaled to make one turn; a border
 * node of less than one turn keeps its true angles.
 */
public record TangentPlane(IntrinsicMesh mesh, FacePoint base) {
  /** A direction this near a border, in radians, runs along it. */
  static final double ALONG_BORDER = 1e-9;

  /** Returns the unit direction in which a track leaves this point. */
  public Vector2D direction(Track track) {
    Heading heading = track.departure();
    int face = heading.frame() / 3;
    if (base.corner() != NONE) {
      int corner = Objects.requireNonNull(base.in(mesh, face)).corner();
      double angle = scale() * (mesh.angleInFan(corner) + heading.angleInCorner(mesh, corner));
      return Vector2D.of(Math.cos(angle), Math.sin(angle));
    }
    if (face != base.face()) {
      heading = heading.across(mesh, mesh.twin(base.edge()));
    }
    heading = heading.in(mesh, 3 * base.face());
    return Vector2D.of(heading.x(), heading.y());
  }

  /** Walks along a tangent vector. */
  public Walk walk(Vector2D tangent) {
    double length = tangent.norm();
    var stay = new Heading(3 * base.face(), 1, 0);
    if (length == 0) {
      return Tracer.walk(mesh, base, stay, 0);
    }
    if (base.corner() == NONE) {
      var heading = new Heading(stay.frame(), tangent.getX() / length, tangent.getY() / length);
      return Tracer.walk(mesh, base, heading, length);
    }
    double angle = Math.atan2(tangent.getY(), tangent.getX());
    angle = (angle < -ALONG_BORDER ? angle + 2 * Math.PI : Math.max(angle, 0)) / scale();
    int corner = mesh.fanStart(mesh.node(base.corner()));
    while (angle > mesh.angle(corner) && mesh.nextInFan(corner) != NONE) {
      angle -= mesh.angle(corner);
      corner = mesh.nextInFan(corner);
    }
    if (angle > mesh.angle(corner) + ALONG_BORDER) {
      return new Walk(Tracer.walk(mesh, base, stay, 0).track(), true);
    }
    Heading heading = Heading.atAngle(corner, Math.min(angle, mesh.angle(corner)));
    return Tracer.walk(mesh, FacePoint.atTail(corner), heading, length);
  }

  /**
   * Returns the face's normal, or on an edge or node the mean of the faces' normals, weighted by
   * angle. A face without area borrows from those round its first corner.
   */
  public Vector3D normal() {
    Vector3D normal = meanNormal(base).normalizeOrNull();
    if (normal == null) {
      normal = meanNormal(FacePoint.atTail(3 * base.face())).normalizeOrNull();
    }
    return normal == null ? Vector3D.Unit.PLUS_Z : normal;
  }

  private Vector3D meanNormal(FacePoint point) {
    Vector3D sum = Vector3D.ZERO;
    for (FacePoint name : point.names(mesh)) {
      double weight = name.corner() == NONE ? 1 : mesh.angle(name.corner());
      sum = sum.add(weight, mesh.normal(name.face()));
    }
    return sum;
  }

  /** Returns the factor from the true angles round a node to those of its frame. */
  double scale() {
    int node = mesh.node(base.corner());
    double scale = 2 * Math.PI / mesh.totalAngle(node);
    return mesh.isBorder(node) ? Math.min(1, scale) : scale;
  }
}
