package org.geoconic.plugin.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.geoconic.plugin.curve.Fixtures.curve;
import static org.geoconic.plugin.curve.Fixtures.xy;
import static org.geoconic.plugin.curve.MeshFixtures.assertLiesOnTheMesh;
import static org.geoconic.plugin.curve.MeshFixtures.flat;
import static org.geoconic.plugin.curve.MeshFixtures.snapped;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An edge has kept its route round a hill, and slips over the top when a point is nudged. */
class SlidingTest {
  private static final MeshSurface HILL =
      MeshSurface.of(Shapes.moved(Shapes.grid(24), SlidingTest::raised));

  private static final CurveStyle LOOP = CurveStyle.DEFAULT.withClosed(true);
  private static final double STEP = 0.1;

  /** The last place of the dragged point at which the way round the hill is locally shortest. */
  private static final double BRINK = 8.7;

  /** The edge past the hill is first, last or neither, so slides also cross a loop's start. */
  @ParameterizedTest
  @CsvSource({
    "conic-spline, true, 0",
    "conic-spline, false, 1",
    "six-point, true, 3",
    "fair, true, 0"
  })
  void aCurveSlidesWhereItWouldJumpAndThenIsItsSchemesAgain(
      String scheme, boolean closed, int edge) {
    CurveStyle style = CurveStyle.DEFAULT.withScheme(scheme).withClosed(closed);
    Curve<MeshPoint> last = atBrink(style, edge);
    assertThat(distance(last, plain(nudged(last, 1, edge)))).isGreaterThan(9 * STEP);
    for (int step = 1; step == 1 || !last.style().lags().isEmpty(); step++) {
      assertThat(step).isLessThan(15);
      Curve<MeshPoint> next = nudged(last, step, edge);
      assertThat(distance(last, next)).isLessThan(6 * STEP);
      assertLiesOnTheMesh(next, HILL.mesh());
      if (style.scheme().isInterpolating()) {
        assertThat(next.vertices()).containsAll(next.controlPoints());
      }
      last = next;
    }
    assertThat(last.polyline()).isEqualTo(curve(HILL, last.controlPoints(), style).polyline());
  }

  @Test
  void theStyleGivesTheSameCurveAndItRestsWithThePoint() {
    Curve<MeshPoint> sliding = sliding(LOOP);
    assertThat(sliding.style().lags()).isNotEmpty();
    assertThat(curve(HILL, sliding.controlPoints(), sliding.style()).polyline())
        .isEqualTo(sliding.polyline());
    assertThat(nudged(sliding, 1, 0).polyline()).isEqualTo(sliding.polyline());
    assertThat(sliding.style().withoutRoutes()).isEqualTo(LOOP);
  }

  @Test
  void aSlidingCurveIsSmoothAndKnowsItsEdges() {
    Curve<MeshPoint> sliding = sliding(LOOP);
    var refined = Polygon.of(HILL, sliding.sides(), true);
    for (int i = 0; i < refined.sideCount(); i++) {
      assertThat(Math.abs(refined.turn(i))).isLessThan(Math.toRadians(10));
    }
    List<MeshPoint> beside = snapped(HILL, flat(xy(9, 7, 15, 7, 19, 14, 12, 19, 5, 14)));
    assertThat(beside.stream().map(sliding::controlEdgeNear)).containsExactly(0, 0, 1, 2, 3);
  }

  @Test
  void lagsDoNotBendAnotherShape() {
    Curve<MeshPoint> sliding = sliding(LOOP);
    List<MeshPoint> points = sliding.controlPoints();
    assertThat(curve(HILL, points(10, 0), sliding.style()).polyline())
        .isEqualTo(curve(HILL, points(10, 0), LOOP).polyline());
    Curve<MeshPoint> heavier =
        Curves.on(HILL)
            .through(points)
            .style(sliding.style())
            .weight(2)
            .continuing(sliding)
            .build();
    assertThat(heavier.style()).isEqualTo(LOOP.withParameter("weights", 2));
    assertThat(heavier.polyline()).isEqualTo(curve(HILL, points, heavier.style()).polyline());
  }

  @Test
  void sharpPointsStayAndStraightEdgesAndFixedLevelsDoNotLag() {
    Curve<MeshPoint> cornered = sliding(LOOP.withCorners(0, 2));
    assertThat(cornered.style().lags()).isNotEmpty();
    assertThat(cornered.vertices())
        .contains(cornered.controlPoints().get(0), cornered.controlPoints().get(2));
    assertThat(nudged(cornered, 2, 0).style().lags()).isNotEmpty();
    assertThat(sliding(LOOP.withEdges(EdgeKind.STRAIGHT, 0)).style().lags()).isEmpty();
    assertThat(sliding(LOOP.withLevels(3)).style().lags()).isEmpty();
    assertThat(sliding(LOOP.withScheme("polygon")).style().lags()).isEmpty();
  }

  /** Point 1 circles its near neighbour, which swings the long edges far more than it moves. */
  @ParameterizedTest
  @ValueSource(strings = {"conic-spline", "six-point", "fair"})
  void nothingLagsOnAFlatMesh(String scheme) {
    var flat = MeshSurface.of(Shapes.grid(24));
    Curve<MeshPoint> last = null;
    for (double angle = 0; angle < 1; angle += 0.25) {
      var clicks = xy(6, 8, 6 + Math.cos(angle) / 4, 8 + Math.sin(angle) / 4, 18, 12, 10, 18);
      last =
          Curves.on(flat)
              .through(snapped(flat, flat(clicks)))
              .scheme(scheme)
              .closed()
              .continuing(last)
              .build();
      assertThat(last.style().lags()).isEmpty();
    }
  }

  @Test
  void refusesBadLags() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Lag(Vector3D.NaN, Vector3D.ZERO))
        .withMessageContaining("finite");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LOOP.withLags(Map.of(-1, new Lag(Vector3D.ZERO, Vector3D.ZERO))))
        .withMessageContaining("no station -1");
  }

  private static Curve<MeshPoint> atBrink(CurveStyle style, int edge) {
    return curve(
        HILL,
        points(BRINK, edge),
        style.withRoute(edge, List.of(Vector3D.of(12.076, 6.751, 1.507))));
  }

  private static Curve<MeshPoint> sliding(CurveStyle style) {
    return nudged(atBrink(style, 0), 1, 0);
  }

  private static Curve<MeshPoint> nudged(Curve<MeshPoint> last, int step, int edge) {
    return Curves.on(HILL)
        .through(points(BRINK + step * STEP, edge))
        .style(last.style())
        .continuing(last)
        .build();
  }

  private static Curve<MeshPoint> plain(Curve<MeshPoint> curve) {
    return curve(HILL, curve.controlPoints(), curve.style().withLags(Map.of()));
  }

  /** The edge past the hill is the one of that number. */
  private static List<MeshPoint> points(double y, int edge) {
    List<MeshPoint> points = new ArrayList<>(snapped(HILL, flat(xy(5, 8, 19, y, 19, 19, 5, 19))));
    Collections.rotate(points, edge);
    return points;
  }

  private static Vector3D raised(Vector3D p) {
    double fromTop = p.distance(Vector3D.of(12, 8, 0));
    return Vector3D.of(p.getX(), p.getY(), 2 * Math.exp(-fromTop * fromTop / 6));
  }

  private static double distance(Curve<MeshPoint> a, Curve<MeshPoint> b) {
    List<Vector3D> line = b.resample(400).stream().map(CurvePoint::position).toList();
    return a.resample(60).stream()
        .mapToDouble(p -> line.stream().mapToDouble(p.position()::distance).min().orElseThrow())
        .max()
        .orElseThrow();
  }
}
