package org.geoconic.geodesic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;

class MeshSurfaceTest {
  @Test
  void aPathCarriesOnPastItsEndsAndStopsAtABorder() {
    TriangleMesh grid = Shapes.grid(4);
    Geodesic<MeshPoint> path = MeshSurface.of(grid).geodesic(at(grid, 1, 1), at(grid, 2, 2));
    assertAt(grid, path.at(2.5), 3.5, 3.5);
    assertAt(grid, path.at(-0.5), 0.5, 0.5);
    assertAt(grid, path.at(9), 4, 4);
    assertThat(path.reaches(3)).isTrue();
    assertThat(path.reaches(3.01)).isFalse();
    assertThat(path.reaches(-1.01)).isFalse();
    assertThat(path.slice(9, -9).length()).isCloseTo(Math.sqrt(32), within(1e-12));
  }

  @Test
  void aWalkSaysWhenABorderStopsItButMayRunAlongOne() {
    TriangleMesh ring = Shapes.ring();
    MeshSurface surface = MeshSurface.of(ring);
    MeshPoint start = at(ring, 0.5, 1.5);
    Trace<MeshPoint> intoHole =
        surface.exp(start, surface.log(start, at(ring, 0.75, 1.5)).multiply(8));
    assertThat(intoHole.stoppedAtBorder()).isTrue();
    assertAt(ring, intoHole.path().end(), 1, 1.5);

    start = at(ring, 0.25, 1);
    Trace<MeshPoint> pastHole =
        surface.exp(start, surface.log(start, at(ring, 0.5, 1)).multiply(10));
    assertThat(pastHole.stoppedAtBorder()).isFalse();
    assertAt(ring, pastHole.path().end(), 2.75, 1);
  }

  @Test
  void aWalkThroughACubeCornerLeavesEqualAnglesOnBothSides() {
    TriangleMesh cube = Shapes.cube();
    Geodesic<MeshPoint> edge = MeshSurface.of(cube).geodesic(cube.pointAt(4), cube.pointAt(0));
    assertAt(cube, edge.at(1 + Math.sqrt(0.5)), 0.5, 0.5);
  }

  @Test
  void tangentsTurnCounterClockwiseAboutTheNormal() {
    TriangleMesh grid = Shapes.renumbered(Shapes.grid(4), 1);
    MeshSurface surface = MeshSurface.of(grid);
    for (double[] xy : new double[][] {{2, 2}, {2.5, 2}, {2.3, 2.1}, {2, 0}, {0, 0}}) {
      MeshPoint base = at(grid, xy[0], xy[1]);
      Vector2D east = surface.log(base, at(grid, xy[0] + 1, xy[1]));
      Vector2D north = surface.log(base, at(grid, xy[0], xy[1] + 1));
      assertThat(east.signedArea(north)).isCloseTo(1, within(1e-12));
      assertThat(surface.normal(base).getZ()).isCloseTo(1, within(1e-12));
    }
  }

  @Test
  void aStraightenedRouteKeepsItsSideOfAHoleUnlessExact() {
    TriangleMesh ring = Shapes.ring();
    MeshSurface surface = MeshSurface.of(ring);
    MeshPoint corner = at(ring, 1.5, 3);
    List<Geodesic<MeshPoint>> route =
        List.of(surface.geodesic(at(ring, 0, 1), corner), surface.geodesic(corner, at(ring, 3, 1)));
    assertThat(surface.straighten(route).length()).isCloseTo(1 + Math.sqrt(8), within(1e-12));
    assertThat(surface.exact().straighten(route).length()).isCloseTo(3, within(1e-12));
  }

  @Test
  void aStraightenedRouteStillGoesRoundALimb() {
    TriangleMesh cube = Shapes.moved(Shapes.cube(), p -> p.add(9 * p.getZ(), Vector3D.Unit.PLUS_Z));
    MeshSurface surface = MeshSurface.of(cube);
    List<MeshPoint> belt =
        Stream.of(
                Vector3D.of(0.5, 0, 5),
                Vector3D.of(1, 0.5, 6),
                Vector3D.of(0.5, 1, 4),
                Vector3D.of(0, 0.5, 5))
            .map(cube::nearest)
            .toList();
    var route =
        Stream.of(0, 1, 2).map(i -> surface.geodesic(belt.get(i), belt.get(i + 1))).toList();
    assertThat(surface.straighten(route).length()).isCloseTo(3, within(1e-12));
  }

  @Test
  void aFieldOnAFlatMeshIsTheDistanceToTheNearestSource() {
    TriangleMesh sheet = Shapes.irregularSheet(1);
    MeshSurface surface = MeshSurface.of(sheet);
    List<MeshPoint> sources = List.of(at(sheet, 0.1, 0.2), at(sheet, 4, 3.3));
    DistanceField exact = surface.exact().distances(sources);
    DistanceField fast = surface.distances(sources.subList(0, 1));
    for (int v = 0; v < sheet.vertexCount(); v++) {
      double first = sheet.vertex(v).distance(sheet.position(sources.get(0)));
      double second = sheet.vertex(v).distance(sheet.position(sources.get(1)));
      assertThat(exact.atVertex(v)).isCloseTo(Math.min(first, second), within(1e-11));
      assertThat(fast.atVertex(v)).isCloseTo(first, within(0.005 * first));
    }
    assertThat(exact.at(at(sheet, 0.11, 0.2))).isCloseTo(0.01, within(1e-12));
    assertThat(exact.at(at(sheet, -0.2, -0.2))).isCloseTo(0.5, within(1e-9));
  }

  @Test
  void exactDistancesRunAlongALongStraightBorder() {
    TriangleMesh ribbon = Shapes.grid(5000, 1, cell -> true);
    DistanceField field = MeshSurface.of(ribbon).exact().distances(List.of(ribbon.pointAt(0)));
    for (int v = 0; v < ribbon.vertexCount(); v++) {
      assertThat(field.atVertex(v)).isCloseTo(ribbon.vertex(v).norm(), within(1e-8));
    }
  }

  @Test
  void answersDoNotDependOnThreadsOrOnEarlierQueries() {
    TriangleMesh torus = Shapes.torus(240, 100);
    var random = new Random(1);
    List<List<MeshPoint>> pairs =
        Stream.generate(
                () -> List.of(RoughMeshes.point(torus, random), RoughMeshes.point(torus, random)))
            .limit(60)
            .toList();
    MeshSurface shared = MeshSurface.of(torus);
    var together = pairs.parallelStream().map(p -> shared.geodesic(p.get(0), p.get(1))).toList();
    MeshSurface alone = MeshSurface.of(torus);
    for (int i = pairs.size() - 1; i >= 0; i--) {
      assertThat(alone.geodesic(pairs.get(i).get(0), pairs.get(i).get(1)).polyline())
          .isEqualTo(together.get(i).polyline());
    }
  }

  @Test
  void anInterruptCancelsAQueryAndLeavesTheSurfaceUsable() {
    TriangleMesh cube = Shapes.cube();
    MeshSurface exact = MeshSurface.of(cube).exact();
    List<MeshPoint> source = List.of(cube.pointAt(0));
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> exact.distances(source)).isInstanceOf(CancellationException.class);
      assertThatThrownBy(() -> exact.geodesic(cube.pointAt(0), cube.pointAt(7)))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(exact.distances(source).atVertex(7)).isCloseTo(Math.sqrt(5), within(1e-12));
  }

  private static MeshPoint at(TriangleMesh mesh, double x, double y) {
    return mesh.nearest(Vector3D.of(x, y, 0));
  }

  private static void assertAt(TriangleMesh mesh, MeshPoint point, double x, double y) {
    assertThat(mesh.position(point).distance(Vector3D.of(x, y, 0))).isLessThan(1e-12);
  }
}
