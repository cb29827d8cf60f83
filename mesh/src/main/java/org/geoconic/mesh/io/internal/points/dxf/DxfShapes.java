package org.geoconic.mesh.io.internal.points.dxf;

import static org.geoconic.mesh.io.internal.points.dxf.DxfEntity.POINT;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.io.internal.points.Remarks;

/** Turns the entities that are curves into points. */
final class DxfShapes {
  /**
   * The points of an entity.
   *
   * @param joins whether it is a mere piece, which continues in any other at its ends
   */
  record Shape(List<Vector3D> points, boolean closed, boolean joins) {}

  /** The most points that a drawing may come to, since arcs and blocks multiply them. */
  static final int MOST_POINTS = 500_000;

  /** A chord of this angle stays within 1.6e-4 of the radius from its arc. */
  static final double STEP = Math.toRadians(2);

  private static final double TURN = 2 * Math.PI;
  private static final int CLOSED = 1;
  private static final int SPATIAL = 8;
  private static final int MESHES = 16 | 64;
  private static final int SPLINE_FRAME = 16;
  private static final int BULGE = 42;
  private static final int ELEVATION = 38;

  private DxfShapes() {}

  /** Returns nothing for an entity that is no curve. */
  static Optional<Shape> of(DxfEntity entity, Remarks remarks) throws IOException {
    return Optional.ofNullable(
        switch (entity.type()) {
          case "LINE" -> new Shape(List.of(entity.point(POINT), entity.point(11)), false, true);
          case "LWPOLYLINE" -> lightPolyline(entity);
          case "POLYLINE" -> entity.hasFlag(MESHES) ? null : polyline(entity);
          case "CIRCLE" -> circular(entity, 0, 0);
          case "ARC" -> circular(entity, entity.number(50, 0), entity.number(51, 0));
          case "ELLIPSE" -> ellipse(entity);
          case "SPLINE" ->
              new Shape(DxfSpline.points(entity, remarks), entity.hasFlag(CLOSED), true);
          default -> null;
        });
  }

  static void checkCount(long points, DxfEntity entity) throws IOException {
    if (points > MOST_POINTS) {
      throw entity.error("the drawing comes to more than the limit of " + MOST_POINTS + " points");
    }
  }

  private static Shape lightPolyline(DxfEntity entity) throws IOException {
    List<DxfEntity> vertices = entity.vertices(POINT);
    if (entity.number(90, vertices.size()) != vertices.size()) {
      throw entity.error(
          entity.text(90) + " vertices are announced, but there are " + vertices.size());
    }
    return flat(entity, vertices, entity.number(ELEVATION, 0));
  }

  private static Shape polyline(DxfEntity entity) throws IOException {
    var vertices = new ArrayList<DxfEntity>();
    var points = new ArrayList<Vector3D>();
    for (DxfEntity vertex : entity.children()) {
      if (!vertex.hasFlag(SPLINE_FRAME)) {
        vertices.add(vertex);
        points.add(vertex.point(POINT));
      }
    }
    return entity.hasFlag(SPATIAL)
        ? new Shape(points, entity.hasFlag(CLOSED), false)
        : flat(entity, vertices, entity.number(30, entity.number(ELEVATION, 0)));
  }

  private static Shape flat(DxfEntity entity, List<DxfEntity> vertices, double elevation)
      throws IOException {
    boolean closed = entity.hasFlag(CLOSED);
    var points = new ArrayList<Vector3D>();
    for (int i = 0; i < vertices.size(); i++) {
      Vector3D from = inPlane(vertices.get(i), elevation);
      points.add(from);
      double bulge = vertices.get(i).number(BULGE, 0);
      if (bulge != 0 && (closed || i + 1 < vertices.size())) {
        addBulge(from, inPlane(vertices.get((i + 1) % vertices.size()), elevation), bulge, points);
      }
      checkCount(points.size(), entity);
    }
    points.replaceAll(entity.plane());
    return new Shape(points, closed, false);
  }

  /** Some programs give the vertices of a flat polyline heights of their own. */
  private static Vector3D inPlane(DxfEntity vertex, double elevation) throws IOException {
    Vector3D point = vertex.point(POINT);
    return point.getZ() == 0 ? Vector3D.of(point.getX(), point.getY(), elevation) : point;
  }

  /** A bulge is the tangent of a quarter of the arc's angle, which is counter-clockwise. */
  private static void addBulge(Vector3D from, Vector3D to, double bulge, List<Vector3D> points) {
    double angle = 4 * Math.atan(bulge);
    Vector3D chord = to.subtract(from);
    Vector3D left = Vector3D.Unit.PLUS_Z.cross(chord);
    int steps = chord.norm() == 0 ? 0 : steps(angle);
    for (int i = 1; i < steps; i++) {
      double part = angle * i / steps;
      double length = Math.sin(part / 2) / Math.sin(angle / 2);
      double turn = (part - angle) / 2;
      points.add(from.add(length * Math.cos(turn), chord).add(length * Math.sin(turn), left));
    }
  }

  private static Shape circular(DxfEntity entity, double fromDegrees, double toDegrees)
      throws IOException {
    var plane = entity.plane();
    double radius = entity.number(40, 0);
    return arc(
        plane.apply(entity.point(POINT)),
        plane.apply(Vector3D.of(radius, 0, 0)),
        plane.apply(Vector3D.of(0, radius, 0)),
        Math.toRadians(fromDegrees),
        Math.toRadians(toDegrees));
  }

  private static Shape ellipse(DxfEntity entity) throws IOException {
    Vector3D major = entity.point(11);
    Vector3D minor = entity.normal().cross(major).multiply(entity.number(40, 1));
    return arc(entity.point(POINT), major, minor, entity.number(41, 0), entity.number(42, TURN));
  }

  private static Shape arc(Vector3D centre, Vector3D u, Vector3D v, double from, double to) {
    boolean closed = Math.abs(Math.IEEEremainder(to - from, TURN)) < 1e-6;
    double angle = closed ? TURN : ((to - from) % TURN + TURN) % TURN;
    int steps = steps(angle);
    var points = new ArrayList<Vector3D>();
    for (int i = 0; i < (closed ? steps : steps + 1); i++) {
      double at = from + angle * i / Math.max(1, steps);
      points.add(centre.add(Math.cos(at), u).add(Math.sin(at), v));
    }
    return new Shape(points, closed, true);
  }

  private static int steps(double angle) {
    return (int) Math.ceil(Math.abs(angle) / STEP - 1e-9);
  }
}
