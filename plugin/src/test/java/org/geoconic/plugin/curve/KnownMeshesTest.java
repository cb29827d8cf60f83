package org.geoconic.plugin.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.geoconic.plugin.curve.Fixtures.CORNER;
import static org.geoconic.plugin.curve.Fixtures.HEPTAGON;
import static org.geoconic.plugin.curve.Fixtures.SQUARE;
import static org.geoconic.plugin.curve.Fixtures.curve;
import static org.geoconic.plugin.curve.Fixtures.gap;
import static org.geoconic.plugin.curve.Fixtures.positions;
import static org.geoconic.plugin.curve.Fixtures.xy;
import static org.geoconic.plugin.curve.MeshFixtures.assertLiesOnTheMesh;
import static org.geoconic.plugin.curve.MeshFixtures.flat;
import static org.geoconic.plugin.curve.MeshFixtures.onFlat;
import static org.geoconic.plugin.curve.MeshFixtures.snapped;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.apache.commons.geometry.spherical.twod.Point2S;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.geodesic.Plane;
import org.geoconic.geodesic.Sphere;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.NoAnswerException;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Meshes on which the right curve is known in closed form. */
class KnownMeshesTest {
  private static final String STYLES = "org.geoconic.plugin.curve.Fixtures#styles";
  private static final MeshSurface SHEET =
      MeshSurface.of(Shapes.renumbered(Shapes.irregularSheet(1), 2));
  private static final MeshSurface FOLDED =
      MeshSurface.of(Shapes.moved(Shapes.irregularSheet(3), Shapes::fold));
  private static final MeshSurface GRID = MeshSurface.of(Shapes.grid(4));
  private static final List<MeshSurface> SPHERES =
      Stream.of(4, 16, 64).map(n -> MeshSurface.of(Shapes.sphere(n))).toList();

  @ParameterizedTest
  @MethodSource(STYLES)
  void flatAndFoldedMeshesGiveThePlanesCurve(CurveStyle style) {
    assertDevelops(SHEET, p -> p, HEPTAGON, style.withLevels(4));
    assertDevelops(FOLDED, Shapes::fold, HEPTAGON, style.withLevels(4));
    assertDevelops(GRID, p -> p, xy(1, 1, 2, 1, 3, 1, 3, 2, 2, 2, 2, 3, 1, 3), style.withLevels(3));
  }

  @Test
  void theQuarterCircleIsExactOnFlatAndFoldedMeshes() {
    var style =
        CurveStyle.DEFAULT
            .withScheme("conic")
            .withParameter("weights", Math.sqrt(0.5))
            .withLevels(8);
    assertDevelops(GRID, p -> p, CORNER, style);
    assertDevelops(SHEET, p -> p, CORNER, style);
    assertDevelops(FOLDED, Shapes::fold, xy(2.5, 0, 2.5, 1, 1.5, 1), style);
    assertDevelops(FOLDED, Shapes::fold, xy(2.5, 0, 2.5, 1, 1.5, 1), style.withExact(true));
  }

  @ParameterizedTest
  @MethodSource(STYLES)
  void finerSphereMeshesApproachTheSphere(CurveStyle style) {
    var points = HEPTAGON.stream().map(p -> Point2S.of(p.getX() / 3, 1 + p.getY() / 3)).toList();
    List<Vector3D> expected = positions(curve(Sphere.UNIT, points, style.withLevels(2)));
    double[] gaps =
        SPHERES.stream()
            .map(
                mesh ->
                    curve(
                        mesh,
                        snapped(mesh, points.stream().map(Sphere.UNIT::position).toList()),
                        style.withLevels(2)))
            .mapToDouble(curve -> gap(positions(curve), expected))
            .toArray();
    assertThat(gaps[1]).isLessThan(gaps[0] / 2);
    assertThat(gaps[2]).isLessThan(gaps[1] / 2).isLessThan(3e-3);
  }

  @ParameterizedTest
  @MethodSource(STYLES)
  void aLoopRoundAHoleStaysRoundIt(CurveStyle style) {
    var ring = MeshSurface.of(Shapes.ring());
    List<Vector2D> points = xy(0.8, 0.8, 2.2, 0.9, 2.1, 2.2, 0.9, 2.1);
    Curve<MeshPoint> loop = curve(ring, snapped(ring, flat(points)), style.withClosed(true));
    assertThat(windings(loop, p -> Math.atan2(p.getY() - 1.5, p.getX() - 1.5)))
        .isCloseTo(1, within(1e-9));
    assertLiesOnTheMesh(loop, ring.mesh());
  }

  @ParameterizedTest
  @MethodSource(STYLES)
  void aLoopRoundALimbStaysRoundIt(CurveStyle style) {
    var torus = MeshSurface.of(Shapes.torus(24, 12));
    double[][] angles = {{0, 0.1}, {0.4, 2}, {0.1, 3.6}, {-0.3, 5}};
    var points =
        Stream.of(angles)
            .map(
                a ->
                    Vector3D.of(
                        (2 + Math.cos(a[1])) * Math.cos(a[0]),
                        (2 + Math.cos(a[1])) * Math.sin(a[0]),
                        Math.sin(a[1])))
            .toList();
    Curve<MeshPoint> loop = curve(torus, snapped(torus, points), style.withClosed(true));
    assertThat(windings(loop, p -> Math.atan2(p.getZ(), Math.hypot(p.getX(), p.getY()) - 2)))
        .isCloseTo(1, within(1e-9));
  }

  @ParameterizedTest
  @MethodSource(STYLES)
  void onACubeABeltKeepsItsLengthAndALoopRoundACornerSurvives(CurveStyle style) {
    var cube = MeshSurface.of(Shapes.cube());
    var belt =
        List.of(
            Vector3D.of(0, 0, 0.5),
            Vector3D.of(1, 0, 0.5),
            Vector3D.of(1, 1, 0.5),
            Vector3D.of(0, 1, 0.5));
    assertThat(curve(cube, snapped(cube, belt), style.withClosed(true).withLevels(3)).length())
        .isCloseTo(4, within(1e-9));

    var corner =
        List.of(
            Vector3D.of(0.2, 0, 0),
            Vector3D.of(0.15, 0.15, 0),
            Vector3D.of(0, 0.2, 0),
            Vector3D.of(0, 0, 0.2));
    Curve<MeshPoint> loop = curve(cube, snapped(cube, corner), style.withClosed(true));
    assertThat(loop.length()).isBetween(0.3, 1.3);
    assertLiesOnTheMesh(loop, cube.mesh());
  }

  @Test
  void innerControlsCountOnTheGrid() {
    Curves<MeshPoint> conic = onFlat(Shapes.grid(4), "conic", CORNER).levels(1);
    assertThat(positions(conic.build()).get(2).distance(Vector3D.of(0.75, 0.75, 0)))
        .isLessThan(1e-14);
    assertThat(positions(conic.weight(4).build()).get(2).distance(Vector3D.of(0.9, 0.9, 0)))
        .isLessThan(1e-14);
    assertThat(onFlat(Shapes.grid(4), "conic", xy(0, 0, 0, 0, 1, 0)).levels(4).build().length())
        .isCloseTo(1, within(1e-14));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "four-point",
        "six-point",
        "ten-point",
        "interlaced-spline",
        "quartic-interpolating",
        "circle-preserving"
      })
  void aRuleThatWouldLeaveTheMeshStopsAtTheBorderAndSaysSo(String scheme) {
    assertThat(onFlat(Shapes.grid(4), scheme, SQUARE).closed().build().warnings()).isEmpty();

    Curve<MeshPoint> rim =
        onFlat(Shapes.grid(4), scheme, xy(0, 0, 4, 0, 4, 4, 0, 4)).closed().build();
    assertThat(rim.warnings()).singleElement().asString().contains(scheme, "border");
    assertThat(rim.length()).isCloseTo(16, within(0.5));
    assertLiesOnTheMesh(rim, Shapes.grid(4));
  }

  @ParameterizedTest
  @MethodSource(STYLES)
  void runningAlongABorderIsNotLeavingIt(CurveStyle style) {
    Curve<MeshPoint> curve =
        curve(
            GRID,
            snapped(GRID, flat(xy(0.3, 0, 1, 0, 1.9, 0, 2.6, 0, 3.5, 0))),
            style.withClosed(false).withLevels(4));
    assertThat(curve.warnings()).isEmpty();
    assertThat(curve.length()).isCloseTo(3.2, within(1e-12));
  }

  @Test
  void fourPointInsertsItsKnownPoint() {
    Curve<MeshPoint> curve =
        onFlat(Shapes.grid(4), "four-point", SQUARE).closed().levels(1).build();
    assertThat(positions(curve).get(1).distance(Vector3D.of(2, 0.75, 0))).isLessThan(1e-14);
  }

  @Test
  void pointsOnSeparatePartsHaveNoAnswer() {
    TriangleMesh apart =
        Shapes.union(
            Shapes.square(), Shapes.moved(Shapes.square(), p -> p.add(Vector3D.of(5, 0, 0))));
    assertThatThrownBy(onFlat(apart, "conic-spline", xy(0, 0, 1, 1, 5, 0))::build)
        .isInstanceOf(NoAnswerException.class)
        .hasMessageContaining("control points 2 and 3");
  }

  private static void assertDevelops(
      MeshSurface mesh, UnaryOperator<Vector3D> bend, List<Vector2D> points, CurveStyle style) {
    Curve<Vector2D> expected = curve(Plane.XY, points, style);
    Curve<MeshPoint> actual =
        curve(mesh, snapped(mesh, flat(points).stream().map(bend).toList()), style);
    assertThat(gap(positions(actual), positions(expected).stream().map(bend).toList()))
        .isLessThan(1e-10);
    assertThat(actual.length()).isCloseTo(expected.length(), within(1e-10));
    assertLiesOnTheMesh(actual, mesh.mesh());
  }

  private static double windings(Curve<MeshPoint> loop, ToDoubleFunction<Vector3D> angle) {
    double[] angles =
        loop.polyline().stream().map(loop.surface()::position).mapToDouble(angle).toArray();
    return IntStream.range(1, angles.length)
            .mapToDouble(i -> Math.IEEEremainder(angles[i] - angles[i - 1], 2 * Math.PI))
            .sum()
        / (2 * Math.PI);
  }
}
