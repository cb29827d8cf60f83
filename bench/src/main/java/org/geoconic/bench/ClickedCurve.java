package org.geoconic.bench;

import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.curve.Curves;

/** A curve to measure, and the scale that its measures are given in. */
record ClickedCurve(MeshSurface surface, List<MeshPoint> points, boolean closed) {
  static double diagonal(MeshSurface surface) {
    return surface.mesh().bounds().getDiagonal().norm();
  }

  static Vector2D polar(double length, double angle) {
    return Vector2D.of(length * Math.cos(angle), length * Math.sin(angle));
  }

  Curves<MeshPoint> builder(String scheme) {
    return Curves.on(surface)
        .through(points)
        .style(CurveStyle.DEFAULT.withScheme(scheme).withClosed(closed));
  }
}
