package org.geoconic.mesh.cut;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.cut.Triangulation.Triangle;
import org.geoconic.mesh.cut.internal.Span;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.Topology;

/** Closes a piece's borders: each with a disc, or nested ones, as on a pipe, with a ring. */
final class Caps {
  /** A border is a hole in another's cap only this near its plane, as a share of its radius. */
  private static final double HOLE_HEIGHT = 0.25;

  private final Draft draft;
  private final Refinement mesh;
  private final List<Rim> rims = new ArrayList<>();

  private Caps(Draft draft) {
    this.draft = draft;
    this.mesh = draft.mesh();
  }

  static void close(Draft draft, List<List<Integer>> loops) {
    var caps = new Caps(draft);
    loops.forEach(caps::splitAtPinches);
    caps.closeAll();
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
      rims.add(Rim.of(mesh, reversed));
    }
  }

  private void closeAll() {
    Set<Span> taken = edgesBetweenRimPoints();
    rims.sort(Comparator.comparingDouble(rim -> -rim.area().norm()));
    while (!rims.isEmpty()) {
      Cancellation.check();
      var group = new ArrayList<>(List.of(rims.remove(0)));
      for (var others = rims.iterator(); others.hasNext(); ) {
        Rim other = others.next();
        if (isHole(other, group)) {
          group.add(other);
          others.remove();
        }
      }
      add(group, new Membrane(CapLayout.of(group), taken));
    }
  }

  private boolean isHole(Rim inner, List<Rim> group) {
    Rim outer = group.get(0);
    var together = new ArrayList<>(group);
    together.add(inner);
    var points = new HashSet<>(inner.points());
    return inner.area().dot(outer.area()) < 0
        && inner.center().distance(outer.center()) < outer.radius()
        && inner.heightOver(outer) <= outer.heightOver(outer) + HOLE_HEIGHT * outer.radius()
        && inner.hasWallsBelow(mesh, outer.normal())
        && group.stream().allMatch(rim -> rim.points().stream().noneMatch(points::contains))
        && CapLayout.projected(together).isPresent();
  }

  private void add(List<Rim> group, Membrane membrane) {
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
            membrane.interpolation()));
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
