package org.geoconic.plugin.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.geoconic.plugin.curve.Fixtures.HEPTAGON;
import static org.geoconic.plugin.curve.Fixtures.planar;
import static org.geoconic.plugin.curve.Fixtures.positions;
import static org.geoconic.plugin.curve.Fixtures.xy;
import static org.geoconic.plugin.curve.MeshFixtures.assertLiesOnTheMesh;
import static org.geoconic.plugin.curve.MeshFixtures.flat;
import static org.geoconic.plugin.curve.MeshFixtures.onFlat;
import static org.geoconic.plugin.curve.MeshFixtures.snapped;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.threed.rotation.QuaternionRotation;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Edges that follow valleys, ridges and creases. */
class FollowTest {
  private static final MeshSurface CUBE = MeshSurface.of(Shapes.cube());
  private static final List<Vector3D> ON_GROOVE =
      Stream.of(0.1, 0.5, 0.9).map(x -> Vector3D.of(x, course(x) + 0.01, -0.015)).toList();

  @ParameterizedTest
  @CsvSource({"VALLEY, -1, 50", "VALLEY, -1, 200", "RIDGE, 1, 80", "CREASE, -1, 80"})
  void itRunsSmoothlyDownTheMiddleOfAWindingFeature(EdgeKind kind, int sign, int cells) {
    var surface = MeshSurface.of(grooved(cells, sign));
    var clicks = ON_GROOVE.stream().map(p -> Vector3D.of(p.getX(), p.getY(), -sign * p.getZ()));
    Curve<MeshPoint> curve =
        Curves.on(surface).through(snapped(surface, clicks.toList())).follow(kind).build();
    // The plain curve would miss by 0.08, and a chain of edges by up to half a cell.
    assertThat(positions(curve))
        .allSatisfy(p -> assertThat(p.getY()).isCloseTo(course(p.getX()), within(0.003)));
    assertThat(Fixtures.turns(curve).sum()).isLessThan(2 * 4 * Math.atan(0.08 * Math.PI / 0.4));
    assertThat(curve.vertices()).containsSubsequence(curve.controlPoints());
    assertLiesOnTheMesh(curve, surface.mesh());
  }

  @Test
  void poseAndSizeDoNotMatter() {
    var turn = QuaternionRotation.fromAxisAngle(Vector3D.of(1, 2, 3), 1);
    UnaryOperator<Vector3D> move = p -> turn.apply(p).multiply(370).add(Vector3D.of(900, 0, 5));
    var here = MeshSurface.of(grooved(80, -1));
    var there = MeshSurface.of(Shapes.moved(here.mesh(), move));
    List<MeshPoint> clicks = snapped(here, ON_GROOVE);
    Curve<MeshPoint> first = Curves.on(here).through(clicks).follow(EdgeKind.VALLEY).build();
    Curve<MeshPoint> second = Curves.on(there).through(clicks).follow(EdgeKind.VALLEY).build();
    assertThat(Fixtures.gap(positions(first).stream().map(move).toList(), positions(second)))
        .isLessThan(370 * 1e-6);
  }

  @Test
  void whatWasAskedBeforeChangesNothing() {
    var used = MeshSurface.of(grooved(80, -1));
    var fresh = MeshSurface.of(grooved(80, -1));
    List<MeshPoint> clicks = snapped(used, ON_GROOVE);
    Curves<MeshPoint> valley = Curves.on(used).scheme("fair").follow(EdgeKind.VALLEY);
    Curve<MeshPoint> earlier = valley.through(clicks.subList(0, 2)).build();
    assertThat(valley.through(clicks).reusing(earlier).build().polyline())
        .isEqualTo(Curves.on(fresh).follow(EdgeKind.VALLEY).through(clicks).build().polyline());
  }

  @Test
  void withoutAFeatureItIsFair() {
    assertThat(planar("chaikin", HEPTAGON).follow(EdgeKind.RIDGE).build().polyline())
        .isEqualTo(planar("fair", HEPTAGON).build().polyline());
    Curves<MeshPoint> sheet = onFlat(Shapes.irregularSheet(1), "fair", HEPTAGON).closed();
    assertThat(sheet.follow(EdgeKind.CREASE).build().polyline())
        .isEqualTo(sheet.build().polyline());

    var ball = MeshSurface.of(Shapes.sphere(24));
    var belt = List.of(Vector3D.of(1, 0, 0.3), Vector3D.of(0.2, 1, 0), Vector3D.of(-1, -1, 0.5));
    Curves<MeshPoint> round = Curves.on(ball).through(snapped(ball, belt)).scheme("fair");
    assertThat(round.follow(EdgeKind.RIDGE).build().polyline()).isEqualTo(round.build().polyline());

    Curves<MeshPoint> lid = onCube(0.02, 0.01, 0.99, 0.03, 0.98, 0.98).scheme("fair");
    assertThat(lid.follow(EdgeKind.VALLEY).build().polyline()).isEqualTo(lid.build().polyline());
  }

  @Test
  void clicksNearTheCornersOfAFaceGiveItsEdges() {
    Curve<MeshPoint> rim =
        onCube(0.02, 0.01, 0.99, 0.03, 0.98, 0.98, 0.01, 0.97)
            .closed()
            .follow(EdgeKind.CREASE)
            .build();
    assertThat(positions(rim)).isEqualTo(lid(0, 0, 1, 0, 1, 1, 0, 1));
    assertThat(rim.length()).isCloseTo(4, within(1e-14));
  }

  @Test
  void betweenClicksOnEdgesItTurnsAtTheCreasesOwnCorners() {
    Curves<MeshPoint> ridge = onCube(0.4, 0.02, 0.7, 0.01, 0.98, 0.5).follow(EdgeKind.RIDGE);
    assertThat(Fixtures.gap(positions(ridge.build()), lid(0.4, 0, 0.7, 0, 1, 0, 1, 0.5)))
        .isLessThan(1e-14);
  }

  @Test
  void oneEdgeCanFollowInACurveOfAnotherScheme() {
    Curve<MeshPoint> loop =
        onCube(0.4, 0.02, 0.98, 0.5, 0.6, 0.8, 0.2, 0.6).closed().edges(EdgeKind.CREASE, 0).build();
    assertThat(Fixtures.gap(positions(loop).subList(0, 3), lid(0.4, 0, 1, 0, 1, 0.5)))
        .isLessThan(1e-14);
    assertThat(loop.vertices()).doesNotContain(loop.controlPoints().get(2));
    assertThat(loop.controlEdgeNear(CUBE.mesh().nearest(Vector3D.of(1, 0.2, 1)))).isZero();
    assertLiesOnTheMesh(loop, CUBE.mesh());
  }

  @Test
  void clicksThatComeToOnePlaceBreakNothing() {
    Curves<MeshPoint> twice = onCube(0.01, 0.01, 0.02, 0.01, 0.99, 0.01, 0.99, 0.01);
    assertThat(twice.follow(EdgeKind.CREASE).build().length()).isCloseTo(1, within(1e-14));
    assertThat(onCube(0.5, 0.5, 0.5, 0.5, 0.5, 0.5).follow(EdgeKind.CREASE).build().length())
        .isZero();
  }

  private static Curves<MeshPoint> onCube(double... coordinates) {
    return Curves.on(CUBE).through(snapped(CUBE, lid(coordinates)));
  }

  private static List<Vector3D> lid(double... coordinates) {
    return flat(xy(coordinates)).stream().map(p -> p.add(Vector3D.Unit.PLUS_Z)).toList();
  }

  private static double course(double x) {
    return 0.5 + 0.08 * Math.sin((x - 0.1) * Math.PI / 0.4);
  }

  /** The unit square, with a groove or a crest along the course. */
  private static TriangleMesh grooved(int cells, int sign) {
    return Shapes.moved(
        Shapes.grid(cells),
        p -> {
          double x = p.getX() / cells;
          double off = (p.getY() / cells - course(x)) / 0.03;
          return Vector3D.of(x, p.getY() / cells, sign * 0.02 * Math.exp(-off * off));
        });
  }
}
