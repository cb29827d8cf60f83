package org.geoconic.plugin.trim;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.Curves;

/** Draws polygons on a mesh from plain coordinates. */
record Sketch(MeshSurface surface) {
  Sketch(TriangleMesh mesh) {
    this(MeshSurface.of(mesh));
  }

  MeshPoint at(double x, double y) {
    return surface.mesh().nearest(Vector3D.of(x, y, 0));
  }

  /** Takes x and y of each point. */
  Curve<MeshPoint> line(double... xy) {
    return through(xy).build();
  }

  Curve<MeshPoint> loop(double... xy) {
    return through(xy).closed().build();
  }

  Curve<MeshPoint> box(double left, double bottom, double right, double top) {
    return loop(left, bottom, right, bottom, right, top, left, top);
  }

  /** Returns a polygon of 200 sides. */
  Curve<MeshPoint> circle(double x, double y, double radius) {
    return loop(
        IntStream.range(0, 200)
            .mapToDouble(i -> Math.PI * i / 100)
            .flatMap(a -> DoubleStream.of(x + radius * Math.cos(a), y + radius * Math.sin(a)))
            .toArray());
  }

  private Curves<MeshPoint> through(double... xy) {
    List<MeshPoint> points =
        IntStream.range(0, xy.length / 2).mapToObj(i -> at(xy[2 * i], xy[2 * i + 1])).toList();
    return Curves.on(surface).through(points).scheme("polygon");
  }
}
