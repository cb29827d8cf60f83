package org.geoconic.mesh.solid.internal.sheet;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.solid.internal.remesh.EditableMesh;

/**
 * Keeps a sheet's edges near a wanted length, by splits, collapses and flips (Botsch and Kobbelt,
 * "A remeshing approach to multiresolution modeling", 2004).
 */
final class Remesher {
  private static final double LONG = 1.5;
  private static final double SHORT = 0.6;
  private static final double TIE = 1e-6;

  private final Sheet sheet;
  private final EditableMesh mesh;

  /** The length that is wanted round each point. */
  private final List<Double> sizes;

  Remesher(Sheet sheet, double size) {
    this.sheet = sheet;
    this.mesh = sheet.mesh();
    this.sizes = new ArrayList<>(Collections.nCopies(mesh.vertexCount(), size));
  }

  /** Asks for edges round a point that are a share of its longest. */
  void refineAt(int point, double share) {
    double longest = 0;
    for (int neighbor : mesh.neighbors(point)) {
      longest = Math.max(longest, mesh.length(point, neighbor));
    }
    sizes.set(point, Math.min(sizes.get(point), share * longest));
  }

  void run() {
    forEachInnerEdge(this::splitIfLong);
    forEachInnerEdge(this::collapseIfShort);
    forEachInnerEdge(this::flipIfBlunt);
    forEachInnerEdge(this::flipIfBlunt);
  }

  private void forEachInnerEdge(EditableMesh.EdgeVisitor action) {
    for (int a : sheet.inner()) {
      Cancellation.check();
      for (int b : mesh.neighbors(a)) {
        if (b < a && mesh.apex(a, b) != NONE) {
          action.visit(a, b);
        }
      }
    }
  }

  /** The rims cannot be split, so an edge stays as long as a rim's edge beside it. */
  private void splitIfLong(int a, int b) {
    double size = size(a, b);
    double least = size;
    for (int apex : new int[] {mesh.apex(a, b), mesh.apex(b, a)}) {
      least =
          sheet.isOnRim(b) && sheet.isOnRim(apex)
              ? Math.max(least, mesh.length(b, apex) / 2)
              : least;
    }
    if (mesh.length(a, b) > LONG * least) {
      sheet.split(a, b);
      sizes.add(size);
    }
  }

  private void collapseIfShort(int a, int b) {
    double size = Math.min(sizes.get(a), sizes.get(b));
    if (mesh.length(a, b) < SHORT * size && sheet.collapse(a, b)) {
      mesh.move(b, mesh.position(a).lerp(mesh.position(b), 0.5));
      sizes.set(b, size);
    }
  }

  private void flipIfBlunt(int a, int b) {
    if (mesh.cotangent(mesh.apex(a, b), a, b) + mesh.cotangent(mesh.apex(b, a), a, b) < -TIE) {
      sheet.flip(a, b);
    }
  }

  private double size(int a, int b) {
    return (sizes.get(a) + sizes.get(b)) / 2;
  }
}
