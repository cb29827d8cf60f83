package org.geoconic.geodesic;

import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.threed.rotation.QuaternionRotation;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.NoAnswerException;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HardPathsTest {
  record Case(TriangleMesh mesh, Vector3D from, Vector3D to, double length) {}

  static Stream<Named<Case>> cases() {
    TriangleMesh cube = Shapes.cube();
    TriangleMesh square = Shapes.square();
    TriangleMesh saddle =
        TriangleMesh.of(
            new double[] {0, 0, 0, 1, 0, 1, 0, 1, -1, -1, 0, 1, 0, -1, -1},
            new int[] {0, 1, 2, 0, 2, 3, 0, 3, 4, 0, 4, 1});
    TriangleMesh zeroLengthEdge =
        TriangleMesh.of(
            new double[] {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 0},
            new int[] {0, 1, 2, 0, 2, 4, 4, 2, 3});
    return Stream.of(
        path("opposite corners", cube, xyz(0, 0, 0), xyz(1, 1, 1), sqrt(5)),
        path("top to bottom", cube, xyz(0.5, 0.5, 1), xyz(0.5, 0.5, 0), 2),
        path("along an edge", square, xy(0.25, 0.25), xy(0.75, 0.75), sqrt(0.5)),
        path("edge to corner", square, xy(0.25, 0.25), xy(1, 0), sqrt(0.625)),
        path("border to border", square, xy(0.5, 0), xy(0.5, 1), 1),
        path("within a face", square, xy(0.5, 0.1), xy(0.9, 0.4), 0.5),
        path("through flat vertices", Shapes.grid(4), xy(0, 0), xy(4, 2), sqrt(20)),
        path("against the diagonals", Shapes.grid(4), xy(0, 4), xy(4, 0), sqrt(32)),
        path("along a border", Shapes.grid(4), xy(0.5, 0), xy(3.5, 0), 3),
        path("along inner edges", Shapes.grid(4), xy(0.5, 2), xy(3.5, 2), 3),
        path("over a saddle", saddle, xyz(0.5, 0, 0.5), xyz(-0.5, 0, 0.5), sqrt(2)),
        path("hugging a hole", Shapes.ring(), xy(0.5, 1.5), xy(2.5, 1.5), 1 + sqrt(2)),
        path("past a hole", Shapes.ring(), xy(0, 0), xy(3, 3), 2 * sqrt(5)),
        path("over no area", slit(0), xy(0.5, 0), xy(0, 0.5), sqrt(0.5)),
        path("along no area", slit(0), xy(0.25, 0.25), xy(0.75, 0.75), sqrt(0.5)),
        path("from no area", slit(0), xy(0.25, 0.25), xy(0, 1), sqrt(0.625)),
        path("over a sliver", slit(1e-12), xy(0.5, 0), xy(0, 0.5), sqrt(0.5)),
        path("over no length", zeroLengthEdge, xy(0.5, 0), xy(0, 0.5), sqrt(0.5)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void holdsReversedRotatedScaledAndRenumbered(Case c) {
    var turn = QuaternionRotation.fromAxisAngle(xyz(1, 2, 3), 0.7);
    for (double scale : new double[] {1, 1e-9, 1e9}) {
      for (int seed = 0; seed < 6; seed++) {
        UnaryOperator<Vector3D> move =
            seed % 2 == 0 ? p -> p.multiply(scale) : p -> turn.apply(p).multiply(scale);
        TriangleMesh mesh = Shapes.renumbered(Shapes.moved(c.mesh(), move), seed);
        MeshPoint from = mesh.nearest(move.apply(c.from()));
        MeshPoint to = mesh.nearest(move.apply(c.to()));
        MeshSurface fast = MeshSurface.of(mesh);
        for (MeshSurface surface : List.of(fast, fast.exact())) {
          for (var path : List.of(surface.geodesic(from, to), surface.geodesic(to, from))) {
            assertThat(path.length() / scale).isCloseTo(c.length(), within(1e-10));
            PathChecks.assertOnSurface(mesh, path);
          }
        }
      }
    }
  }

  @Test
  void aSmallCubeFarFromTheOriginKeepsItsPrecision() {
    var mesh = Shapes.moved(Shapes.cube(), p -> p.multiply(0.1).add(xyz(5e5, 5e6, 0)));
    assertThat(MeshSurface.of(mesh).geodesic(mesh.pointAt(0), mesh.pointAt(7)).length())
        .isCloseTo(0.1 * sqrt(5), within(1e-8));
  }

  @Test
  void tiedRoutesAreSettledTheSameWayEveryTime() {
    TriangleMesh cube = Shapes.cube();
    MeshSurface used = MeshSurface.of(cube);
    used.geodesic(cube.pointAt(1), cube.pointAt(6));
    assertThat(used.geodesic(cube.pointAt(0), cube.pointAt(7)).polyline())
        .isEqualTo(MeshSurface.of(cube).geodesic(cube.pointAt(0), cube.pointAt(7)).polyline());
  }

  @Test
  void onePointUnderTwoNamesGivesAPathOfNoLength() {
    var from = new MeshPoint(0, 0.5, 0, 0.5);
    var to = new MeshPoint(1, 0.5, 0.5, 0);
    Geodesic<MeshPoint> path = MeshSurface.of(Shapes.square()).geodesic(from, to);
    assertThat(path.length()).isZero();
    assertThat(path.velocity().norm()).isZero();
    assertThat(Shapes.square().position(path.at(3))).isEqualTo(xy(0.5, 0.5));
    PathChecks.assertOnSurface(Shapes.square(), path);
  }

  @Test
  void separatePartsHaveNoPathAndInfiniteDistance() {
    var mesh = Shapes.union(Shapes.cube(), Shapes.moved(Shapes.cube(), p -> p.add(xy(3, 0))));
    MeshSurface fast = MeshSurface.of(mesh);
    for (MeshSurface surface : List.of(fast, fast.exact())) {
      assertThatThrownBy(() -> surface.geodesic(mesh.pointAt(0), mesh.pointAt(8)))
          .isInstanceOf(NoAnswerException.class)
          .hasMessageContaining("separate parts");
      assertThat(surface.distances(List.of(mesh.pointAt(0))).atVertex(8)).isInfinite();
      assertThat(surface.geodesic(mesh.pointAt(8), mesh.pointAt(15)).length())
          .isCloseTo(sqrt(5), within(1e-12));
    }
  }

  @Test
  void aTriangleThatDoesNotExistIsRefused() {
    var outside = new MeshPoint(2, 1, 0, 0);
    assertThatThrownBy(() -> MeshSurface.of(Shapes.square()).geodesic(outside, outside))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("f2");
  }

  /** The square with one triangle split at the centre, and the slit closed by a third. */
  private static TriangleMesh slit(double width) {
    return TriangleMesh.of(
        new double[] {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0.5 + width, 0.5 - width, 0},
        new int[] {0, 1, 4, 4, 1, 2, 0, 4, 2, 0, 2, 3});
  }

  private static Named<Case> path(
      String name, TriangleMesh mesh, Vector3D from, Vector3D to, double length) {
    return Named.of(name, new Case(mesh, from, to, length));
  }

  private static Vector3D xy(double x, double y) {
    return Vector3D.of(x, y, 0);
  }

  private static Vector3D xyz(double x, double y, double z) {
    return Vector3D.of(x, y, z);
  }
}
