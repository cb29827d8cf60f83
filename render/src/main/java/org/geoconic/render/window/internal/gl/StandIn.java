package org.geoconic.render.window.internal.gl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.render.internal.BoundingBall;

/**
 * A coarse likeness of a large mesh, for while the camera moves. The vertices in each cell of a
 * grid move to their mean, and the faces that still span three cells remain (Rossignac and Borrel,
 * 1993).
 */
final class StandIn {
  /** About so many cells meet the surface, and twice as many faces remain. */
  private static final int CELLS = 20_000;

  /** A mesh with fewer faces would gain little. */
  static final int FEWEST_FACES = 6 * CELLS;

  private record Cell(int x, int y, int z) {}

  private StandIn() {}

  static MeshShape of(TriangleMesh mesh, MeshShape fine, BoundingBall frame) {
    if (mesh.faceCount() <= 2 * CELLS) {
      return fine;
    }
    Vector3D[] places = clustered(mesh);
    IntPredicate remains =
        face -> {
          Vector3D a = places[mesh.corner(face, 0)];
          Vector3D b = places[mesh.corner(face, 1)];
          Vector3D c = places[mesh.corner(face, 2)];
          return !a.equals(b) && !b.equals(c) && !c.equals(a);
        };
    int[] faces = IntStream.range(0, mesh.faceCount()).filter(remains).toArray();
    int[] words = new int[3 * MeshShape.WORDS * faces.length];
    for (int i = 0; i < faces.length; i++) {
      int face = faces[i];
      Vector3D[] corners = new Vector3D[3];
      Arrays.setAll(corners, k -> places[mesh.corner(face, k)]);
      Vector3D normal = corners[0].vectorTo(corners[1]).cross(corners[0].vectorTo(corners[2]));
      // A face that has folded over would show its back.
      boolean folded = normal.dot(mesh.normal(face)) < 0;
      for (int k = 0; k < 3; k++) {
        int from = folded ? 2 - k : k;
        int at = MeshShape.WORDS * (3 * i + k);
        frame.put(corners[from], words, at);
        words[at + 3] = fine.words[MeshShape.WORDS * (3 * face + from) + 3];
      }
    }
    return new MeshShape(words, faces);
  }

  /** Returns where each vertex moves to. */
  private static Vector3D[] clustered(TriangleMesh mesh) {
    // A slanting surface meets half as many cells again as a level one.
    double side = Math.sqrt(1.5 * mesh.area() / CELLS);
    Vector3D origin = mesh.bounds().getMin();
    Map<Cell, List<Integer>> cells = new HashMap<>();
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      Vector3D at = origin.vectorTo(mesh.vertex(vertex)).multiply(1 / side);
      var cell = new Cell((int) at.getX(), (int) at.getY(), (int) at.getZ());
      cells.computeIfAbsent(cell, added -> new ArrayList<>()).add(vertex);
    }
    var places = new Vector3D[mesh.vertexCount()];
    for (List<Integer> vertices : cells.values()) {
      Vector3D mean = Vector3D.centroid(vertices.stream().map(mesh::vertex).toList());
      vertices.forEach(vertex -> places[vertex] = mean);
    }
    return places;
  }
}
