package org.geoconic.plugin.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.geoconic.plugin.curve.Fixtures.area;
import static org.geoconic.plugin.curve.Fixtures.curve;
import static org.geoconic.plugin.curve.Fixtures.positions;
import static org.geoconic.plugin.curve.Fixtures.reversed;
import static org.geoconic.plugin.curve.Fixtures.xy;
import static org.geoconic.plugin.curve.MeshFixtures.assertLiesOnTheMesh;
import static org.geoconic.plugin.curve.MeshFixtures.flat;
import static org.geoconic.plugin.curve.MeshFixtures.snapped;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.apache.commons.geometry.spherical.twod.Point2S;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.geodesic.Plane;
import org.geoconic.geodesic.Sphere;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.trim.Region;
import org.geoconic.plugin.trim.Segmentation;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class OffsetsTest {
  private static final CurveStyle PATH = CurveStyle.DEFAULT.withScheme("polygon");
  private static final CurveStyle LOOP = PATH.withClosed(true);
  private static final List<Vector2D> BOX = xy(3, 3, 7, 3, 7, 7, 3, 7);
  private static final MeshSurface GRID = MeshSurface.of(Shapes.grid(10));

  /** The square from 0 to 10, in triangles far larger and far smaller than the offsets. */
  static Stream<TriangleMesh> sheets() {
    return Stream.of(1, 10, 70)
        .map(n -> Shapes.renumbered(Shapes.moved(Shapes.grid(n), p -> p.multiply(10.0 / n)), n));
  }

  @Test
  void aPositiveOffsetGrowsALoopWhicheverWayItRuns() {
    for (List<Vector2D> points : List.of(BOX, reversed(BOX))) {
      Curve<Vector2D> box = curve(Plane.XY, points, LOOP);
      double sense = Math.signum(area(points));
      assertThat(area(only(Offsets.of(box, 1)).vertices()))
          .isCloseTo(sense * (32 + Math.PI), within(0.005));
      assertThat(area(only(Offsets.of(box, -1)).vertices())).isCloseTo(sense * 4, within(0.005));
    }
  }

  @ParameterizedTest
  @MethodSource("sheets")
  void aLoopWithItsOffsetsCutsOutBands(TriangleMesh sheet) {
    var surface = MeshSurface.of(sheet);
    for (List<Vector2D> points : List.of(BOX, reversed(BOX))) {
      var offsets = Offsets.of(on(surface, points, LOOP.withOffsets(0.5, 0, -0.5)));
      assertThat(offsets.warnings()).isEmpty();
      assertThat(offsets.distances()).containsExactly(0.5, 0.0, -0.5);
      assertThat(offsets.curves().get(0).length()).isCloseTo(16 + Math.PI, within(0.005));
      offsets.curves().forEach(curve -> assertLiesOnTheMesh(curve, sheet));
      double[] areas =
          Segmentation.along(offsets.curves()).regions().stream()
              .mapToDouble(Region::area)
              .sorted()
              .toArray();
      assertThat(areas)
          .containsExactly(new double[] {7, 8 + Math.PI / 4, 9, 76 - Math.PI / 4}, within(0.005));
    }
  }

  @Test
  void anOpenCurveIsOffsetToItsLeftAndEndsBesideItsEnds() {
    List<Vector2D> hook = xy(2, 2.5, 6.3, 2.5, 6.3, 7);
    for (double side : new double[] {1, -1}) {
      Curve<Vector2D> onPlane = only(Offsets.of(curve(Plane.XY, hook, PATH), side));
      Curve<MeshPoint> onMesh = only(Offsets.of(on(GRID, hook, PATH), side));
      for (Curve<?> offset : List.of(onPlane, onMesh)) {
        assertThat(offset.length()).isCloseTo(8.8 + (side > 0 ? -2 : Math.PI / 2), within(0.01));
        assertThat(offset.at(0).position().distance(Vector3D.of(2, 2.5 + side, 0)))
            .isLessThan(0.005);
      }
    }
  }

  @Test
  void splitsAtANeckAndThenVanishes() {
    List<Vector2D> bone =
        xy(1, 3, 4, 3, 4, 4, 6, 4, 6, 3, 9, 3, 9, 6, 6, 6, 6, 5, 4, 5, 4, 6, 1, 6);
    for (Curve<?> parent : List.of(curve(Plane.XY, bone, LOOP), on(GRID, bone, LOOP))) {
      assertThat(Offsets.of(parent, -0.49).curves()).hasSize(1);
      for (double distance : new double[] {-0.51, -1.49}) {
        var split = Offsets.of(parent, distance);
        assertThat(split.curves()).hasSize(2).allMatch(Curve::isClosed);
        assertThat(split.warnings()).singleElement().asString().contains("splits into 2");
      }
      var gone = Offsets.of(parent, -1.6);
      assertThat(gone.curves()).isEmpty();
      assertThat(gone.warnings()).singleElement().asString().contains("vanishes");
    }
  }

  @Test
  void endsAtTheBorder() {
    var cut = Offsets.of(on(GRID, xy(1, 3, 4, 3, 4, 6, 1, 6), LOOP), 2);
    assertThat(cut.warnings()).singleElement().asString().contains("border");
    assertThat(cut.curves().get(0).length())
        .isCloseTo(9 + 2 * Math.PI + 2 * Math.PI / 3, within(0.01));
    // A curve from border to border has an offset that reaches both, however oblique it is.
    List<Vector3D> line = positions(only(Offsets.of(on(GRID, xy(0, 2, 10, 7), PATH), 1)));
    assertThat(line.get(0).distance(Vector3D.of(0, 2 + Math.sqrt(1.25), 0))).isLessThan(0.005);
    assertThat(line.get(line.size() - 1).distance(Vector3D.of(10, 8, 0))).isLessThan(0.005);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, -0.3, 1.9})
  void aParallelOfTheSphereGivesAParallel(double distance) {
    var points = IntStream.range(0, 400).mapToObj(i -> Point2S.of(i * Math.PI / 200, 0.5)).toList();
    for (var order : List.of(points, reversed(points))) {
      assertThat(only(Offsets.of(curve(Sphere.UNIT, order, LOOP), distance)).polyline())
          .allSatisfy(
              p -> assertThat(p.getPolar() - 0.5).isCloseTo(distance, withinPercentage(0.2)));
    }
  }

  @Test
  void aLoopThatDividesNothingIsOffsetToItsLeft() {
    var torus = MeshSurface.of(Shapes.torus(24, 12));
    List<Vector3D> tube =
        List.of(
            Vector3D.of(3, 0, 0),
            Vector3D.of(2, 0, 1),
            Vector3D.of(1, 0, 0),
            Vector3D.of(2, 0, -1));
    assertThat(positions(only(Offsets.of(curve(torus, snapped(torus, tube), LOOP), 0.3))))
        .allMatch(p -> p.getY() < 0);
    assertThat(positions(only(Offsets.of(curve(torus, snapped(torus, reversed(tube)), LOOP), 0.3))))
        .allMatch(p -> p.getY() > 0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.5, -0.3})
  void keepsTheExactDistanceOnARoughMesh(double distance) {

    var rough =
        MeshSurface.of(
            Shapes.moved(
                Shapes.sphere(8),
                p ->
                    p.multiply(
                        1 + 0.07 * Math.sin(37 * p.getX() + 53 * p.getY() + 71 * p.getZ()))));
    List<Vector3D> clicks =
        flat(xy(1, 0, 0, 1.2, -1, 0, 0, -0.9)).stream()
            .map(p -> p.add(Vector3D.Unit.PLUS_Z))
            .toList();
    Curve<MeshPoint> parent =
        curve(rough, snapped(rough, clicks), CurveStyle.DEFAULT.withClosed(true));
    double size = Math.abs(distance);
    List<CurvePoint<MeshPoint>> targets = parent.resample((int) (30 * parent.length() / size));
    for (CurvePoint<MeshPoint> place : only(Offsets.of(parent, distance)).resample(25)) {
      double exact =
          targets.stream()
              .filter(target -> target.position().distance(place.position()) < 1.01 * size)
              .mapToDouble(target -> rough.exact().geodesic(place.point(), target.point()).length())
              .min()
              .orElseThrow();
      assertThat(exact).isCloseTo(size, withinPercentage(0.3));
    }
  }

  @Test
  void aDraggedCurveHasTheOffsetsOfOneBuiltAfresh() {
    var surface = MeshSurface.of(Shapes.moved(Shapes.grid(40), OffsetsTest::ontoHills));
    var random = new SplittableRandom(14);
    List<Vector2D> ring = new ArrayList<>(xy(2, 2, 5, 1, 8, 2, 9, 5, 8, 8, 5, 9, 2, 8, 1, 5));
    Curve<MeshPoint> dragged = null;
    for (int step = 0; step < 8; step++) {
      ring.set(step, ring.get(step).add(Vector2D.of(random.nextDouble(0.3), 0.1)));
      CurveStyle style = CurveStyle.DEFAULT.withClosed(step != 5);
      Curves<MeshPoint> builder =
          Curves.on(surface)
              .through(snapped(surface, flat(ring)))
              .style(style.withOffsets(0.2, step < 3 ? -0.2 : -0.3));
      dragged = builder.reusing(dragged).build();
      assertThat(Offsets.of(dragged).curves().stream().map(Curve::polyline).toList())
          .hasSize(2)
          .isEqualTo(Offsets.of(builder.build()).curves().stream().map(Curve::polyline).toList());
    }
  }

  @Test
  void aTinyLoopInTheCurveLeavesNoGap() {
    var knotted = xy(3, 3, 5.1, 3, 5, 2.9, 4.9, 3.01, 7, 3, 7, 7, 3, 7);
    assertThat(only(Offsets.of(curve(Plane.XY, knotted, LOOP), 1)).isClosed()).isTrue();
  }

  @Test
  void refusesBadValues() {
    Curve<Vector2D> box = curve(Plane.XY, BOX, LOOP);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Offsets.of(box, Double.NaN))
        .withMessageContaining("finite");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Offsets.of(box, 1e-9))
        .withMessageContaining("from 0.00016");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LOOP.withOffsets(0, -0.0))
        .withMessageContaining("repeat");
    assertThatIllegalArgumentException()
        .isThrownBy(LOOP::withOffsets)
        .withMessageContaining("from 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Offsets.of(curve(Plane.XY, xy(1, 1, 1, 1), PATH), 1))
        .withMessageContaining("without length");
  }

  private static Vector3D ontoHills(Vector3D p) {
    return Vector3D.of(
        p.getX() / 4, p.getY() / 4, 0.2 * Math.sin(p.getX() / 2) * Math.cos(p.getY() / 3));
  }

  private static Curve<MeshPoint> on(MeshSurface surface, List<Vector2D> points, CurveStyle style) {
    return curve(surface, snapped(surface, flat(points)), style);
  }

  private static <P> Curve<P> only(Offsets<P> offsets) {
    assertThat(offsets.warnings()).isEmpty();
    assertThat(offsets.curves()).hasSize(1);
    return offsets.curves().get(0);
  }
}
