package org.geoconic.mesh.cut.internal.split;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Span;
import org.geoconic.mesh.internal.Topology;

/**
 * A source mesh with curves put in as edges, in {@link Topology}'s halfedge numbering. The source's
 * vertices keep their numbers, and new ones follow.
 */
public interface Refinement {
  TriangleMesh source();

  int faceCount();

  int vertexCount();

  int vertex(int halfedge);

  int twin(int halfedge);

  Vector3D position(int vertex);

  /** Returns the halfedges that curves run along, one or both of each edge, with those curves. */
  Map<Integer, Set<Integer>> curves();

  /** Returns the source's face that a face is part of; once tidied, the one under its middle. */
  int parent(int face);

  /** Tells whether a face is a new triangle, and not the source's own. */
  boolean isPatched(int face);

  /** Returns a face's corner as a point of the source, on the face's side of any seam. */
  MeshPoint corner(int face, int corner);

  /** Returns where each new vertex lies on the source. */
  List<MeshPoint> newOrigins();

  /** Returns the source's faces that a face lies over, or none if it is part of its parent. */
  default List<Integer> straddled(int face) {
    return List.of();
  }

  /** Returns the curves that run along an edge. */
  default Set<Integer> curvesAlong(int halfedge) {
    var along = new TreeSet<>(curves().getOrDefault(halfedge, Set.of()));
    along.addAll(curves().getOrDefault(twin(halfedge), Set.of()));
    return along;
  }

  default boolean isIgnored(int face) {
    return Topology.of(source()).isIgnored(parent(face));
  }

  default Vector3D tail(int halfedge) {
    return position(vertex(halfedge));
  }

  default double length(int halfedge) {
    return tail(halfedge).distance(tail(Topology.next(halfedge)));
  }

  default Vector3D middle(int face) {
    return Span.between(
        Span.between(tail(3 * face), tail(3 * face + 1), 0.5), tail(3 * face + 2), 1.0 / 3);
  }

  default double area(int face) {
    Vector3D a = tail(3 * face);
    return tail(3 * face + 1).subtract(a).cross(tail(3 * face + 2).subtract(a)).norm() / 2;
  }

  /** Returns the halfedges that leave the same node, counter-clockwise from any border. */
  default List<Integer> fan(int halfedge) {
    int start = halfedge;
    while (twin(start) != NONE && Topology.next(twin(start)) != halfedge) {
      start = Topology.next(twin(start));
    }
    var fan = new ArrayList<Integer>();
    int h = start;
    do {
      fan.add(h);
      h = twin(Topology.previous(h));
    } while (h != NONE && h != start);
    return fan;
  }
}
