package org.geoconic.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.TriangleMesh;

/** Small meshes whose geodesics and areas are known in closed form. */
public final class Shapes {
  private Shapes() {}

  /** The unit square at z = 0, with its diagonal from (0, 0) to (1, 1). */
  public static TriangleMesh square() {
    return grid(1);
  }

  /** The square [0, n] x [0, n] in unit cells, each split like {@link #square}. */
  public static TriangleMesh grid(int n) {
    return grid(n, n, cell -> true);
  }

  /** The grid cells, numbered row by row, that pass the test. */
  public static TriangleMesh grid(int columns, int rows, IntPredicate keep) {
    int row = columns + 1;
    double[] positions = new double[3 * row * (rows + 1)];
    for (int v = 0; v < positions.length / 3; v++) {
      positions[3 * v] = v % row;
      positions[3 * v + 1] = Math.floorDiv(v, row);
    }
    int[] corners =
        IntStream.range(0, columns * rows)
            .filter(keep)
            .map(cell -> cell / columns * row + cell % columns)
            .flatMap(v -> IntStream.of(v, v + 1, v + row + 1, v, v + row + 1, v + row))
            .toArray();
    return TriangleMesh.of(positions, corners);
  }

  /** A 3 x 3 grid without its middle cell. */
  public static TriangleMesh ring() {
    return grid(3, 3, cell -> cell != 4);
  }

  /** The unit cube; vertex 4z + 2y + x is at (x, y, z). */
  public static TriangleMesh cube() {
    return TriangleMesh.of(
        new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 0, 0, 1, 1, 0, 1, 0, 1, 1, 1, 1, 1},
        new int[] {
          0, 2, 3, 0, 3, 1, 4, 5, 7, 4, 7, 6, 0, 1, 5, 0, 5, 4, 2, 6, 7, 2, 7, 3, 0, 4, 6, 0, 6, 2,
          1, 3, 7, 1, 7, 5
        });
  }

  /**
   * The square [-2, 6] x [-2, 6] in irregular triangles. The line x = 2 runs along edges, so that
   * {@link #fold} keeps every length.
   */
  public static TriangleMesh irregularSheet(long seed) {
    var random = new Random(seed);
    return moved(
        grid(16),
        p -> {
          double dx = p.getX() % 8 == 0 ? 0 : 0.45 * (random.nextDouble() - 0.5);
          double dy = p.getY() % 16 == 0 ? 0 : 0.45 * (random.nextDouble() - 0.5);
          return Vector3D.of((p.getX() + dx) / 2 - 2, (p.getY() + dy) / 2 - 2, 0);
        });
  }

  /** Folds the plane z = 0 up by a right angle along x = 2. */
  public static Vector3D fold(Vector3D p) {
    return p.getX() <= 2 ? p : Vector3D.of(2, p.getY(), p.getX() - 2);
  }

  /** The unit sphere: a cube with n x n cells a side, pushed outward. */
  public static TriangleMesh sphere(int n) {
    var sides = new TriangleMesh[6];
    for (int side = 0; side < 6; side++) {
      int axis = side / 2;
      int sign = side % 2 == 0 ? 1 : -1;
      sides[side] =
          moved(
              grid(n),
              p -> {
                double[] xyz = new double[3];
                xyz[axis] = sign * n;
                xyz[(axis + 1) % 3] = sign * (2 * p.getX() - n);
                xyz[(axis + 2) % 3] = 2 * p.getY() - n;
                return Vector3D.of(xyz).normalize();
              });
    }
    return union(sides);
  }

  /** A torus round the z axis, with radius 2 and a tube of radius 1. */
  public static TriangleMesh torus(int around, int across) {
    return moved(
        grid(around, across, cell -> true),
        p -> {
          double u = 2 * Math.PI * (p.getX() % around) / around;
          double v = 2 * Math.PI * (p.getY() % across) / across;
          double r = 2 + Math.cos(v);
          return Vector3D.of(r * Math.cos(u), r * Math.sin(u), Math.sin(v));
        });
  }

  /** The same triangles with every vertex moved. */
  public static TriangleMesh moved(TriangleMesh mesh, UnaryOperator<Vector3D> move) {
    double[] positions = new double[3 * mesh.vertexCount()];
    for (int v = 0; v < mesh.vertexCount(); v++) {
      System.arraycopy(move.apply(mesh.vertex(v)).toArray(), 0, positions, 3 * v, 3);
    }
    return TriangleMesh.of(positions, corners(mesh));
  }

  /** The same surface with its vertices, faces and corners in a random order. */
  public static TriangleMesh renumbered(TriangleMesh mesh, long seed) {
    var random = new Random(seed);
    int[] newVertex = shuffled(mesh.vertexCount(), random);
    int[] newFace = shuffled(mesh.faceCount(), random);
    double[] positions = new double[3 * mesh.vertexCount()];
    for (int v = 0; v < mesh.vertexCount(); v++) {
      System.arraycopy(mesh.vertex(v).toArray(), 0, positions, 3 * newVertex[v], 3);
    }
    int[] corners = new int[3 * mesh.faceCount()];
    for (int face = 0; face < mesh.faceCount(); face++) {
      int turn = random.nextInt(3);
      for (int k = 0; k < 3; k++) {
        corners[3 * newFace[face] + k] = newVertex[mesh.corner(face, (k + turn) % 3)];
      }
    }
    return TriangleMesh.of(positions, corners);
  }

  /** All the meshes' triangles in one mesh. */
  public static TriangleMesh union(TriangleMesh... meshes) {
    var positions = DoubleStream.builder();
    var corners = IntStream.builder();
    int offset = 0;
    for (TriangleMesh mesh : meshes) {
      for (double coordinate : positions(mesh)) {
        positions.add(coordinate);
      }
      for (int vertex : corners(mesh)) {
        corners.add(offset + vertex);
      }
      offset += mesh.vertexCount();
    }
    return TriangleMesh.of(positions.build().toArray(), corners.build().toArray());
  }

  public static double[] positions(TriangleMesh mesh) {
    return IntStream.range(0, 3 * mesh.vertexCount())
        .mapToDouble(i -> mesh.vertex(i / 3).toArray()[i % 3])
        .toArray();
  }

  public static int[] corners(TriangleMesh mesh) {
    return IntStream.range(0, 3 * mesh.faceCount()).map(i -> mesh.corner(i / 3, i % 3)).toArray();
  }

  private static int[] shuffled(int count, Random random) {
    var order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(order, random);
    return order.stream().mapToInt(Integer::intValue).toArray();
  }
}
