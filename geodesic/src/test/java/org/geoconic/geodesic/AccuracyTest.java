package org.geoconic.geodesic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The default path and field on meshes that mislead a march. With {@code -Dgeoconic.pairs=10000} it
 * is a long tally, and prints its figures.
 */
class AccuracyTest {
  private static final String PAIRS = "geoconic.pairs";
  private static final int PAIRS_A_SOURCE = 20;

  private final Random random = new Random(16);

  @Test
  void roughRandomMeshes() {
    tally("rough meshes", 500, () -> MeshSurface.of(RoughMeshes.any(random)));
  }

  @Test
  void aNoisyGrid() {
    MeshSurface surface = MeshSurface.of(RoughMeshes.noisyGrid(60, 0.5, random));
    tally("noisy grid", 200, () -> surface);
  }

  @Test
  void aNoisyGridTooLargeForEveryPathToBeProven() {
    MeshSurface surface = MeshSurface.of(RoughMeshes.noisyGrid(145, 0.5, random));
    tally("large noisy grid", 20, () -> surface);
  }

  @ParameterizedTest
  @ValueSource(strings = {"meshes/extruder-body.stl", "formats/featuretype.STL"})
  void printerParts(String file) throws IOException {
    MeshSurface surface = MeshSurface.of(Meshes.read(Shared.file(file)));
    tally(file, 40, () -> surface);
  }

  @Test
  void aSearchOfManyStepsIsSeenThrough() throws IOException {
    TriangleMesh mesh = Meshes.read(Shared.file("meshes/extruder-body.stl"));
    MeshPoint from = mesh.pointOn(1992, 0.202, 0.006, 0.792);
    MeshPoint to = mesh.pointOn(17079, 0.544, 0.401, 0.055);
    assertThat(MeshSurface.of(mesh).geodesic(from, to).length()).isCloseTo(54.51, within(0.005));
  }

  private void tally(String name, int usualPairs, Supplier<MeshSurface> surfaces) {
    var paths = new DoubleSummaryStatistics();
    var fields = new DoubleSummaryStatistics();
    while (paths.getCount() < Integer.getInteger(PAIRS, usualPairs)) {
      measure(surfaces.get(), paths, fields);
    }
    if (System.getProperty(PAIRS) != null) {
      System.out.printf(Locale.ROOT, "| %s | %s | %s |%n", name, percent(paths), percent(fields));
    }
    assertThat(paths.getMin()).isGreaterThan(-1e-9);
    assertThat(paths.getMax()).isLessThanOrEqualTo(0.01 + 1e-9);
    assertThat(fields.getAverage()).isLessThan(0.01);
    assertThat(fields.getMax()).isLessThan(0.05);
  }

  /** At a vertex the truth is the exact field, which owes nothing to a march or a lower bound. */
  private void measure(
      MeshSurface surface, DoubleSummaryStatistics paths, DoubleSummaryStatistics fields) {
    TriangleMesh mesh = surface.mesh();
    double diagonal = mesh.bounds().getDiagonal().norm();
    MeshPoint from = RoughMeshes.point(mesh, random);
    DistanceField truth = surface.exact().distances(List.of(from));
    DistanceField field = surface.distances(List.of(from));
    for (int vertex : truth.reachedVertices()) {
      if (truth.atVertex(vertex) > diagonal / 20) {
        fields.accept(Math.abs(field.atVertex(vertex) / truth.atVertex(vertex) - 1));
      }
    }
    for (int i = 0; i < PAIRS_A_SOURCE; i++) {
      MeshPoint point = PathPropertiesTest.pointJoinedTo(from, mesh, random);
      MeshPoint to = i % 2 == 0 ? mesh.pointOn(point.face(), 1, 0, 0) : point;
      double exact = surface.exact().geodesic(from, to).length();
      if (i % 2 == 0) {
        assertThat(exact).isCloseTo(truth.at(to), within(1e-9 * diagonal));
      }
      if (exact > 1e-6 * diagonal) {
        paths.accept(surface.geodesic(from, to).length() / exact - 1);
      }
    }
  }

  private static String percent(DoubleSummaryStatistics errors) {
    return String.format(
        Locale.ROOT, "%.2g, %.2g", 100 * errors.getAverage(), 100 * errors.getMax());
  }
}
