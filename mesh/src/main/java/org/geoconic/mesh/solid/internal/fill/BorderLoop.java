package org.geoconic.mesh.solid.internal.fill;

import static org.geoconic.mesh.internal.Topology.next;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Span;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.solid.internal.cap.Rim;

/**
 * A border that passes no point twice. Holes that touch at a point have one each.
 *
 * @param part the component of the mesh that it bounds
 * @param agreement the mean cosine between the normals of the faces along it and that of its patch:
 *     1 round a hole in a plate, 0 at the end of a tube, and -1 round the plate
 */
public record BorderLoop(Rim rim, int part, double length, double agreement) {
  /** Returns a mesh's loops. The lips of a slit enclose nothing, and make none. */
  public static List<BorderLoop> of(Topology topology) {
    var loops = new ArrayList<BorderLoop>();
    for (int[] border : topology.borderLoops()) {
      var path = new ArrayList<Integer>();
      var steps = new HashMap<Vector3D, Integer>();
      for (int h : border) {
        steps.put(tail(topology, h), path.size());
        path.add(h);
        Integer start = steps.get(tail(topology, next(h)));
        if (start != null) {
          List<Integer> loop = path.subList(start, path.size());
          loop.forEach(each -> steps.remove(tail(topology, each)));
          if (loop.size() > 2) {
            loops.add(along(topology, new ArrayList<>(loop)));
          }
          loop.clear();
        }
      }
    }
    return loops;
  }

  /** Returns the area of the loop's largest shadow. */
  public double area() {
    return rim.area().norm();
  }

  double radius() {
    return rim.radius();
  }

  /** Returns how far some points stray from the loop's plane. */
  double heightOf(List<Vector3D> points) {
    return points.stream()
        .mapToDouble(point -> Math.abs(point.subtract(rim.center()).dot(rim.area())) / area())
        .max()
        .orElseThrow();
  }

  private static BorderLoop along(Topology topology, List<Integer> halfedges) {
    Collections.reverse(halfedges);
    Vector3D facing = Vector3D.ZERO;
    double length = 0;
    for (int h : halfedges) {
      Vector3D edge = tail(topology, h).vectorTo(tail(topology, next(h)));
      Vector3D unit = topology.areaVector(h / 3).normalizeOrNull();
      Vector3D normal = unit == null ? Vector3D.ZERO : unit;
      facing = facing.add(edge.norm(), normal);
      length += edge.norm();
    }
    List<Vector3D> points = halfedges.stream().map(h -> tail(topology, h)).toList();
    Rim rim = Rim.of(halfedges, points);
    Vector3D up = rim.area().normalizeOrNull();
    double agreement = up == null ? 0 : facing.dot(up) / length;
    return new BorderLoop(rim, topology.component(halfedges.get(0) / 3), length, agreement);
  }

  private static Vector3D tail(Topology topology, int halfedge) {
    return Span.site(topology.position(topology.vertex(halfedge)));
  }
}
