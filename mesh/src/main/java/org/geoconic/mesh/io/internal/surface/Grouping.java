package org.geoconic.mesh.io.internal.surface;

import java.util.Optional;
import java.util.stream.IntStream;
import org.geoconic.mesh.Attributes;
import org.geoconic.mesh.Material;
import org.geoconic.mesh.TriangleMesh;

/** The order of triangles in formats where a group is a run of faces. */
public final class Grouping {
  private Grouping() {}

  /**
   * Returns the triangles in the order to write them. A cut scatters the faces of a group, so its
   * result is written group by group. Any other mesh keeps its numbers, which label files and
   * points refer to.
   */
  public static int[] order(TriangleMesh mesh) {
    Attributes attributes = mesh.attributes();
    int[] order = IntStream.range(0, mesh.faceCount()).toArray();
    int[] starts = new int[attributes.groups().size() + 2];
    boolean scattered = false;
    for (int face : order) {
      int group = attributes.groupIndex(face);
      scattered |= starts[group + 2]++ > 0 && group != attributes.groupIndex(face - 1);
    }
    if (scattered && !mesh.provenance().isOriginal()) {
      for (int i = 1; i < starts.length; i++) {
        starts[i] += starts[i - 1];
      }
      for (int face = 0; face < order.length; face++) {
        order[starts[attributes.groupIndex(face) + 1]++] = face;
      }
    }
    return order;
  }

  /**
   * Tells whether groups, materials and face colours all say the same, as in a cut's coloured
   * regions. A format then needs only the groups and one of the other two.
   */
  public static boolean showsRegions(TriangleMesh mesh) {
    Attributes attributes = mesh.attributes();
    if (!attributes.hasFaceColors()) {
      return false;
    }
    for (int face = 0; face < mesh.faceCount(); face++) {
      int color = attributes.faceColor(face);
      Optional<Material> plain =
          attributes.group(face).map(name -> new Material(name, color, Optional.empty()));
      if (plain.isEmpty() || !plain.equals(attributes.material(face))) {
        return false;
      }
    }
    return true;
  }
}
