package org.geoconic.mesh.cut.internal.assemble;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.cut.internal.split.Refinement;
import org.geoconic.mesh.internal.MeshPoints;
import org.geoconic.mesh.internal.Span;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.internal.lattice.Triangulation.Triangle;
import org.geoconic.mesh.solid.internal.cap.Caps;
import org.geoconic.mesh.solid.internal.cap.Membrane;
import org.geoconic.mesh.solid.internal.cap.Rim;

/** Finds the rims of a draft's new borders, and adds their caps to it. */
final class Capping {
  private final Draft draft;
  private final Refinement mesh;
  private final List<Rim> rims = new ArrayList<>();

  private Capping(Draft draft) {
    this.draft = draft;
    this.mesh = draft.mesh();
  }

  static void close(Draft draft, List<List<Integer>> loops) {
    var capping = new Capping(draft);
    loops.forEach(capping::splitAtPinches);
    Caps.over(capping.rims, capping.edgesBetweenRimPoints()).forEach(capping::add);
  }

  /** Where a border meets itself, the caps join its two vertices into one manifold fan again. */
  private void splitAtPinches(List<Integer> loop) {
    var path = new ArrayList<Integer>();
    var visits = new HashMap<Vector3D, Integer>();
    for (int h : loop) {
      Integer earlier = visits.get(site(h));
      if (earlier != null) {
        draft.merge(draft.vertexAt(path.get(earlier)), draft.vertexAt(h));
        List<Integer> lobe = path.subList(earlier, path.size());
        lobe.forEach(g -> visits.remove(site(g)));
        addRim(lobe);
        lobe.clear();
      }
      visits.put(site(h), path.size());
      path.add(h);
    }
    addRim(path);
  }

  private void addRim(List<Integer> halfedges) {
    if (halfedges.size() >= 3) {
      var reversed = new ArrayList<>(halfedges);
      Collections.reverse(reversed);
      rims.add(
          Rim.of(
              reversed,
              reversed.stream().map(mesh::tail).toList(),
              reversed.stream().map(this::inward).toList(),
              MeshPoints.describe(
                  mesh.source(), mesh.corner(reversed.get(0) / 3, reversed.get(0) % 3))));
    }
  }

  private Vector3D inward(int halfedge) {
    Vector3D along = mesh.tail(Topology.next(halfedge)).subtract(mesh.tail(halfedge));
    return mesh.source().normal(mesh.parent(halfedge / 3)).cross(along);
  }

  private void add(Membrane membrane) {
    List<Rim> group = membrane.rims();
    var vertices = new ArrayList<Integer>();
    group.forEach(rim -> rim.halfedges().forEach(h -> vertices.add(draft.vertexAt(h))));
    List<Vector3D> onRims = vertices.stream().map(draft::position).toList();
    for (Vector3D point : membrane.innerPoints()) {
      vertices.add(draft.addCapVertex(point, vertices.get(nearest(onRims, point))));
    }
    draft.addCapInterior(
        new Draft.CapInterior(
            vertices.subList(0, onRims.size()),
            vertices.subList(onRims.size(), vertices.size()),
            membrane::interpolate));
    int model = group.get(0).halfedges().get(0);
    for (Triangle t : membrane.triangles()) {
      draft.addCapFace(vertices.get(t.a()), vertices.get(t.b()), vertices.get(t.c()), model);
    }
  }

  private static int nearest(List<Vector3D> points, Vector3D to) {
    int nearest = 0;
    for (int i = 1; i < points.size(); i++) {
      if (points.get(i).distanceSq(to) < points.get(nearest).distanceSq(to)) {
        nearest = i;
      }
    }
    return nearest;
  }

  /** A cap that used one of these edges again would make it non-manifold. */
  private Set<Span> edgesBetweenRimPoints() {
    var sites = new HashSet<Vector3D>();
    rims.forEach(rim -> rim.halfedges().forEach(h -> sites.add(site(h))));
    BitSet onRim = Span.verticesAt(sites, draft.vertexCount(), draft::position);
    var spans = new HashSet<Span>();
    for (int i = 0; i < 3 * draft.faceCount(); i++) {
      int tail = draft.corner(i);
      int head = draft.corner(Topology.next(i));
      if (onRim.get(tail) && onRim.get(head)) {
        spans.add(Span.of(draft.position(tail), draft.position(head)));
      }
    }
    return spans;
  }

  private Vector3D site(int halfedge) {
    return Span.site(mesh.tail(halfedge));
  }
}
