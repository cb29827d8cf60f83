package org.geoconic.mesh.solid.internal.sheet;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.solid.internal.exact.Soup;
import org.geoconic.mesh.solid.internal.remesh.EditableMesh;

/**
 * A surface that can be reshaped inside its rims. The rims' points come first, and never change. No
 * edge across the surface joins two of them, since the skin may have that edge already.
 */
public final class Sheet {
  private final EditableMesh mesh;
  private final int rimCount;

  /** Copies triangles, and splits each edge that crosses from one point of the rims to another. */
  public Sheet(Soup triangles, int rimCount) {
    this.mesh = EditableMesh.of(triangles);
    this.rimCount = rimCount;
    for (int a = 0; a < rimCount; a++) {
      for (int b : mesh.neighbors(a)) {
        if (isOnRim(b) && mesh.faceLeftOf(b, a) != Topology.NONE) {
          split(a, b);
        }
      }
    }
  }

  EditableMesh mesh() {
    return mesh;
  }

  int rimCount() {
    return rimCount;
  }

  boolean isOnRim(int point) {
    return point < rimCount;
  }

  /** Returns the points that can move. */
  int[] inner() {
    return IntStream.range(rimCount, mesh.vertexCount()).filter(mesh::isUsed).toArray();
  }

  BitSet cornersOf(BitSet faces) {
    var corners = new BitSet();
    faces.stream().forEach(f -> IntStream.range(0, 3).forEach(k -> corners.set(mesh.corner(f, k))));
    return corners;
  }

  void split(int a, int b) {
    mesh.split(a, b, mesh.position(a).lerp(mesh.position(b), 0.5));
  }

  /** Turns an edge into the other diagonal of its two faces, if that may be an edge. */
  void flip(int a, int b) {
    if (!(isOnRim(mesh.apex(a, b)) && isOnRim(mesh.apex(b, a))) && mesh.canFlip(a, b)) {
      mesh.flip(a, b);
    }
  }

  /** Merges an inner point into a neighbour, unless that is on a rim or the surface would pinch. */
  boolean collapse(int gone, int kept) {
    boolean allowed = !isOnRim(kept) && mesh.canCollapse(gone, kept);
    if (allowed) {
      mesh.collapse(gone, kept);
    }
    return allowed;
  }

  /** Returns the triangles as they are now, without the points and faces that were removed. */
  Soup compacted() {
    int[] used = IntStream.range(0, mesh.vertexCount()).filter(mesh::isUsed).toArray();
    int[] numbers = new int[mesh.vertexCount()];
    IntStream.range(0, used.length).forEach(i -> numbers[used[i]] = i);
    return Soup.of(
        IntStream.of(used).mapToObj(mesh::position).toList(),
        mesh.faces()
            .flatMap(f -> IntStream.range(0, 3).map(k -> numbers[mesh.corner(f, k)]))
            .toArray());
  }
}
