package org.geoconic.mesh.solid.internal.sheet;

import static org.geoconic.mesh.internal.Topology.NONE;
import static org.geoconic.mesh.internal.Topology.next;
import static org.geoconic.mesh.internal.Topology.previous;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.internal.Span;
import org.geoconic.mesh.solid.internal.exact.Soup;
import org.geoconic.mesh.solid.internal.remesh.EditableMesh;

/**
 * A copy of the skin on one side of the rims, sunk a little way into the material, with a wall up
 * to the rims. It follows every fold of the skin, so it fits nearly always, if only as a thin leaf.
 */
public final class SunkenCopy {
  /** The first depth that is tried, as a share of the edges nearby. */
  private static final double FIRST_DEPTH = 0.4;

  /** Edges shorter than this share of the depth are left out, as floats could tangle them. */
  private static final double NEGLIGIBLE = 0.02;

  private static final int HALVINGS = 10;

  private final Room room;
  private final Skin skin;
  private final List<Vector3D> points = new ArrayList<>();
  private final List<Vector3D> steps = new ArrayList<>();
  private final IntList corners = new IntList();

  /** The point at each corner of the copied faces. */
  private final Map<Integer, Integer> copies = new HashMap<>();

  private SunkenCopy(Room room, SkinPatch patch) {
    this.room = room;
    this.skin = room.skin();
    List<Integer> rim = room.rim();
    rim.forEach(h -> add(h, Vector3D.ZERO));
    var numbers = new HashMap<Vector3D, Integer>();
    IntStream.range(0, rim.size()).forEach(i -> numbers.put(Span.site(points.get(i)), i));
    rim.forEach(h -> add(h, skin.inwardStep(h).multiply(FIRST_DEPTH)));
    for (int to = 0; to < rim.size(); to++) {
      Vector3D head = Span.site(skin.triangles().corner(next(rim.get(to))));
      int from = numbers.getOrDefault(head, NONE);
      IntStream.of(from, to, rim.size() + to, from, rim.size() + to, rim.size() + from)
          .forEach(corners::add);
      int border = patch.isFront() ? rim.get(to) : skin.twin(rim.get(to));
      copyFan(border, rim.size() + (patch.isFront() ? to : from), patch);
    }
    for (int face : patch.faces()) {
      for (int k = 0; k < 3; k++) {
        int h = 3 * face + (patch.isFront() ? 2 - k : k);
        if (!copies.containsKey(h)) {
          copyFan(h, add(h, skin.inwardStep(h).multiply(FIRST_DEPTH)), patch);
        }
        corners.add(copies.getOrDefault(h, NONE));
      }
    }
  }

  /** Copies the side with fewer faces, unless both have holes or the rims do not divide them. */
  public static Optional<SunkenCopy> in(Room room) {
    return SkinPatch.within(room.skin(), room.rim()).map(patch -> new SunkenCopy(room, patch));
  }

  /** Returns the copy at its first depth, where it may cross the skin or itself. */
  public Sheet rough() {
    var sheet = new Sheet(Soup.of(points, corners.toArray()), room.rim().size());
    EditableMesh mesh = sheet.mesh();
    for (int a : sheet.inner()) {
      Cancellation.check(a);
      for (int b : mesh.neighbors(a)) {
        double length = points.get(a).distance(points.get(b));
        if (length < NEGLIGIBLE * steps.get(a).norm() && sheet.collapse(a, b)) {
          break;
        }
      }
    }
    IntStream.of(sheet.inner()).forEach(p -> mesh.move(p, points.get(p).add(steps.get(p))));
    return sheet;
  }

  /** Returns the copy, raised wherever it crosses anything, or nothing if that does not help. */
  public Optional<Soup> fitted() {
    Sheet sheet = rough();
    EditableMesh mesh = sheet.mesh();
    for (int round = 0; round < HALVINGS; round++) {
      BitSet conflicts = room.conflicts(mesh.triangles(), Integer.MAX_VALUE);
      if (!conflicts.isEmpty() && conflicts.cardinality() < Nudging.MOST_CONFLICTS) {
        conflicts = Nudging.run(sheet, room, conflicts, round);
      }
      if (conflicts.isEmpty()) {
        return Optional.of(sheet.compacted()).filter(room::startsInward);
      }
      sheet.cornersOf(conflicts).stream()
          .filter(point -> !sheet.isOnRim(point))
          .forEach(point -> mesh.move(point, mesh.position(point).lerp(points.get(point), 0.5)));
    }
    return Optional.empty();
  }

  private int add(int halfedge, Vector3D step) {
    points.add(skin.triangles().corner(halfedge));
    steps.add(step);
    return points.size() - 1;
  }

  /** Gives a point to a corner and to those after it round its vertex, as far as the rims. */
  private void copyFan(int start, int point, SkinPatch patch) {
    int h = start;
    while (copies.putIfAbsent(h, point) == null && !patch.isBorder(previous(h))) {
      h = skin.twin(previous(h));
    }
  }
}
