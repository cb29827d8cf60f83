package org.geoconic.plugin.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.geodesic.Plane;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.testing.Shared;

/** Meshes and checks that the curve tests share. */
final class MeshFixtures {
  private static final Map<String, MeshSurface> LOADED = new ConcurrentHashMap<>();

  private MeshFixtures() {}

  static MeshSurface shared(String name) {
    Path file = Shared.file("meshes/" + name + ".obj");
    return LOADED.computeIfAbsent(
        name,
        unused -> {
          try {
            return MeshSurface.of(Meshes.read(file));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  static List<MeshPoint> snapped(MeshSurface surface, List<Vector3D> positions) {
    return positions.stream().map(surface.mesh()::nearest).toList();
  }

  static List<Vector3D> flat(List<Vector2D> points) {
    return points.stream().map(Plane.XY::position).toList();
  }

  static Curves<MeshPoint> onFlat(TriangleMesh mesh, String scheme, List<Vector2D> points) {
    var surface = MeshSurface.of(mesh);
    return Curves.on(surface).through(snapped(surface, flat(points))).scheme(scheme);
  }

  static double diagonal(MeshSurface surface) {
    return surface.mesh().bounds().getDiagonal().norm();
  }

  /** Seven clicks on an uneven star round the middle of a random triangle. */
  static List<MeshPoint> clicks(MeshSurface surface, long seed) {
    var random = new Random(seed);
    var centre = new MeshPoint(random.nextInt(surface.mesh().faceCount()), 1, 1, 1);
    return IntStream.range(0, 7)
        .mapToObj(
            i -> {
              double angle = (i + 0.5 * random.nextDouble()) * 2 * Math.PI / 7;
              double radius = (0.1 + 0.1 * random.nextDouble()) * diagonal(surface);
              return surface
                  .exp(centre, Vector2D.of(Math.cos(angle), Math.sin(angle)).multiply(radius))
                  .path()
                  .end();
            })
        .toList();
  }

  /**
   * Each segment ends in the triangle that it starts in, and together they have the curve's length.
   */
  static void assertLiesOnTheMesh(Curve<MeshPoint> curve, TriangleMesh mesh) {
    List<MeshPoint> points = curve.polyline();
    double length = 0;
    double worst = 0;
    for (int i = 1; i < points.size(); i++) {
      Vector3D to = mesh.position(points.get(i));
      length += to.distance(mesh.position(points.get(i - 1)));
      if (to.distance(mesh.position(points.get(i - 1))) > 1e-12 * curve.length()) {
        worst = Math.max(worst, outside(mesh, points.get(i - 1).face(), to));
      }
    }
    assertThat(worst).as("%s strays from a triangle", curve).isLessThan(1e-7);
    assertThat(length).as("%s", curve).isCloseTo(curve.length(), withinPercentage(1e-7));
    assertThat(points.get(0).equals(points.get(points.size() - 1))).isEqualTo(curve.isClosed());
  }

  /**
   * The three triangles from a point to a face's edges cover just the face only if it is inside.
   */
  private static double outside(TriangleMesh mesh, int face, Vector3D point) {
    double area = 0;
    for (int k = 0; k < 3; k++) {
      Vector3D a = point.vectorTo(mesh.vertex(mesh.corner(face, k)));
      area += a.cross(point.vectorTo(mesh.vertex(mesh.corner(face, (k + 1) % 3)))).norm() / 2;
    }
    return area / mesh.area(face) - 1;
  }
}
