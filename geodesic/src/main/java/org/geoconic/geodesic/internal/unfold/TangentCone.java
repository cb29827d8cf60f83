package org.geoconic.geodesic.internal.unfold;

import static org.geoconic.mesh.internal.Topology.NONE;
import static org.geoconic.mesh.internal.Topology.previous;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.PolarCoordinates;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.internal.intrinsic.FacePoint;
import org.geoconic.geodesic.internal.intrinsic.Heading;
import org.geoconic.geodesic.internal.intrinsic.IntrinsicMesh;
import org.geoconic.geodesic.internal.intrinsic.Sector;

/**
 * A {@link TangentPlane} as it lies in space: a sector in each face that touches the point. Past a
 * border, the face beside it is carried on flat.
 */
public final class TangentCone {
  private static final double TURN = 2 * Math.PI;

  /** A walk of this share of an edge is through a face without area, and not through the next. */
  private static final double PROBE = 1e-8;

  private final TangentPlane plane;
  private final IntrinsicMesh mesh;

  /** Counter-clockwise, and together one turn of the frame. */
  private final List<Sector> sectors = new ArrayList<>();

  /** Whether the turn begins and ends at two borders, which a walk tells apart by a hair. */
  private boolean slit;

  public TangentCone(IntrinsicMesh mesh, FacePoint base) {
    this.plane = new TangentPlane(mesh, base);
    this.mesh = mesh;
    if (base.corner() == NONE) {
      addHalves(base);
    } else {
      addFan(mesh.node(base.corner()));
    }
  }

  /** Returns the vector in space along which a walk sets out. */
  public Vector3D toSpace(Vector2D tangent) {
    double first = sectors.get(0).start();
    double angle = Math.atan2(tangent.getY(), tangent.getX());
    angle += angle - first < (slit ? -TangentPlane.ALONG_BORDER : 0) ? TURN : 0;
    int i = sectors.size() - 1;
    while (i > 0 && angle < sectors.get(i).start()) {
      i--;
    }
    return sectors.get(i).direction(angle).multiply(tangent.norm());
  }

  /** Returns the tangent that is nearest to a vector in space. */
  public Vector2D toFrame(Vector3D vector) {
    Sector.Polar nearest = Sector.nearest(sectors, vector);
    double angle =
        slit ? Math.min(nearest.angle(), TURN - 2 * TangentPlane.ALONG_BORDER) : nearest.angle();
    return PolarCoordinates.toCartesian(nearest.length(), angle);
  }

  /** Adds the half planes on both sides of the point's edge, or of any line within its face. */
  private void addHalves(FacePoint base) {
    int edge = base.edge() == NONE ? 3 * base.face() : base.edge();
    int beyond = base.edge() == NONE || mesh.twin(edge) == NONE ? edge : mesh.twin(edge);
    Heading along = new Heading(edge, 1, 0).in(mesh, 3 * base.face());
    double start = Math.atan2(along.y(), along.x());
    sectors.add(sector(edge / 3, mesh.direction(edge), start, Math.PI, Math.PI));
    sectors.add(
        sector(beyond / 3, mesh.direction(edge).negate(), start + Math.PI, Math.PI, Math.PI));
  }

  private void addFan(int node) {
    double start = 0;
    int last = NONE;
    for (int h = mesh.fanStart(node); h != NONE; h = mesh.nextInFan(h)) {
      double width = plane.scale() * mesh.angle(h);
      sectors.add(sector(h / 3, mesh.direction(h), start, width, mesh.angle(h)));
      start += width;
      last = h;
    }
    if (mesh.isBorder(node)) {
      addGap(start, last);
    }
  }

  /** Fills the rest of the turn at a border node, half from the face on either side. */
  private void addGap(double start, int lastCorner) {
    double half = (TURN - start) / 2;
    if (half < TangentPlane.ALONG_BORDER) {
      slit = true;
      return;
    }
    Sector first = sectors.get(0);
    Sector last = sectors.get(sectors.size() - 1);
    Vector3D border = mesh.direction(previous(lastCorner)).negate();
    Vector3D middle = first.x().multiply(Math.cos(half)).add(-Math.sin(half), first.y());
    sectors.add(new Sector(start, half, border, last.x().cross(last.y()).cross(border), half));
    sectors.add(
        new Sector(start + half, half, middle, first.x().cross(first.y()).cross(middle), half));
  }

  private Sector sector(int face, Vector3D x, double start, double width, double sweep) {
    Vector3D y = mesh.normal(face).cross(x).normalizeOrNull();
    if (y == null) {
      // A face without area has no plane, and a walk is at once in the face beyond it.
      Vector2D step =
          PolarCoordinates.toCartesian(PROBE * mesh.length(3 * face), start + width / 2);
      y = mesh.normal(plane.walk(step).track().end().face()).cross(x).normalizeOrNull();
    }
    if (y == null) {
      y = plane.normal().cross(x).normalizeOrNull();
    }
    return new Sector(start, width, x, y == null ? x.orthogonal() : y, sweep);
  }
}
