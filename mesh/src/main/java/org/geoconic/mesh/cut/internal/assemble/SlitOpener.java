package org.geoconic.mesh.cut.internal.assemble;

import static org.geoconic.mesh.internal.Topology.next;
import static org.geoconic.mesh.internal.Topology.previous;

import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.cut.internal.Tolerance;
import org.geoconic.mesh.cut.internal.split.Refinement;

/**
 * Slides the two lips of a slit past each other by the tolerance, or the next program to read the
 * file would weld them shut. A gap would cost area; each vertex goes the way that changes none.
 */
final class SlitOpener {
  private static final int NEWTON_STEPS = 2;

  private SlitOpener() {}

  static void open(Draft draft, Outline outline, Tolerance tolerance) {
    int[] lips = outline.lips();
    if (lips.length == 0) {
      return;
    }
    Refinement mesh = draft.mesh();
    int[] uses = new int[mesh.vertexCount()];
    for (int h = 0; h < 3 * mesh.faceCount(); h++) {
      uses[mesh.vertex(h)]++;
    }
    for (int lip : lips) {
      // A vertex that another sheet or a duplicate face uses too must stay where it is.
      List<Integer> all = mesh.fan(lip);
      if (all.stream().map(mesh::vertex).distinct().mapToInt(v -> uses[v]).sum() == all.size()) {
        slide(draft, outline.fanFrom(lip), tolerance.in(mesh.parent(lip / 3)) / 2);
      }
    }
  }

  /** Moves a fan's vertex along the border, unless that would crush one of its triangles. */
  private static void slide(Draft draft, List<Integer> fan, double distance) {
    Vector3D from = at(draft, fan.get(0));
    Vector3D chord =
        at(draft, next(fan.get(0))).subtract(at(draft, previous(fan.get(fan.size() - 1))));
    Vector3D uphill = gradient(draft, fan, from).normalizeOrNull();
    Vector3D way = uphill == null ? Vector3D.ZERO : chord.add(-chord.dot(uphill), uphill);
    if (way.norm() < distance) {
      return;
    }
    Vector3D to = level(draft, fan, from.add(distance / way.norm(), way), area(draft, fan, from));
    if (to.distance(from) < 2 * distance
        && fan.stream().allMatch(h -> keepsShape(normal(draft, h, from), normal(draft, h, to)))) {
      draft.move(draft.vertexAt(fan.get(0)), to);
    }
  }

  /** Takes back, by Newton's method, the area that thin triangles gain as they tilt. */
  private static Vector3D level(Draft draft, List<Integer> fan, Vector3D start, double area) {
    Vector3D place = start;
    for (int step = 0; step < NEWTON_STEPS; step++) {
      Vector3D gradient = gradient(draft, fan, place);
      place = place.add((area - area(draft, fan, place)) / gradient.normSq(), gradient);
    }
    return place;
  }

  /** Returns twice the area of a fan with its vertex at a place. */
  private static double area(Draft draft, List<Integer> fan, Vector3D place) {
    return fan.stream().mapToDouble(h -> normal(draft, h, place).norm()).sum();
  }

  private static Vector3D gradient(Draft draft, List<Integer> fan, Vector3D place) {
    Vector3D gradient = Vector3D.ZERO;
    for (int h : fan) {
      Vector3D normal = normal(draft, h, place).normalizeOrNull();
      if (normal != null) {
        gradient = gradient.add(normal.cross(at(draft, previous(h)).subtract(at(draft, next(h)))));
      }
    }
    return gradient;
  }

  private static boolean keepsShape(Vector3D before, Vector3D after) {
    return before.subtract(after).normSq() <= before.normSq() / 2;
  }

  /** Returns the area vector, doubled, that a halfedge's face would have with its tail moved. */
  private static Vector3D normal(Draft draft, int halfedge, Vector3D tail) {
    return at(draft, next(halfedge))
        .subtract(tail)
        .cross(at(draft, previous(halfedge)).subtract(tail));
  }

  private static Vector3D at(Draft draft, int halfedge) {
    return draft.position(draft.vertexAt(halfedge));
  }
}
