package org.geoconic.samples;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.mesh.TriangleMesh;

/** The samples that are a closed profile swept round the z axis. */
final class Lathe {
  private Lathe() {}

  static TriangleMesh torus() {
    List<Vector2D> circle =
        IntStream.range(0, 48)
            .mapToObj(i -> Vector2D.of(0.7, 0).add(0.3, heading(2 * Math.PI * i / 48)))
            .toList();
    return sweep(112, angle -> circle);
  }

  /** A hexagonal nut, chamfered and countersunk. */
  static TriangleMesh nut() {
    return sweep(120, Lathe::nutProfile);
  }

  private static List<Vector2D> nutProfile(double angle) {
    double flat = 0.87 / StrictMath.cos(angle % (Math.PI / 3) - Math.PI / 6);
    double shoulder = 0.45 - 0.85 * (flat - 0.8);
    double[][] corners = {
      {flat, -shoulder}, {flat, shoulder}, {0.8, 0.45}, {0.56, 0.45},
      {0.47, 0.36}, {0.47, -0.36}, {0.56, -0.45}, {0.8, -0.45}
    };
    int[] steps = {14, 3, 6, 3, 18, 3, 6, 3};
    List<Vector2D> profile = new ArrayList<>();
    for (int i = 0; i < corners.length; i++) {
      Vector2D from = Vector2D.of(corners[i]);
      Vector2D side = from.vectorTo(Vector2D.of(corners[(i + 1) % corners.length]));
      for (int step = 0; step < steps[i]; step++) {
        profile.add(from.add((double) step / steps[i], side));
      }
    }
    return profile;
  }

  /** Sweeps a counter-clockwise profile of radius and z, which may change with the angle. */
  private static TriangleMesh sweep(int turns, DoubleFunction<List<Vector2D>> profile) {
    var triangles = new Triangles();
    for (int turn = 0; turn < turns; turn++) {
      double angle = 2 * Math.PI * turn / turns;
      for (Vector2D point : profile.apply(angle)) {
        Vector2D plan = heading(angle).multiply(point.getX());
        triangles.vertex(Vector3D.of(plan.getX(), plan.getY(), point.getY()));
      }
    }
    int size = profile.apply(0).size();
    for (int turn = 0; turn < turns; turn++) {
      int here = turn * size;
      int next = (turn + 1) % turns * size;
      for (int i = 0; i < size; i++) {
        triangles.quad(here + i, next + i, next + (i + 1) % size, here + (i + 1) % size);
      }
    }
    return triangles.build();
  }

  private static Vector2D heading(double angle) {
    return Vector2D.of(StrictMath.cos(angle), StrictMath.sin(angle));
  }
}
