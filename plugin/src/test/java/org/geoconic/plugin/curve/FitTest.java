package org.geoconic.plugin.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.geoconic.plugin.curve.Fixtures.area;
import static org.geoconic.plugin.curve.Fixtures.curve;
import static org.geoconic.plugin.curve.Fixtures.positions;
import static org.geoconic.plugin.curve.Fixtures.xy;
import static org.geoconic.plugin.curve.MeshFixtures.flat;
import static org.geoconic.plugin.curve.MeshFixtures.snapped;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.geodesic.Plane;
import org.geoconic.geodesic.Sphere;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Segments;
import org.geoconic.plugin.trim.Trim;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitTest {
  private static final MeshSurface PLATE = plate();

  @ParameterizedTest
  @CsvSource({"24, 0, 0.001", "400, 0, 0.0001", "400, 0, 2", "1000, 0.01, 0.05", "2000, 0.03, 0.1"})
  void aCircleTakesAtMostEightPoints(int count, double noise, double tolerance) {
    var fit = Fit.closed(Plane.XY, sampled(count, noise, t -> polar(6, t)), tolerance);
    assertThat(fit.points()).hasSizeLessThanOrEqualTo(8);
    assertThat(fit.style().corners()).isEmpty();
    assertThat(fit.curve().polyline())
        .allSatisfy(p -> assertThat(p.norm()).isCloseTo(6, within(tolerance)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.01})
  void findsTheCornersOfAStar(double noise) {
    List<Vector2D> tips =
        IntStream.range(0, 10).mapToObj(i -> polar(i % 2 == 0 ? 6 : 2, i / 10.0)).toList();
    DoubleFunction<Vector2D> star =
        t -> {
          double along = 10 * t + 0.7;
          return tips.get((int) along % 10).lerp(tips.get((int) (along + 1) % 10), along % 1);
        };
    var fit = Fit.closed(Plane.XY, sampled(800, noise, star), 0.06);
    List<Vector2D> corners = fit.style().corners().stream().map(fit.points()::get).toList();
    assertThat(corners).hasSize(10);
    assertThat(tips).allMatch(tip -> corners.stream().anyMatch(c -> c.distance(tip) < 0.06));
  }

  @Test
  void aWavyLoopStaysWithinTheToleranceBothWays() {
    DoubleFunction<Vector2D> flower = t -> polar(6 + Math.cos(14 * Math.PI * t), t);
    List<Vector2D> points = sampled(1500, 0.01, flower);
    var fit = Fit.closed(Plane.XY, points, 0.06);
    assertThat(fit.points()).hasSizeLessThan(30);
    assertThat(fit.warnings()).isEmpty();
    assertThat(fit.distance())
        .isLessThan(0.06)
        .isCloseTo(farthest(flat(points), positions(fit.curve())), within(1e-12));
    assertThat(farthest(positions(fit.curve()), flat(sampled(3000, 0, flower)))).isLessThan(0.06);
  }

  @Test
  void anOpenStrokeKeepsItsEndsAndIsBuiltAgainFromPointsAndStyle() {
    var torus = MeshSurface.of(Shapes.torus(40, 20));
    List<MeshPoint> stroke =
        snapped(
            torus,
            IntStream.range(0, 300)
                .mapToObj(
                    i ->
                        Vector3D.of(
                            4 * Math.cos(i / 70.0), 4 * Math.sin(i / 70.0), 2 * Math.sin(i / 25.0)))
                .toList());
    var fit = Fit.open(torus, stroke, 0.03);
    assertThat(fit.curve().polyline()).startsWith(stroke.get(0)).endsWith(stroke.get(299));
    assertThat(fit.points()).hasSizeLessThan(60);
    assertThat(fit.warnings()).isEmpty();
    assertThat(
            farthest(
                stroke.stream().map(torus::position).toList(),
                fit.curve().polyline().stream().map(torus::position).toList()))
        .isLessThan(0.03);
    assertThat(curve(torus, fit.points(), fit.style()).polyline())
        .isEqualTo(fit.curve().polyline());
  }

  @Test
  void aFoldOfTheSurfaceIsNoCorner() {
    var cube = MeshSurface.of(Shapes.cube());
    Vector3D centre = cube.mesh().bounds().getCentroid();
    double size = cube.mesh().bounds().getDiagonal().getX();
    List<Vector3D> ring =
        flat(sampled(400, 0, t -> polar(0.71 * size, t))).stream().map(centre::add).toList();
    var fit = Fit.closed(cube, snapped(cube, ring), size / 200);
    assertThat(fit.style().corners()).isEmpty();
    assertThat(fit.curve().length()).isCloseTo(4 * size, withinPercentage(0.1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, 0.9})
  void fitsAParallelOfTheSphere(double height) {
    double radius = Math.sqrt(1 - height * height);
    var points =
        sampled(300, 0, t -> polar(radius, t)).stream()
            .map(p -> Sphere.UNIT.nearest(Vector3D.of(p.getX(), p.getY(), height)))
            .toList();
    var fit = Fit.closed(Sphere.UNIT, points, 0.002);
    assertThat(fit.points()).hasSizeLessThanOrEqualTo(8);
    assertThat(positions(fit.curve()))
        .allSatisfy(p -> assertThat(p.getZ()).isCloseTo(height, within(0.002)));
  }

  @Test
  void spikesAndTinyLoopsAreLeftOutWithAWarning() {
    List<Vector2D> stroke = new ArrayList<>(sampled(400, 0, t -> Vector2D.of(20 * t, 0)));
    stroke.set(100, Vector2D.of(5, 3));
    stroke.addAll(
        301,
        sampled(20, 0, t -> polar(0.15, t - 0.25).add(Vector2D.of(15.1 - 0.1 * (1 - t), 0.14))));
    var fit = Fit.open(Plane.XY, stroke, 0.05);
    assertThat(fit.curve().length()).isCloseTo(19.95, within(0.01));
    assertThat(fit.leftOut()).contains(100, 311).hasSizeLessThan(22);
    assertThat(fit.distance()).isCloseTo(3, within(0.01));
    assertThat(fit.warnings()).singleElement().asString().contains("as noise");
  }

  @Test
  void aLoopDrawnPastItsStartClosesWithoutAFold() {
    var fit = Fit.closed(Plane.XY, sampled(400, 0.005, t -> polar(6 + 0.05 * t, 1.1 * t)), 0.1);
    assertThat(fit.curve().length()).isCloseTo(2 * Math.PI * 6.025, withinPercentage(0.5));
    assertThat(area(fit.curve().vertices()))
        .isCloseTo(Math.PI * 6.025 * 6.025, withinPercentage(0.5));
  }

  @Test
  void sparsePointsAreAPolygon() {
    var square = Fit.closed(Plane.XY, xy(0, 0, 2, 0, 2, 2, 0, 2, 0, 0), 0.01);
    assertThat(square.curve().length()).isCloseTo(8, within(1e-9));
    assertThat(Fit.open(Plane.XY, xy(0, 0, 3, 4), 0.01).curve().length())
        .isCloseTo(5, within(1e-9));
  }

  @Test
  void aNoisyLoopTrimsToOnePart() {
    TriangleMesh disc = Trim.along(Fit.closed(PLATE, noisyLoop(), 0.05).curve()).smallerSide();
    assertThat(disc.componentCount()).isOne();
    assertThat(disc.area()).isCloseTo(36 * Math.PI, withinPercentage(0.1));
  }

  @Test
  void densePointsAreNotRefinedFarBelowTheMesh() {
    CurveStyle loop = CurveStyle.DEFAULT.withClosed(true);
    Curve<MeshPoint> limited = curve(PLATE, noisyLoop(), loop);
    assertThat(limited.vertices()).hasSizeLessThan(3000);
    assertThat(limited.warnings()).singleElement().asString().contains("lowered from 6 to 0");
    assertThat(curve(PLATE, noisyLoop(), loop.withLevels(2)).vertices()).hasSize(8000);
    assertThat(
            curve(PLATE, noisyLoop().subList(0, 200), CurveStyle.DEFAULT.withDenseLimit(false))
                .levels())
        .isEqualTo(6);
  }

  @Test
  void saysWhenTheVertexLimitLowersTheLevels() {
    List<Vector2D> zigzag =
        IntStream.range(0, 40_000).mapToObj(i -> Vector2D.of(i, i % 2)).toList();
    assertThat(curve(Plane.XY, zigzag, CurveStyle.DEFAULT).warnings())
        .singleElement()
        .asString()
        .contains("vertices lowered the levels from 6 to 0");
  }

  @Test
  void refusesBadValues() {
    List<Vector2D> points = xy(0, 0, 1, 1);
    for (double bad : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Fit.open(Plane.XY, points, bad))
          .withMessageContaining("above 0");
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Fit.closed(Plane.XY, points, 1))
        .withMessageContaining("from 3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Fit.open(Plane.XY, xy(1, 1, 1, 1), 1))
        .withMessageContaining("one place");
  }

  private static MeshSurface plate() {
    TriangleMesh grid = Shapes.grid(20);
    double scale = 20 / grid.bounds().getDiagonal().getX();
    return MeshSurface.of(
        Shapes.moved(grid, p -> p.subtract(grid.bounds().getCentroid()).multiply(scale)));
  }

  private static List<MeshPoint> noisyLoop() {
    return snapped(PLATE, flat(sampled(1000, 0.01, t -> polar(6, t))));
  }

  private static List<Vector2D> sampled(int count, double noise, DoubleFunction<Vector2D> shape) {
    var random = new Random(count);
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                shape
                    .apply((double) i / count)
                    .add(noise, Vector2D.of(random.nextGaussian(), random.nextGaussian())))
        .toList();
  }

  private static Vector2D polar(double radius, double turns) {
    return Vector2D.of(Math.cos(2 * Math.PI * turns), Math.sin(2 * Math.PI * turns))
        .multiply(radius);
  }

  private static double farthest(List<Vector3D> points, List<Vector3D> line) {
    int segments = line.size() - 1;
    double worst = 0;
    int nearest = 0;
    for (Vector3D point : points) {
      // A point that is no farther than the worst so far is soon found out near the last one.
      double least = Double.POSITIVE_INFINITY;
      for (int k = 0, from = nearest; k < segments && least > worst; k++) {
        int i = (from + k) % segments;
        double distance = Segments.distance(point, line.get(i), line.get(i + 1));
        nearest = distance < least ? i : nearest;
        least = Math.min(least, distance);
      }
      worst = Math.max(worst, least);
    }
    return worst;
  }
}
