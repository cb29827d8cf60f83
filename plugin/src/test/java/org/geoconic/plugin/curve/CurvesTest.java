package org.geoconic.plugin.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.geoconic.plugin.curve.Fixtures.CORNER;
import static org.geoconic.plugin.curve.Fixtures.HEPTAGON;
import static org.geoconic.plugin.curve.Fixtures.SQUARE;
import static org.geoconic.plugin.curve.Fixtures.planar;
import static org.geoconic.plugin.curve.Fixtures.xy;

import java.util.List;
import java.util.Map;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.Plane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurvesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "conic-spline | wieghts | 2 | has no parameter 'wieghts'; it takes weights, joins",
        "polygon | weights | 2 | it takes none",
        "conic | weights | -1 | must be a number above 0, or one for each arc, not '-1'",
        "conic | weights | 0 | above 0",
        "conic | weights | NaN | not 'NaN'",
        "conic | weights | 1e999 | not '1e999'",
        "conic | weights | 1/0 | not '1/0'",
        "conic | weights | 1,,2 | not ''",
        "conic | weights | 1,2 | one for each arc (3 for an open curve of 7 points), not 2",
        "conic-spline | joins | 1 | above 0 and below 1",
        "six-point | knots | even | one of centripetal, uniform, chordal",
        "six-point | w | 0.5 | from 0.01 to 0.03",
        "six-point | w | 0.01,0.02 | not '0.01,0.02'",
        "six-point | prepare | 1.5 | a whole number from 0 to 20",
        "uniform-2n-point | w | 0.1 | above 0 and at most 0.042",
        "de-rham | alpha | 0.7 | must sum to less than 1",
        "gamma-spline | alpha | 0.9 | must sum to less than 1",
        "cubic-bspline | intervals | 1e308 | too large or too small",
        "quartic-interpolating | intervals | 1,1,1e9,1,1,1 | within a factor of 1000"
      })
  void aBadParameterIsRefusedWithWhatIsAllowed(
      String scheme, String name, String value, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> planar(scheme, HEPTAGON).parameter(name, value).build())
        .withMessageContaining(message);
  }

  @Test
  void otherBadInputIsRefusedWithWhatIsAllowed() {
    assertRefused(
        () -> planar("chaiken", HEPTAGON),
        "unknown scheme 'chaiken'; the schemes are conic-spline, conic,");
    assertRefused(
        planar("conic-spline", xy(0, 0, 1, 1))::build,
        "an open conic-spline curve needs at least 3 points, not 2");
    assertRefused(planar("polygon", List.of())::build, "at least 2 points, not 0");
    assertRefused(planar("conic", HEPTAGON).closed()::build, "needs 4, 6, 8, ... points, not 7");
    assertRefused(planar("conic", CORNER).weight(Double.NaN)::build, "above 0");
    assertRefused(() -> planar("conic", CORNER).tolerance(0), "above 0");
    assertRefused(() -> planar("conic", CORNER).levels(64), "from 0 to 20");
    assertRefused(planar("chaikin", HEPTAGON).levels(20)::build, "at most 16 levels");
    assertRefused(planar("spline-upsampling", HEPTAGON).levels(20)::build, "at most 13 levels");
    assertRefused(() -> planar("conic", CORNER).build().resample(1), "from 2 to");
  }

  @Test
  void anUnreachableToleranceEndsWithAWarning() {
    Curve<Vector2D> curve = planar("chaikin", SQUARE).closed().tolerance(1e-300).build();
    assertThat(curve.vertices()).hasSizeLessThanOrEqualTo(Curves.MAX_VERTICES / 4);
    assertThat(curve.warnings()).singleElement().asString().contains("tolerance was not reached");
  }

  @Test
  void parametersMayComeBeforeTheirScheme() {
    Curve<Vector2D> curve =
        Curves.on(Plane.XY).weight(4).through(CORNER).scheme("conic").levels(1).build();
    assertThat(curve.vertices().get(2).distance(Vector2D.of(0.9, 0.9))).isLessThan(1e-15);
  }

  @Test
  void stylesSurviveTheirTextExactly() {
    double[] weights = {Math.sqrt(0.5), 100, 1e-300, 3e20};
    CurveStyle style =
        CurveStyle.DEFAULT.withParameter("weights", weights).withParameter("joins", " 1/4 ");
    assertThat(style.arguments().numbers("weights")).containsExactly(weights);
    assertThat(style.arguments().given())
        .containsExactly(
            Map.entry("joins", "0.25"),
            Map.entry("weights", "0.7071067811865476,100,1.0E-300,3.0E20"));
    assertThat(style.withParameter("weights", style.arguments().text("weights")))
        .isEqualTo(style)
        .hasSameHashCodeAs(style);
  }

  @Test
  void listValuesStayWithTheirCornersAndEdges() {
    CurveStyle open =
        CurveStyle.DEFAULT.withParameter("weights", "2,3,4").withParameter("joins", "0.2,0.3");
    assertThat(open.withPointInserted(2, 5).arguments().given())
        .isEqualTo(Map.of("weights", "2,2,3,4", "joins", "0.2,0.2,0.3"));
    assertThat(open.withPointInserted(5, 5).arguments().text("weights")).isEqualTo("2,3,4,4");
    assertThat(open.withPointRemoved(2, 5).arguments().text("weights")).isEqualTo("2,4");
    assertThat(open.withPointRemoved(0, 5).arguments().text("weights")).isEqualTo("3,4");
    assertThat(open.withClosed(true, 5).arguments().text("weights")).isEqualTo("2,2,3,4,4");
    assertThat(open.withClosed(true, 5).withClosed(false, 5)).isEqualTo(open);
  }

  @Test
  void resamplingIsEvenWithUnitTangents() {
    var circle =
        planar("conic-spline", xy(1, 1, -1, 1, -1, -1, 1, -1)).closed().weight(Math.sqrt(0.5));
    List<CurvePoint<Vector2D>> places = circle.tolerance(1e-8).build().resample(10);
    for (int i = 0; i < 10; i++) {
      double angle = i * Math.PI / 5;
      assertThat(places.get(i).arcLength()).isCloseTo(angle, within(1e-6));
      assertThat(
              places.get(i).position().distance(Vector3D.of(Math.cos(angle), Math.sin(angle), 0)))
          .isLessThan(1e-6);
      assertThat(
              places.get(i).tangent().distance(Vector3D.of(-Math.sin(angle), Math.cos(angle), 0)))
          .isLessThan(1e-3);
      assertThat(places.get(i).normal()).isEqualTo(Vector3D.Unit.PLUS_Z);
    }
    assertThat(planar("polygon", CORNER).build().resample(5))
        .extracting(CurvePoint::point)
        .isEqualTo(xy(1, 0, 1, 0.5, 1, 1, 0.5, 1, 0, 1));
  }

  private static void assertRefused(Runnable action, String message) {
    assertThatIllegalArgumentException().isThrownBy(action::run).withMessageContaining(message);
  }
}
