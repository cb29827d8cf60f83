package org.geoconic.plugin.scheme.internal.interpolating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.Plane;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.curve.Curves;
import org.geoconic.plugin.scheme.Arguments;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Schemes;
import org.geoconic.plugin.scheme.internal.Intervals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RulesTest {
  /** Rules with the degree that they reproduce on any knots. */
  @ParameterizedTest
  @CsvSource({
    "four-point, 3",
    "six-point, 3",
    "eight-point, 4",
    "ten-point, 4",
    "warren-six-point, 5",
    "catmull-rom-six-point, 2"
  })
  void rulesReproducePolynomialsOnRandomKnots(String name, int degree) {
    var random = new Random(degree);
    for (int trial = 0; trial < 20; trial++) {
      double[] t = knots(random);
      assertThat(miss(Arguments.of(Schemes.named(name)), t, degree)).isLessThan(1e-11);
      assertThat(miss(Arguments.of(Schemes.named(name)), t, degree + 1)).isGreaterThan(1e-9);
    }
  }

  @Test
  void equalizingCatmullRomReproducesParabolasAtItsNewKnots() {
    var arguments =
        Arguments.of(Schemes.named("catmull-rom-six-point")).with("insertion", "equalizing");
    assertThat(miss(arguments, knots(new Random(1)), 2)).isLessThan(1e-12);
  }

  @ParameterizedTest
  @CsvSource({
    "four-point, 2, 0.1",
    "six-point, 3, 0.02",
    "catmull-rom-six-point, 3, 0.005",
    "eight-point, 4, 0.005",
    "ten-point, 5, 0.001"
  })
  void onUniformKnotsRulesHaveTheUniformMask(String name, int n, double w) {
    List<Vector2D> points = scattered(new Random(n));
    var uniform = Arguments.of(Schemes.named("uniform-2n-point")).with("n", n).with("w", w);
    double[] t = IntStream.range(0, 12).asDoubleStream().toArray();
    assertThat(
            insert(Arguments.of(Schemes.named(name)).with("w", w), points, t)
                .distance(insert(uniform, points, t)))
        .isLessThan(1e-13);
  }

  @ParameterizedTest
  @CsvSource({"2, 1/16", "3, 3/256", "4, 5/2048", "5, 35/65536"})
  void atTheLagrangeTensionUniformMasksHaveFullDegree(int n, String w) {
    var arguments = Arguments.of(Schemes.named("uniform-2n-point")).with("n", n).with("w", w);
    double[] t = IntStream.range(0, 12).mapToDouble(i -> i / 4.0 - 1).toArray();
    assertThat(miss(arguments, t, 2 * n - 1)).isLessThan(1e-12);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void interlacedSegmentsShareExactlyTheirDerivatives(int smoothness) {
    var random = new Random(smoothness);
    double[] t = knots(random);
    List<Vector2D> points = scattered(random);
    CatmullRomSpan left = CatmullRomSpan.interlaced(stencil(points, t, 5), smoothness);
    CatmullRomSpan right = CatmullRomSpan.interlaced(stencil(points, t, 6), smoothness);
    int n = left.degree();
    for (int order = 1; order <= smoothness + 1; order++) {
      // Each segment has its own frame, so compare lengths; signs are covered by the test vectors.
      double before =
          difference(i -> left.point(n - i), order).norm() / Math.pow(t[6] - t[5], order);
      double after = difference(right::point, order).norm() / Math.pow(t[7] - t[6], order);
      assertThat(Math.abs(before / after - 1) < 1e-9)
          .as("derivative %d", order)
          .isEqualTo(order <= smoothness);
    }
  }

  @Test
  void upsamplingAppliesThePapersCorrectedMask() {
    var curve = Curves.on(Plane.XY).through(scattered(new Random(1))).scheme("spline-upsampling");
    List<Vector2D> coarse = curve.levels(0).build().vertices();
    int[] mask = {231, 1386, -1155, 924, -495, 154, -21};
    var sum = Vector2D.Sum.create();
    for (int j = 0; j < mask.length; j++) {
      sum.addScaled(mask[j] / 1024.0, coarse.get(6 + j));
    }
    assertThat(curve.levels(1).build().vertices().get(13).distance(sum.get())).isLessThan(1e-13);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void circlePreservingKeepsUnevenPointsOnTheirCircle(boolean closed) {
    var points =
        DoubleStream.of(0, 0.3, 1.9, 2.5, 4.4)
            .mapToObj(a -> Vector2D.of(Math.cos(a), Math.sin(a)))
            .toList();
    var style = CurveStyle.DEFAULT.withScheme("circle-preserving").withClosed(closed).withLevels(6);
    assertThat(Curves.on(Plane.XY).through(points).style(style).build().vertices())
        .allSatisfy(p -> assertThat(p.norm()).isCloseTo(1, within(1e-13)));
  }

  @Test
  void relaxedFourPointHasItsMask() {
    var pulse = IntStream.range(0, 11).mapToObj(i -> Vector2D.of(i, i == 5 ? 128 : 0)).toList();
    var curve = Curves.on(Plane.XY).through(pulse).scheme("relaxed-four-point").levels(1).build();
    assertThat(curve.vertices().subList(6, 15).stream().mapToDouble(Vector2D::getY).toArray())
        .containsExactly(new double[] {-3, -8, 12, 72, 110, 72, 12, -8, -3}, within(1e-12));
  }

  private static Vector2D difference(IntFunction<Vector2D> p, int order) {
    return order == 0
        ? p.apply(0)
        : difference(i -> p.apply(i + 1).subtract(p.apply(i)), order - 1);
  }

  private static double[] knots(Random random) {
    double[] t = random.doubles(12, 0.1, 0.4).toArray();
    t[0] = -1;
    Arrays.parallelPrefix(t, Double::sum);
    return t;
  }

  private static List<Vector2D> scattered(Random random) {
    return Stream.generate(() -> Vector2D.of(random.nextDouble(), random.nextDouble()))
        .limit(12)
        .toList();
  }

  /** How far the new point on the middle edge of (t, t^degree) is from that curve. */
  private static double miss(Arguments arguments, double[] t, int degree) {
    Vector2D q =
        insert(
            arguments,
            DoubleStream.of(t).mapToObj(x -> Vector2D.of(x, Math.pow(x, degree))).toList(),
            t);
    return Math.abs(q.getY() - Math.pow(q.getX(), degree));
  }

  private static Vector2D insert(Arguments arguments, List<Vector2D> points, double[] t) {
    return ((MaskScheme) arguments.scheme())
        .<Vector2D>rule(arguments)
        .insert(stencil(points, t, 5))
        .point();
  }

  private static Stencil<Vector2D> stencil(List<Vector2D> points, double[] t, int edge) {
    var sides =
        IntStream.range(0, 11)
            .mapToObj(i -> Plane.XY.geodesic(points.get(i), points.get(i + 1)))
            .toList();
    double[] h = IntStream.range(0, 11).mapToDouble(i -> t[i + 1] - t[i]).toArray();
    return new Stencil<>(Polygon.of(Plane.XY, sides, false), new Intervals(h, false), edge);
  }
}
