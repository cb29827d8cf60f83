package org.geoconic.plugin.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.geoconic.plugin.curve.Fixtures.HEPTAGON;
import static org.geoconic.plugin.curve.Fixtures.curve;
import static org.geoconic.plugin.curve.Fixtures.every;
import static org.geoconic.plugin.curve.Fixtures.fitted;
import static org.geoconic.plugin.curve.Fixtures.gap;
import static org.geoconic.plugin.curve.Fixtures.onCircle;
import static org.geoconic.plugin.curve.Fixtures.positions;
import static org.geoconic.plugin.curve.Fixtures.reversed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.apache.commons.geometry.spherical.twod.Point2S;
import org.geoconic.geodesic.Geodesic;
import org.geoconic.geodesic.Plane;
import org.geoconic.geodesic.Sphere;
import org.geoconic.plugin.scheme.Parameter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every scheme owes its users, on the plane and the sphere. */
class EverySchemeTest {
  private static final String STYLES = "org.geoconic.plugin.curve.Fixtures#styles";

  @ParameterizedTest
  @MethodSource(STYLES)
  void aToleranceBoundsTheDistanceToTheLimit(CurveStyle style) {
    Curve<Vector2D> curve = curve(Plane.XY, HEPTAGON, style.withTolerance(3e-3));
    List<Vector2D> limit =
        curve(Plane.XY, HEPTAGON, style.withLevels(curve.levels() + 2)).polyline();
    assertThat(curve.warnings()).isEmpty();
    assertThat(curve.vertices()).hasSizeLessThan(4000);
    for (Vector2D point : every(1 + limit.size() / 200, limit)) {
      assertThat(
              curve.sides().stream().mapToDouble(side -> distance(side, point)).min().orElseThrow())
          .isLessThan(3e-3);
    }
  }

  @ParameterizedTest
  @MethodSource(STYLES)
  void theDefaultToleranceScalesWithTheCurve(CurveStyle style) {
    Curve<Vector2D> unit = curve(Plane.XY, HEPTAGON, style);
    assertThat(unit.vertices()).hasSizeLessThan(2000);
    for (double scale : new double[] {1e-9, 1e9}) {
      Curve<Vector2D> scaled =
          curve(Plane.XY, HEPTAGON.stream().map(p -> p.multiply(scale)).toList(), style);
      assertThat(scaled.vertices()).hasSameSizeAs(unit.vertices());
      assertThat(scaled.length() / scale).isCloseTo(unit.length(), within(1e-11));
    }
  }

  @ParameterizedTest
  @MethodSource(STYLES)
  void aPointClickedTwiceBreaksNothing(CurveStyle style) {
    double length = curve(Plane.XY, HEPTAGON, style.withScheme("polygon")).length();
    for (int twice : new int[] {0, 3, 6}) {
      for (double slip : new double[] {0, 1e-15, 1e-7}) {
        List<Vector2D> points = new ArrayList<>(HEPTAGON);
        points.add(twice + 1, points.get(twice).add(Vector2D.of(slip, -slip)));
        Curve<Vector2D> curve = curve(Plane.XY, points, style);
        assertThat(curve.length()).isBetween(length / 2, length * 1.5);
        assertThat(curve.curvature()).allMatch(sample -> Double.isFinite(sample.curvature()));
      }
    }
    Curve<Vector2D> dot =
        curve(Plane.XY, Collections.nCopies(7, Vector2D.ZERO), style.withLevels(2));
    assertThat(dot.length()).isZero();
    assertThat(dot.resample(2)).allMatch(place -> place.tangent().isFinite());
  }

  @ParameterizedTest
  @MethodSource(STYLES)
  void aGreatCircleStaysOne(CurveStyle style) {
    var points =
        DoubleStream.of(0, 0.5, 1.9, 2.4, 3.9, 4.6, 5.5)
            .mapToObj(a -> Point2S.of(a, Math.PI / 2))
            .toList();
    assertThat(positions(curve(Sphere.UNIT, points, style.withLevels(3))))
        .allMatch(p -> Math.abs(p.getZ()) < 1e-12);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "four-point",
        "six-point",
        "eight-point",
        "ten-point",
        "warren-six-point",
        "catmull-rom-six-point",
        "interlaced-spline"
      })
  void chordalKnotsHalveTheArcsOfAGreatCircle(String scheme) {
    var points =
        DoubleStream.of(0, 0.5, 1.9, 2.4, 3.9, 5.5)
            .mapToObj(a -> Point2S.of(a, Math.PI / 2))
            .toList();
    var curves = Curves.on(Sphere.UNIT).through(points).closed();
    var midpoints =
        curves.scheme("polygon").build().sides().stream().map(side -> side.at(0.5)).toList();
    var refined = curves.scheme(scheme).parameter("knots", "chordal").levels(1).build().vertices();
    assertThat(gap(every(2, refined.subList(1, 12)), midpoints)).isLessThan(1e-13);
  }

  @ParameterizedTest
  @MethodSource(STYLES)
  void reversedPointsGiveTheReversedCurveOnTheSphere(CurveStyle style) {
    CurveStyle open = style.withClosed(false).withLevels(3);
    var points = HEPTAGON.stream().map(p -> Point2S.of(p.getX() / 3, 1 + p.getY() / 3)).toList();
    // Upsampling splits a segment from its start, which only the plane cannot tell.
    double bound = style.scheme().name().equals("spline-upsampling") ? 1e-3 : 1e-12;
    assertThat(
            gap(
                positions(curve(Sphere.UNIT, reversed(points), open)),
                reversed(positions(curve(Sphere.UNIT, points, open)))))
        .isLessThan(bound);
  }

  @ParameterizedTest
  @MethodSource(STYLES)
  void placesOnTheCurveKnowTheirControlEdgeInOrder(CurveStyle style) {
    List<Vector2D> points = fitted(onCircle(1, 0, 0.8, 1.7, 2.6, 3.5, 4.4, 5.3), style);
    Curve<Vector2D> curve = curve(Plane.XY, points, style.withLevels(4));
    int edges = style.isClosed() ? points.size() : points.size() - 1;
    for (int edge = 0; edge < edges; edge++) {
      assertThat(
              curve.controlEdgeNear(
                  points.get(edge).lerp(points.get((edge + 1) % points.size()), 0.5)))
          .isEqualTo(edge);
    }
  }

  @ParameterizedTest
  @MethodSource(STYLES)
  void everyEndOfEveryRangeGivesAFiniteCurveOrARefusal(CurveStyle style) {
    for (Parameter parameter : style.arguments().parameters()) {
      for (String value : extremes(parameter)) {
        try {
          Curve<Vector2D> curve =
              curve(Plane.XY, HEPTAGON, style.withParameter(parameter.name(), value).withLevels(3));
          assertThat(curve.length()).as("%s = %s", parameter, value).isBetween(1.0, 25.0);
        } catch (IllegalArgumentException refusal) {
          assertThat(refusal).hasMessageContaining("must sum to less than 1");
        }
      }
    }
  }

  private static List<String> extremes(Parameter parameter) {
    return parameter
        .range()
        .map(
            range ->
                List.of(
                    "" + (range.includesMin() ? range.min() : range.min() + 1e-9),
                    "" + (range.includesMax() ? range.max() : Math.min(1e9, range.max() - 1e-9))))
        .orElse(parameter.choices());
  }

  private static double distance(Geodesic<Vector2D> side, Vector2D point) {
    double t = side.start().vectorTo(point).dot(side.velocity()) / side.velocity().normSq();
    return side.at(Math.max(0, Math.min(1, t))).distance(point);
  }
}
