package org.geoconic.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.geoconic.mesh.internal.Rounding;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.internal.junction.JunctionSearch;
import org.geoconic.mesh.internal.junction.SplitFaces;

/**
 * Joins open edges where a vertex of one lies in the middle of another, as in CAD exports. Reading
 * a file does this. Building a mesh from arrays does not, since it adds triangles.
 */
public final class TJunctions {
  private TJunctions() {}

  /**
   * Splits each triangle that has such a vertex on an edge. Vertices and triangles keep their
   * numbers: the further parts of a split triangle come last, and {@link TriangleMesh#pointOn}
   * still takes weights on the whole of it.
   *
   * @param repair what the mesh was built with. {@link Repair#KEEP_SEAMS} and {@link Repair#REFUSE}
   *     join nothing, and a weld's tolerance is how far a vertex may lie beside an edge
   */
  public static TriangleMesh join(TriangleMesh mesh, Repair repair) {
    if (!repair.joinsSeams() || repair.refuses() || mesh.splits() != null) {
      return mesh;
    }
    var found = JunctionSearch.find(Topology.of(mesh), mesh.bounds(), repair.tolerance());
    List<String> repairs = new ArrayList<>(mesh.repairs());
    if (found.isEmpty()) {
      repairs.add("left any T-junctions open, as the open edges are too many to search");
      return mesh.withRepairs(repairs, null);
    }
    if (found.get().isEmpty()) {
      return mesh;
    }
    var splits = new SplitFaces(mesh, found.get());
    TriangleMesh joined = splits.build();
    long turned =
        IntStream.range(0, mesh.faceCount())
            .filter(face -> joined.isReversed(face) != mesh.isReversed(face))
            .count();
    repairs.add(
        "joined "
            + Rounding.count(joined.faceCount() - mesh.faceCount(), "T-junction")
            + (turned == 0 ? "" : ", and turned " + Rounding.count(turned, "face") + " to match"));
    return joined.withRepairs(repairs, splits);
  }

  /** Returns the mesh as it was before {@link #join}; any other mesh is returned as it is. */
  public static TriangleMesh reopen(TriangleMesh mesh) {
    SplitFaces splits = mesh.splits();
    return splits == null ? mesh : splits.source();
  }
}
