package org.geoconic.plugin.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.geoconic.plugin.curve.Fixtures.CORNER;
import static org.geoconic.plugin.curve.Fixtures.every;
import static org.geoconic.plugin.curve.Fixtures.gap;
import static org.geoconic.plugin.curve.Fixtures.onCircle;
import static org.geoconic.plugin.curve.Fixtures.planar;
import static org.geoconic.plugin.curve.Fixtures.positions;
import static org.geoconic.plugin.curve.Fixtures.xy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.apache.commons.geometry.spherical.twod.Point2S;
import org.geoconic.geodesic.Sphere;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConicTest {
  private static final Curves<Vector2D> QUARTER_CIRCLE =
      planar("conic", CORNER).weight(Math.sqrt(0.5));

  @Test
  void theQuarterCircleIsDividedIntoEqualAngles() {
    double[] angles = IntStream.rangeClosed(0, 64).mapToDouble(i -> i * Math.PI / 128).toArray();
    assertThat(gap(every(2, QUARTER_CIRCLE.levels(6).build().vertices()), onCircle(1, angles)))
        .isLessThan(1e-14);
    assertThat(QUARTER_CIRCLE.levels(12).build().length()).isCloseTo(Math.PI / 2, within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-4, 1e-6, 1e-9})
  void aToleranceIsMetWithoutWaste(double tolerance) {
    List<Vector2D> vertices = QUARTER_CIRCLE.tolerance(tolerance).build().vertices();
    assertThat(vertices.stream().mapToDouble(p -> p.norm() - 1).max().orElseThrow())
        .isBetween(tolerance / 5, tolerance);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.75, 1, 2, 5})
  void theSphereMatchesAGreatCircleComputation(double weight) {
    List<Vector3D> control =
        List.of(
            Vector3D.of(1, 0, 0.2).normalize(),
            Vector3D.of(0.3, 0.5, 1).normalize(),
            Vector3D.of(-0.2, 1, 0).normalize());
    Curve<Point2S> curve =
        Curves.on(Sphere.UNIT)
            .through(control.stream().map(Sphere.UNIT::nearest).toList())
            .scheme("conic")
            .weight(weight)
            .levels(6)
            .build();

    List<Vector3D> p = control;
    double w = weight;
    for (int level = 0; level < 6; level++) {
      List<Vector3D> q = new ArrayList<>(List.of(p.get(0)));
      for (int i = 1; i < p.size(); i += 2) {
        Vector3D left = slerp(p.get(i - 1), p.get(i), w / (1 + w));
        Vector3D right = slerp(p.get(i + 1), p.get(i), w / (1 + w));
        q.addAll(List.of(left, left.add(right).normalize(), right, p.get(i + 1)));
      }
      p = q;
      w = Math.sqrt((1 + w) / 2);
    }
    assertThat(gap(positions(curve), p)).isLessThan(1e-12);
  }

  @Test
  void movingOneVertexChangesAtMostTwoArcs() {
    List<Vector2D> points = onCircle(2, 0, 0.7, 1.2, 2, 2.9, 3.5, 4.1, 5, 5.7);
    List<Vector2D> before = planar("conic", points).weight(2).build().vertices();
    for (int moved = 0; moved < points.size(); moved++) {
      List<Vector2D> changed = new ArrayList<>(points);
      changed.set(moved, points.get(moved).multiply(3));
      List<Vector2D> after = planar("conic", changed).weight(2).build().vertices();
      if (moved > 2) {
        Vector2D lastKept = points.get((moved - 1) / 2 * 2);
        assertThat(after)
            .startsWith(before.subList(0, before.indexOf(lastKept) + 1).toArray(Vector2D[]::new));
      }
      if (moved < 6) {
        Vector2D firstKept = points.get(moved / 2 * 2 + 2);
        assertThat(after)
            .endsWith(
                before.subList(before.indexOf(firstKept), before.size()).toArray(Vector2D[]::new));
      }
    }
  }

  @Test
  void aSmallWeightHugsTheChordAndALargeOneThePolygon() {
    assertThat(planar("conic", CORNER).weight(1e-3).build().vertices())
        .allSatisfy(p -> assertThat(p.getX() + p.getY()).isCloseTo(1, within(2e-3)));
    assertThat(planar("conic", CORNER).weight(1e3).build().vertices())
        .allSatisfy(p -> assertThat(Math.max(p.getX(), p.getY())).isCloseTo(1, within(2e-3)));
  }

  @Property(tries = 50, seed = "1")
  void theCurveStaysInTheConvexHull(@ForAll @DoubleRange(min = -6, max = 6) double logWeight) {
    assertThat(planar("conic", CORNER).weight(Math.exp(logWeight)).build().vertices())
        .allMatch(p -> p.getX() <= 1 && p.getY() <= 1 && p.getX() + p.getY() >= 1 - 1e-15);
  }

  @Test
  void repeatedAndCollinearControlsGiveTheStraightSegment() {
    assertThat(planar("conic", xy(0, 0, 0, 0, 1, 0)).build().length()).isEqualTo(1);
    assertThat(planar("conic", xy(0, 0, 0, 0, 1, 0)).levels(5).build().length())
        .isCloseTo(1, within(1e-15));
    assertThat(planar("conic", xy(0, 0, 0.3, 0, 1, 0)).build().vertices()).hasSize(3);
  }

  @Test
  void shouldersAndTheirWeightsAreInverse() {
    Curve<Vector2D> curve = planar("conic", CORNER).build();
    assertThat(curve.shoulders()).containsExactly(Vector2D.of(0.75, 0.75));
    assertThat(curve.weightForShoulder(0, Vector2D.of(0.95, 0.85))).isCloseTo(4, within(1e-9));
    assertThat(curve.weightForShoulder(0, Vector2D.of(5, 5))).isCloseTo(100, within(1e-9));
    assertThat(curve.weightForShoulder(0, Vector2D.ZERO)).isCloseTo(0.01, within(1e-9));
    assertThat(planar("chaikin", CORNER).build().shoulders()).isEmpty();

    var onSphere =
        Curves.on(Sphere.UNIT)
            .through(
                List.of(
                    Point2S.of(0, 1.5),
                    Point2S.of(0.5, 0.4),
                    Point2S.of(2, 1.2),
                    Point2S.of(2, 2)));
    Point2S target = onSphere.weight(1, 3).build().shoulders().get(1);
    assertThat(onSphere.build().weightForShoulder(1, target)).isCloseTo(3, within(1e-4));
  }

  private static Vector3D slerp(Vector3D a, Vector3D b, double t) {
    double angle = Math.atan2(a.cross(b).norm(), a.dot(b));
    return a.multiply(Math.sin((1 - t) * angle)).add(Math.sin(t * angle), b).normalize();
  }
}
