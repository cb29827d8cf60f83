package org.geoconic.plugin.find;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.TriangleMesh;

/** Shapes whose parts are known in closed form. */
final class PartShapes {
  private PartShapes() {}

  /** Balls on the z axis, each given as its centre's height and its radius, from the bottom up. */
  static TriangleMesh snowman(int rings, double... balls) {
    double low = balls[0] - balls[1];
    double high = balls[balls.length - 2] + balls[balls.length - 1];
    return grid(
        rings / 2,
        rings,
        (u, v) -> {
          double z = low + (high - low) * (1 - Math.cos(Math.PI * v)) / 2;
          double squared = 0;
          for (int i = 0; i < balls.length && v > 0 && v < 1; i += 2) {
            squared = Math.max(squared, Math.pow(balls[i + 1], 2) - Math.pow(z - balls[i], 2));
          }
          return round(u, Math.sqrt(squared), z);
        });
  }

  /** A ring of radius 2 round the z axis, as thick as a function of the angle from the x axis. */
  static TriangleMesh ring(DoubleUnaryOperator thickness) {
    return grid(
        120,
        32,
        (u, v) -> {
          double radius = thickness.applyAsDouble(2 * Math.PI * Math.min(u, 1 - u));
          double angle = 2 * Math.PI * (v % 1);
          return round(u, 2 + radius * Math.cos(angle), radius * Math.sin(angle));
        });
  }

  /** An open sheet over the square from -3 to 3. */
  static TriangleMesh sheet(DoubleBinaryOperator height) {
    return grid(
        90,
        90,
        (u, v) -> Vector3D.of(6 * u - 3, 6 * v - 3, height.applyAsDouble(6 * u - 3, 6 * v - 3)));
  }

  /** A closed rod of radius 1 and length 10, whose every triangle is a needle. */
  static TriangleMesh rod() {
    return grid(48, 3, (u, v) -> round(u, v > 0 && v < 1 ? 1 : 0, v < 0.5 ? 0 : 10));
  }

  /** Moves the vertices, and shuffles the numbers of vertices and triangles. */
  static TriangleMesh shuffled(TriangleMesh mesh, UnaryOperator<Vector3D> move) {
    List<Integer> vertices = permutation(mesh.vertexCount());
    double[] positions = new double[3 * mesh.vertexCount()];
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      double[] moved = move.apply(mesh.vertex(vertex)).toArray();
      System.arraycopy(moved, 0, positions, 3 * vertices.get(vertex), 3);
    }
    return TriangleMesh.of(
        positions,
        permutation(mesh.faceCount()).stream()
            .flatMapToInt(
                face -> IntStream.range(0, 3).map(k -> vertices.get(mesh.corner(face, k))))
            .toArray());
  }

  private static List<Integer> permutation(int count) {
    List<Integer> numbers = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(numbers, new Random(1));
    return numbers;
  }

  private static Vector3D round(double turns, double radius, double z) {
    double angle = 2 * Math.PI * (turns % 1);
    return Vector3D.of(radius * Math.cos(angle), radius * Math.sin(angle), z);
  }

  /** Seams are left for repair to join, and triangles at a pole for it to skip. */
  private static TriangleMesh grid(
      int columns, int rows, BiFunction<Double, Double, Vector3D> place) {
    double[] positions = new double[3 * (columns + 1) * (rows + 1)];
    IntStream.Builder corners = IntStream.builder();
    for (int row = 0, at = 0; row <= rows; row++) {
      for (int column = 0; column <= columns; column++, at++) {
        Vector3D position = place.apply((double) column / columns, (double) row / rows);
        System.arraycopy(position.toArray(), 0, positions, 3 * at, 3);
        if (row < rows && column < columns) {
          int above = at + columns + 1;
          IntStream.of(at, at + 1, above + 1, at, above + 1, above).forEach(corners);
        }
      }
    }
    return TriangleMesh.of(positions, corners.build().toArray());
  }
}
