package org.geoconic.plugin.trim;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.threed.rotation.QuaternionRotation;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.curve.Curves;
import org.geoconic.testing.Shapes;

/** Ways to present the same problem, none of which may change the answer. */
enum Pose {
  PLAIN(1, 1e-9),
  REVERSED(1, 1e-9),
  ROTATED(1, 1e-9),
  RENUMBERED(1, 1e-9),
  TINY(1e-9, 1e-9),
  HUGE(1e9, 1e-9),
  /** A double steps by 1e-9 there, which is 1e-8 of a cell. */
  FAR(0.1, 1e-7);

  final double scale;
  final double precision;

  Pose(double scale, double precision) {
    this.scale = scale;
    this.precision = precision;
  }

  Vector3D move(Vector3D point) {
    UnaryOperator<Vector3D> move =
        switch (this) {
          case ROTATED -> QuaternionRotation.fromAxisAngle(Vector3D.of(1, 2, 3), 0.7);
          case FAR -> Vector3D.of(5e5, 5e6, 0)::add;
          default -> UnaryOperator.identity();
        };
    return move.apply(point.multiply(scale));
  }

  MeshSurface surface(TriangleMesh mesh) {
    return MeshSurface.of(
        Shapes.moved(this == RENUMBERED ? Shapes.renumbered(mesh, 7) : mesh, this::move));
  }

  MeshPoint point(MeshSurface surface, double x, double y, double z) {
    return surface.mesh().nearest(move(Vector3D.of(x, y, z)));
  }

  /** Joins points at z = 0, given as x, y, x, y and so on, into a closed polygon. */
  Curve<MeshPoint> loop(MeshSurface surface, double... xy) {
    return polygon(surface, true, flat(xy));
  }

  Curve<MeshPoint> open(MeshSurface surface, double... xy) {
    return polygon(surface, false, flat(xy));
  }

  Curve<MeshPoint> polygon(MeshSurface surface, boolean closed, List<Vector3D> corners) {
    var points = new ArrayList<MeshPoint>();
    corners.forEach(corner -> points.add(surface.mesh().nearest(move(corner))));
    if (this == REVERSED) {
      Collections.reverse(points);
    }
    var style = CurveStyle.DEFAULT.withScheme("polygon").withClosed(closed);
    return Curves.on(surface).through(points).style(style).build();
  }

  private static List<Vector3D> flat(double... xy) {
    var corners = new ArrayList<Vector3D>();
    for (int i = 0; i < xy.length; i += 2) {
      corners.add(Vector3D.of(xy[i], xy[i + 1], 0));
    }
    return corners;
  }
}
