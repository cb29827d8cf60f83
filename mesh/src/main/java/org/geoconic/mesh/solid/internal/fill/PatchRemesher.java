package org.geoconic.mesh.solid.internal.fill;

import java.util.Arrays;
import java.util.Set;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.DoubleList;
import org.geoconic.mesh.internal.Span;
import org.geoconic.mesh.solid.internal.remesh.EditableMesh;

/**
 * Gives a patch even triangles of the size of those round it, by splitting, collapsing and flipping
 * edges and sliding vertices (Botsch and Kobbelt, 2004).
 */
final class PatchRemesher {
  private static final double LONG = 1.4;
  private static final double SHORT = 0.65;
  private static final int MOST_PASSES = 40;
  private static final int MOST_FLIP_SWEEPS = 8;

  /** A patch that would need more vertices gets triangles that grow toward its middle. */
  private static final int EVEN_VERTICES = 10_000;

  private final HolePatch patch;
  private final EditableMesh mesh;
  private final Set<Span> taken;
  private final double[] rimSizes;
  private final double meanSize;

  /** How much longer edges get for each unit of distance from the rim. */
  private final double growth;

  private final DoubleList sizes = new DoubleList();
  private int changes;

  /** Takes the edges between points of the rims that the patch must not have. */
  PatchRemesher(HolePatch patch, Set<Span> taken) {
    this.patch = patch;
    this.mesh = patch.mesh();
    this.taken = taken;
    this.rimSizes = new double[patch.rimSize()];
    Arrays.setAll(rimSizes, this::sizeOutside);
    this.meanSize = Arrays.stream(rimSizes).average().orElseThrow();
    double area = mesh.faces().mapToDouble(face -> mesh.normal(face).norm() / 2).sum();
    double excess = area / (meanSize * meanSize) / EVEN_VERTICES;
    this.growth = excess < 1 ? 0 : Math.min(0.5, 0.02 * Math.sqrt(excess));
  }

  /** Remeshes until the number of vertices settles. */
  void run() {
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      measureSizes();
      int before = patch.innerVertices().length;
      mesh.forEachInnerEdge(this::splitIfLong);
      mesh.forEachInnerEdge(this::collapseIfShort);
      for (int sweep = 0, seen = -1; sweep < MOST_FLIP_SWEEPS && seen != changes; sweep++) {
        seen = changes;
        mesh.forEachInnerEdge(this::flipTowardDelaunay);
      }
      int[] inner = patch.innerVertices();
      Arrays.stream(inner).forEach(this::slide);
      if (Math.abs(inner.length - before) <= before / 50) {
        return;
      }
    }
  }

  /** The long edges of CAD triangles that fan out from a rim say nothing of the size wanted. */
  private double sizeOutside(int vertex) {
    Vector3D[] spokes = patch.spokes(vertex);
    double[] lengths = Arrays.stream(spokes).mapToDouble(mesh.position(vertex)::distance).toArray();
    double alongRim = (lengths[0] + lengths[lengths.length - 1]) / 2;
    return Math.min(2 * alongRim, Arrays.stream(lengths).average().orElseThrow());
  }

  /** A size is that of the nearest rim vertex, and tends to the rim's mean further in. */
  private void measureSizes() {
    int[] anchors = patch.anchors();
    sizes.clear();
    for (int vertex = 0; vertex < anchors.length; vertex++) {
      int anchor = Math.max(0, anchors[vertex]);
      double depth = mesh.length(vertex, anchor);
      double gap = meanSize - rimSizes[anchor];
      double even = rimSizes[anchor] + Math.copySign(Math.min(Math.abs(gap), depth / 2), gap);
      sizes.add(even + growth * depth);
    }
  }

  private double size(int a, int b) {
    return (sizes.get(a) + sizes.get(b)) / 2;
  }

  private void splitIfLong(int a, int b) {
    double length = mesh.length(a, b);
    if (length > LONG * size(a, b) && isLongest(a, b, length) && isLongest(b, a, length)) {
      sizes.add(size(a, b));
      mesh.split(a, b, Span.between(mesh.position(a), mesh.position(b), 0.5));
    }
  }

  /** Rim edges cannot be split, and splitting the sides of a triangle on a long one never ends. */
  private boolean isLongest(int a, int b, double length) {
    int apex = mesh.apex(a, b);
    return length > 0.7 * Math.max(mesh.length(a, apex), mesh.length(b, apex));
  }

  private void collapseIfShort(int kept, int gone) {
    if (patch.isOnRim(gone)
        || mesh.length(kept, gone) > SHORT * size(kept, gone)
        || !mesh.canCollapse(gone, kept)
        || !keepsFacing(gone, mesh.position(kept), kept)) {
      return;
    }
    for (int other : mesh.neighbors(gone)) {
      if (other != kept
          && !mesh.areJoined(kept, other)
          && (mesh.length(kept, other) > LONG * size(kept, other) || isTaken(kept, other))) {
        return;
      }
    }
    // The patch of a lone triangle would be its duplicate.
    if (patch.rimSize() > 3 || patch.spokes(0).length > 2) {
      mesh.collapse(gone, kept);
    }
  }

  private void flipTowardDelaunay(int a, int b) {
    int left = mesh.apex(a, b);
    int right = mesh.apex(b, a);
    if (mesh.cotangent(left, a, b) + mesh.cotangent(right, a, b) < -1e-6
        && mesh.canFlip(a, b)
        && !isTaken(left, right)
        && mesh.normal(a, right, left).dot(mesh.normal(b, left, right)) > 0) {
      mesh.flip(a, b);
      changes++;
    }
  }

  /** Moves a vertex within its tangent plane, toward the middle of its neighbours. */
  private void slide(int vertex) {
    Vector3D position = mesh.position(vertex);
    Vector3D pull = Vector3D.ZERO;
    Vector3D normal = Vector3D.ZERO;
    double weight = 0;
    for (int face : mesh.facesAt(vertex)) {
      int neighbor = mesh.after(face, vertex);
      pull = pull.add(1 / size(vertex, neighbor), position.vectorTo(mesh.position(neighbor)));
      weight += 1 / size(vertex, neighbor);
      normal = normal.add(mesh.normal(face));
    }
    Vector3D up = normal.normalizeOrNull();
    if (up != null) {
      Vector3D moved = position.add(1 / weight, pull.subtract(pull.dot(up), up));
      if (keepsFacing(vertex, moved, vertex)) {
        mesh.move(vertex, moved);
      }
    }
  }

  /** Tells whether a vertex can move without turning a face over, other than those on an edge. */
  private boolean keepsFacing(int vertex, Vector3D moved, int edgeEnd) {
    for (int face : mesh.facesAt(vertex)) {
      int a = mesh.after(face, vertex);
      int b = mesh.after(face, a);
      Vector3D before = mesh.normal(face);
      Vector3D after = moved.vectorTo(mesh.position(a)).cross(moved.vectorTo(mesh.position(b)));
      if (a != edgeEnd && b != edgeEnd && after.dot(before) <= 0.1 * before.normSq()) {
        return false;
      }
    }
    return true;
  }

  private boolean isTaken(int a, int b) {
    return patch.isOnRim(Math.max(a, b))
        && taken.contains(Span.of(mesh.position(a), mesh.position(b)));
  }
}
