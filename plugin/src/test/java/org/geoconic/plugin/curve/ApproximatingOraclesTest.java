package org.geoconic.plugin.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.geoconic.plugin.curve.Fixtures.CORNER;
import static org.geoconic.plugin.curve.Fixtures.HEPTAGON;
import static org.geoconic.plugin.curve.Fixtures.SQUARE;
import static org.geoconic.plugin.curve.Fixtures.area;
import static org.geoconic.plugin.curve.Fixtures.every;
import static org.geoconic.plugin.curve.Fixtures.gap;
import static org.geoconic.plugin.curve.Fixtures.planar;
import static org.geoconic.plugin.curve.Fixtures.turns;
import static org.geoconic.plugin.curve.Fixtures.xy;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.Geodesic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ApproximatingOraclesTest {
  private static final double ROUNDING = 1e-12;

  @Test
  void chaikinsEdgeMidpointsLieOnTheQuadraticBSpline() {
    var sides = planar("chaikin", HEPTAGON).closed().levels(4).build().sides();
    BSpline spline = BSpline.uniform(2, HEPTAGON, 2);
    assertMatches(sides.stream().map(side -> side.at(0.5)).toList(), i -> spline.at(i / 16.0));
  }

  @Test
  void cuttingASquareLeavesTheKnownAreas() {
    Curves<Vector2D> square = planar("chaikin", SQUARE).closed();
    assertThat(area(square.levels(1).build().vertices())).isEqualTo(3.5);
    assertThat(area(square.levels(12).build().vertices())).isCloseTo(10.0 / 3, within(1e-7));
    assertThat(turns(square.build()).max().orElseThrow()).isLessThan(Math.toRadians(3));
  }

  @Test
  void deRhamLosesAreaInAGeometricSeries() {
    double a = 0.2;
    double b = 0.35;
    double c = (a + b) * (1 - a - b);
    double corners =
        IntStream.range(0, 7)
            .mapToDouble(i -> area(List.of(heptagon(i - 1), heptagon(i), heptagon(i + 1))))
            .sum();
    var curve = planar("de-rham", HEPTAGON).closed().parameter("alpha", a).parameter("beta", b);
    assertThat(area(curve.levels(5).build().vertices()))
        .isCloseTo(
            area(HEPTAGON) - a * b * corners * (1 - Math.pow(c, 5)) / (1 - c), within(ROUNDING));
  }

  @Test
  void g2CornerCuttingTouchesTheCubicBSplineOfTheHalvedPolygon() {
    var halved =
        IntStream.range(0, 14)
            .mapToObj(i -> heptagon(i / 2).lerp(heptagon(i / 2 + 1), i % 2 / 2.0))
            .toList();
    BSpline spline = BSpline.uniform(3, halved, 2);
    assertTangent(
        planar("g2-corner-cutting", HEPTAGON).closed().levels(4).build(), t -> spline.at(1 + t), 8);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.25, 5})
  void theG2SchemesTouchTheirRationalCubicPieces(double r) {
    double[] alpha = {0.1, 0.25, 0.3, 0.2};
    double[] beta = {0.2, 0.15, 0.35, 0.1};
    double[] gamma = {0.3, 0.5, 0.8, 0.6};
    Curves<Vector2D> curve =
        (r == 1 ? planar("gamma-spline", SQUARE) : planar("rational-g2", SQUARE).parameter("r", r))
            .closed()
            .parameter("alpha", alpha)
            .parameter("beta", beta)
            .parameter("gamma", gamma);
    List<Vector2D> p = curve.levels(1).build().vertices();
    DoubleFunction<Vector2D> limit =
        s -> {
          int piece = Math.floorMod((int) Math.floor(s), 8);
          int m = piece / 2;
          int n = (m + 1) % 4;
          double rho = Math.sqrt(alpha[n] * (1 - gamma[m]) * (1 - alpha[m] - beta[m]));
          double sigma = Math.sqrt(beta[m] * gamma[n] * (1 - alpha[n] - beta[n]));
          Vector2D joint = p.get(2 * m + 1).lerp(p.get(2 * n), rho / (rho + sigma));
          int edge = piece % 2 == 0 ? m : n;
          double t = piece % 2 == 0 ? s - Math.floor(s) : 1 - (s - Math.floor(s));
          return p.get(2 * edge)
              .lerp(p.get(2 * edge + 1), gamma[edge])
              .multiply((2 * t - r * t + 2 * r) * (1 - t) * (1 - t))
              .add((4 * t - r * t + 3 * r) * (1 - t) * t, p.get((piece + 1) % 8))
              .add(2 * t * t * t, joint)
              .multiply(1 / (2 * t - 2 * r * t + 2 * r));
        };
    assertTangent(curve.levels(4).build(), limit, 8);
  }

  @Test
  void rationalQuadraticStaysTangentToAnInscribedCircle() {
    double[] halfTurns = {Math.PI / 4, Math.atan2(3, 1), Math.atan2(2, 1)};
    double[] betas = new double[3];
    Arrays.setAll(betas, i -> Math.sin(halfTurns[(i + 1) % 3]) / Math.sin(halfTurns[i]));
    Curve<Vector2D> curve =
        planar("rational-quadratic", xy(-1, -1, 3, -1, -1, 2))
            .closed()
            .weight(DoubleStream.of(halfTurns).map(Math::cos).toArray())
            .parameter("betas", betas)
            .levels(5)
            .build();
    assertThat(curve.sides())
        .allSatisfy(
            side ->
                assertThat(side.start().signedArea(side.velocity()) / side.length())
                    .isCloseTo(1, within(ROUNDING)));
  }

  @Test
  void cubicBSplineInsertsKnots() {
    double[] intervals = {1, 3, 2, 0.5, 1, 4, 2};
    var spline = new BSpline(3, HEPTAGON, 2, intervals);
    IntToDoubleFunction knot = i -> spline.parameter(i / 8.0, 1);
    assertMatches(
        planar("cubic-bspline", HEPTAGON)
            .closed()
            .parameter("intervals", intervals)
            .levels(3)
            .build()
            .vertices(),
        i -> spline.blossom(IntStream.rangeClosed(i - 1, i + 1).mapToDouble(knot).toArray()));
  }

  @Test
  void quarticInsertsDoubleKnots() {
    List<Vector2D> points = HEPTAGON.subList(0, 6);
    var spline = new BSpline(4, points, 2, 0, 1);
    assertMatches(
        planar("quartic", points)
            .closed()
            .parameter("layout", "alternating")
            .levels(3)
            .build()
            .vertices(),
        i ->
            spline.blossom(
                IntStream.rangeClosed(i - 1, i + 2)
                    .mapToDouble(k -> Math.floorDiv(k, 2) / 8.0)
                    .toArray()));
  }

  @Test
  void quarticInterpolatingSamplesTheDoubleKnotSpline() {
    var spline = new BSpline(4, HEPTAGON.subList(0, 6), 2, 0, 1, 0, 3, 0, 2);
    var points =
        IntStream.range(0, 6)
            .mapToObj(i -> i % 2 == 0 ? spline.at(spline.knot(i)) : HEPTAGON.get(i))
            .toList();
    Curve<Vector2D> curve =
        planar("quartic-interpolating", points)
            .closed()
            .parameter("layout", "alternating")
            .parameter("intervals", 1, 3, 2)
            .levels(3)
            .build();
    assertMatches(every(2, curve.vertices()), i -> spline.at(spline.parameter(i / 8.0, 2)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.5, 1, 4, 20})
  void bothConicSchemesSatisfyTheImplicitEquation(double w) {
    for (var curve :
        List.of(planar("conic", CORNER), planar("conic-casteljau", CORNER).parameter("t", 0.3))) {
      for (Vector2D p : every(2, curve.weight(w).levels(5).build().vertices())) {
        double y = p.getX() + p.getY() - 1;
        assertThat(y * y).isCloseTo(4 * w * w * (1 - p.getY()) * (1 - p.getX()), within(ROUNDING));
      }
    }
  }

  @Test
  void conicCasteljauSamplesTheRationalCurveEvenly() {
    assertMatches(
        every(2, planar("conic-casteljau", CORNER).weight(4).levels(4).build().vertices()),
        i -> {
          double t = i / 16.0;
          double[] b = {(1 - t) * (1 - t), 8 * t * (1 - t), t * t};
          return Vector2D.of(b[0] + b[1], b[1] + b[2]).multiply(1 / (b[0] + b[1] + b[2]));
        });
  }

  @Test
  void bezierSamplesTheBernsteinForm() {
    int[] binomials = {1, 6, 15, 20, 15, 6, 1};
    assertMatches(
        every(6, planar("bezier", HEPTAGON).levels(4).build().vertices()),
        i -> {
          var sum = Vector2D.Sum.create();
          for (int k = 0; k <= 6; k++) {
            sum.addScaled(
                binomials[k] * Math.pow(i / 16.0, k) * Math.pow(1 - i / 16.0, 6 - k),
                HEPTAGON.get(k));
          }
          return sum.get();
        });
  }

  @Test
  void conicSplineOfWeightOneIsTheQuadraticBSpline() {
    BSpline spline = BSpline.uniform(2, HEPTAGON, 1);
    assertMatches(
        every(2, planar("conic-spline", HEPTAGON).closed().levels(4).build().vertices()),
        i -> spline.at(i / 16.0));
  }

  private static Vector2D heptagon(int i) {
    return HEPTAGON.get(Math.floorMod(i, 7));
  }

  private static void assertMatches(List<Vector2D> points, IntFunction<Vector2D> oracle) {
    assertThat(gap(points, IntStream.range(0, points.size()).mapToObj(oracle).toList()))
        .isLessThan(ROUNDING);
  }

  /** Side i passes through the limit's point at i / steps, and in its direction. */
  private static void assertTangent(
      Curve<Vector2D> curve, DoubleFunction<Vector2D> limit, double steps) {
    for (int i = 0; i < curve.sides().size(); i++) {
      Geodesic<Vector2D> side = curve.sides().get(i);
      Vector2D direction = side.velocity().normalize();
      Vector2D touch = limit.apply(i / steps);
      assertThat(direction.signedArea(side.start().vectorTo(touch))).isCloseTo(0, within(ROUNDING));
      assertThat(direction.angle(touch.vectorTo(limit.apply(i / steps + 1e-7)))).isLessThan(1e-4);
    }
  }
}
