package org.geoconic.mesh.io.internal.surface;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.DistinctPoints;
import org.geoconic.mesh.internal.IntList;

/**
 * The vertices for a format that gives values to vertices and not to corners. The mesh's own keep
 * their numbers, and the copies that seams need come after them. A corner is 3 times its face plus
 * 0, 1 or 2.
 */
public final class SplitVertices {
  private static final int UNUSED = -1;

  private final TriangleMesh mesh;
  private final IntList corners = new IntList();
  private final int[] numbers;

  /** Splits each vertex whose corners differ in any of these values of up to three numbers. */
  public SplitVertices(TriangleMesh mesh, List<IntFunction<double[]>> cornerValues) {
    this.mesh = mesh;
    this.numbers = new int[3 * mesh.faceCount()];
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      corners.add(UNUSED);
    }
    var kinds = new DistinctPoints(0);
    var values = new DistinctPoints(0);
    for (int corner = 0; corner < numbers.length; corner++) {
      if (corner % 65536 == 0) {
        Cancellation.check();
      }
      int vertex = vertexAt(corner);
      if (corners.get(vertex) == UNUSED) {
        corners.set(vertex, corner);
      }
      if (agree(cornerValues, corner, corners.get(vertex))) {
        numbers[corner] = vertex;
        continue;
      }
      int key = 0;
      for (IntFunction<double[]> value : cornerValues) {
        key = values.number(key, number(value.apply(corner), values), 0);
      }
      numbers[corner] = mesh.vertexCount() + kinds.number(vertex, key, 0);
      if (numbers[corner] == corners.size()) {
        corners.add(corner);
      }
    }
  }

  public int count() {
    return corners.size();
  }

  /** Returns the split vertex at a corner. */
  public int at(int corner) {
    return numbers[corner];
  }

  /** Returns the mesh's vertex that a split vertex stands for. */
  public int original(int number) {
    return number < mesh.vertexCount() ? number : vertexAt(corners.get(number));
  }

  /** Returns a corner to take a split vertex's values from; any will do for an unused one. */
  public int corner(int number) {
    return Math.max(0, corners.get(number));
  }

  /** Tells whether all corners of each split vertex have the same of another value. */
  public boolean isSeamless(IntFunction<double[]> cornerValue) {
    List<IntFunction<double[]>> value = List.of(cornerValue);
    for (int corner = 0; corner < numbers.length; corner++) {
      if (!agree(value, corner, corners.get(numbers[corner]))) {
        return false;
      }
    }
    return true;
  }

  private int vertexAt(int corner) {
    return mesh.corner(corner / 3, corner % 3);
  }

  private static boolean agree(List<IntFunction<double[]>> cornerValues, int corner, int other) {
    for (IntFunction<double[]> value : cornerValues) {
      double[] a = value.apply(corner);
      double[] b = value.apply(other);
      for (int i = 0; i < a.length; i++) {
        if (a[i] != b[i] && !(Double.isNaN(a[i]) && Double.isNaN(b[i]))) {
          return false;
        }
      }
    }
    return true;
  }

  /** A NaN equals nothing, so each would be a new entry in one ever longer chain. */
  private static int number(double[] value, DistinctPoints values) {
    double[] xyz = Arrays.copyOf(value, 3);
    return Double.isNaN(xyz[0] + xyz[1] + xyz[2]) ? -1 : values.number(xyz[0], xyz[1], xyz[2]);
  }
}
