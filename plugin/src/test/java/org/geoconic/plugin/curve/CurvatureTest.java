package org.geoconic.plugin.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.geoconic.plugin.curve.Fixtures.onCircle;
import static org.geoconic.plugin.curve.Fixtures.planar;
import static org.geoconic.plugin.curve.Fixtures.xy;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.apache.commons.geometry.spherical.twod.Point2S;
import org.geoconic.geodesic.Sphere;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CurvatureTest {
  /**
   * Its true curvature at the knot of point 1, where the intervals' ratio is 3, is KNOT_CURVATURE.
   */
  private static final Curves<Vector2D> HEXAGON =
      planar(
              "cubic-bspline",
              onCircle(1, IntStream.range(0, 6).mapToDouble(i -> i * Math.PI / 3).toArray()))
          .closed()
          .parameter("intervals", 1, 3, 3, 1, 1, 1)
          .levels(12);

  private static final double KNOT_CURVATURE = 0.82935655515;
  private static final int KNOT = 1 << 12;

  @Test
  void midpointKnotsLeaveThePapersSpikes() {
    double beta = 3;
    assertThat(ratiosRoundTheKnot(HEXAGON.build()))
        .containsExactly(new double[] {6 / (5 + beta), 1, 6 * beta / (1 + 5 * beta)}, within(1e-3));
  }

  @Test
  void equalizingKnotsRemoveThem() {
    Curve<Vector2D> curve = HEXAGON.parameter("knots", "equalizing").build();
    assertThat(ratiosRoundTheKnot(curve)).containsExactly(new double[] {1, 1, 1}, within(1e-3));
    assertThat(curve.curvature()).hasSameSizeAs(curve.vertices());
  }

  @Test
  void samplingEveryEighthPointShrinksThem() {
    assertThat(ratios(HEXAGON.build().curvature(), KNOT / 8))
        .containsExactly(new double[] {0.9923, 1, 1.0014}, within(4e-3));
  }

  @Test
  void aCircleHasItsSignedCurvature() {
    var circle =
        planar("conic-spline", xy(2, 2, -2, 2, -2, -2, 2, -2)).closed().weight(Math.sqrt(0.5));
    assertThat(circle.build().curvature())
        .hasSizeGreaterThan(60)
        .allSatisfy(
            sample -> {
              assertThat(sample.curvature()).isCloseTo(0.5, within(1e-10));
              assertThat(sample.place().position().add(2, sample.place().left()).norm())
                  .isLessThan(1e-8);
            });
    assertThat(
            circle.through(xy(2, -2, -2, -2, -2, 2, 2, 2)).build().curvature().get(0).curvature())
        .isCloseTo(-0.5, within(1e-10));
  }

  @Test
  void aParallelOfTheSphereHasTheCotangentOfItsPolarAngle() {
    var points = IntStream.range(0, 24).mapToObj(i -> Point2S.of(i * Math.PI / 12, 0.8)).toList();
    assertThat(
            Curves.on(Sphere.UNIT).through(points).scheme("six-point").closed().build().curvature())
        .isNotEmpty()
        .allSatisfy(
            sample -> assertThat(sample.curvature()).isCloseTo(1 / Math.tan(0.8), within(2e-3)));
  }

  /** Sampled at the wrong points, these would alternate by a third or more. */
  @ParameterizedTest
  @ValueSource(
      strings = {"quartic", "quartic-interpolating", "bezier", "g2-corner-cutting", "six-point"})
  void theChosenSamplesVarySmoothly(String scheme) {
    var points = onCircle(1, IntStream.range(0, 8).mapToDouble(i -> i * Math.PI / 4).toArray());
    List<CurvatureSample<Vector2D>> samples =
        planar(scheme, points).closed().levels(9).build().curvature();
    for (int i = 2; i < samples.size(); i++) {
      assertThat(samples.get(i).curvature())
          .isCloseTo(samples.get(i - 1).curvature(), within(0.05));
    }
  }

  private static double[] ratiosRoundTheKnot(Curve<Vector2D> curve) {
    return ratios(planar("polygon", curve.vertices()).closed().build().curvature(), KNOT);
  }

  private static double[] ratios(List<CurvatureSample<Vector2D>> samples, int middle) {
    return samples.subList(middle - 1, middle + 2).stream()
        .mapToDouble(s -> s.curvature() / KNOT_CURVATURE)
        .toArray();
  }
}
