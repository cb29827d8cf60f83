package org.geoconic.mesh.cut.internal.assemble;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Span;
import org.geoconic.mesh.solid.internal.cap.Cap;
import org.geoconic.mesh.solid.internal.cap.Caps;
import org.geoconic.mesh.solid.internal.cap.Rim;
import org.geoconic.mesh.solid.internal.exact.Soup;
import org.geoconic.mesh.solid.internal.sheet.Skin;

/** Adds caps to a draft's new borders. */
final class Capping {
  private final Draft draft;
  private final Skin skin;
  private final List<List<Integer>> lobes = new ArrayList<>();
  private final Set<Integer> border = new HashSet<>();
  private final Map<Vector3D, Integer> borderVertices = new HashMap<>();

  /** Where a border meets itself, the caps join its two vertices into one manifold fan again. */
  Capping(Draft draft, Skin skin, List<List<Integer>> loops) {
    this.draft = draft;
    this.skin = skin;
    for (List<Integer> loop : loops) {
      lobes.addAll(lobes(skin, loop, (g, h) -> draft.merge(draft.vertexAt(g), draft.vertexAt(h))));
      border.addAll(loop);
      loop.forEach(h -> borderVertices.putIfAbsent(site(skin, h), draft.vertexAt(h)));
    }
  }

  /** Returns the rims of those lobes that enclose anything. */
  static List<Rim> rims(Skin skin, List<List<Integer>> lobes) {
    return lobes.stream().filter(lobe -> lobe.size() >= 3).map(lobe -> Rim.of(skin, lobe)).toList();
  }

  /** Adds the caps that the draft shares with its neighbours, and makes those that it does not. */
  void close(CapPlan plan, List<CapPlan.Side> sides) {
    sides.forEach(side -> add(side.cap(), side.isFront()));
    List<Rim> own = rims(skin, lobes.stream().filter(lobe -> !plan.closes(lobe.get(0))).toList());
    Caps.over(skin, own, among(own)).forEach(cap -> add(cap, true));
  }

  /** Closes each loop with a film, whatever that touches. */
  void closeSlit() {
    List<Rim> own = rims(skin, lobes);
    Caps.films(skin, own, among(own)).forEach(cap -> add(cap, true));
  }

  /** Lets rims be joined only as they are, not turned. */
  private static BiPredicate<Rim, Rim> among(List<Rim> rims) {
    return (outer, inner) -> rims.contains(inner);
  }

  /**
   * Splits a loop wherever it meets itself, and reports the two halfedges that leave each place.
   */
  static List<List<Integer>> lobes(
      Skin skin, List<Integer> loop, BiConsumer<Integer, Integer> atPinch) {
    var lobes = new ArrayList<List<Integer>>();
    var path = new ArrayList<Integer>();
    var visits = new HashMap<Vector3D, Integer>();
    for (int h : loop) {
      Integer earlier = visits.get(site(skin, h));
      if (earlier != null) {
        atPinch.accept(path.get(earlier), h);
        List<Integer> lobe = path.subList(earlier, path.size());
        lobe.forEach(g -> visits.remove(site(skin, g)));
        lobes.add(List.copyOf(lobe));
        lobe.clear();
      }
      visits.put(site(skin, h), path.size());
      path.add(h);
    }
    lobes.add(path);
    return lobes;
  }

  private void add(Cap cap, boolean isFront) {
    var vertices = new ArrayList<Integer>();
    int model = NONE;
    for (Rim rim : cap.rims()) {
      List<Integer> halfedges = rim.halfedges();
      for (int i = 0; i < halfedges.size(); i++) {
        int front = halfedges.get(i);
        int h = isFront ? front : skin.twin(halfedges.get((i + 1) % halfedges.size()));
        model = model == NONE && border.contains(h) ? h : model;
        vertices.add(border.contains(h) ? draft.vertexAt(h) : vertexAcrossNetwork(front));
      }
    }
    Soup triangles = cap.triangles();
    int rimCount = vertices.size();
    for (int point = rimCount; point < triangles.pointCount(); point++) {
      int like = vertices.get(nearest(triangles, rimCount, point));
      vertices.add(draft.addCapVertex(triangles.position(point), like));
    }
    draft.addCapInterior(
        new Draft.CapInterior(
            vertices.subList(0, rimCount),
            vertices.subList(rimCount, vertices.size()),
            cap::interpolate));
    for (int i = 0; i < 3 * triangles.faceCount(); i += 3) {
      draft.addCapFace(
          vertices.get(triangles.point(i)),
          vertices.get(triangles.point(isFront ? i + 1 : i + 2)),
          vertices.get(triangles.point(isFront ? i + 2 : i + 1)),
          model == NONE ? cap.rims().get(0).halfedges().get(0) : model);
    }
  }

  /** The back of a network also has the rims between the others, where it has no skin. */
  private int vertexAcrossNetwork(int halfedge) {
    return borderVertices.computeIfAbsent(
        site(skin, halfedge), site -> draft.mesh().vertex(halfedge));
  }

  private static int nearest(Soup triangles, int count, int to) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    Vector3D position = triangles.position(to);
    for (int i = 0; i < count; i++) {
      double distanceSq = triangles.position(i).distanceSq(position);
      if (distanceSq < least) {
        least = distanceSq;
        nearest = i;
      }
    }
    return nearest;
  }

  private static Vector3D site(Skin skin, int halfedge) {
    return Span.site(skin.triangles().corner(halfedge));
  }
}
