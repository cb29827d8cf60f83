package org.geoconic.mesh.io.internal.gltf;

import org.geoconic.mesh.Attributes;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.DistinctPoints;
import org.geoconic.mesh.internal.IntList;

/**
 * The vertices as glTF needs them, with one texture coordinate, normal and colour each. The mesh's
 * own keep their numbers, and the copies that seams need come after them.
 */
final class GltfVertices {
  private static final int UNUSED = -1;

  private final TriangleMesh mesh;
  private final IntList corners = new IntList();
  private final int[] numbers;

  GltfVertices(TriangleMesh mesh) {
    this.mesh = mesh;
    this.numbers = new int[3 * mesh.faceCount()];
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      corners.add(UNUSED);
    }
    var kinds = new DistinctPoints(mesh.vertexCount());
    var values = new DistinctPoints(0);
    var numberOfKind = new IntList();
    for (int corner = 0; corner < numbers.length; corner++) {
      int vertex = mesh.corner(corner / 3, corner % 3);
      int kind = kinds.number(vertex, surfaceKey(corner, values), normalKey(corner, values));
      if (kind == numberOfKind.size()) {
        numberOfKind.add(claim(vertex, corner));
      }
      numbers[corner] = numberOfKind.get(kind);
    }
  }

  int count() {
    return corners.size();
  }

  /** Returns the glTF vertex at a corner, which is 3 times the face plus 0, 1 or 2. */
  int at(int corner) {
    return numbers[corner];
  }

  /** Returns the mesh's vertex that a glTF vertex stands for. */
  int original(int number) {
    int corner = corners.get(number);
    return number < mesh.vertexCount() ? number : mesh.corner(corner / 3, corner % 3);
  }

  /** Returns a corner to take a glTF vertex's attributes from; any will do for an unused one. */
  int corner(int number) {
    return Math.max(0, corners.get(number));
  }

  private int claim(int vertex, int corner) {
    if (corners.get(vertex) == UNUSED) {
      corners.set(vertex, corner);
      return vertex;
    }
    corners.add(corner);
    return corners.size() - 1;
  }

  private int surfaceKey(int corner, DistinctPoints values) {
    Attributes attributes = mesh.attributes();
    double[] uv =
        attributes.hasUvs() ? attributes.uv(corner / 3, corner % 3).toArray() : new double[2];
    return key(
        uv[0], uv[1], attributes.hasFaceColors() ? attributes.faceColor(corner / 3) : 0, values);
  }

  private int normalKey(int corner, DistinctPoints values) {
    if (!mesh.attributes().hasNormals()) {
      return 0;
    }
    var normal = mesh.attributes().normal(corner / 3, corner % 3);
    return key(normal.getX(), normal.getY(), normal.getZ(), values);
  }

  /** A NaN equals nothing, so each would be a new entry in one ever longer chain. */
  private static int key(double x, double y, double z, DistinctPoints values) {
    return Double.isNaN(x + y + z) ? -1 : values.number(x, y, z);
  }
}
