package org.geoconic.geodesic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;

class FieldLimitTest {
  @Test
  void aDiscOnAFlatGridHoldsTheLatticePointsWithinIt() {
    TriangleMesh mesh = Shapes.grid(100);
    MeshSurface fast = MeshSurface.of(mesh);
    for (MeshSurface surface : List.of(fast, fast.exact())) {
      DistanceField disc = surface.distances(List.of(mesh.pointAt(50 * 101 + 50)), 5.05);
      assertThat(disc.reachedVertices()).hasSize(81).isSorted();
      assertThat(disc.atVertex(54 * 101 + 53)).isCloseTo(5, within(1e-3));
      assertThat(disc.atVertex(54 * 101 + 54)).isInfinite();
      assertThat(disc.toArray()).hasSize(101 * 101).contains(0, Double.POSITIVE_INFINITY);
      assertThat(surface.distances(List.of(mesh.pointAt(7)), 0).reachedVertices())
          .containsExactly(7);
    }
  }

  @Property(seed = "1", tries = 40, shrinking = ShrinkingMode.OFF)
  void withinItsLimitAFieldIsTheWholeOne(@ForAll long seed) {
    var random = new Random(seed);
    TriangleMesh mesh =
        random.nextBoolean() ? RoughMeshes.any(random) : RoughMeshes.noisyGrid(40, 0.1, random);
    MeshSurface surface = MeshSurface.of(mesh);
    var sources = List.of(RoughMeshes.point(mesh, random), RoughMeshes.point(mesh, random));
    double diagonal = mesh.bounds().getDiagonal().norm();
    double limit = diagonal * random.nextDouble(0.7) * random.nextDouble();
    DistanceField whole = surface.distances(sources);
    DistanceField disc = surface.distances(sources, limit);
    int[] inside =
        IntStream.range(0, mesh.vertexCount()).filter(v -> whole.atVertex(v) <= limit).toArray();
    assertThat(disc.reachedVertices()).isEqualTo(inside);
    for (int vertex : inside) {
      assertThat(disc.atVertex(vertex)).isCloseTo(whole.atVertex(vertex), within(1e-9 * diagonal));
    }
    for (int i = 0; i < 200; i++) {
      MeshPoint point = RoughMeshes.point(mesh, random);
      double expected = whole.at(point) <= limit ? whole.at(point) : Double.POSITIVE_INFINITY;
      assertThat(disc.at(point)).isCloseTo(expected, within(1e-9 * diagonal));
    }
  }

  @Test
  void aLimitThatIsNoDistanceIsRefused() {
    MeshSurface surface = MeshSurface.of(Shapes.square());
    for (double limit : new double[] {-1, Double.NaN}) {
      assertThatThrownBy(() -> surface.distances(List.of(new MeshPoint(0, 1, 0, 0)), limit))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContaining("limit");
    }
  }

  @Test
  void onlyLongWorkReportsProgressWhichRisesToOne() {
    TriangleMesh mesh = Shapes.sphere(48);
    var shares = new ArrayList<Double>();
    MeshSurface surface = MeshSurface.of(mesh).withProgress(shares::add).exact();
    MeshPoint from = mesh.pointOn(0, 1, 2, 3);
    surface.distances(List.of(from), 0.05);
    assertThat(shares).isEmpty();

    surface.distances(List.of(from));
    assertThat(shares).hasSizeGreaterThan(3).isSorted().doesNotHaveDuplicates().endsWith(1.0);

    shares.clear();
    surface.geodesic(from, mesh.nearest(mesh.position(from).negate()));
    assertThat(shares).hasSizeGreaterThan(3).isSorted().endsWith(1.0);
  }
}
