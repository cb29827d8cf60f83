package org.geoconic.plugin.trim;

import java.util.Arrays;
import org.geoconic.mesh.Provenance;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.cut.Cut;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.MeshPoints;

/** Finds the region of each vertex of the original mesh, through any earlier trims. */
final class VertexRegions {
  /** A corner that has this much of a point's weight is that point, but for rounding. */
  private static final double WHOLE = 1 - 1e-9;

  private VertexRegions() {}

  static int[] of(Cut cut, TriangleMesh original) {
    Provenance provenance = cut.source().provenance();
    boolean same = cut.source().adjacency().equals(original.adjacency());
    if (!same && provenance.originalFaceCount() != original.faceCount()) {
      throw new IllegalArgumentException(
          "the mesh that was cut stems from one of %s triangles, not %s"
              .formatted(provenance.originalFaceCount(), original.faceCount()));
    }
    int[] regions = new int[original.vertexCount()];
    Arrays.fill(regions, -1);
    for (int corner = 0; corner < 3 * provenance.faceCount(); corner++) {
      Cancellation.check(corner);
      var here = MeshPoints.atTail(corner);
      var origin = same ? here : provenance.origin(corner / 3, corner % 3).orElse(null);
      for (int k = 0; origin != null && k < 3; k++) {
        int vertex = original.corner(origin.face(), k);
        if (origin.weight(k) >= WHOLE && regions[vertex] < 0) {
          regions[vertex] = cut.regionAt(here);
        }
      }
    }
    return regions;
  }
}
